import pMap from "p-map";
import { z } from "zod";
import { identifierOf, idKey, type Member } from "../../members/member.ts";
import { familyCases } from "../../members/records/entered.ts";
import { code, date, readForm, required, type Values } from "../../members/records/fields.ts";
import { backwards, overlap } from "../../members/records/kind.ts";
import { FOR_EVER } from "../../members/timeline.ts";
import { familyWrite, type Sheet, sheetWrite } from "../../store/member-records.ts";
import { trailWrite } from "../../store/trail.ts";
import { addMonths, lastDayOf } from "../../x12/calendar.ts";
import { isoDateOf } from "../../x12/values.ts";
import { holdersOf } from "../member-search.ts";
import { conflict, endpoint, entryOf, note, Objection, refuseFaults, type Visit, word } from "./endpoint.ts";
import { typed, version } from "./member-changes.ts";
import { mayEdit, opened, withRecord } from "./member-records.ts";
import { MEMBERS, outlineOf } from "./members.ts";

/** Each takes three of a transaction's hundred writes. */
const LARGEST_CASE = 33;

const period = { from: required(date("Begin date")), to: date("End date") };

export const familyForms = {
  create: period,
  link: { family: required(code("Family case, member or eligibility case id", 80)), ...period },
  delink: { to: date("Effective date") },
};

async function eligibilityCaseOf({ store, book }: Visit, member: Member): Promise<Member[]> {
  const caseId = identifierOf(member, "case");
  return caseId ? holdersOf(store, book, caseId, ["case"]) : [member];
}

const sheetOf = ({ store, book }: Visit, member: Member) => store.memberRecords.sheet(book, member, familyCases.name);

/** Everybody's links to a family case. The head's is the case itself. */
async function linksTo(visit: Visit, familyCaseId: string) {
  const members = await visit.store.members.resolve(
    visit.book,
    await visit.store.memberRecords.linkedTo(visit.book, familyCaseId),
  );
  const links = await pMap(
    new Map(Array.from(members.values(), (member) => [member.id, member])).values(),
    async (member) =>
      (await sheetOf(visit, member)).records.flatMap(({ values }) =>
        values.familyCaseId === familyCaseId ? { member, values } : [],
      ),
  );
  return links.flat();
}

export const familyCase = endpoint(MEMBERS, { id: word }, async ({ id }, visit) => {
  const { member, sheet } = await opened(visit, id, familyCases.name);
  const household = await eligibilityCaseOf(visit, member);
  const ids = new Set(sheet.records.flatMap(({ values }) => values.familyCaseId ?? []));
  const links = (await pMap(ids, (each) => linksTo(visit, each))).flat();
  const seen = new Set([member, ...household, ...links.map((link) => link.member)].map((each) => each.id));
  await note(visit, ...Array.from(seen, (each) => ({ action: "viewed family case", member: each })));
  return {
    version: sheet.version,
    household: household.map((each) => outlineOf(each, visit.today)),
    links: links.map(({ member, values }) => ({ member: outlineOf(member, visit.today), values })),
  };
});

/** The case that an id leads to: its own, that of a member, or that of somebody in an eligibility case. */
async function caseFor(visit: Visit, { family = "", ...period }: Values): Promise<Values | undefined> {
  const people = await holdersOf(visit.store, visit.book, family, ["member", "former", "case"]);
  const records = (await pMap(people, (each) => sheetOf(visit, each))).flatMap((sheet) => sheet.records);
  const own = records.find(({ values }) => idKey(values.familyCaseId ?? "") === idKey(family));
  const familyCaseId = (own ?? records.find(({ values }) => overlap(values, period)))?.values.familyCaseId;
  return familyCaseId
    ? (await linksTo(visit, familyCaseId)).find(({ values }) => values.createdOn && overlap(values, period))?.values
    : undefined;
}

type Change = (member: Member, sheet: Sheet) => { readonly values: Values; readonly record?: string } | undefined;

function linking(link: Values, head: Values = {}, headId = ""): Change {
  return (member, sheet) => {
    const rival = sheet.records.find(({ values }) => overlap(values, link))?.values;
    refuseFaults({
      from:
        rival &&
        `${member.id} is in the family case ${rival.familyCaseId} from ${isoDateOf(rival.from)}. De-link them first.`,
    });
    return { values: member.id === headId ? { ...link, ...head } : link };
  };
}

async function changeFor(
  action: keyof typeof familyForms,
  values: Values,
  member: Member,
  visit: Visit,
): Promise<Change> {
  const { from = "", to } = values;
  if (action === "delink") {
    const last = to ?? lastDayOf(addMonths(visit.today, 1));
    return (_, sheet) => {
      const link = sheet.records.find(({ values }) => values.from <= last && last < (values.to ?? FOR_EVER));
      return link && { record: link.id, values: { ...link.values, to: last } };
    };
  }
  refuseFaults({ to: backwards(values, familyCases) });
  if (action === "create") return linking({ familyCaseId: member.id, from, to }, { createdOn: visit.today }, member.id);
  const head = await caseFor(visit, values);
  refuseFaults({
    family: !head && "No family case of this id is open on these days.",
    from:
      from < (head?.from ?? "") &&
      `The family case begins on ${isoDateOf(head?.from ?? "")}. A link cannot begin before it.`,
    to: head?.to && to && to > head.to && `The family case ends on ${isoDateOf(head.to)}. A link cannot outlast it.`,
  });
  return linking({ familyCaseId: head?.familyCaseId, from, to: to ?? head?.to });
}

const changing = { id: word, version, action: z.enum(["create", "link", "delink"]), values: typed };

/** A family case is joined and left by a whole eligibility case. */
export const changeFamilyCase = endpoint({ ...MEMBERS, updates: true }, changing, async (input, visit) => {
  const { store, book } = visit;
  const { member, sheet: own } = await opened(visit, input.id, familyCases.name, mayEdit);
  if (own.version !== input.version) throw conflict();
  const { values, faults } = readForm(familyForms[input.action], input.values);
  refuseFaults(faults);
  const household = await eligibilityCaseOf(visit, member);
  if (household.length > LARGEST_CASE)
    throw new Objection(400, `An eligibility case of more than ${LARGEST_CASE} people cannot be linked.`);
  const change = await changeFor(input.action, values, member, visit);

  const writes = await pMap(household, async (each) => {
    const sheet = each.id === member.id ? own : await sheetOf(visit, each);
    const { values: after, record } = change(each, sheet) ?? {};
    if (!after) return [];
    const deed = {
      action: `${record ? "de-linked from" : "linked to"} the family case ${after.familyCaseId}`,
      member: each.id,
      after,
    };
    return [
      sheetWrite(book, withRecord(sheet, visit, after, record)),
      familyWrite(book, after.familyCaseId ?? "", each.id),
      trailWrite(entryOf(visit, deed)),
    ];
  });
  refuseFaults({
    to: writes.flat().length === 0 && "Nobody in this eligibility case has a link that goes on after this day.",
  });
  if (!(await store.memberRecords.save(writes.flat()))) throw conflict();
  return {};
});
