import { pMapIterable } from "p-map";
import { isAccepted } from "../../layouts/flat/record-checks.ts";
import { archiveKeys } from "../../store/archive.ts";
import { Spool } from "../../x12/spool.ts";
import { isoDateOf } from "../../x12/values.ts";
import { conclude } from "../conclusion.ts";
import { deliver } from "../delivery.ts";
import { totalsOf } from "../outcome.ts";
import { reportText } from "../report.ts";
import { takesEffect } from "./applying.ts";
import { checkedChunk, type FlatJob, type StoreStep } from "./flat-job.ts";
import { handOffLines } from "./hand-off.ts";
import { claimLinksIn } from "./matches.ts";
import { rejectionOf, rejectionsKey } from "./rejections.ts";
import { FlatVerdicts } from "./verdicts.ts";

/** Goes through the chunks in order, notes the verdicts and what must be sent again, and yields the accepted rows as JSON Lines. */
async function* acceptedLines(job: FlatJob, verdicts: FlatVerdicts, rejections: Spool): AsyncGenerator<string> {
  const { store, transmission, manifest, layout } = job;
  const { ordered } = await store.transmissions.chunkProgress(transmission);
  const read = (chunk: number) => {
    const steps: StoreStep[] = ordered?.has(chunk) ? ["duplicates", "links"] : ["duplicates"];
    if (takesEffect(job)) steps.push("effects");
    return Promise.all([checkedChunk(job, chunk, steps), claimLinksIn(job, chunk)]);
  };
  for await (const [groups, links] of pMapIterable(new Array(manifest.chunks).keys(), read, { concurrency: 2 })) {
    const rows = groups.flat();
    for (const checked of rows) verdicts.add(checked);
    if (!manifest.production) continue;
    for (const checked of rows) {
      const rejection = rejectionOf(checked, layout);
      if (rejection) rejections.write(`${JSON.stringify(rejection)}\n`);
    }
    const text = await handOffLines(
      groups.map((group) => group.filter(isAccepted).map(({ row }) => row)),
      links,
      job,
    );
    if (text) yield text;
  }
}

/** Hands off the accepted records, and then sends the acknowledgement and the report. */
export async function assemble(job: FlatJob): Promise<void> {
  const { store, transmission, manifest, kind, layout } = job;
  const { number, plan, partner, moment } = transmission;
  const verdicts = new FlatVerdicts(kind, layout, manifest.refusals, job.identifiers);
  const rejections = new Spool();
  try {
    if (manifest.production && manifest.refusals.length > 0) rejections.write("{}\n");
    const lines = acceptedLines(job, verdicts, rejections);
    const first = await lines.next();
    const key = archiveKeys.handOff(plan, "records", isoDateOf(moment.date), `${number}.jsonl`);
    async function* all() {
      yield first.value;
      // A write that finds its object there may stop reading, and the verdicts need every chunk.
      for (let next = await lines.next(); !next.done; next = await lines.next()) yield next.value;
    }
    if (!first.done) await store.archive.write(key, all());
    for await (const _ of lines);

    const outcome = verdicts.outcome(manifest.records, manifest.production);
    const totals = totalsOf(outcome);
    const detail = {
      plan,
      partner,
      transmission: number,
      bucket: store.archive.name,
      layout: layout.name,
      records: totals.acceptedUnits,
      jsonLinesKey: key,
    };
    if (!first.done) await store.events.publish("Records accepted", detail);
    await store.archive.writeLines(archiveKeys.findings(number), verdicts.findings());
    if (rejections.size > 0) await store.archive.write(rejectionsKey(number), rejections.read());
    const responses = await deliver(job, verdicts.answers(job, transmission));
    const report = reportText({ ...transmission, sha256: manifest.sha256, outcome, responses }, verdicts.findings());
    const tally = {
      kind: layout.name,
      production: manifest.production,
      units: totals.units,
      acceptedUnits: totals.acceptedUnits,
    };
    await conclude(job, report, { ...totals, tallies: [tally] }, verdicts.findings());
  } finally {
    verdicts.close();
    rejections.close();
  }
}
