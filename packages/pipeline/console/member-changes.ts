import { createHash, randomUUID } from "node:crypto";
import { z } from "zod";
import { masked } from "../../explanation/masking.ts";
import { idKey, withIdentifiers } from "../../members/member.ts";
import {
  CROSS_REFERENCES,
  crossReference,
  demographicFaults,
  demographics,
  withDemographics,
} from "../../members/records/demographics.ts";
import { code, readForm, type Values } from "../../members/records/fields.ts";
import { storesAlike } from "../../members/stored.ts";
import type { Need } from "../../partners/roles.ts";
import type { MemberVersion } from "../../store/member-items.ts";
import type { Write } from "../../store/table.ts";
import { trailWrite } from "../../store/trail.ts";
import { holdersOf, raiseDuplicates } from "../member-search.ts";
import { conflict, type Deed, endpoint, entryOf, found, refuseFaults, type Visit, word } from "./endpoint.ts";
import { memberFor } from "./members.ts";

/** The divisions that keep the index of names. */
const INDEX: Need = { divisions: ["public-health", "mental-health"], updates: true };

export const typed = z.record(z.string().max(40), z.string().max(4000).optional());
/** That which the user saw. */
export const version = z.int().nonnegative();

export const authorOf = ({ now, user }: Visit) => ({ at: now, by: user });

type Edit = Pick<MemberVersion, "member" | "version">;

/** The change and its entries in the trail take effect together, or not at all. */
export async function save(visit: Visit, edits: readonly Edit[], deeds: readonly Deed[], also: readonly Write[] = []) {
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

/** N and ten digits. A request that is sent again gets the same, and so adds nobody twice. */
function idFor(request: string, values: Values): string {
  const digest = createHash("sha256")
    .update(JSON.stringify([request, values]))
    .digest();
  return `N${1e9 + (digest.readUIntBE(0, 6) % 9e9)}`;
}

/** Whether this user has just made this change. The request then failed, and may not have looked for duplicates. */
const isRepeated = ({ user }: Visit, { member, version }: Edit, stored: MemberVersion | undefined) =>
  stored?.version === version + 1 && stored.by === user && storesAlike(member, stored.member);

export const addMember = endpoint(INDEX, { values: typed, request: z.uuid().optional() }, async (input, visit) => {
  const { store, book, plan, now } = visit;
  const values = demographicsIn(input.values, visit);
  const given = readForm({ id: code("Member id", 80) }, input.values);
  refuseFaults(given.faults);
  const { id = idFor(input.request ?? randomUUID(), values) } = given.values;
  const member = withDemographics(
    { id, subscriberId: id, relationship: "18", lastName: "", identifiers: [], timelines: {} },
    values,
  );
  const edit = { member, version: 0 };
  if (!isRepeated(visit, edit, (await store.members.versions(book, [id])).get(idKey(id)))) {
    refuseFaults({
      id: (!idKey(id) || (await store.members.resolve(book, [id])).size > 0) && "A member has this id, or once had it.",
    });
    await save(visit, [edit], [{ action: "added the member", member: id, after: forTrail(values) }]);
  }
  return { id, duplicates: await raiseDuplicates(store, plan.id, member, now) };
});

export const changeDemographics = endpoint(INDEX, { id: word, version, values: typed }, async (input, visit) => {
  const values = demographicsIn(input.values, visit);
  const stored = await memberFor(visit, input.id);
  const member = withDemographics(stored.member, values);
  const edit = { member, version: input.version };
  const deed = { action: "changed the demographics", member: member.id, after: forTrail(values) };
  if (!isRepeated(visit, edit, stored)) await save(visit, [edit], [deed]);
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
