import type { MatchLevel } from "../members/matching.ts";
import { idKey } from "../members/member.ts";
import { ABSENT, bare, keyOf, type Table, type Write } from "./table.ts";

/** Two members who may be one person. */
export interface Suspects {
  readonly ids: readonly [string, string];
  /** None if somebody combined them unprompted. */
  readonly level?: MatchLevel;
  readonly status: "open" | "merged" | "distinct";
  /** When it was found, or else reviewed, in ISO 8601. */
  readonly at: string;
  readonly reviewedBy?: string;
}

const keyFor = (plan: string, ids: readonly string[]) => ({
  pk: keyOf("suspects", plan, ...ids.map(idKey).sort()),
  sk: "pair",
});
const listOf = (plan: string, isOpen: boolean) => keyOf(isOpen ? "open-suspects" : "reviewed-suspects", plan);

function itemOf(plan: string, suspects: Suspects) {
  const isOpen = suspects.status === "open";
  const sk1 = isOpen ? keyOf(suspects.level ?? 0, suspects.at) : suspects.at;
  return { ...keyFor(plan, suspects.ids), pk1: listOf(plan, isOpen), sk1, ...suspects };
}

export const reviewWrite = (plan: string, suspects: Suspects): Write => ({ put: itemOf(plan, suspects) });

export class SuspectedDuplicates {
  constructor(private readonly table: Table) {}

  /** A pair that has been reviewed is not raised again. */
  async raise(plan: string, suspects: Suspects): Promise<void> {
    await this.table.put(itemOf(plan, suspects), { if: ABSENT });
  }

  find(plan: string, ids: readonly string[]): Promise<Suspects | undefined> {
    return this.table.get(keyFor(plan, ids));
  }

  /** Open ones with the surest first, or reviewed ones with the latest first. */
  async list(plan: string, isOpen: boolean, most: number): Promise<Suspects[]> {
    return (await this.table.list<Suspects>({ index: 1, pk: listOf(plan, isOpen), descending: !isOpen }, most)).map(
      bare,
    );
  }
}
