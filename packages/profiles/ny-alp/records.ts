import * as columns from "../../layouts/columns.ts";
import { COVERAGE, type Member, valueOn } from "../../members/member.ts";
import { code, fieldOf, money, npi, required, type Values } from "../../members/records/fields.ts";
import type { RecordKind } from "../../members/records/kind.ts";
import { period } from "../../members/records/loaded.ts";
import { centsOf, isoDateOf } from "../../x12/values.ts";

const ASSISTED_LIVING = "16";
const FIRST_DAY = "19941101";
const LARGEST_CENTS = 9_999_999;
const COVERAGE_CODES = ["01", "02", "10"];

/** The letter writes MMDDYY, and a spreadsheet drops its first zero. */
const day = fieldOf(
  "date",
  columns.column((cell) => {
    const [, monthAndDay, year = ""] = /^(\d{3,4})(\d\d)$/.exec(cell) ?? [];
    return columns.date.read(monthAndDay ? `${year < "70" ? 20 : 19}${year}${monthAndDay.padStart(4, "0")}` : cell);
  }),
);
const providerNumber = required(fieldOf("text", columns.digits(8))("Provider number"));

export const hasValidCoverage = (member: Member, on: string): boolean =>
  COVERAGE_CODES.includes(valueOn(member, COVERAGE, on)?.padStart(2, "0") ?? "");

export const priorAuthorizations: RecordKind = {
  name: "prior-authorizations",
  title: "Prior authorizations",
  fields: {
    number: required(code("Prior approval number")),
    provider: providerNumber,
    npi: required(npi("NPI")),
    ...period(),
  },
  shown: ["number", "provider", "npi", "from", "to"],
  viewers: ["benefits"],
  key: ["number"],
};

export const isAuthorizedBy = (entry: Values) => (authorization: Values) =>
  authorization.provider === entry.provider && authorization.from === entry.from;

function authorizationFaults(entry: Values, authorizations: readonly Values[]) {
  const [latest] = authorizations.filter(({ provider }) => provider === entry.provider);
  if (authorizations.length === 0) return { provider: "The recipient has no prior authorization. It must come first." };
  if (!latest) return { provider: "The provider number is not the one on the recipient's prior authorization." };
  return authorizations.some(isAuthorizedBy(entry))
    ? {}
    : { from: `The from date must be the day that the prior authorization begins, ${isoDateOf(latest.from ?? "")}.` };
}

const BLANK = "Leave this blank for assisted living.";

export const principalProviders: RecordKind = {
  name: "principal-providers",
  title: "Principal provider",
  fields: {
    type: required(code("PP type", 2)),
    provider: providerNumber,
    from: required(day("From date")),
    thru: day("Thru date"),
    exceptionCode: code("Exception code", 2),
    exceptionFrom: day("Exception from date"),
    amount: required(money("Available amount")),
    amountFrom: required(day("Available amount from")),
  },
  shown: ["type", "provider", "from", "amount", "amountFrom"],
  viewers: ["benefits"],
  async check(entry, { member, recordsOf }) {
    const { type, from = "", amountFrom } = entry;
    const [cents, firstOfMonth] = [centsOf(entry.amount ?? ""), `${from.slice(0, 6)}01`];
    return {
      id: !hasValidCoverage(member, from) && "On the from date the recipient's coverage code is not 01, 02 or 10.",
      type: type !== ASSISTED_LIVING && `The type must be ${ASSISTED_LIVING}, for assisted living.`,
      ...authorizationFaults(entry, await recordsOf(priorAuthorizations.name)),
      ...(from < FIRST_DAY && {
        from: `The from date cannot be before ${isoDateOf(FIRST_DAY)}, when the program began.`,
      }),
      thru: entry.thru && BLANK,
      exceptionCode: entry.exceptionCode && BLANK,
      exceptionFrom: entry.exceptionFrom && BLANK,
      amount: (cents < 0 || cents > LARGEST_CENTS) && "The amount must be from 0, for no spenddown, to 99999.99.",
      amountFrom:
        amountFrom !== firstOfMonth &&
        `This must be the first of the month that service began, ${isoDateOf(firstOfMonth)}.`,
    };
  },
};
