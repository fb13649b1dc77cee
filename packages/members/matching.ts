import { identifierOf, type Member } from "./member.ts";
import { normalizedLastName, plainName, soundOf } from "./names.ts";

/** What is compared to tell whether two records are of one person. */
export interface Likeness extends Pick<Member, "lastName" | "firstName" | "birthDate" | "sex"> {
  readonly ssn?: string;
}

/** The lower, the surer. */
export type MatchLevel = 1 | 2 | 3 | 4;

export const MATCH_LEVELS: Readonly<Record<MatchLevel, string>> = {
  1: "Same SSN, and the same birth date or name",
  2: "Same name and birth date",
  3: "Names that sound alike or a different sex, and the same birth date",
  4: "Same name and nearly the same birth date, or only the SSN in common",
};

export const likenessOf = (member: Member): Likeness => ({ ...member, ssn: identifierOf(member, "ssn") });

/** One wrong digit, two neighbours swapped, or the day and month changed over. */
function isSlipOf(a: string, b: string): boolean {
  const wrong = [...a].flatMap((digit, n) => (digit === b[n] ? [] : n));
  const [first = 0, second = 0] = wrong;
  const isSwap = wrong.length === 2 && second === first + 1 && a[first] === b[second] && a[second] === b[first];
  return wrong.length === 1 || isSwap || a === b.slice(0, 4) + b.slice(6) + b.slice(4, 6);
}

export function matchLevel(a: Likeness, b: Likeness): MatchLevel | undefined {
  const namesOf = ({ lastName, firstName }: Likeness) => [normalizedLastName(lastName), plainName(firstName)];
  const [names, others] = [namesOf(a), namesOf(b)];
  const sameName = names.join() === others.join();
  const sameBirth = a.birthDate !== undefined && a.birthDate === b.birthDate;
  if (a.ssn && a.ssn === b.ssn) return sameBirth || sameName ? 1 : 4;
  // Twins have names that sound alike, and numbers of their own.
  if (a.ssn && b.ssn && !(sameName && sameBirth)) return undefined;
  const sexDiffers = [a.sex, b.sex].sort().join("") === "FM";
  if (sameBirth && sameName && !sexDiffers) return 2;
  if (sameBirth && names.map(soundOf).join() === others.map(soundOf).join()) return 3;
  return sameName && a.birthDate && b.birthDate && isSlipOf(a.birthDate, b.birthDate) ? 4 : undefined;
}
