import type { Cover } from "../reports/pdf.ts";
import { count, dollarsInWords, money, type Report, text, totalled } from "../reports/report.ts";
import { daysBetween } from "../x12/calendar.ts";
import { isoDateOf } from "../x12/values.ts";
import { grouped } from "../x12/wording.ts";
import type { AgedReject, Sanction } from "./ageing.ts";
import type { RejectPolicy } from "./rules.ts";

/** What a report and a warning of it both say. Days are CCYYMMDD. */
export interface Statement {
  readonly issuer: string;
  readonly sender: string;
  readonly date: string;
  readonly cutOffDay: string;
  readonly sanction: Sanction;
}

const cutOffInWords = (day: string, { cutOff }: RejectPolicy) => `${cutOff.inWords} on ${isoDateOf(day)}`;

const highlightsOf = (
  { encounters, damagesCents, withholding }: Sanction,
  policy: RejectPolicy,
): Cover["highlights"] => [
  [`Encounters of ${policy.damages.fromDay} days or more`, grouped(encounters)],
  ["Liquidated damages", dollarsInWords(damagesCents)],
  [`Encounters of ${policy.withholdFromDay} days or more`, grouped(withholding)],
  ["Capitation withhold", withholding > 0 ? "Not released" : "Released"],
];

function bandOf({ causesWithhold }: AgedReject, { damages, withholdFromDay }: RejectPolicy): string {
  const each = `${dollarsInWords(damages.cents)} each`;
  if (causesWithhold) return `${withholdFromDay} days or more: ${each}, and the withhold is not released`;
  return `${damages.fromDay} to ${withholdFromDay - 1} days: ${each}`;
}

export const monthlyReport = (policy: RejectPolicy): Report<AgedReject> => ({
  ...policy.report,
  sectionOf: (reject) => bandOf(reject, policy),
  whenEmpty: `No encounter has been rejected for ${policy.damages.fromDay} days.`,
});

export const monthlyCover = (
  { issuer, sender, date, cutOffDay, sanction }: Statement,
  policy: RejectPolicy,
): Cover => ({
  issuer,
  date,
  subject: `${sender}, as of ${isoDateOf(date)}`,
  highlights: highlightsOf(sanction, policy),
  notes: [
    `This counts what was received by ${cutOffInWords(cutOffDay, policy)}. An encounter stays on each report until it is accepted or removed.`,
  ],
});

/** Its rejects are aged to the day of the coming report. `today` is that of the warning. */
export function warningReport(policy: RejectPolicy, today: string): Report<AgedReject> {
  const ageToday = ({ submittedOn }: AgedReject) => daysBetween(submittedOn, today);
  const { fromDay } = policy.damages;
  return {
    title: `Coming up on the ${policy.report.title}`,
    columns: [
      ...policy.report.columns,
      count("DAYS TODAY", ageToday),
      totalled(money("DAMAGES", (reject) => reject.damagesCents)),
      text("WITHHOLD", (reject) => (reject.causesWithhold ? "Y" : "N"), 1),
    ],
    sectionOf: (reject) =>
      ageToday(reject) < fromDay ? `Will reach ${fromDay} days by the report` : `Has reached ${fromDay} days`,
  };
}

export const warningCover = (
  { issuer, sender, date, cutOffDay, sanction }: Statement,
  policy: RejectPolicy,
): Cover => ({
  issuer,
  date,
  subject: `${sender}, on ${isoDateOf(date)}: what the report of ${isoDateOf(sanction.date)} will say if nothing is done`,
  highlights: highlightsOf(sanction, policy),
  notes: [`To keep an encounter off that report, have it accepted or removed by ${cutOffInWords(cutOffDay, policy)}.`],
});

export const sanctionsReport: Report<Sanction & { readonly partner: string }> = {
  title: "Sanctions",
  columns: [
    text("partner", (row) => row.partner),
    count("encounters", (row) => row.encounters),
    money("damages", (row) => row.damagesCents),
    count("encountersForWithhold", (row) => row.withholding),
    text("withholdPercent", (row) => (row.withholding > 0 ? row.withholdPercent : "0")),
  ],
};
