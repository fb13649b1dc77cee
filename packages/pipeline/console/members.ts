import { z } from "zod";
import { masked } from "../../explanation/masking.ts";
import { identifierOf, idKey, idsOf, isCoveredOn, MEMBER_ID_TYPES, type Member } from "../../members/member.ts";
import { plainName } from "../../members/names.ts";
import { MEMBER_DIVISIONS, type Need } from "../../partners/roles.ts";
import type { MemberVersion } from "../../store/member-items.ts";
import { holdersOf } from "../member-search.ts";
import { day, EDI, endpoint, found, note, Objection, type Visit, word } from "./endpoint.ts";

export const MEMBERS: Need = { divisions: MEMBER_DIVISIONS };

const MOST_FOUND = 50;
const MOST_READ = 10_000;

/** By an id that they have or once had. */
export async function memberFor({ store: { members }, book }: Visit, id: string): Promise<MemberVersion> {
  const member = found((await members.resolve(book, [id])).get(idKey(id)), "member");
  return found((await members.versions(book, [member.id])).get(idKey(member.id)), "member");
}

/** No answer but `revealSsn`'s holds a whole SSN. */
export const withSsnMasked = (member: Member): Member => ({
  ...member,
  identifiers: member.identifiers.map(({ type, value }) => ({ type, value: type === "ssn" ? masked(value) : value })),
});

export function outlineOf(member: Member, today: string) {
  const { id, lastName, firstName, middleName, sex, birthDate, county } = member;
  const [ssn, medicareId, caseId] = ["ssn", "medicare", "case"].map((type) =>
    identifierOf(withSsnMasked(member), type),
  );
  return {
    id,
    lastName,
    firstName,
    middleName,
    sex,
    birthDate,
    county,
    ssn,
    medicareId,
    caseId,
    isCovered: isCoveredOn(member, today),
  };
}

const names = {
  lastName: word,
  firstName: word,
  middleName: word.optional(),
  birthDate: day.optional(),
  sex: z.enum(["F", "M", "U"]).optional(),
  county: word.optional(),
  soundex: z.boolean().default(false),
};

async function listed(visit: Visit, members: readonly Member[], isPartial = false) {
  await note(visit, ...members.map(({ id }) => ({ action: "found in a search", member: id })));
  return { rows: members.map((member) => outlineOf(member, visit.today)), isPartial };
}

export const findMembersById = endpoint(MEMBERS, { id: word, type: word }, async ({ id, type }, visit) =>
  listed(visit, await holdersOf(visit.store, visit.book, id, type === "member" ? MEMBER_ID_TYPES : [type])),
);

export const findMembersByName = endpoint(MEMBERS, names, async (input, visit) => {
  const { lastName, firstName, middleName, birthDate, sex, county, soundex } = input;
  if (!(middleName || birthDate || sex || county))
    throw new Objection(400, "Add a middle name, date of birth, sex or county.");
  if (!plainName(lastName) || !plainName(firstName)) throw new Objection(400, "Each name needs at least one letter.");
  const { members } = visit.store;
  const begins = (name: string | undefined, start: string | undefined) => plainName(name).startsWith(plainName(start));
  const fits = (member: Member) =>
    (soundex || begins(member.firstName, firstName)) &&
    begins(member.middleName, middleName) &&
    begins(member.county, county) &&
    (!birthDate || member.birthDate === birthDate) &&
    (!sex || (member.sex ?? "U") === sex);

  const hits: Member[] = [];
  let read = 0;
  for await (const member of soundex
    ? members.sounding(visit.book, lastName, firstName, birthDate)
    : members.beginning(visit.book, lastName)) {
    if (++read > MOST_READ || hits.length === MOST_FOUND) return listed(visit, hits, true);
    if (fits(member)) hits.push(member);
  }
  return listed(visit, hits);
});

/** Every id that a member has had, from the version that first had it to the one that lost it. */
function crossReferencesIn(history: readonly MemberVersion[]) {
  const references: { type: string; value: string; from: string; to?: string }[] = [];
  for (const { member, at } of history.toReversed()) {
    const ids = member.mergedInto ? [] : [{ type: "member", value: member.id }, ...member.identifiers];
    const isSame = (a: (typeof ids)[number]) => (b: (typeof ids)[number]) => a.type === b.type && a.value === b.value;
    for (const reference of references) if (!ids.some(isSame(reference))) reference.to ??= at;
    for (const id of ids)
      if (!references.some((each) => !each.to && isSame(id)(each))) references.push({ ...id, from: at });
  }
  return references.map((each) => (each.type === "ssn" ? { ...each, value: masked(each.value) } : each));
}

export const member = endpoint(MEMBERS, { id: word }, async ({ id }, visit) => {
  const { member, version, at, by } = await memberFor(visit, id);
  await note(visit, { action: "viewed the summary", member: member.id });
  const history = await visit.store.members.history(visit.book, member.id, 500);
  return {
    member: withSsnMasked(member),
    isCovered: isCoveredOn(member, visit.today),
    ...{ version, at, by, addedAt: history.at(-1)?.at },
    crossReferences: crossReferencesIn(history),
  };
});

export const revealSsn = endpoint(MEMBERS, { id: word }, async ({ id }, visit) => {
  const { member } = await memberFor(visit, id);
  await note(visit, { action: "revealed the SSN", member: member.id });
  return { ssn: identifierOf(member, "ssn") };
});

const PAGE_ENTRIES = 200;

/** The values that a change had are left out, since its tab may be closed to the reader. */
const shown = ({
  at,
  user,
  action,
  member,
  file,
}: {
  at: string;
  user: string;
  action: string;
  member?: string;
  file?: string;
}) => ({ at, user, action, member, file });

/** What users saw and did, and what files and loads changed, under all of a member's ids. */
export const memberTrail = endpoint(MEMBERS, { id: word, before: word.optional() }, async ({ id, before }, visit) => {
  const { store, plan, book } = visit;
  const { member } = await memberFor(visit, id);
  await note(visit, { action: "viewed the audit trail", member: member.id });
  const lists = idsOf(member).map(async (each) => [
    ...(await store.trail.about(plan.id, { member: each }, PAGE_ENTRIES, before)).map(shown),
    ...(await store.members.history(book, each, 500))
      .filter(({ at, by }) => at < (before ?? "9") && /^(load|\d{12})$/.test(by))
      .map(({ at, by, version }) =>
        shown({
          at,
          user: by === "load" ? "a load" : `transmission ${by}`,
          action: version === 1 ? "added the member" : "changed the member",
          member: each,
        }),
      ),
  ]);
  const entries = (await Promise.all(lists)).flat().sort((a, b) => b.at.localeCompare(a.at));
  return {
    entries: entries.slice(0, PAGE_ENTRIES),
    next: entries.length > PAGE_ENTRIES ? entries[PAGE_ENTRIES - 1]?.at : undefined,
  };
});

export const fileTrail = endpoint(EDI, { file: word }, async ({ file }, { store, plan }) =>
  (await store.trail.about(plan.id, { file }, PAGE_ENTRIES)).map(shown),
);
