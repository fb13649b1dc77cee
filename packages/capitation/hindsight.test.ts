import fc from "fast-check";
import { expect, test } from "vitest";
import { memberWith, rate, rowsOf, settleOn } from "../../test/capitation.ts";
import { cleared, overlaid } from "../members/timeline.ts";
import { iehpCapitation } from "../profiles/iehp-capitation/index.ts";
import { headingLine, rowLine } from "../reports/delimited.ts";
import { addDays } from "../x12/calendar.ts";
import { paydayFrom } from "./payday.ts";
import { Summary, summaryReport } from "./summary.ts";

const PAYDAYS = ["0116", "0201", "0216", "0301", "0316", "0401", "0416", "0501"].map((day) => `2026${day}`);
const MONTHS = ["202601", "202602", "202603", "202604"];
const LINES = ["Medi-Cal", "Medicare"];
/** One turns 19, one turns 21, and one is old. */
const BIRTH_DATES = ["20070220", "20050315", "19500101"];

const day = fc.integer({ min: 0, max: 150 }).map((days) => addDays("20251215", days));
const period = fc.tuple(day, fc.option(day, { nil: undefined })).map(([a, b]) => (b ? [a, b].sort() : [a]));
const spanOf = (kind, ...values) =>
  fc.record({ kind: fc.constant(kind), who: fc.nat(2), period, value: fc.constantFrom(...values) });
const change = fc.oneof(
  spanOf("coverage", ...LINES, ...LINES, undefined),
  spanOf("ipa", "A", "B", "C"),
  spanOf("hospital", "H1", "H2"),
  spanOf("aid", "30", "60"),
  spanOf("risk", "0.8333", "1.25", "2.0001", undefined),
  spanOf("hold", "05", undefined, undefined),
  fc.record({ kind: fc.constant("rate"), cell: fc.nat(7), cents: fc.integer({ min: 0, max: 999_99 }) }),
);
/** Before each payday some things become known, about any time. Any payday but the last may be missed. */
const history = fc.tuple(
  ...PAYDAYS.map(() => fc.record({ changes: fc.array(change, { maxLength: 8 }), isMissed: fc.boolean() })),
);

const CELLS = [
  { category: "Child/Adult", ageTo: 18 },
  { category: "Child/Adult", ageFrom: 19 },
  { category: "SPD" },
  { lineOfBusiness: "Medicare", category: "Dual Under 21" },
  { lineOfBusiness: "Medicare", category: "Dual Over 21" },
  { category: "SPD", from: "20260301" },
  { paidTo: "hospital", riskAdjusted: false },
  { paidTo: "hospital", riskAdjusted: false, lineOfBusiness: "Medicare" },
];

/** Works from the list of changes, and shares no code with the ledger. */
function withHindsight(changes, who, month) {
  const census = `${month}15`;
  const on = (kind, otherwise) => {
    const isAbout = (each) =>
      each.kind === kind && each.who === who && each.period[0] <= census && census <= (each.period[1] ?? census);
    return (changes.findLast(isAbout) ?? { value: otherwise }).value;
  };
  const centsOf = (cell) => changes.findLast((each) => each.cell === cell)?.cents ?? 100_00 + cell;
  const line = on("coverage", "Medi-Cal");
  if (!line || on("hold")) return {};
  const age = Math.floor((census - BIRTH_DATES[who]) / 10_000);
  const spd = month >= "202603" ? 5 : 2;
  const cell = line === "Medicare" ? (age < 21 ? 3 : 4) : on("aid", "30") === "60" ? spd : age < 19 ? 0 : 1;
  const risk = BigInt(Math.round((on("risk") ?? 1) * 10_000));
  return {
    [on("ipa", "A")]: Number((BigInt(centsOf(cell)) * risk + 5000n) / 10_000n),
    [on("hospital", "H1")]: centsOf(line === "Medicare" ? 7 : 6),
  };
}

function learn({ kind, who, period: [from, to] = [], value, cell, cents }, members, rates) {
  if (kind === "rate") return Object.assign(rates[cell], { rate: cents });
  const { timelines } = members[who];
  const span = kind === "coverage" ? { value: "PLAN", detail: { lineOfBusiness: value } } : { value };
  timelines[kind] = value ? overlaid(timelines[kind], { from, to, ...span }) : cleared(timelines[kind], from, to);
}

const { detail } = iehpCapitation.capitation;
const textOf = (report, rows) => headingLine(report, "\t") + rows.map((row) => rowLine(report, row, "\t")).join("");
const sum = (rows, heading) => rows.reduce((total, row) => total + Number(row[heading].replace(".", "")), 0);

/** Runs the paydays, and gives each provider's files as it would read them. */
function filesOf(steps) {
  const hospital = [{ from: "20250101", value: "H1" }];
  const members = BIRTH_DATES.map((birthDate, n) => memberWith({ hospital }, { id: `M${n}`, birthDate }));
  const rates = CELLS.map((cell, n) => rate(100_00 + n, cell));
  const ledgers = members.map(() => []);
  return steps.flatMap(({ changes, isMissed }, n) => {
    for (const each of changes) learn(each, members, rates);
    if (isMissed && n < PAYDAYS.length - 1) return [];
    const payday = paydayFrom(PAYDAYS[n]);
    const lines = members.flatMap((member, who) => {
      const { adjustments, exceptions, ledger } = settleOn(PAYDAYS[n], member, ledgers[who], rates);
      expect(exceptions).toEqual([]);
      expect(settleOn(PAYDAYS[n], member, ledger, rates).adjustments).toEqual([]);
      ledgers[who] = ledger;
      return adjustments.map((adjustment) => ({ ...adjustment, member, payday, providerOf: () => undefined }));
    });
    return ["A", "B", "C", "H1", "H2"].map((provider) => {
      const own = lines.filter(({ payment }) => payment.provider === provider);
      const summary = new Summary();
      for (const line of own) summary.add({ ...line.payment, ...line });
      const [details, summaries] = [textOf(detail, own), textOf(summaryReport(provider, payday), summary.rows)];
      return { provider, details: rowsOf(details), summaries: rowsOf(summaries) };
    });
  });
}

test("whatever is learnt late, each member-month ends as a payer with hindsight would have paid it", () => {
  const property = fc.property(history, (steps) => {
    const files = filesOf(steps);
    const changes = steps.flatMap(({ changes }) => changes);

    for (const { details, summaries } of files) {
      for (const heading of ["Amount Paid", "Enrollment"]) {
        expect(sum(summaries.slice(0, -1), heading)).toBe(sum(details, heading));
        expect(sum(summaries.slice(-1), heading)).toBe(sum(details, heading));
      }
    }
    for (const who of BIRTH_DATES.keys()) {
      for (const month of MONTHS) {
        const due = withHindsight(changes, who, month);
        for (const provider of ["A", "B", "C", "H1", "H2"]) {
          const rows = files
            .flatMap((file) => (file.provider === provider ? file.details : []))
            .filter((row) => row["Member Number"] === `M${who}` && row["Eligibility Month"] === month);
          expect([sum(rows, "Enrollment"), sum(rows, "Amount Paid")]).toEqual(
            provider in due ? [1, due[provider]] : [0, 0],
          );
        }
      }
    }
  });

  fc.assert(property, { numRuns: 300 });
});
