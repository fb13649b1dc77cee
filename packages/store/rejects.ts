import { createHash } from "node:crypto";
import type { EncounterEvent, Sanction } from "../rejects/ageing.ts";
import type { EncounterId } from "../rejects/sighting.ts";
import { ABSENT, bare, type Key, keyOf, type Table } from "./table.ts";

/** Whose encounters they are. Only production ones are followed. */
export interface Sender {
  readonly plan: string;
  readonly partner: string;
}

/** Says that an encounter was rejected once, and so is worth a look. */
export type Lead = Pick<EncounterEvent, "icn" | "isVoid" | "number">;

export const LEAD_SHARES = [..."01234567"];

const nameOf = ({ icn, isVoid }: EncounterId) => keyOf(icn, isVoid ? "V" : "N");
const historyPartition = ({ plan, partner }: Sender, { icn, isVoid }: EncounterId) =>
  keyOf("encounter", plan, partner, icn, isVoid ? "V" : "N");
const leadPartition = ({ plan, partner }: Sender, share: string | number) => keyOf("rejected", plan, partner, share);
const sanctionPartition = (plan: string, partner: string) => keyOf("sanction", plan, partner);

function leadKey(sender: Sender, lead: Lead): Key {
  const share = createHash("sha256").update(nameOf(lead)).digest().readUInt8() % LEAD_SHARES.length;
  return { pk: leadPartition(sender, share), sk: `${nameOf(lead)}#${lead.number}` };
}

/** What happened to each encounter. Events are only ever added, so files may be recorded in any order. */
export class Rejects {
  constructor(private readonly table: Table) {}

  async record(sender: Sender, events: readonly EncounterEvent[]): Promise<void> {
    const items = events.flatMap((event): Key[] => {
      const { icn, isVoid, number, receivedAt } = event;
      const item = { pk: historyPartition(sender, event), sk: keyOf(receivedAt, number), ...event };
      const lead = { icn, isVoid, number };
      return event.verdict === "rejected" ? [item, { ...leadKey(sender, lead), ...lead }] : [item];
    });
    await this.table.putAll(items);
  }

  /** In the order of receipt. */
  async history(sender: Sender, encounter: EncounterId): Promise<EncounterEvent[]> {
    return (await this.table.list<EncounterEvent>({ pk: historyPartition(sender, encounter) })).map(bare);
  }

  /** Those of each encounter together. */
  async *leads(sender: Sender, share: string): AsyncGenerator<readonly [Lead, ...Lead[]]> {
    let own: [Lead, ...Lead[]] | undefined;
    for await (const lead of this.table.query<Lead>({ pk: leadPartition(sender, share) })) {
      if (own && nameOf(own[0]) === nameOf(lead)) own.push(lead);
      else {
        if (own) yield own;
        own = [lead];
      }
    }
    if (own) yield own;
  }

  async dropLeads(sender: Sender, leads: readonly Lead[]): Promise<void> {
    await this.table.removeAll(leads.map((lead) => leadKey(sender, lead)));
  }

  async impose({ plan, partner }: Sender, sanction: Sanction): Promise<void> {
    await this.table.put({ pk: sanctionPartition(plan, partner), sk: sanction.date, ...sanction }, { if: ABSENT });
  }

  /** That of the latest report up to a day. */
  async latestSanction(plan: string, partner: string, until = "9"): Promise<Sanction | undefined> {
    const query = { pk: sanctionPartition(plan, partner), between: ["0", until], descending: true } as const;
    return (await this.table.list<Sanction>(query, 1)).map(bare)[0];
  }
}
