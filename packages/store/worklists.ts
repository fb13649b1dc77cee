import { type Key, keyOf, type Table, type Write } from "./table.ts";

/** Which list, of which plan, and perhaps of which of its partners. */
export interface Worklist {
  readonly name: "school-uploads" | "claim-news" | "pended-claims" | "entered-members";
  readonly plan: string;
  readonly partner?: string;
}

const partition = ({ name, plan, partner = "" }: Worklist) => keyOf("worklist", name, plan, partner);
const itemKey = (list: Worklist, id: string): Key => ({ pk: partition(list), sk: id });

/** For a transaction. */
export const worklistWrite = (list: Worklist, id: string): Write => ({ put: itemKey(list, id) });

/** Sets of ids that wait for a scheduled job. An id may come back after the job has removed it, so the job must know what it has done. */
export class Worklists {
  constructor(private readonly table: Table) {}

  async add(list: Worklist, ids: readonly string[]): Promise<void> {
    await this.table.putAll([...new Set(ids)].map((id) => itemKey(list, id)));
  }

  /** In order. */
  async all(list: Worklist): Promise<string[]> {
    return (await this.table.list<Key>({ pk: partition(list) })).map(({ sk }) => sk);
  }

  async remove(list: Worklist, ids: readonly string[]): Promise<void> {
    await this.table.removeAll(ids.map((id) => itemKey(list, id)));
  }
}
