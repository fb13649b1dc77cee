import { countOf } from "../x12/wording.ts";
import { INK, PAGE, Paper, type Type } from "./paper.ts";
import type { Cover } from "./pdf.ts";
import { printedCellOf, type Report } from "./report.ts";

const PADDING = 3;
/** The width of a digit, as a share of the size of its type. */
const EM = 0.57;
const NOTE: Type = { size: 8.5, ink: INK.quiet };
/** A section's heading must have room for a row below it. */
const SECTION_ROOM = 44;

const sum = (numbers: readonly number[]) => numbers.reduce((a, b) => a + b, 0);
const longestWordOf = (text: string) => Math.max(...text.split(" ").map(({ length }) => length));

class Totals {
  rows = 0;
  readonly sums: number[] = [];

  add(values: readonly unknown[]): void {
    this.rows++;
    for (const [n, value] of values.entries())
      if (typeof value === "number") this.sums[n] = (this.sums[n] ?? 0) + value;
  }
}

/** Lays a report out as its rows come. */
export class Printing<Row> {
  readonly paper: Paper;
  private readonly widths: readonly number[];
  private readonly body: Type;
  private readonly heading: Type;
  private readonly all = new Totals();
  private section: { readonly name: string; readonly totals: Totals } | undefined;

  constructor(
    private readonly report: Report<Row>,
    private readonly cover: Cover,
  ) {
    this.paper = new Paper(report.title, cover.issuer, cover.date);
    const { columns } = report;
    const room = PAGE.width - 2 * PADDING * columns.length;
    const size = room / (EM * sum(columns.map(({ heading, width }) => Math.max(width, longestWordOf(heading)))));
    this.body = { size: Math.min(7.5, Math.max(5.5, size)) };
    this.heading = { size: this.body.size - 1, bold: true, ink: "#ffffff" };
    // Only text wraps, and no word of a heading is broken.
    const wanted = columns.map(({ heading, kind, width }) => {
      const full = width * EM * this.body.size;
      const words = heading.split(" ").map((word) => this.paper.widthOf(word, this.heading) + 1);
      const least = Math.max(...words, kind === "text" ? 0 : full);
      return { least, slack: Math.max(0, full - least) };
    });
    const [left, slack] = [room - sum(wanted.map(({ least }) => least)), sum(wanted.map(({ slack }) => slack))];
    const share = left >= slack ? 1 : Math.max(0, left / slack);
    const spare = (left - share * slack) / columns.length;
    this.widths = wanted.map(({ least, slack }) => least + slack * share + spare + 2 * PADDING);
    this.turn();
  }

  add(row: Row): void {
    const { columns, sectionOf } = this.report;
    const name = sectionOf?.(row);
    if (name !== undefined && name !== this.section?.name) {
      this.closeSection();
      this.makeRoom(SECTION_ROOM);
      this.section = { name, totals: new Totals() };
      this.band(name);
    }
    const values = columns.map(({ of }) => of(row));
    const cells = columns.map(({ kind }, n) => printedCellOf(kind, values[n]));
    this.makeRoom(this.heightOf(cells, this.body));
    this.line(cells, this.body, (this.section?.totals ?? this.all).rows % 2 === 1 ? INK.stripe : undefined);
    for (const totals of [this.all, this.section?.totals]) totals?.add(values);
  }

  end(): void {
    const { paper, report, all } = this;
    this.closeSection();
    if (all.rows > 0) this.totals("Total", all);
    else paper.write(report.whenEmpty ?? "There is nothing to report.", [PAGE.left + PADDING, paper.y + 12], 700, NOTE);
    paper.write("End of report", [PAGE.left + PAGE.width / 2 - 24, PAGE.footer], 100, { ...NOTE, size: 7 });
  }

  private turn(): void {
    const { paper, cover, report } = this;
    paper.turn();
    const across = (text: string, y: number, type: Type) => paper.write(text, [PAGE.left, y], PAGE.width, type);
    const small = { ...NOTE, size: 7 };
    across("Confidential: may hold protected health information", PAGE.footer, small);
    across(`Page ${paper.pages}`, PAGE.footer, { ...small, align: "right" });
    if (paper.pages === 1) this.printCover();
    else {
      across(report.title, paper.y, { size: 9, bold: true, ink: INK.accent });
      across(cover.subject, paper.y, { ...NOTE, align: "right" });
      paper.y += 18;
    }
    const headings = report.columns.map(({ heading }) => heading);
    this.line(headings, this.heading, INK.accent);
    if (this.section) this.band(`${this.section.name}, continued`);
  }

  private printCover(): void {
    const { paper, report } = this;
    const { issuer, subject, highlights = [], notes = [] } = this.cover;
    const paragraph = (text: string, type: Type, after: number) => {
      paper.write(text, [PAGE.left, paper.y], PAGE.width, type);
      paper.y += paper.heightOf(text, PAGE.width, type) + after;
    };
    paragraph(issuer, { ...NOTE, bold: true }, 4);
    paragraph(report.title, { size: 18, bold: true, ink: INK.accent }, 1);
    paragraph(subject, { size: 10 }, 10);
    const width = Math.min(174, (PAGE.width + 8) / highlights.length - 8);
    for (const [n, [label, value]] of highlights.entries()) {
      const x = PAGE.left + n * (width + 8);
      paper.fill(INK.band, paper.y, 42, x, width);
      paper.write(label, [x + 8, paper.y + 8], width - 16, { ...NOTE, size: 7.5 });
      paper.write(value, [x + 8, paper.y + 22], width - 16, { size: 13, bold: true });
    }
    if (highlights.length > 0) paper.y += 52;
    for (const note of notes) paragraph(note, NOTE, 2);
    if (notes.length > 0) paper.y += 8;
  }

  private makeRoom(height: number): void {
    if (this.paper.y + height > PAGE.bottom) this.turn();
  }

  private band(text: string): void {
    const { paper } = this;
    const type = { size: 8, bold: true, ink: INK.accent };
    const height = paper.heightOf(text, PAGE.width - 2 * PADDING, type) + 7;
    paper.fill(INK.band, paper.y, height);
    paper.write(text, [PAGE.left + PADDING, paper.y + 5], PAGE.width - 2 * PADDING, type);
    paper.y += height;
  }

  private closeSection(): void {
    if (this.section) this.totals("Subtotal", this.section.totals);
    this.section = undefined;
  }

  private totals(label: string, { rows, sums }: Totals): void {
    const { paper, report, widths } = this;
    const cells = report.columns.map(({ kind, isTotalled }, n) =>
      isTotalled ? printedCellOf(kind, sums[n] ?? 0) : "",
    );
    const type = { ...this.body, bold: true };
    this.makeRoom(this.heightOf(cells, type));
    const first = cells.findIndex(Boolean);
    const room = sum(widths.slice(0, first < 0 ? undefined : first));
    paper.fill(label === "Total" ? INK.accent : INK.rule, paper.y, 0.75);
    paper.write(`${label}, ${countOf(rows, "row")}`, [PAGE.left + PADDING, paper.y + PADDING + 1], room, type);
    this.line(cells, type);
    paper.y += 3;
  }

  private heightOf(cells: readonly string[], type: Type): number {
    const heights = this.widths.map((width, n) => this.paper.heightOf(cells[n] ?? "", width - 2 * PADDING, type));
    return Math.max(...heights) + 2 * PADDING - 1;
  }

  private line(cells: readonly string[], type: Type, background?: string): void {
    const { paper, report } = this;
    const height = this.heightOf(cells, type);
    if (background) paper.fill(background, paper.y, height);
    let x: number = PAGE.left;
    for (const [n, width] of this.widths.entries()) {
      const align = ["count", "money"].includes(report.columns[n]?.kind ?? "") ? "right" : "left";
      if (cells[n])
        paper.write(cells[n], [x + PADDING, paper.y + PADDING + 1], width - 2 * PADDING, { ...type, align });
      x += width;
    }
    paper.y += height;
  }
}
