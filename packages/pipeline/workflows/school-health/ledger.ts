import { type Cycle, emptyCycle } from "../../../school-health/cycle.ts";
import { archiveKeys } from "../../../store/archive.ts";
import type { Store } from "../../../store/index.ts";
import { runId } from "../../../store/runs.ts";
import type { Parties } from "../../gateway.ts";

type List = Exclude<keyof Cycle, "date">;

export const cycleName = ({ partner }: Parties): string => `${partner.id}/cycle.jsonl`;

/** The first line has the format and the day. Each other is the name of a list and one of its items. */
export function* linesOf({ date, ...lists }: Cycle): Generator<unknown> {
  yield { formatVersion: 1, date };
  for (const [list, items] of Object.entries(lists)) for (const item of items) yield [list, item];
}

export async function readCycle({ archive }: Store, key: string): Promise<Cycle> {
  let cycle = emptyCycle("");
  for await (const line of archive.eachLine<{ date: string } | [List, never]>(key)) {
    if (Array.isArray(line)) cycle[line[0]].push(line[1]);
    else cycle = emptyCycle(line.date);
  }
  return cycle;
}

/** A district's cycle of this day or else, since it may have been away, the last that it had before. */
export async function cycleAsOf(store: Store, district: Parties, day: string | undefined): Promise<Cycle | undefined> {
  const plan = district.plan.id;
  for (let date = day; date; date = (await store.schoolCycles.edition(plan, date))?.previous) {
    const key = archiveKeys.decisions(runId({ workflow: "school-health", plan, date }), cycleName(district));
    if (await store.archive.has(key)) return readCycle(store, key);
  }
  return undefined;
}
