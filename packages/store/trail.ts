import { randomUUID } from "node:crypto";
import { idKey } from "../members/member.ts";
import type { Values } from "../members/records/fields.ts";
import { bare, keyOf, type Table, type Write } from "./table.ts";

/** Something that a user of the console saw or did. */
export interface TrailEntry {
  readonly plan: string;
  /** ISO 8601, in UTC. */
  readonly at: string;
  readonly user: string;
  readonly action: string;
  /** The member that it was about, or else the file. */
  readonly member?: string;
  readonly file?: string;
  readonly before?: Values;
  readonly after?: Values;
}

const partition = (plan: string, { member, file = "" }: Pick<TrailEntry, "member" | "file">) =>
  member === undefined ? keyOf("trail", plan, "file", file) : keyOf("trail", plan, "member", idKey(member));

const itemOf = (entry: TrailEntry) => ({
  pk: partition(entry.plan, entry),
  sk: keyOf(entry.at, randomUUID()),
  ...entry,
});

/** For the transaction of a change, so that there is none without its entry. */
export const trailWrite = (entry: TrailEntry): Write => ({ put: itemOf(entry) });

/** Entries are never changed, and never expire. Lists have the latest first, and `before` is a time. */
export class Trail {
  constructor(private readonly table: Table) {}

  async note(entries: readonly TrailEntry[]): Promise<void> {
    await this.table.putAll(entries.map(itemOf));
  }

  async about(
    plan: string,
    subject: Pick<TrailEntry, "member" | "file">,
    most: number,
    before = "9",
  ): Promise<TrailEntry[]> {
    const query = { pk: partition(plan, subject), between: ["0", before], descending: true } as const;
    return (await this.table.list<TrailEntry>(query, most)).map(bare);
  }
}
