import pMap from "p-map";
import { idKey } from "../members/member.ts";
import type { Told } from "../rosters/news.ts";
import { type Edition, Editions } from "./editions.ts";
import { HEX, hashOf } from "./member-items.ts";
import type { Slice } from "./members.ts";
import { ABSENT, type Key, keyOf, type Table } from "./table.ts";

export interface Telling {
  readonly provider: string;
  readonly memberId: string;
  readonly told: Told;
}

const toldPartition = (plan: string, digit: string) => keyOf("told", plan, digit);

/** A step that comes late must not undo a later edition. */
const unlessOvertaken = ({ number }: Edition) => ({ if: `${ABSENT} OR #edition <= :number`, values: { number } });

/** What providers have been told of their members. Only production has rosters. */
export class Rosters extends Editions {
  constructor(table: Table) {
    super(table, "rosters");
  }

  /** The day of each provider's latest file. */
  async lastFiles(plan: string): Promise<Map<string, string>> {
    const items = await this.table.list<Key & { date: string }>({ pk: keyOf("roster-files", plan) });
    return new Map(items.map(({ sk, date }) => [sk, date]));
  }

  async noteFile(edition: Edition, provider: string): Promise<void> {
    const { plan, number, date } = edition;
    const item = { pk: keyOf("roster-files", plan), sk: provider, edition: number, date };
    await this.table.put(item, unlessOvertaken(edition));
  }

  /** Of the members in a slice: by `idKey` of the member, and then by provider. */
  async toldWithin(plan: string, slice: Slice): Promise<Map<string, Map<string, Told>>> {
    const byMember = new Map<string, Map<string, Told>>();
    for (const digit of slice ? [slice.charAt(0)] : HEX) {
      const items = this.table.query<Telling>({ pk: toldPartition(plan, digit), prefix: slice.slice(1) });
      for await (const { memberId, provider, told } of items)
        byMember.set(idKey(memberId), (byMember.get(idKey(memberId)) ?? new Map()).set(provider, told));
    }
    return byMember;
  }

  async noteTold(edition: Edition, tellings: AsyncIterable<Telling>): Promise<void> {
    const write = async (telling: Telling) => {
      const hash = hashOf(telling.memberId);
      const pk = toldPartition(edition.plan, hash.charAt(0));
      const sk = keyOf(hash.slice(1), idKey(telling.memberId), telling.provider);
      await this.table.put({ pk, sk, edition: edition.number, ...telling }, unlessOvertaken(edition));
    };
    await pMap(tellings, write, { concurrency: 16 });
  }
}
