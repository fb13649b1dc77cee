import { linesOf } from "../layouts/records.ts";
import { byteTextOf } from "../layouts/text.ts";
import type { PlainFile } from "../wrappers/unwrap.ts";
import { decodeBytes } from "../x12/encoding.ts";
import type { Finding, Location } from "../x12/finding.ts";
import type { Guide } from "../x12/notation.ts";
import { Outline, type Section } from "../x12/outline.ts";
import type { Segment } from "../x12/segment.ts";
import { ReadError, segmentBatches } from "../x12/segment-stream.ts";
import { maskedText, withoutNumbers } from "./masking.ts";

/** A segment, or a line of a file that is not X12. */
export interface ListedLine {
  /** Through the whole upload, from 0. */
  readonly index: number;
  readonly text: string;
  /** Counting ST as 1, or else the line's number. */
  readonly position?: number;
  /** What the guide calls it. */
  readonly name?: string;
  readonly depth: number;
  /** The envelopes and loops that begin with it. */
  readonly opens: readonly string[];
  /** The places of its findings in their list. */
  readonly findings: readonly number[];
}

/** Where a page is to begin: at a line, or a little before a finding or before the nth claim or member. */
export interface Seeking {
  readonly index?: number;
  readonly finding?: number;
  readonly unit?: number;
}

const PAGE_LINES = 200;
const LINES_BEFORE = 12;
const LONGEST_LINE = 2000;

function titleOf({ kind, head, guide, table }: Section): string {
  if (table) return `${table.id} ${table.name}`;
  if (kind === "set") return `Set ${head.value(2)}${guide ? `: ${guide.title}` : ""}`;
  return kind === "group" ? `Group ${head.value(6)}` : `Interchange ${head.value(13)}`;
}

const keyOf = ({ file = "", interchange = "", group = "", set = "", position, segment }: Location) =>
  `${file}\n${interchange}\n${group}\n${position ? `${set}\n${position}` : segment}`;

/** One page of a file laid out by loop, with each finding on its segment. It reads no further than it must. */
export class Listing {
  readonly lines: ListedLine[] = [];
  /** The line that was sought. */
  target: number | undefined;
  hasMore = false;
  private readonly places = new Map<string, number[]>();
  private readonly seeking: Seeking;
  private count = 0;
  private units = 0;

  constructor(
    private readonly findings: readonly Finding[],
    seeking: Seeking,
    private readonly reveals: boolean,
  ) {
    const { segment, line } = findings[seeking.finding ?? -1]?.location ?? {};
    // A finding about the whole file has no line to go to.
    this.seeking = seeking.finding !== undefined && !segment && !line ? {} : seeking;
    for (const [n, { location }] of findings.entries()) {
      const key = location.segment ? keyOf(location) : `line ${location.line}`;
      this.places.get(key)?.push(n) ?? this.places.set(key, [n]);
    }
  }

  async read(file: PlainFile, guides: readonly Guide[]): Promise<void> {
    if (/^\W*ISA/.test(file.start.replaceAll("\0", ""))) return this.readX12(file, guides);
    let position = 0;
    for await (const line of linesOf(byteTextOf(file.content))) {
      const text = decodeBytes(line.slice(0, LONGEST_LINE)).trimEnd();
      const opens = ++position === 1 && file.name ? [file.name] : [];
      const findings = (this.places.get(`line ${position}`) ?? []).filter(
        (n) => (this.findings[n]?.location.file ?? file.name) === file.name,
      );
      if (text)
        this.add(findings, () => ({ text: this.reveals ? text : withoutNumbers(text), position, depth: 0, opens }));
      if (this.hasMore) return;
    }
  }

  private async readX12({ name: file, content }: PlainFile, guides: readonly Guide[]): Promise<void> {
    const open: Section[] = [];
    let opened: Section[] = [];
    const numberOf = (depth: number, element: number) => open[depth]?.head.value(element);
    const segment = (each: Segment) => {
      const { id, position, table, line } = each;
      const place = {
        file,
        interchange: numberOf(0, 13),
        group: numberOf(1, 6),
        set: numberOf(2, 2),
        position,
        segment: id,
      };
      // Control numbers may be repeated, in a file that is rejected for it.
      const findings = (this.places.get(keyOf(place)) ?? []).filter(
        (n) => (this.findings[n]?.location.line ?? line) === line,
      );
      const [depth, opens] = [open.length - 1, opened];
      opened = [];
      this.add(findings, () => {
        const text = (this.reveals ? each.text : maskedText(each)).slice(0, LONGEST_LINE);
        return {
          text,
          position: position || undefined,
          name: table?.name,
          depth: Math.max(0, depth),
          opens: opens.map(titleOf),
        };
      });
    };
    const outline = new Outline(guides, {
      segment,
      closed: () => open.pop(),
      opened: (section) => {
        open.push(section);
        opened.push(section);
        if (section.table?.isUnit) this.units++;
      },
    });
    try {
      for await (const batch of segmentBatches(content)) {
        for (const each of batch) outline.push(each);
        if (this.hasMore) return;
      }
    } catch (error) {
      // The findings say where and why it breaks off.
      if (!(error instanceof ReadError)) throw error;
    }
    outline.end();
  }

  private add(findings: readonly number[], describe: () => Omit<ListedLine, "index" | "findings">): void {
    const { lines, seeking } = this;
    const index = this.count++;
    if (lines.length === PAGE_LINES) {
      this.hasMore = true;
      return;
    }
    const { finding, unit, index: first = 0 } = seeking;
    const seeksLine = finding === undefined && unit === undefined;
    if (seeksLine && index < first) return;
    lines.push({ index, findings, ...describe() });
    if (seeksLine || this.target !== undefined) return;
    if (this.units === unit || findings.includes(finding ?? -1)) this.target = index;
    else if (lines.length > LINES_BEFORE) lines.shift();
  }
}
