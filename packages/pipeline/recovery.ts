import type { Store } from "../store/index.ts";
import type { Upload } from "../store/mailbox.ts";
import { isTemporary } from "./names.ts";

/** A partner's uploads that have no answer. */
export interface Strays {
  /** Intake has not taken these out of the mailbox. */
  readonly uploads: readonly Upload[];
  readonly transmissions: readonly string[];
}

/** Of those that arrived before these times, which are ISO 8601. */
export async function straysOf(
  { mailbox, transmissions }: Store,
  partner: string,
  before = { uploads: "9", transmissions: "9" },
): Promise<Strays> {
  const uploads: Upload[] = [];
  for await (const upload of mailbox.uploads(partner)) {
    if (isTemporary(upload.path) || upload.arrivedAt >= before.uploads) continue;
    // One that is too large to archive is answered, and stays.
    if ((await transmissions.ofUpload(upload))?.stage !== "answered") uploads.push(upload);
  }
  const numbers: string[] = [];
  for (const number of await transmissions.unanswered(partner)) {
    const { stage, receivedAt } = await transmissions.require(number);
    if (stage !== "answered" && receivedAt < before.transmissions) numbers.push(number);
  }
  return { uploads: uploads.sort((a, b) => a.arrivedAt.localeCompare(b.arrivedAt)), transmissions: numbers };
}

/** Harmless for one that is on its way after all, since every step may be repeated. */
export async function takeUp({ queues }: Store, { uploads, transmissions }: Strays): Promise<void> {
  for (const upload of uploads) await queues.announceAgain(upload);
  for (const number of transmissions) await queues.askToResume(number);
}
