import type { ClaimOutcome } from "../../claims/outcome.ts";
import { decisionOf, outcomeForm } from "../../claims/outcome-table.ts";
import type { ClaimRecord } from "../../claims/record.ts";
import { countOf, grouped } from "../../x12/wording.ts";
import { recordOutcomes } from "../reported-claims.ts";
import { batchesOf } from "./batches.ts";
import { loader } from "./loader.ts";

const KIND = "outcomes";
/** The answer must fit in a function's response. */
const MOST_NAMED = 1000;

export const outcomes = loader({
  kind: KIND,
  form: outcomeForm,
  async store(rows, { store, plan, sha256, loadedAt }) {
    // With the time of its first load, a file writes the same items again, and cannot overtake a later one.
    const reportedAt = await store.loads.firstTime(plan.id, KIND, sha256, loadedAt);
    const named: string[] = [];
    let [recorded, skipped] = [0, 0];
    for await (const batch of batchesOf(rows)) {
      for (const production of [true, false]) {
        const book = { plan: plan.id, production };
        const own = batch.filter(({ test }) => !test === production);
        const claims = await store.claims.findAll(
          book,
          own.map(({ payerClaimNumber }) => payerClaimNumber),
        );
        const reports: [ClaimRecord, ClaimOutcome][] = [];
        for (const { ordinal, ...row } of own) {
          const number = row.payerClaimNumber;
          const claim = claims.get(number);
          if (claim?.rejections.length === 0) {
            reports.push([claim, { ...decisionOf(row), source: "load", reportedAt, ordinal }]);
          } else if (++skipped <= MOST_NAMED) {
            named.push(`  ${number} ${claim ? "was rejected" : `is not a ${production ? "known" : "test"} claim`}.`);
          }
        }
        await recordOutcomes(store, book, reports);
        recorded += reports.length;
      }
    }
    const unnamed = skipped > MOST_NAMED ? [`  And ${grouped(skipped - MOST_NAMED)} more.`] : [];
    const left = skipped > 0 ? [`Left out ${countOf(skipped, "row")}:`, ...named, ...unnamed] : [];
    return [`Recorded ${countOf(recorded, "outcome")}.`, ...left];
  },
});
