import type { MatchLevel } from "../members/matching.ts";
import { COVERAGE, idKey, idsOf, type Member } from "../members/member.ts";
import { normalizedLastName, plainName } from "../members/names.ts";
import { type Span, spansWithin } from "../members/timeline.ts";
import { ageOn } from "../x12/calendar.ts";
import { listOf } from "../x12/wording.ts";
import type { Biography, Submitted } from "./forms.ts";

/** The timeline of the days on which a member has Supplemental Security Income. */
export const SSI = "ssi";

/** No service is claimed, and no eligibility listed, from longer ago. */
export const CLAIMING_YEARS = 2;
const DELETION_AGE = 23;

/** The same day of an earlier year. It is only compared, so it need not exist. */
export const yearsBefore = (day: string, years: number): string => String(Number(day) - years * 10_000);

export interface Student extends Biography {
  readonly status: "request" | "matched" | "near" | "multiple" | "unmatched" | "inactive";
  /** The cycle that added them, or last brought a service of theirs. */
  readonly activeOn: string;
  /** What the district can do about a student who is not matched. */
  readonly advice?: string;
  readonly match?: {
    readonly cin: string;
    readonly on: string;
    readonly hasSsi?: boolean;
    readonly eligibility?: readonly Pick<Span, "from" | "to">[];
  };
}

export type BiographyUpdate = Submitted<Biography> & {
  readonly result: "added" | "updated" | "unchanged" | "rejected";
};

const FACTS = ["lastName", "firstName", "birthDate", "sex", "cin"] as const;

/** Takes a biography in. One that differs from what is known, or is of an inactive student, is matched afresh. */
export function register(
  students: Map<string, Student>,
  submitted: Submitted<Biography>,
  day: string,
): BiographyUpdate {
  if (submitted.problem !== undefined) return { ...submitted, result: "rejected" };
  const { row } = submitted;
  if (row.birthDate > day) return { ...submitted, problem: "birthDate has not come. Correct it.", result: "rejected" };
  const known = students.get(row.studentId);
  if (known && known.status !== "inactive" && FACTS.every((fact) => known[fact] === row[fact]))
    return { ...submitted, result: "unchanged" };
  students.set(row.studentId, { ...row, status: "request", activeOn: day });
  return { ...submitted, result: known ? "updated" : "added" };
}

/** Only which facts differ. The other record may be of another child, so nothing of it is told. */
function differences(student: Student, member: Member): string[] {
  const differs = {
    "last name": normalizedLastName(student.lastName) !== normalizedLastName(member.lastName),
    "first name": plainName(student.firstName) !== plainName(member.firstName),
    "birth date": student.birthDate !== member.birthDate,
    sex: [student.sex, member.sex].sort().join("") === "FM",
  };
  return Object.entries(differs).flatMap(([fact, isDifferent]) => (isDifferent ? fact : []));
}

/** `candidates` are those who may be the student, the surest first. */
export function matched(
  student: Student,
  candidates: readonly { member: Member; level: MatchLevel }[],
  day: string,
): Student {
  const sure = candidates.flatMap(({ member, level }) => (level <= 2 ? member : []));
  const named = sure.filter((member) =>
    idsOf(member)
      .map(idKey)
      .includes(idKey(student.cin ?? "")),
  );
  const [only, rival] = named.length > 0 ? named : sure;
  if (only && !rival) return { ...student, status: "matched", advice: undefined, match: { cin: only.id, on: day } };
  if (rival) {
    const advice = `${sure.length} members have this name and birth date. Ask the parent or social worker for the CIN, and send the biography with it.`;
    return { ...student, status: "multiple", advice };
  }
  const [nearest] = candidates;
  return nearest
    ? { ...student, status: "near", advice: `Check the ${listOf(differences(student, nearest.member), "and")}.` }
    : { ...student, status: "unmatched", advice: "Check the spelling of the name, the birth date and the sex." };
}

/** A matched student with what the eligibility file says today. */
export function refreshed(student: Student, member: Member, day: string): Student {
  const within = (kind: string) => spansWithin(member.timelines[kind], yearsBefore(day, CLAIMING_YEARS));
  const eligibility = within(COVERAGE).map(({ from, to }) => ({ from, to }));
  return {
    ...student,
    match: { on: student.match?.on ?? day, cin: member.id, hasSsi: within(SSI).length > 0, eligibility },
  };
}

export const isNonMatched = ({ status }: Student): boolean => ["near", "multiple", "unmatched"].includes(status);

/** Why a student leaves the non-match report for good, if they do. */
export function groundForDeletion(student: Student, day: string): string | undefined {
  if (!isNonMatched(student)) return undefined;
  if (ageOn(day, student.birthDate) >= DELETION_AGE) return `Aged ${DELETION_AGE} or older`;
  return student.activeOn <= yearsBefore(day, 2) ? "No claims for 2 years" : undefined;
}

/** `lastBilled` is the latest day on which one of their services was given or billed. */
export const hasLapsed = ({ status, match }: Student, lastBilled: string | undefined, day: string, years: number) =>
  status === "matched" && (match?.on ?? day) <= yearsBefore(day, 2) && (lastBilled ?? "") <= yearsBefore(day, years);
