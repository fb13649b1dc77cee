import { createHash } from "node:crypto";
import pMap from "p-map";
import { identifier } from "../../layouts/columns.ts";
import { tableForm } from "../../layouts/table.ts";
import { idKey, type Member } from "../../members/member.ts";
import { columnsOf, type Values } from "../../members/records/fields.ts";
import { recordKinds } from "../../members/records/index.ts";
import { backwards, type MemberRecord, type RecordKind } from "../../members/records/kind.ts";
import { storesAlike } from "../../members/stored.ts";
import { builtInProfiles } from "../../profiles/index.ts";
import { LARGEST_SHEET_BYTES, sheetWrite } from "../../store/member-records.ts";
import { backOff } from "../../store/table.ts";
import { trailWrite } from "../../store/trail.ts";
import { countOf, listOf } from "../../x12/wording.ts";
import { batchesOf } from "./batches.ts";
import { type Loading, loader } from "./loader.ts";

const ATTEMPTS = 10;

/** What the records say, whenever it was said. */
const contentOf = (records: readonly MemberRecord[]) =>
  Object.fromEntries(records.map(({ id, values }) => [id, values]));

/** False if the member has no room for them. Rows that are loaded again change nothing. */
async function add(
  kind: RecordKind,
  member: Member,
  rows: readonly Values[],
  { store, plan, loadedAt: at }: Loading,
): Promise<boolean> {
  const book = { plan: plan.id, production: true };
  const keyOf = (values: Values) => JSON.stringify(kind.key?.map((key) => values[key]));
  const loaded = rows.map((row): [string, MemberRecord] => {
    const values = { from: "", ...row, ...kind.derive?.(row, { today: "" }) };
    return [
      keyOf(row),
      {
        id: createHash("sha256")
          .update(member.id + keyOf(row))
          .digest("hex")
          .slice(0, 32),
        values,
        by: "load",
        at,
      },
    ];
  });
  for (let attempt = 1; attempt <= ATTEMPTS; attempt++) {
    const sheet = await store.memberRecords.sheet(book, member, kind.name);
    const keys = new Set(loaded.map(([key]) => key));
    const records = [...sheet.records.filter(({ values }) => !keys.has(keyOf(values))), ...new Map(loaded).values()];
    if (storesAlike(contentOf(records), contentOf(sheet.records))) return true;
    if (Buffer.byteLength(JSON.stringify(records)) > LARGEST_SHEET_BYTES) return false;
    const entry = {
      plan: plan.id,
      at,
      user: "a load",
      action: `changed ${kind.title.toLowerCase()}`,
      member: member.id,
    };
    if (await store.memberRecords.save([sheetWrite(book, { ...sheet, records }), trailWrite(entry)])) return true;
    await backOff(attempt);
  }
  throw new Error("A member's records keep changing under the attempts to load them.");
}

const loaderOf = (kind: RecordKind) =>
  loader({
    kind: kind.name,
    form: tableForm({ columns: { ...columnsOf(kind.fields), id: identifier() }, check: (row) => backwards(row, kind) }),
    async store(rows, loading) {
      const left = new Set<string>();
      for await (const batch of batchesOf(rows)) {
        const members = await loading.store.members.resolve(
          { plan: loading.plan.id, production: true },
          batch.map(({ id }) => id),
        );
        const byMember = new Map<string, [Member, Values[]]>();
        for (const { id, ordinal, ...values } of batch) {
          const member = members.get(idKey(id));
          if (member) byMember.set(member.id, [member, [...(byMember.get(member.id)?.[1] ?? []), values]]);
          else left.add(id);
        }
        await pMap(
          byMember.values(),
          async ([member, own]) => (await add(kind, member, own, loading)) || left.add(member.id),
          { concurrency: 8 },
        );
      }
      const some = listOf([...left].slice(0, 20), "and");
      return left.size > 0
        ? [
            `Left out ${countOf(left.size, "member")} that the plan does not have, or whose tab is full, such as ${some}.`,
          ]
        : [];
    },
  });

/** One for each tab of a member's record that is filled from a file. */
export const memberRecords = [...recordKinds, ...builtInProfiles.flatMap((profile) => profile.memberRecords ?? [])]
  .filter(({ key }) => key)
  .map(loaderOf);
