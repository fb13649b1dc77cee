import { text } from "node:stream/consumers";
import pMap from "p-map";
import type { Archive } from "../../store/archive.ts";
import type { Slice } from "../../store/members.ts";
import { type Range, Spool } from "../../x12/spool.ts";

const OFFSET_DIGITS = 12;

/** Both lists must be the same in every step of a run, so they are stored before its first slice. */
export interface SortingPlan {
  readonly slices: readonly Slice[];
  readonly recipients: readonly string[];
  /** Where a slice's output is kept. `name` differs for each. */
  keyOf(name: string): string;
}

/**
 * Turns work by slices of members into files by recipient. Each slice writes one object of JSON Lines, sorted by
 * recipient. Its first line has the offset of each recipient's part, at a fixed width, so that a recipient reads
 * nothing of the others'.
 */
export class Sorting<Item> {
  private readonly places: ReadonlyMap<string, number>;

  constructor(
    private readonly archive: Pick<Archive, "has" | "write" | "read" | "eachLine">,
    private readonly plan: SortingPlan,
  ) {
    this.places = new Map(plan.recipients.map((recipient, place) => [recipient, place]));
  }

  /** What a slice first gave stands, whatever has happened to its members since: a repeat does not read `items`. */
  async sort(slice: Slice, items: AsyncIterable<readonly [recipient: string, item: Item]>): Promise<void> {
    const key = this.keyOf(slice);
    if (await this.archive.has(key)) return;
    const spool = new Spool();
    try {
      const parts = this.plan.recipients.map((): Range[] => []);
      for await (const [recipient, item] of items) {
        const start = spool.size;
        spool.write(`${JSON.stringify(item)}\n`);
        parts[this.placeOf(recipient)]?.push([start, spool.size]);
      }
      await this.archive.write(key, sorted(spool, parts));
    } finally {
      spool.close();
    }
  }

  /** A recipient's items in the order of the slices, and then as they were given. */
  async *itemsFor(recipient: string, slices = this.plan.slices): AsyncGenerator<Item> {
    const at = this.placeOf(recipient) * OFFSET_DIGITS;
    const locate = async (key: string) => {
      const offsets = await text(this.archive.read(key, [at, at + 2 * OFFSET_DIGITS]));
      return { key, start: Number(offsets.slice(0, OFFSET_DIGITS)), end: Number(offsets.slice(OFFSET_DIGITS)) };
    };
    const keys = slices.map((slice) => this.keyOf(slice));
    for (const { key, start, end } of await pMap(keys, locate, { concurrency: 16 }))
      if (start < end) yield* this.archive.eachLine<Item>(key, [start, end]);
  }

  /** A slice's items, for all recipients. */
  itemsIn(slice: Slice): AsyncIterable<Item> {
    // The first line's own break is read too, since an empty range is an error.
    return this.archive.eachLine<Item>(this.keyOf(slice), [(this.places.size + 1) * OFFSET_DIGITS]);
  }

  private keyOf(slice: Slice): string {
    return this.plan.keyOf(`slice-${slice || "all"}`);
  }

  private placeOf(recipient: string): number {
    const place = this.places.get(recipient);
    if (place === undefined) throw new RangeError(`${recipient} is not a recipient of this run.`);
    return place;
  }
}

function* sorted(spool: Spool, parts: readonly (readonly Range[])[]): Generator<string> {
  let offset = (parts.length + 1) * OFFSET_DIGITS + 1;
  for (const ranges of [...parts, []]) {
    yield String(offset).padStart(OFFSET_DIGITS, "0");
    for (const [start, end] of ranges) offset += end - start;
  }
  yield "\n";
  for (const range of parts.flat()) yield Buffer.concat([...spool.read(range)]).toString();
}
