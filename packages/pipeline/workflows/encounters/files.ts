import type { Decision } from "../../../claims/reporting/decision.ts";
import type { Encounter } from "../../../claims/reporting/encounter.ts";
import { encounterFile } from "../../../claims/reporting/file.ts";
import { type CsvRow, csvLines } from "../../../layouts/csv.ts";
import { type Batch, batchName } from "../../../store/encounters.ts";
import { jsonLinesOf, type Spool } from "../../../x12/spool.ts";
import { publish, publishInterchange, publishToPayer } from "../publishing.ts";
import type { Run } from "../workflow.ts";
import type { Regulator } from "./regulator.ts";

const DEFAULT_HEADINGS = ["payer claim number", "line", "loop", "element", "name", "default"];
const HELD_HEADINGS = ["payer claim number", "partner", "verdict", "reason"];

const stemOf = (batch: Batch) => `${batch.plan}.${batchName(batch)}`;

function* sentIn(decisions: Spool, guide: string): Generator<Encounter & Pick<Decision, "payerClaimNumber">> {
  for (const decision of jsonLinesOf<Decision>(decisions)) {
    if (decision.verdict !== "sent" || decision.encounter.guide !== guide) continue;
    yield { ...decision.encounter, payerClaimNumber: decision.payerClaimNumber };
  }
}

function* defaultsIn(decisions: Spool, guide: string): Generator<CsvRow> {
  for (const { payerClaimNumber, defaults } of sentIn(decisions, guide)) {
    for (const { line, loop, element, name, value } of defaults)
      yield [payerClaimNumber, line, loop, element, name, value];
  }
}

/** Gives the regulator a file for each guide that the batch has encounters of, and beside it the defaults used. */
export async function publishEncounters(run: Run, regulator: Regulator, batch: Batch, decisions: Spool): Promise<void> {
  const { rules, identifiers } = regulator;
  const { moment } = batch;
  const production = !run.pointer.dry;
  for (const system of rules.systems) {
    const { name } = system.guide;
    if (sentIn(decisions, name).next().done) continue;
    const draft = encounterFile(sentIn(decisions, name), { system, identifiers, production });
    const stem = `${stemOf(batch)}.${name}`;
    await publish(run, regulator, `${stem}.defaults.csv`, csvLines(DEFAULT_HEADINGS, defaultsIn(decisions, name)));
    const stamping = { purpose: `${batch.number} ${name}`, moment, dryNumber: batch.number };
    await publishInterchange(run, regulator, `${stem}.837`, draft, stamping);
  }
}

function* unsentIn(decisions: Spool): Generator<CsvRow> {
  for (const each of jsonLinesOf<Decision>(decisions)) {
    if (each.verdict !== "sent") yield [each.payerClaimNumber, each.partner, each.verdict, each.reason];
  }
}

/** Tells the payer which claims did not go, and why. */
export function publishUnsent(run: Run, batch: Batch, decisions: Spool, counts: object): Promise<void> {
  const files = { [`${stemOf(batch)}.unsent.csv`]: csvLines(HELD_HEADINGS, unsentIn(decisions)) };
  return publishToPayer(run, "Encounters not sent", files, counts);
}
