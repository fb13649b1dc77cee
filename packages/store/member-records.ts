import { idKey, idsOf, type Member } from "../members/member.ts";
import type { MemberRecord } from "../members/records/kind.ts";
import { type Book, bookKey } from "./claims.ts";
import { type MemberVersion, memberKey } from "./member-items.ts";
import { ABSENT, type Key, type Table, type Write } from "./table.ts";

/** A member's records of one kind. They change together, so that a rule about all of them always holds. */
export interface Sheet {
  readonly memberId: string;
  readonly kind: string;
  /** 0 until it is first written. */
  readonly version: number;
  readonly records: readonly MemberRecord[];
  /** The ids of the merged members whose records it has taken over. */
  readonly absorbed: readonly string[];
}

/** An item holds 400 KB. */
export const LARGEST_SHEET_BYTES = 350_000;

const sheetKey = (book: Book, id: string, kind: string): Key => ({
  pk: bookKey("member-records", book, idKey(id)),
  sk: kind,
});
const familyPartition = (book: Book, id: string) => bookKey("family-case", book, idKey(id));

export function sheetWrite(book: Book, { version, ...sheet }: Sheet): Write {
  const put = { ...sheetKey(book, sheet.memberId, sheet.kind), ...sheet, version: version + 1 };
  return { put, if: `${ABSENT} OR #version = :version`, values: { version } };
}

/** Leads from a family case to somebody who is or was in it. */
export const familyWrite = (book: Book, familyCaseId: string, memberId: string): Write => ({
  put: { pk: familyPartition(book, familyCaseId), sk: idKey(memberId), memberId },
});

export class MemberRecords {
  constructor(private readonly table: Table) {}

  /** With the records of those who were merged into the member, which stay where they are until the sheet is written. */
  async sheet(book: Book, member: Member, kind: string): Promise<Sheet> {
    const [own = "", ...formerIds] = idsOf(member).map(idKey);
    const retired = await this.table.getAll<MemberVersion>(formerIds.map((id) => memberKey(book, id)));
    const ids = [own, ...retired.flatMap(({ member }) => (member.mergedInto ? idKey(member.id) : []))];
    const sheets = await this.table.getAll<Sheet>(ids.map((id) => sheetKey(book, id, kind)));
    const absorbed = new Set(sheets.flatMap((sheet) => sheet.absorbed));
    const current = sheets.filter(({ memberId }) => memberId === own || !absorbed.has(memberId));
    return {
      memberId: own,
      kind,
      version: sheets.find(({ memberId }) => memberId === own)?.version ?? 0,
      records: current
        .flatMap(({ records }) => records)
        .sort((a, b) => b.values.from.localeCompare(a.values.from) || b.at.localeCompare(a.at)),
      absorbed: [...new Set([...absorbed, ...ids.slice(1)])],
    };
  }

  /** All or nothing. False if somebody else has changed one of the sheets since it was read. */
  async save(writes: readonly Write[]): Promise<boolean> {
    return (await this.table.transact(writes)).length === 0;
  }

  async linkedTo(book: Book, familyCaseId: string): Promise<string[]> {
    const pointers = await this.table.list<{ memberId: string }>({ pk: familyPartition(book, familyCaseId) }, 100);
    return pointers.map(({ memberId }) => memberId);
  }
}
