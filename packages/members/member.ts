import { spanOn, type Timeline } from "./timeline.ts";

export interface PostalAddress {
  readonly line1?: string;
  readonly line2?: string;
  readonly city?: string;
  readonly state?: string;
  readonly zip?: string;
}

/** Another id by which a member is found: "former" for an earlier member id, "member" for a second one, or "ssn", "case", "medicaid", "medicare" and so on. */
export interface Identifier {
  readonly type: string;
  readonly value: string;
}

/** One person, as the plan knows them at one time. Days are CCYYMMDD, and ids are in capitals. */
export interface Member {
  readonly id: string;
  /** A subscriber's is their own. */
  readonly subscriberId: string;
  /** To the subscriber, as INS02 says it: 18 is self. */
  readonly relationship: string;
  readonly identifiers: readonly Identifier[];
  readonly lastName: string;
  readonly firstName?: string;
  readonly middleName?: string;
  readonly suffix?: string;
  readonly birthDate?: string;
  readonly deathDate?: string;
  /** F, M or U. */
  readonly sex?: string;
  readonly race?: string;
  readonly ethnicity?: string;
  /** Spoken, and written if that differs. */
  readonly language?: string;
  readonly writtenLanguage?: string;
  readonly phones?: readonly string[];
  readonly county?: string;
  readonly address?: PostalAddress;
  readonly mailingAddress?: PostalAddress;
  readonly responsiblePerson?: { readonly lastName: string; readonly firstName?: string };
  /** The partner whose 834 enrolled them. Its audit files speak for them. */
  readonly sponsor?: string;
  /** The member that this record was found to be. It then has no timelines, and is left out of every list. */
  readonly mergedInto?: string;
  /**
   * All that is dated, by kind:
   * - `coverage`: medical. The value is the benefit plan; the detail may have `group`, `lineOfBusiness`, `level` and the `line` of HD03.
   * - `coverage DEN`, `coverage VIS` and so on, for the other lines of HD03.
   * - `aid`: the aid code.
   * - `pcp`, `ipa`, `hospital`: the provider's id. The detail may have `name`, `firstName`, `npi`, `phone`, the parts
   *   of an address and, for a PCP, the `reason`: choice, prior or auto.
   * - `used deductible 30 in` and the like: what has been used of a benefit in its year.
   * - `overlap`: days on which the core system has two coverages that it has yet to sort out. Any value will do.
   * - any other that `load` or an analyst adds, such as `risk` or `hold`.
   */
  readonly timelines: Readonly<Record<string, Timeline>>;
}

export const COVERAGE = "coverage";
/** In the detail of a coverage that only lets claims be paid. Nobody is capitated for it. */
export const FEE_FOR_SERVICE = "feeForService";
export const OVERLAP = "overlap";

const MEDICAL_LINES = ["EPO", "HLT", "HMO", "MM", "POS", "PPO"];

/** The timeline of an insurance line, as HD03 says it. */
export const coverageKindOf = (line: string): string =>
  MEDICAL_LINES.includes(line) ? COVERAGE : `${COVERAGE} ${line}`;

export const coverageKindsOf = ({ timelines }: Member): string[] =>
  Object.keys(timelines).filter((kind) => kind === COVERAGE || kind.startsWith(`${COVERAGE} `));

/** The timelines whose values are providers. */
export const AFFILIATIONS = ["pcp", "ipa", "hospital"] as const;
export type Affiliation = (typeof AFFILIATIONS)[number];

export const valueOn = ({ timelines }: Member, kind: string, day: string): string | undefined =>
  spanOn(timelines[kind], day)?.value;

export const isCoveredOn = (member: Member, day: string, kind = COVERAGE): boolean =>
  valueOn(member, kind, day) !== undefined && !(member.deathDate && day > member.deathDate);

export const identifierOf = ({ identifiers }: Member, type: string): string | undefined =>
  identifiers.findLast((each) => each.type === type)?.value;

/** The types of identifier that stand for a member as their own id does. */
export const MEMBER_ID_TYPES = ["former", "member"];

export const idsOf = ({ id, identifiers }: Member): string[] => [
  id,
  ...identifiers.filter(({ type }) => MEMBER_ID_TYPES.includes(type)).map(({ value }) => value),
];

/** A member has one id of each type at a time, and keeps every former one. */
export function withIdentifiers(known: readonly Identifier[], added: readonly Identifier[]): Identifier[] {
  const replaces = (fresh: Identifier, old: Identifier) =>
    fresh.type === old.type && (old.type !== "former" || idKey(fresh.value) === idKey(old.value));
  const all = [...known.filter((old) => !added.some((fresh) => replaces(fresh, old))), ...added];
  return all.sort((a, b) => a.type.localeCompare(b.type) || a.value.localeCompare(b.value));
}

/** Without what is undefined or empty, so that it can be laid over what is known. */
export const stated = <Facts extends object>(facts: Facts) =>
  Object.fromEntries(
    Object.entries(facts).filter(([, value]) => value !== undefined && value !== ""),
  ) as Partial<Facts>;

export const withTimeline = (member: Member, kind: string, timeline: Timeline): Member => ({
  ...member,
  timelines: { ...member.timelines, [kind]: timeline },
});

/** An id as it is compared. Cards and keyboards add spaces and hyphens. */
export const idKey = (id: string): string => id.toUpperCase().replace(/[\s-]/g, "").slice(0, 80);
