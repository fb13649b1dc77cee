import type { Reason, Totals } from "../store/transmissions.ts";
import type { Finding } from "../x12/finding.ts";
import type { Parts } from "../x12/parts.ts";
import { deliver } from "./delivery.ts";
import type { Arrival } from "./job.ts";
import { REPORT } from "./names.ts";
import { tellOfAnswer } from "./notices.ts";
import type { Outcome } from "./outcome.ts";

const MOST_LISTED = 20;

function reasonsOf(findings: Iterable<Finding>): Reason[] {
  const counts = new Map<string, number>();
  for (const { code, severity } of findings) if (severity === "error") counts.set(code, (counts.get(code) ?? 0) + 1);
  return Array.from(counts, ([code, count]) => ({ code, count }))
    .sort((a, b) => b.count - a.count)
    .slice(0, MOST_LISTED);
}

export const controlNumbersOf = ({ interchanges }: Pick<Outcome, "interchanges">): string[] =>
  [
    ...new Set(
      interchanges.flatMap((each) => [each, ...each.groups]).map(({ controlNumber }) => controlNumber.slice(0, 20)),
    ),
  ].slice(0, 10 * MOST_LISTED);

/** The end of every transmission: its report, which is the last file of its answer, its totals and its response time. */
export async function conclude(
  arrival: Arrival,
  report: Parts,
  totals: Omit<Totals, "answeredAt">,
  findings: Iterable<Finding>,
): Promise<void> {
  await deliver(arrival, [{ kind: REPORT, content: report }]);
  await tellOfAnswer(arrival, totals.result);
  const { store, transmission, measure } = arrival;
  const now = new Date();
  await store.transmissions.markAnswered(transmission, {
    ...totals,
    reasons: reasonsOf(findings),
    answeredAt: now.toISOString(),
  });
  const milliseconds = Math.max(0, now.getTime() - Date.parse(transmission.receivedAt));
  for (const { kind, production, units } of totals.tallies)
    measure?.({ plan: transmission.plan, kind, production, units, milliseconds });
}
