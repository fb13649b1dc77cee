import { decimal, Unreadable } from "../layouts/columns.ts";
import {
  AFFILIATIONS,
  type Affiliation,
  COVERAGE,
  FEE_FOR_SERVICE,
  isCoveredOn,
  type Member,
  valueOn,
} from "../members/member.ts";
import { HOLD } from "../members/periods.ts";
import { spanOn } from "../members/timeline.ts";
import { ageOn } from "../x12/calendar.ts";
import { quoted } from "../x12/wording.ts";
import { OLDEST, type RateTable } from "./rates.ts";

/** A risk score of 1. */
export const RISK_UNIT = 10_000;

/** What a member was in a month, as far as a rate depends on it or a file tells it. */
export interface Enrollment extends Readonly<Partial<Record<Affiliation, string>>> {
  readonly lineOfBusiness: string;
  readonly category: string;
  readonly aidCode?: string;
  readonly benefitPlan: string;
  readonly group?: string;
}

/** What one provider is paid for one member in one month, and why. */
export interface Payment extends Enrollment {
  readonly provider: string;
  readonly cents: number;
  readonly rateCents: number;
  readonly band: readonly [from: number, to: number];
  /** In ten-thousandths, if one was applied. */
  readonly risk?: number;
}

/** A member who is enrolled, and for whom no amount can be worked out. */
export interface Unpriced extends Enrollment {
  readonly provider?: string;
  readonly reason: string;
}

export type Dues = Partial<Record<Affiliation, Payment | Unpriced>>;

export interface Pricing {
  readonly rates: RateTable;
  categoryOf(member: { readonly lineOfBusiness: string; readonly aidCode?: string; readonly age?: number }): string;
  /** Whether the plan has this provider, as one of this kind. */
  isKnown(provider: string, kind: Affiliation): boolean;
}

const score = decimal(4);

/** Half a cent goes up. The product is a whole number far below 2⁵³. */
const adjusted = (cents: number, risk: number) => Math.floor((cents * risk + RISK_UNIT / 2) / RISK_UNIT);

/** A string says what is wrong. */
function riskOf(member: Member, day: string, isRequired: boolean | undefined): number | string | undefined {
  const stated = isRequired === false ? undefined : valueOn(member, "risk", day);
  if (stated === undefined)
    return isRequired ? "The rate is risk-adjusted, and the member has no risk score." : undefined;
  const risk = score.read(stated);
  if (risk instanceof Unreadable || risk === 0 || risk >= 100 * RISK_UNIT)
    return `The risk score ${quoted(stated)} is not a number above 0 and below 100, with at most four decimals.`;
  return risk;
}

/** What is owed for a member, by who is capitated for them on a day. A hold is no enrollment. */
export function duesOn(member: Member, day: string, { rates, categoryOf, isKnown }: Pricing): Dues {
  const coverage = spanOn(member.timelines[COVERAGE], day);
  if (
    !coverage ||
    coverage.detail?.[FEE_FOR_SERVICE] ||
    !isCoveredOn(member, day) ||
    valueOn(member, HOLD, day) !== undefined
  )
    return {};
  const { lineOfBusiness = "", group } = coverage.detail ?? {};
  const aidCode = valueOn(member, "aid", day)?.toUpperCase();
  const age = member.birthDate === undefined ? undefined : Math.max(0, ageOn(day, member.birthDate));
  const [pcp, ipa, hospital] = AFFILIATIONS.map((kind) => valueOn(member, kind, day)?.toUpperCase());
  // An 834 names no line of business, so a rate may be for a benefit plan instead.
  const line = lineOfBusiness || coverage.value;
  const category = categoryOf({ lineOfBusiness: line, aidCode, age });
  const enrollment = {
    lineOfBusiness: line,
    category,
    aidCode,
    benefitPlan: coverage.value,
    group,
    pcp,
    ipa,
    hospital,
  };

  const dues: Dues = {};
  for (const kind of AFFILIATIONS) {
    const provider = enrollment[kind];
    const schedule = rates.scheduleOf(line, kind, provider, day);
    if (!schedule) continue;
    const rate = age === undefined ? undefined : schedule(category, age);
    const risk = rate && riskOf(member, day, rate.riskAdjusted);
    const unpriced = (reason: string): Unpriced => ({ ...enrollment, provider, reason });
    if (!provider) dues[kind] = unpriced(`The member has no ${kind}.`);
    else if (!isKnown(provider, kind)) dues[kind] = unpriced(`The plan has no ${kind} with the id ${provider}.`);
    else if (age === undefined) dues[kind] = unpriced("The member has no birth date.");
    else if (!rate) dues[kind] = unpriced("No rate fits this category of aid and age.");
    else if (typeof risk === "string") dues[kind] = unpriced(risk);
    else {
      const cents = adjusted(rate.rate, risk ?? RISK_UNIT);
      const band = [rate.ageFrom ?? 0, rate.ageTo ?? OLDEST] as const;
      dues[kind] = { provider, cents, rateCents: rate.rate, band, risk, ...enrollment };
    }
  }
  if (Object.keys(dues).length > 0) return dues;
  return {
    ipa: {
      ...enrollment,
      provider: ipa,
      reason: "None of the member's providers has a rate for this line of business.",
    },
  };
}
