import { isDeepStrictEqual } from "node:util";
import { idKey } from "../members/member.ts";
import { type Faults, hasFaults, readForm, type Values } from "../members/records/fields.ts";
import { type MemberRecord, reviewed } from "../members/records/kind.ts";
import { type EntryRules, entryFormOf } from "../members/records/rules.ts";
import type { Store } from "../store/index.ts";
import { sheetWrite } from "../store/member-records.ts";
import { backOff } from "../store/table.ts";
import { trailWrite } from "../store/trail.ts";
import { type Worklist, worklistWrite } from "../store/worklists.ts";
import type { Parties } from "./gateway.ts";
import { lookupsFor } from "./member-records.ts";

const ATTEMPTS = 10;

/** Every member who has ever had an entry. */
export const enteredMembersOf = (plan: string): Worklist => ({ name: "entered-members", plan });

/** Those of a partner who makes entries. */
export const entryRulesOf = ({ profile: { entries }, identifiers }: Parties): EntryRules | undefined =>
  entries?.takesPart(identifiers) ? entries : undefined;

export interface Entering {
  readonly store: Store;
  readonly parties: Parties;
  readonly rules: EntryRules;
  /** A user of the console, or a transmission. */
  readonly by: string;
  /** ISO 8601, in UTC. */
  readonly at: string;
  readonly today: string;
  /** Whether it is only checked. */
  readonly isTest?: boolean;
}

/** Stores an entry, unless it has faults. `records` are then all that the member has of its kind. */
export async function enter(
  entering: Entering,
  typed: Values,
): Promise<{ faults: Faults; records?: readonly MemberRecord[] }> {
  const { store, parties, rules, by, at, today, isTest } = entering;
  const { kind } = rules;
  const book = { plan: parties.plan.id, production: true };
  const read = readForm(entryFormOf(rules), typed);
  if (hasFaults(read.faults)) return read;
  const { id = "" } = read.values;
  const member = (await store.members.resolve(book, [id])).get(idKey(id));
  if (!member || !rules.isResponsible(parties.identifiers, member, today)) return { faults: { id: rules.refusal } };

  for (let attempt = 1; attempt <= ATTEMPTS; attempt++) {
    const sheet = await store.memberRecords.sheet(book, member, kind.name);
    const before = sheet.records.find(({ values }) => values.from === read.values.from);
    const others = sheet.records.filter((record) => record !== before);
    const circumstances = {
      member,
      today,
      others: others.map(({ values }) => values),
      ...lookupsFor(store, book, member),
    };
    const { values, faults } = await reviewed(kind, typed, circumstances);
    if (hasFaults(faults)) return { faults };
    if (isTest || isDeepStrictEqual(values, before?.values)) return { faults, records: sheet.records };

    const from = values.from ?? today;
    const records = [{ id: `${member.id}-${from}`, values: { ...values, from }, by, at }, ...others];
    const action = `${before ? "changed" : "added to"} ${kind.title.toLowerCase()}`;
    const writes = [
      sheetWrite(book, { ...sheet, records }),
      trailWrite({ plan: book.plan, at, user: by, action, member: member.id, before: before?.values, after: values }),
      worklistWrite(enteredMembersOf(book.plan), member.id),
    ];
    if (await store.memberRecords.save(writes)) return { faults, records };
    await backOff(attempt);
  }
  throw new Error("A member's records keep changing under the attempts to make an entry.");
}
