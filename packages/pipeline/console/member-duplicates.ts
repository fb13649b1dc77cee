import { z } from "zod";
import { MATCH_LEVELS } from "../../members/matching.ts";
import { idKey } from "../../members/member.ts";
import { merged, objectionToMerging } from "../../members/merging.ts";
import type { Need } from "../../partners/roles.ts";
import { reviewWrite } from "../../store/suspects.ts";
import { conflict, endpoint, note, Objection, word } from "./endpoint.ts";
import { save, version } from "./member-changes.ts";
import { MEMBERS, memberFor, outlineOf, withSsnMasked } from "./members.ts";

const MERGING: Need = { ...MEMBERS, updates: true };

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
  const { level, status } = (await store.suspects.find(plan.id, ids)) ?? {};
  if (status === "distinct") return {};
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
    const both = await Promise.all([memberFor(visit, input.source), memberFor(visit, input.target)]);
    const [{ member: source }, { member: target }] = both;
    const objection = objectionToMerging(source, target);
    if (objection) throw new Objection(400, objection);
    if (both[0].version !== input.sourceVersion || both[1].version !== input.targetVersion) throw conflict();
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
    // The rest go ahead: a merge that fails on the way can be tried again, and one that is made cannot.
    for (const each of moved.splice(DEPENDENTS_AT_ONCE)) await save(visit, [each], [move(each)]);
    await save(
      visit,
      [{ member: retired, version: input.sourceVersion }, { member: survivor, version: input.targetVersion }, ...moved],
      [{ action: `combined ${source.id} into ${target.id}`, member: target.id }, ...moved.map(move)],
      [reviewWrite(plan.id, review)],
    );
    return { id: survivor.id };
  },
);
