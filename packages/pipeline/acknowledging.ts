import pMap from "p-map";
import { onlyTransactions, partnerEnvelope } from "../partners/envelope.ts";
import { archiveKeys } from "../store/archive.ts";
import { isoDateOf } from "../x12/values.ts";
import { ChunkSpool } from "./chunks.ts";
import { codeSetsFor } from "./code-lists.ts";
import { send } from "./delivery.ts";
import { rejectDuplicates } from "./duplicate-control.ts";
import { Examination } from "./examination.ts";
import type { Arrival, Manifest } from "./job.ts";
import { outcomeOf } from "./outcome.ts";
import { Sightings } from "./reject-tracking.ts";
import type { Source } from "./source.ts";
import type { Subject } from "./subject.ts";

export const uploadOf = ({
  store,
  transmission: { number, bytes },
}: Pick<Arrival, "store" | "transmission">): Source => ({
  bytes,
  read: () => store.archive.read(archiveKeys.upload(number)),
  privateKeys: async () => (await store.pgpSecret.keys()).map((key) => ({ key })),
});

/** Validates an archived upload, sends its TA1 and 999, and writes its units as chunks. */
export async function acknowledge(arrival: Arrival): Promise<Manifest> {
  const { store, transmission, partner, plan, profile, identifiers } = arrival;
  const { number, moment, fileName, folders, postedAs } = transmission;
  const spools = new Map<string, ChunkSpool>();
  const envelopeRules = [partnerEnvelope(partner, plan, profile.testing.unapproved === "refused")];
  if (postedAs) envelopeRules.push(onlyTransactions([postedAs]));
  const circumstances = {
    identifiers,
    fileName: postedAs ? undefined : fileName,
    folders,
    envelopeRules,
    codeSets: await codeSetsFor(store, transmission),
  };
  const sinkFor = ({ name }: Subject) => {
    if (!spools.has(name)) spools.set(name, new ChunkSpool());
    return spools.get(name);
  };
  const sightings = profile.rejectPolicy ? [new Sightings(arrival)] : [];
  const examination = new Examination({ profile, today: isoDateOf(moment.date), ...circumstances }, sinkFor, sightings);
  try {
    await examination.read(uploadOf(arrival));
    const { verdicts, findings, reading } = examination;
    await rejectDuplicates(arrival, verdicts, reading.contentSha256);
    const responses = await send(arrival, "acknowledgements", examination.acknowledgements(transmission));

    const chunks: string[] = [];
    for (const [subject, spool] of spools) {
      const write = (text: string) => store.archive.write(archiveKeys.chunk(number, chunks.push(subject) - 1), [text]);
      await pMap(spool.chunks(examination.standingGroups), write, { concurrency: 4 });
    }
    if (findings.size > 0) await store.archive.write(archiveKeys.findings(number), findings.read());
    await sightings[0]?.keep(verdicts);
    const manifest: Manifest = {
      formatVersion: 1,
      sha256: reading.sha256,
      outcome: outcomeOf(verdicts),
      routes: verdicts.groups.map(({ index }) => examination.routeOf(index)),
      chunks,
      responses,
    };
    await store.archive.write(archiveKeys.manifest(number), [JSON.stringify(manifest)]);
    return manifest;
  } finally {
    for (const each of [examination, ...sightings, ...spools.values()]) each.close();
  }
}
