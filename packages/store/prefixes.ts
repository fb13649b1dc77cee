/** In the mailbox bucket. Uploads and answers have different top levels because a notification filters by prefix. */
export const INBOUND = "inbound/";
export const OUTBOUND = "outbound/";

/** In the archive bucket: the bytes as received, the responses as sent, chunks in flight, and accepted work. */
export const RECEIVED = "received/";
export const SENT = "sent/";
export const WORK = "work/";
export const HAND_OFF = "hand-off/";
/** Also there: what workflows publish, the files that operators load, and the tables made of them. */
export const RUNS = "runs/";
export const LOADED = "loaded/";
export const REFERENCE = "reference/";
/** The reports that somebody has asked for. */
export const REQUESTED = `${SENT}requested/`;
/** What analysts attach to members' records. */
export const DOCUMENTS = "documents/";
/** Of HTTPS: real-time requests with their answers and partners' confirmations; and batches on their way to intake. */
export const HTTPS = "https/";
export const POSTED = `${WORK}posted/`;

export const inboundPrefix = (partnerId: string): string => `${INBOUND}${partnerId}/`;
/** The files of a further profile lie beside those of the first, or they would show in its folder. No id has a dot. */
export const outboundPrefix = (partnerId: string, further?: string): string =>
  `${OUTBOUND}${partnerId}${further ? `.${further}` : ""}/`;

/** How long what is under `WORK` is kept. */
export const WORK_DAYS = 30;
