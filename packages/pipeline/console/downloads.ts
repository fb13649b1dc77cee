import { buffer } from "node:stream/consumers";
import { z } from "zod";
import { delimited } from "../../reports/delimited.ts";
import type { Report, Rows } from "../../reports/report.ts";
import { bytesOf, type Content } from "../../store/bucket.ts";
import { type Deed, note, type Visit } from "./endpoint.ts";

/** A function's response holds 6 MB, and this grows by a third. */
const PIECE_BYTES = 3 * 1024 ** 2;

/** A file, or as much of it as one response holds. */
export interface Piece {
  readonly name: string;
  readonly base64: string;
  /** The offset to ask for next, if there is more. */
  readonly next?: number;
}

export const offset = z.int().nonnegative().default(0);

/** The largest file that one request holds. */
export const upload = z.object({
  name: z.string().min(1).max(200),
  base64: z.base64().max(5.6e6, "The file is larger than 4 MB."),
});

/** A download shows all that the file holds, so each piece of it is noted. */
export async function pieceOf(visit: Visit, key: string, name: string, start: number, deed: Deed): Promise<Piece> {
  await note(visit, deed);
  const size = await visit.store.archive.sizeOf(key);
  const end = Math.min(size, start + PIECE_BYTES);
  const bytes = start < end ? await buffer(visit.store.archive.read(key, [start, end])) : Buffer.alloc(0);
  return { name, base64: bytes.toString("base64"), next: end < size ? end : undefined };
}

export const whole = async (name: string, content: Content): Promise<Piece> => ({
  name,
  base64: (await buffer(bytesOf(content))).toString("base64"),
});

export const csvOf = <Row>(name: string, report: Report<Row>, rows: Rows<Row>): Promise<Piece> =>
  whole(name, delimited(report, rows));
