import { foldersFor } from "../../profiles/uploads.ts";
import { archiveKeys } from "../../store/archive.ts";
import { bytesOf, type Content } from "../../store/bucket.ts";
import { encrypted, usableKey } from "../../wrappers/pgp-encryption.ts";
import type { Draft } from "../../x12/response.ts";
import { isoDateOf } from "../../x12/values.ts";
import type { Moment } from "../../x12/writer.ts";
import { stamp } from "../delivery.ts";
import type { Parties } from "../gateway.ts";
import { type Arrival, arrivalOf } from "../job.ts";
import { isTesting } from "../uploaded-table.ts";
import type { Run } from "./workflow.ts";

const keyOf = ({ id }: Run, { partner }: Parties, name: string) => archiveKeys.published(id, `${partner.id}/${name}`);

async function deliver(run: Run, parties: Parties, name: string): Promise<void> {
  const { store, date, pointer } = run;
  const { partner, profile, further } = parties;
  if (pointer.dry) return;
  const place = { partner: partner.id, further, folders: foldersFor(profile.folders, name).name, name };
  await store.outbox.deliver({ ...place, kind: pointer.workflow, key: keyOf(run, parties, name), at: isoDateOf(date) });
}

/** Delivers again what the run has published under a name. False if it has not. */
export async function republish(run: Run, parties: Parties, name: string): Promise<boolean> {
  const exists = await run.store.archive.has(keyOf(run, parties, name));
  if (exists) await deliver(run, parties, name);
  return exists;
}

/**
 * What a run first published under a name stands: a repeat delivers the same bytes. False, with an alarm, if the
 * profile encrypts and the partner has no usable key.
 */
export async function publish(run: Run, parties: Parties, name: string, content: Content): Promise<boolean> {
  if (await republish(run, parties, name)) return true;
  const { partner, profile } = parties;
  const now = new Date();
  const pgpKey = profile.encrypts ? await usableKey(partner.pgpPublicKey, now) : undefined;
  if (typeof pgpKey === "string") {
    run.raise?.("PgpKeyUnusable", { partner: partner.id, run: run.id, reason: pgpKey });
    return false;
  }
  await run.store.archive.write(
    keyOf(run, parties, name),
    pgpKey ? encrypted(bytesOf(content), pgpKey, name, now) : content,
  );
  await deliver(run, parties, name);
  return true;
}

/** The same for one interchange, which gets the partner's next control number. `purpose` tells a run's interchanges apart. */
export async function publishInterchange(
  run: Run,
  parties: Parties,
  name: string,
  draft: Draft,
  { purpose, moment, dryNumber = 1 }: { purpose: string; moment: Moment; dryNumber?: number },
): Promise<void> {
  const stamping = { reader: { partner: parties.partner.id }, owner: run.id, purpose, moment };
  // A dry run must not move the partner's series.
  const files = run.pointer.dry
    ? [{ content: draft.write(() => ({ moment, controlNumber: dryNumber })) }]
    : await stamp(run.store, stamping, [draft]);
  for (const { content } of files) await publish(run, parties, name, content);
}

/** The same for the payer. Returns the key that the file has under the hand-off prefix. */
export async function handOff(
  { store, id, date, plan, pointer }: Run,
  name: string,
  content: Content,
): Promise<string> {
  const kept = await store.archive.write(archiveKeys.published(id, name), content);
  const key = archiveKeys.handOff(plan.id, pointer.workflow, isoDateOf(date), name);
  if (!pointer.dry) await store.archive.keep(kept, key);
  return key;
}

/** Hands files off, with an event of this type that names their keys. */
export async function publishToPayer(
  run: Run,
  type: string,
  files: Readonly<Record<string, Content>>,
  detail: object = {},
): Promise<void> {
  const { store, date, plan, pointer } = run;
  const keys: string[] = [];
  for (const [name, content] of Object.entries(files)) keys.push(await handOff(run, name, content));
  const facts = { plan: plan.id, date: isoDateOf(date), bucket: store.archive.name, keys, ...detail };
  if (!pointer.dry) await store.events.publish(type, facts);
}

/** A login that takes part in the run. One that is still testing gets no real members. */
export const approvedParties = ({ partners, pointer }: Run, login: string | undefined): Parties | undefined =>
  partners.find((parties) => parties.partner.id === login && !isTesting(parties, pointer.workflow));

/** The upload that a run answers. */
export async function arrivalFor(run: Run): Promise<Arrival> {
  return arrivalOf(run, await run.store.transmissions.require(run.pointer.transmission ?? ""));
}
