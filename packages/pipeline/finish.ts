import { archiveKeys } from "../store/archive.ts";
import type { ChunkProgress, Tally } from "../store/transmissions.ts";
import type { Finding } from "../x12/finding.ts";
import { jsonLinesOf, Spool } from "../x12/spool.ts";
import { answerSubject, LaterFindings } from "./answering.ts";
import { conclude, controlNumbersOf } from "./conclusion.ts";
import { handlerOf } from "./handlers/index.ts";
import type { Job } from "./job.ts";
import { amendedOutcome, type Outcome, totalsOf } from "./outcome.ts";
import { trackRejects } from "./reject-tracking.ts";
import { reportText } from "./report.ts";

function talliesOf({ interchanges }: Outcome, { receipt }: Job): Tally[] {
  const tallies = new Map<string, Tally>();
  for (const [index, group] of interchanges.flatMap(({ groups }) => groups).entries()) {
    const { guide: kind, unit } = group;
    if (!kind) continue;
    const { production } = receipt.routeOf(index);
    const { units = 0, acceptedUnits = 0 } = tallies.get(`${kind} ${production}`) ?? {};
    const [all, accepted] = unit ? [group.units, group.acceptedUnits] : [group.sets, group.acceptedSets];
    tallies.set(`${kind} ${production}`, {
      kind,
      production,
      units: units + all,
      acceptedUnits: acceptedUnits + accepted,
    });
  }
  return [...tallies.values()];
}

/** What a workflow that followed the last chunk has sent and found. */
export interface Addendum {
  readonly responses: readonly string[];
  readonly findings: readonly Finding[];
}

/** Sends what needs every chunk: the responses, the hand-off and, last, the report. */
export async function finish(job: Job, progress: ChunkProgress = {}, addenda: readonly Addendum[] = []): Promise<void> {
  const { store, transmission, manifest } = job;
  const { number } = transmission;
  const [findings, later] = [new Spool(), new LaterFindings()];
  try {
    const responses = [...manifest.responses];
    for (const subject of new Set(manifest.chunks))
      responses.push(...(await answerSubject(handlerOf(subject), job, progress, later)));
    await trackRejects(job);
    for (const addendum of addenda) {
      responses.push(...addendum.responses);
      for (const finding of addendum.findings) later.add(finding);
    }

    if (manifest.outcome.errors + manifest.outcome.warnings > 0) {
      for await (const bytes of store.archive.read(archiveKeys.findings(number))) findings.writeBytes(bytes);
    }
    if (later.spool.size > 0) await store.archive.write(archiveKeys.laterFindings(number), later.spool.read());
    findings.append(later.spool);

    const outcome = amendedOutcome(manifest.outcome, later);
    const report = reportText(
      { ...transmission, sha256: manifest.sha256, outcome, responses },
      jsonLinesOf<Finding>(findings),
    );
    const totals = {
      ...totalsOf(outcome),
      tallies: talliesOf(outcome, job),
      controlNumbers: controlNumbersOf(outcome),
    };
    await conclude(job, report, totals, jsonLinesOf<Finding>(findings));
  } finally {
    findings.close();
    later.spool.close();
  }
}
