import { settle } from "../packages/capitation/ledger.ts";
import { monthsFrom, paydayFrom } from "../packages/capitation/payday.ts";
import { RateTable } from "../packages/capitation/rates.ts";
import { iehpCapitation } from "../packages/profiles/iehp-capitation/index.ts";

const { capitation: rules, identifiers } = iehpCapitation;

export const since = (value, from = "20250101", more = {}) => [{ from, value, ...more }];
export const coverage = (lineOfBusiness, from, more) => since("PLAN", from, { detail: { lineOfBusiness }, ...more });

/** An adult of Medi-Cal with the IPA A. */
export const memberWith = (timelines = {}, facts = {}) => ({
  ...{ id: "M1", subscriberId: "M1", relationship: "18", identifiers: [], lastName: "RIVERA", birthDate: "19800214" },
  timelines: { coverage: coverage("Medi-Cal"), aid: since("30"), ipa: since("A"), ...timelines },
  ...facts,
});

export const rate = (cents, more = {}) => ({ lineOfBusiness: "Medi-Cal", from: "20250101", rate: cents, ...more });

/** Settles one member on a payday, from January 2026 on. */
export function settleOn(day, member, ledger, rates) {
  const { month, payCode } = paydayFrom(day);
  return settle(member, JSON.parse(JSON.stringify(ledger)), {
    payCode,
    months: monthsFrom("202601", month),
    rates: new RateTable(rates),
    categoryOf: rules.categories(identifiers),
    isKnown: (id) => id !== "STRANGER",
    isPaidMidMonth: rules.isPaidMidMonth,
  });
}

/** The rows of a delimited file, by its headings. */
export function rowsOf(text, delimiter = "\t") {
  const [headings, ...rows] = String(text)
    .replace(/\n$/, "")
    .split("\n")
    .map((line) => line.split(delimiter));
  return rows.map((cells) => Object.fromEntries(headings.map((heading, n) => [heading, cells[n]])));
}
