import { randomInt } from "node:crypto";
import { z } from "zod";
import { masked } from "../../explanation/masking.ts";
import { MATCH_LEVELS } from "../../members/matching.ts";
import { idKey, type Member, withIdentifiers } from "../../members/member.ts";
import { merged, objectionToMerging } from "../../members/merging.ts";
import {
  CROSS_REFERENCES,
  crossReference,
  demographicFaults,
  demographics,
  withDemographics,
} from "../../members/records/demographics.ts";
import { code, readForm, type Values } from "../../members/records/fields.ts";
import type { Need } from "../../partners/roles.ts";
import { reviewWrite } from "../../store/suspects.ts";
import type { Write } from "../../store/table.ts";
import { trailWrite } from "../../store/trail.ts";
import { holdersOf, raiseDuplicates } from "../member-search.ts";
import {
  conflict,
  type Deed,
  endpoint,
  entryOf,
  found,
  note,
  Objection,
  refuseFaults,
  type Visit,
  word,
} from "./endpoint.ts";
import { MEMBERS, memberFor, outlineOf, withSsnMasked } from "./members.ts";

/** The divisions that keep the index of names. */
const INDEX: Need = { divisions: ["public-health", "mental-health"], updates: true };
const MERGING: Need = { ...MEMBERS, updates: true };

export const typed = z.record(z.string().max(40), z.string().max(4000).optional());
/** That which the user saw. */
export const version = z.int().nonnegative();

export const authorOf = ({ now, user }: Visit) => ({ at: now, by: user });

/** The change and its entries in the trail take effect together, or not at all. */
async function save(
  visit: Visit,
  edits: readonly { member: Member; version: number }[],
  deeds: readonly Deed[],
  also: readonly Write[] = [],
) {
  const trail = deeds.map((deed) => trailWrite(entryOf(visit, deed)));
  if (!(await visit.store.memberChanges.save(visit.book, authorOf(visit), edits, [...trail, ...also])))
    throw conflict();
}

function demographicsIn(form: Values, { today }: Visit): Values {
  const { values, faults } = readForm(demographics, form);
  refuseFaults({ ...demographicFaults(values, today), ...faults });
  return values;
}

const forTrail = (values: Values): Values => ({ ...values, ssn: values.ssn && masked(values.ssn) });

export const addMember = endpoint(INDEX, { values: typed }, async (input, visit) => {
  const { store, book, plan, now } = visit;
  const values = demographicsIn(input.values, visit);
  const given = readForm({ id: code("Member id", 80) }, input.values);
  refuseFaults(given.faults);
  const { id = `N${randomInt(1e9, 1e10)}` } = given.values;
  refuseFaults({
    id: (!idKey(id) || (await store.members.resolve(book, [id])).size > 0) && "A member has this id, or once had it.",
  });
  const member = withDemographics(
    { id, subscriberId: id, relationship: "18", lastName: "", identifiers: [], timelines: {} },
    values,
  );
  await save(visit, [{ member, version: 0 }], [{ action: "added the member", member: id, after: forTrail(values) }]);
  return { id, duplicates: await raiseDuplicates(store, plan.id, member, now) };
});

export const changeDemographics = endpoint(INDEX, { id: word, version, values: typed }, async (input, visit) => {
  const values = demographicsIn(input.values, visit);
  const member = withDemographics((await memberFor(visit, input.id)).member, values);
  await save(
    visit,
    [{ member, version: input.version }],
    [{ action: "changed the demographics", member: member.id, after: forTrail(values) }],
  );
  return { duplicates: await raiseDuplicates(visit.store, visit.plan.id, member, visit.now) };
});

export const addCrossReference = endpoint(INDEX, { id: word, version, values: typed }, async (input, visit) => {
  const { values, faults } = readForm(crossReference, input.values);
  refuseFaults(faults);
  const { type = "", value = "" } = values;
  const { member } = await memberFor(visit, input.id);
  const holder =
    type === "case"
      ? undefined
      : (await holdersOf(visit.store, visit.book, value, [type])).find(({ id }) => id !== member.id);
  refuseFaults({ value: holder && `The member ${holder.id} has this id. If they are one person, combine the two.` });
  const changed = { ...member, identifiers: withIdentifiers(member.identifiers, [{ type, value }]) };
  await save(
    visit,
    [{ member: changed, version: input.version }],
    [{ action: "added a cross-reference", member: member.id, after: values }],
  );
  return {};
});

export const removeCrossReference = endpoint(
  INDEX,
  { id: word, version, type: word },
  async ({ id, version, type }, visit) => {
    const { member } = await memberFor(visit, id);
    const gone = found(
      Object.hasOwn(CROSS_REFERENCES, type) && member.identifiers.find((each) => each.type === type),
      "cross-reference",
    );
    const changed = { ...member, identifiers: member.identifiers.filter((each) => each !== gone) };
    await save(
      visit,
      [{ member: changed, version }],
      [{ action: "removed a cross-reference", member: member.id, before: { ...gone } }],
    );
    return {};
  },
);

export const duplicates = endpoint(MEMBERS, { open: z.boolean() }, async ({ open }, visit) => {
  const { store, plan, book, today } = visit;
  const pairs = await store.suspects.list(plan.id, open, 50);
  const members = await store.members.resolve(
    book,
    pairs.flatMap(({ ids }) => ids),
  );
  await note(
    visit,
    ...[...new Set(members.values())].map(({ id }) => ({ action: "seen as a possible duplicate", member: id })),
  );
  return pairs.map((pair) => ({
    ...pair,
    why: pair.level && MATCH_LEVELS[pair.level],
    members: pair.ids.flatMap((id) => {
      const member = members.get(idKey(id));
      return member ? outlineOf(member, today) : [];
    }),
  }));
});

const pair = z.tuple([word, word]);

export const compare = endpoint(MEMBERS, { ids: pair }, async ({ ids }, visit) => {
  const both = await Promise.all(ids.map((id) => memberFor(visit, id)));
  await note(visit, ...both.map(({ member }) => ({ action: "compared with another member", member: member.id })));
  const [a, b] = both.map(({ member }) => member.identifiers.find(({ type }) => type === "ssn")?.value);
  return {
    members: both.map(({ member, version }) => ({ member: withSsnMasked(member), version })),
    isSameSsn: a === b,
  };
});

export const markDistinct = endpoint(MERGING, { ids: pair }, async ({ ids }, visit) => {
  const { store, plan, now, user } = visit;
  const both = await Promise.all(ids.map((id) => memberFor(visit, id)));
  if (both[0]?.member.id === both[1]?.member.id) throw new Objection(400, "These ids are of one record already.");
  const level = (await store.suspects.find(plan.id, ids))?.level;
  const deeds = ids.map((member) => ({ action: "marked as not a duplicate", member }));
  await save(visit, [], deeds, [reviewWrite(plan.id, { ids, level, status: "distinct", at: now, reviewedBy: user })]);
  return {};
});

/** The family that goes in the transaction of a merge. Each dependent takes about eight of its hundred writes. */
const DEPENDENTS_AT_ONCE = 6;

/** The source's id stays good, and leads to the target. */
export const combine = endpoint(
  MERGING,
  { source: word, sourceVersion: version, target: word, targetVersion: version },
  async (input, visit) => {
    const { store, plan, book, now, user } = visit;
    const [{ member: source }, { member: target }] = await Promise.all([
      memberFor(visit, input.source),
      memberFor(visit, input.target),
    ]);
    const objection = objectionToMerging(source, target);
    if (objection) throw new Objection(400, objection);
    const { survivor, retired } = merged(source, target);

    const dependents = (await store.members.dependents(book, source.id)).filter(({ id }) => id !== target.id);
    const moved = [
      ...(
        await store.members.versions(
          book,
          dependents.map(({ id }) => id),
        )
      ).values(),
    ].map(({ member, version }) => ({
      member: { ...member, subscriberId: survivor.subscriberId },
      version,
    }));
    const move = ({ member }: (typeof moved)[number]) => ({
      action: `moved to the subscriber ${survivor.subscriberId}`,
      member: member.id,
    });
    const ids = [target.id, source.id] as const;
    const review = {
      level: (await store.suspects.find(plan.id, ids))?.level,
      ids,
      status: "merged",
      at: now,
      reviewedBy: user,
    } as const;
    const first = moved.splice(0, DEPENDENTS_AT_ONCE);
    await save(
      visit,
      [{ member: retired, version: input.sourceVersion }, { member: survivor, version: input.targetVersion }, ...first],
      [{ action: `combined ${source.id} into ${target.id}`, member: target.id }, ...first.map(move)],
      [reviewWrite(plan.id, review)],
    );
    for (const each of moved) await save(visit, [each], [move(each)]);
    return { id: survivor.id };
  },
);
