import { type Likeness, likenessOf, type MatchLevel, matchLevel } from "../members/matching.ts";
import { idKey, type Member } from "../members/member.ts";
import type { Book } from "../store/claims.ts";
import type { Store } from "../store/index.ts";

/** Of the many who may sound like somebody, a slip in the birth date is looked for among so many. */
const MOST_NAMESAKES = 200;

export interface Match {
  readonly member: Member;
  readonly level: MatchLevel;
}

/** Those who have an id, of one of these types if any are given. */
export async function holdersOf(
  { members }: Pick<Store, "members">,
  book: Book,
  id: string,
  types?: readonly string[],
): Promise<Member[]> {
  const aliases = (await members.aliases(book, id)).filter(({ type }) => types?.includes(type) ?? true);
  const versions = await members.versions(
    book,
    aliases.map(({ memberId }) => memberId),
  );
  return [...versions.values()].map(({ member }) => member).sort((a, b) => a.id.localeCompare(b.id));
}

/** The members who may be this person, the surest first. */
export async function matchesOf(store: Pick<Store, "members">, book: Book, person: Likeness): Promise<Match[]> {
  const { lastName, firstName = "", birthDate, ssn } = person;
  const candidates = ssn ? await holdersOf(store, book, ssn, ["ssn"]) : [];
  let namesakes = 0;
  for await (const member of store.members.sounding(book, lastName, firstName)) {
    candidates.push(member);
    if (++namesakes === MOST_NAMESAKES) break;
  }
  if (namesakes === MOST_NAMESAKES && birthDate && firstName)
    for await (const member of store.members.sounding(book, lastName, firstName, birthDate)) candidates.push(member);
  return [...new Map(candidates.map((member) => [member.id, member])).values()]
    .flatMap((member) => {
      const level = matchLevel(person, likenessOf(member));
      return level ? { member, level } : [];
    })
    .sort((a, b) => a.level - b.level || a.member.id.localeCompare(b.member.id));
}

/** Puts a member's possible duplicates up for review. Returns how many there are. */
export async function raiseDuplicates(store: Store, plan: string, member: Member, at: string): Promise<number> {
  const matches = await matchesOf(store, { plan, production: true }, likenessOf(member));
  const others = matches.filter((match) => idKey(match.member.id) !== idKey(member.id));
  for (const { member: other, level } of others)
    await store.suspects.raise(plan, { ids: [other.id, member.id], level, status: "open", at });
  return others.length;
}
