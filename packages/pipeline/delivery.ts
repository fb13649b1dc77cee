import { foldersFor } from "../profiles/uploads.ts";
import { archiveKeys } from "../store/archive.ts";
import type { Content } from "../store/bucket.ts";
import type { Reader } from "../store/control-numbers.ts";
import type { Store } from "../store/index.ts";
import { zipped } from "../wrappers/zipping.ts";
import type { Draft } from "../x12/response.ts";
import type { Moment } from "../x12/writer.ts";
import type { Parties } from "./gateway.ts";
import type { Arrival } from "./job.ts";
import { answerName, forwardedName, REPORT } from "./names.ts";

const LARGEST_CONTROL_NUMBER = 999_999_999;

export interface Stamped {
  readonly kind: string;
  readonly content: Content;
  /** If the profile's `answerNames` cannot say it. */
  readonly name?: string;
}

export interface Stamping {
  readonly reader: Reader;
  /** A transmission's number or a run's id. With `purpose`, it gets the same numbers whenever it asks. */
  readonly owner: string;
  readonly purpose: string;
  readonly moment: Moment;
}

/** Gives drafts their control numbers. */
export async function stamp(
  { controlNumbers }: Store,
  { reader, owner, purpose, moment }: Stamping,
  drafts: readonly Draft[],
): Promise<Stamped[]> {
  const count = drafts.reduce((sum, { interchanges }) => sum + interchanges, 0);
  let first = count > 0 ? await controlNumbers.take(reader, owner, purpose, count) : 0;
  return drafts.map((draft) => {
    let next = first;
    first += draft.interchanges;
    const nextStamp = () => ({ moment, controlNumber: ((next++ - 1) % LARGEST_CONTROL_NUMBER) + 1 });
    return { kind: draft.kind, content: draft.write(nextStamp) };
  });
}

/** Archives files that come of a transmission, and puts them in order in the outbound folder of its sender or of `to`. Returns their names. */
export async function deliver(arrival: Arrival, files: readonly Stamped[], to: Parties = arrival): Promise<string[]> {
  const { store, transmission } = arrival;
  const { number, receivedAt, moment } = transmission;
  const { partner, profile } = to;
  const isSender = partner.id === transmission.partner;
  const names: string[] = [];
  for (const { kind, content, name: given } of files) {
    let name = given ?? (isSender ? answerName(to, transmission, kind) : forwardedName(to, transmission, kind));
    let key = archiveKeys.response(number, isSender ? kind : `${partner.id}/${kind}`);
    await store.archive.write(key, content);
    if (partner.zipped && kind !== REPORT && !/\.zip$/i.test(name)) {
      await store.archive.write(`${key}.zip`, zipped({ [name]: store.archive.read(key) }, moment));
      [name, key] = [`${name}.ZIP`, `${key}.zip`];
    }
    const folders = isSender ? transmission.folders : foldersFor(profile.folders, name).name;
    await store.outbox.deliver({ partner: partner.id, folders, name, kind, key, at: receivedAt, transmission: number });
    names.push(name);
  }
  return names;
}

/** Stamps and delivers the drafts that their reader wants. */
export async function send(
  arrival: Arrival,
  purpose: string,
  drafts: readonly Draft[],
  to: Parties = arrival,
): Promise<string[]> {
  const { number: owner, moment } = arrival.transmission;
  const wanted = drafts.filter(({ kind }) => !to.partner.without.includes(kind));
  return deliver(
    arrival,
    await stamp(arrival.store, { reader: { partner: to.partner.id }, owner, purpose, moment }, wanted),
    to,
  );
}
