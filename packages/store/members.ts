import pMap from "p-map";
import { idKey, MEMBER_ID_TYPES, type Member } from "../members/member.ts";
import { normalizedLastName, plainName, soundOf } from "../members/names.ts";
import { type Book, bookKey } from "./claims.ts";
import {
  type Alias,
  aliasPartition,
  familyPartition,
  HEX,
  historyKey,
  historyPartition,
  type MemberVersion,
  memberKey,
  namePartition,
  soundPartition,
} from "./member-items.ts";
import { bare, keyOf, type Table } from "./table.ts";

/** A share of a plan's members: those whose hash begins with these hex digits. The empty one is all of them. */
export type Slice = string;

const membersOf = (versions: readonly MemberVersion[]) => versions.map(({ member }) => member);

/** Reads members. No read is a scan, and none costs more in a larger plan. */
export class Members {
  constructor(private readonly table: Table) {}

  /** By their own ids. The map's keys are from `idKey`. */
  async versions(book: Book, ids: readonly string[]): Promise<Map<string, MemberVersion>> {
    const items = await this.table.getAll<MemberVersion>(ids.map((id) => memberKey(book, id)));
    return new Map(items.map((item) => [idKey(item.member.id), bare(item)]));
  }

  /** Whom an id of any type leads to. One request. */
  aliases(book: Book, id: string): Promise<Alias[]> {
    return this.table.list<Alias>({ pk: aliasPartition(book, id) }, 100);
  }

  /** The members that have these ids or once had them, by `idKey` of the id asked for. */
  async resolve(book: Book, ids: readonly string[]): Promise<Map<string, Member>> {
    const distinct = [...new Set(ids.map(idKey))].filter(Boolean);
    const own = await this.versions(book, distinct);
    const formerOwner = async (id: string) =>
      (await this.aliases(book, id)).find(({ type }) => MEMBER_ID_TYPES.includes(type))?.memberId;
    const owners = await pMap(
      distinct,
      (id) => (own.get(id)?.member.mergedInto || !own.has(id) ? formerOwner(id) : id),
      { concurrency: 8 },
    );
    const others = await this.versions(
      book,
      owners.flatMap((id) => (id && !own.has(idKey(id)) ? id : [])),
    );
    return new Map(
      distinct.flatMap((id, n) => {
        const found = own.get(idKey(owners[n] ?? "")) ?? others.get(idKey(owners[n] ?? ""));
        return found ? [[id, found.member] as const] : [];
      }),
    );
  }

  /** A subscriber and their dependents. One request, of an index. */
  async family(book: Book, subscriberId: string): Promise<Member[]> {
    return membersOf(await this.table.list({ index: 2, pk: familyPartition(book, subscriberId) }, 100));
  }

  /** A subscriber's dependents as they are this moment. Two requests. */
  async dependents(book: Book, subscriberId: string): Promise<Member[]> {
    const pointers = await this.table.list<Alias>({ pk: familyPartition(book, subscriberId) }, 100);
    const versions = await this.versions(
      book,
      pointers.map(({ memberId }) => memberId),
    );
    return pointers.flatMap(({ memberId }) => versions.get(idKey(memberId))?.member ?? []);
  }

  /** By the normalized last name and perhaps the birth date. One request, of an index. */
  async named(book: Book, lastName: string, birthDate?: string, most = 100): Promise<Member[]> {
    const last = normalizedLastName(lastName);
    const prefix = birthDate ? keyOf(last, birthDate, "") : keyOf(last, "");
    return membersOf(await this.table.list({ index: 1, pk: namePartition(book, last), prefix }, most));
  }

  /** Those whose last name begins so, in its order. */
  async *beginning(book: Book, start: string): AsyncGenerator<Member> {
    const prefix = normalizedLastName(start);
    for await (const { member } of this.table.query<MemberVersion>({
      index: 1,
      pk: namePartition(book, prefix),
      prefix,
      pageSize: 200,
    }))
      yield member;
  }

  /** Those whose names have the same Soundex codes. A birth date counts only with a first name. */
  async *sounding(book: Book, lastName: string, firstName?: string, birthDate?: string): AsyncGenerator<Member> {
    const query = {
      pk: soundPartition(book, normalizedLastName(lastName)),
      prefix: firstName && keyOf(soundOf(plainName(firstName)), ...(birthDate ? [birthDate] : []), ""),
    };
    for await (const { member } of this.table.query<MemberVersion>({ index: 3, pageSize: 200, ...query })) yield member;
  }

  /** Every version, the latest first. */
  async history(book: Book, id: string, most?: number): Promise<MemberVersion[]> {
    return (await this.table.list<MemberVersion>({ pk: historyPartition(book, id), descending: true }, most)).map(bare);
  }

  /** Members as they were in these versions, by `idKey`. */
  async asOfVersions(book: Book, wanted: readonly { id: string; version: number }[]): Promise<Map<string, Member>> {
    const items = await this.table.getAll<MemberVersion>(
      wanted.map(({ id, version }) => historyKey(book, id, version)),
    );
    return new Map(items.map(({ member }) => [idKey(member.id), member]));
  }

  /** What was known of a member at a moment, given in ISO 8601. */
  async asKnownAt(book: Book, id: string, moment: string): Promise<MemberVersion | undefined> {
    for await (const item of this.table.query<MemberVersion>({
      pk: historyPartition(book, id),
      descending: true,
      pageSize: 20,
    })) {
      if (item.at <= moment) return bare(item);
    }
    return undefined;
  }

  /** Slices that together are the whole plan, each of about `most` members or fewer: 1, 16, 256 or 4,096 of them. */
  async slices(book: Book, most: number): Promise<Slice[]> {
    let estimate = 0;
    for await (const _ of this.within(book, "00")) estimate += 256;
    let slices = [""];
    while (estimate > most * slices.length && slices.length < 4096)
      slices = slices.flatMap((slice) => HEX.map((digit) => slice + digit));
    return slices;
  }

  /** In a fixed order: by hash, and then by id. Merged records are among them only if asked for. */
  async *within(book: Book, slice: Slice = "", { merged = false } = {}): AsyncGenerator<Member> {
    for await (const { member } of this.versionsWithin(book, slice)) if (merged || !member.mergedInto) yield member;
  }

  /** The same with their versions, and always with the merged. */
  async *versionsWithin(book: Book, slice: Slice): AsyncGenerator<MemberVersion> {
    for (const partition of slice ? [slice.charAt(0)] : HEX)
      yield* this.table.query<MemberVersion>({ pk: bookKey("members", book, partition), prefix: slice.slice(1) });
  }
}
