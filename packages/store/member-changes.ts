import { isDeepStrictEqual } from "node:util";
import pMap from "p-map";
import { idKey, type Member } from "../members/member.ts";
import { asStored } from "../members/stored.ts";
import type { Book } from "./claims.ts";
import { type Authorship, aliasesOf, historyKey, indexKeysOf, type MemberVersion, memberKey } from "./member-items.ts";
import { ABSENT, backOff, inGroupsOf, type Table, type Write } from "./table.ts";

const WRITES_PER_TRANSACTION = 100;
const MEMBERS_PER_READ = 100;
const ATTEMPTS = 10;

/** Batches of one series come in the order of their `sequence`, so one that is repeated or late is known and not applied again. */
export interface Batch {
  readonly series: string;
  readonly sequence: string;
}

export interface Revision<Note> {
  /** Undefined leaves the member as it is. */
  readonly member?: Member;
  /** Plain data. A repeated batch gets the same back. */
  readonly notes?: readonly Note[];
  /** Whether a member that stays as it is still remembers the batch, so that no earlier one is applied after it. */
  readonly marks?: boolean;
}

interface Item<Note = unknown> extends MemberVersion {
  readonly batches?: Readonly<Record<string, { readonly sequence: string; readonly notes: readonly Note[] }>>;
}

function writesFor(book: Book, before: Item | undefined, after: Item): Write[] {
  const { batches: _, ...version } = after;
  const { member } = after;
  const condition = before ? { if: "#version = :version", values: { version: before.version } } : { if: ABSENT };
  const [old, fresh] = [aliasesOf(book, before?.member), aliasesOf(book, member)];
  return [
    { put: { ...memberKey(book, member.id), ...indexKeysOf(book, member), ...after }, ...condition },
    { put: { ...historyKey(book, member.id, after.version), ...version } },
    ...[...fresh].flatMap(([key, alias]) => (isDeepStrictEqual(old.get(key), alias) ? [] : { put: alias })),
    ...[...old].flatMap(([key, { pk, sk }]) => (fresh.has(key) ? [] : { remove: { pk, sk } })),
  ];
}

function packed(changes: readonly Write[][]): Write[][] {
  const transactions: Write[][] = [];
  for (const writes of changes) {
    const last = transactions.at(-1);
    if (last && last.length + writes.length <= WRITES_PER_TRANSACTION) last.push(...writes);
    else transactions.push([...writes]);
  }
  return transactions;
}

/** Writes members. A member, its history and its ids change together, and only if nobody changed it meanwhile. */
export class MemberChanges {
  constructor(private readonly table: Table) {}

  /** Gives `revise` each member by its own id, again if another writer came between. Returns its notes by that id. */
  async apply<Note>(
    book: Book,
    ids: readonly string[],
    author: Authorship & Partial<Batch>,
    revise: (id: string, member: Member | undefined) => Revision<Note>,
  ): Promise<Map<string, readonly Note[]>> {
    const notes = new Map<string, readonly Note[]>();
    const distinct = [...new Map(ids.map((id) => [idKey(id), id])).values()];
    const { series = "", sequence = "", at, by } = author;

    const applyTo = async (group: readonly string[]) => {
      for (let attempt = 1; group.length > 0; attempt++) {
        if (attempt > ATTEMPTS) throw new Error("These members keep changing under the attempts to change them.");
        const items = await this.table.getAll<Item<Note>>(group.map((id) => memberKey(book, id)));
        const stored = new Map(items.map((item) => [idKey(item.member.id), item]));
        const changes = new Map<string, Write[]>();
        for (const id of group) {
          const before = stored.get(idKey(id));
          const last = before?.batches?.[series];
          const revision: Revision<Note> =
            last && last.sequence >= sequence
              ? { notes: last.sequence === sequence ? last.notes : [] }
              : revise(id, before?.member);
          notes.set(id, revision.notes ?? []);
          const member = revision.member && asStored(revision.member);
          const batches = series
            ? { ...before?.batches, [series]: { sequence, notes: revision.notes ?? [] } }
            : before?.batches;
          if (member && !isDeepStrictEqual(member, before?.member)) {
            changes.set(id, writesFor(book, before, { member, version: (before?.version ?? 0) + 1, at, by, batches }));
          } else if (before && series && revision.marks) {
            const values = { batches, version: before.version };
            changes.set(id, [
              { update: memberKey(book, id), to: "SET #batches = :batches", if: "#version = :version", values },
            ]);
          }
        }
        const failed = new Set<Write | undefined>();
        for (const writes of packed([...changes.values()])) {
          if ((await this.table.transact(writes)).length > 0) for (const write of writes) failed.add(write);
        }
        group = group.filter((id) => failed.has(changes.get(id)?.[0]));
        if (group.length > 0) await backOff(attempt);
      }
    };
    await pMap(inGroupsOf(MEMBERS_PER_READ, distinct), applyTo, { concurrency: 4 });
    return notes;
  }

  /** Saves members as one, each over the version that its editor saw, or 0 for a new one. False if any has changed since. `also` takes effect with them. */
  async save(
    book: Book,
    author: Authorship,
    edits: readonly { readonly member: Member; readonly version: number }[],
    also: readonly Write[] = [],
  ): Promise<boolean> {
    const items = await this.table.getAll<Item>(edits.map(({ member }) => memberKey(book, member.id)));
    const writes = [...also];
    for (const { member, version } of edits) {
      const before = items.find((item) => idKey(item.member.id) === idKey(member.id));
      if ((before?.version ?? 0) !== version) return false;
      writes.push(
        ...writesFor(book, before, {
          ...author,
          member: asStored(member),
          version: version + 1,
          batches: before?.batches,
        }),
      );
    }
    return (await this.table.transact(writes)).length === 0;
  }
}
