import pMap, { pMapIterable } from "p-map";
import { idKey, type Member } from "../../members/member.ts";
import { columnsOf, type Values } from "../../members/records/fields.ts";
import type { MemberRecord } from "../../members/records/kind.ts";
import { type EntryRules, entryFormOf } from "../../members/records/rules.ts";
import { delimited } from "../../reports/delimited.ts";
import { date, type Report, text } from "../../reports/report.ts";
import { weekdayOf } from "../../x12/calendar.ts";
import { enter, enteredMembersOf, entryRulesOf } from "../entries.ts";
import { lookupsFor } from "../member-records.ts";
import { isItsTurn } from "../turn.ts";
import { answerTable, isTesting, type PlacedRow } from "../uploaded-table.ts";
import { arrivalFor, publish } from "./publishing.ts";
import { forEachPartner, type Run, type Workflow } from "./workflow.ts";

const NAME = "entries";
/** Each costs several requests, and all must be done within one call. */
const MOST_ROWS = 20_000;
const PARALLEL = { concurrency: 16 };

async function answer(run: Run): Promise<void> {
  const arrival = await arrivalFor(run);
  const { store, transmission } = arrival;
  const rules = entryRulesOf(arrival);
  const fields = rules ? entryFormOf(rules) : {};
  await answerTable(
    arrival,
    { name: NAME, form: { columns: columnsOf(fields) }, mostRows: MOST_ROWS },
    async (table) => {
      if (!rules)
        table.object({ code: "entries-not-allowed", snip: 7 }, "This login may not make entries.", {}, "file");
      const byMember = new Map<string, PlacedRow<Values>[]>();
      for await (const placed of table.rows()) {
        const id = idKey(placed.row.id ?? "");
        byMember.set(id, [...(byMember.get(id) ?? []), placed]);
      }
      if (!rules || table.refused) return { acceptedRows: 0 };

      const { number, receivedAt: at, moment } = transmission;
      const isTest = isTesting(arrival, NAME);
      const entering = { store, parties: arrival, rules, by: `transmission ${number}`, at, today: moment.date, isTest };
      const inTurn = (rows: PlacedRow<Values>[]) =>
        pMap(rows, async ({ row, location }) => ({ location, ...(await enter(entering, row)) }), { concurrency: 1 });
      const results = (await pMap(byMember.values(), inTurn, PARALLEL)).flat();
      for (const { faults, location } of results.sort((a, b) => (a.location.line ?? 0) - (b.location.line ?? 0))) {
        for (const [key, message] of Object.entries(faults)) {
          const field = { key, name: fields[key]?.label ?? key };
          if (message) table.object({ code: "entry-refused", snip: 7 }, message, { ...location, field });
        }
      }
      return { acceptedRows: results.filter(({ records }) => records).length, isTest };
    },
  );
}

/** Answers a partner's file of entries. */
export const entryUpload: Workflow = {
  name: NAME,
  phases: [{ isReady: async (run) => isItsTurn(await arrivalFor(run)), work: answer }],
};

interface Line extends MemberRecord {
  readonly member: Member;
}

const extractOf = ({ kind }: EntryRules): Report<Line> => ({
  title: kind.title,
  columns: [
    text("id", ({ member }) => member.id),
    text("lastName", ({ member }) => member.lastName),
    text("firstName", ({ member }) => member.firstName),
    ...kind.shown.map((key) =>
      (kind.fields[key]?.input === "date" ? date : text)<Line>(key, ({ values }) => values[key]),
    ),
    text("enteredAt", ({ at }) => at),
  ],
});

async function* standingEntries({ store, plan }: Run, rules: EntryRules): AsyncGenerator<Line> {
  const book = { plan: plan.id, production: true };
  const resolved = await store.members.resolve(book, await store.worklists.all(enteredMembersOf(plan.id)));
  // Two ids are one member after a merge.
  const members = new Map([...resolved.values()].map((member) => [member.id, member]));
  async function linesOf(member: Member): Promise<Line[]> {
    const { records } = await store.memberRecords.sheet(book, member, rules.kind.name);
    const { recordsOf } = lookupsFor(store, book, member);
    const stands = await Promise.all(records.map(({ values }) => rules.stands(values, recordsOf)));
    return records.flatMap((record, n) => (stands[n] ? { ...record, member } : [])).reverse();
  }
  for await (const lines of pMapIterable(members.values(), linesOf, PARALLEL)) yield* lines;
}

/** Each Friday, gives the fiscal agent every entry that stands. A whole file needs no earlier one to be right. */
export const entryExtract: Workflow = {
  name: "entry-extract",
  isDue: (day) => weekdayOf(day) === 5,
  involves: ({ profile, partner }) => profile.entries !== undefined && partner.maySend.includes("835"),
  phases: [
    forEachPartner(async (run, agent) => {
      const rules = agent.profile.entries;
      if (!rules || isTesting(agent, run.pointer.workflow)) return;
      await publish(
        run,
        agent,
        `${rules.kind.name}_${run.date}.csv`,
        delimited(extractOf(rules), standingEntries(run, rules)),
      );
    }),
  ],
};
