import type { Columns, RowOf } from "../layouts/columns.ts";
import { fieldsOf } from "../layouts/records.ts";
import { type ReadRow, readTable, type TableForm } from "../layouts/table.ts";
import { isApproved } from "../partners/envelope.ts";
import { archiveKeys } from "../store/archive.ts";
import type { Bytes } from "../wrappers/wrapper.ts";
import { fileEdits } from "../x12/edits.ts";
import type { Edit, Finding, Judge, Location, Scope } from "../x12/finding.ts";
import { limits } from "../x12/limits.ts";
import { findingOf } from "../x12/place.ts";
import type { Draft } from "../x12/response.ts";
import { jsonLinesOf, type Range, Spool } from "../x12/spool.ts";
import { countOf } from "../x12/wording.ts";
import { uploadOf } from "./acknowledging.ts";
import { conclude } from "./conclusion.ts";
import { deliver, type Stamped, send } from "./delivery.ts";
import type { Parties } from "./gateway.ts";
import type { Arrival } from "./job.ts";
import { resultOf } from "./outcome.ts";
import { reportText } from "./report.ts";
import { readSource, type Source } from "./source.ts";

/** A table that partners upload. */
export interface TableKind<Of extends Columns> {
  /** What its tally is called. */
  readonly name: string;
  /** One without headings has none, and is read by `records`. */
  readonly form?: TableForm<Of>;
  /** Whether a row that cannot be read rejects the whole file. */
  readonly indivisible?: boolean;
  /** A longer one is rejected as a whole. */
  readonly mostRows?: number;
}

export interface PlacedRow<Row> {
  readonly row: Row;
  readonly location: Location;
}

const unreadableRow: Edit = { code: "row-unreadable", snip: 1 };

const asStated: Judge = ({ severity = "error" }, scope) => ({ severity, scope });

/** An upload that is read as a table, with all that is found wrong with it. */
export class UploadedTable<Of extends Columns> {
  /** As JSON Lines. */
  readonly findings = new Spool();
  readonly counts = { errors: 0, warnings: 0, unlisted: 0 };
  rowCount = 0;
  /** Whether none of it may be used. This is final once `rows` has ended. */
  refused = false;
  sha256: string | undefined;
  private readonly content = new Spool();
  private readonly files: { readonly name: string | undefined; readonly range: Range }[] = [];

  constructor(private readonly kind: TableKind<Of>) {}

  /** Takes the wrappers off all of it first, since only its end shows whether a wrapper is sound. */
  async read(source: Source): Promise<void> {
    const { sha256, fault } = await readSource(source, async ({ name, content }) => {
      const start = this.content.size;
      for await (const chunk of content) this.content.writeBytes(chunk);
      this.files.push({ name, range: [start, this.content.size] });
    });
    this.sha256 = sha256;
    if (fault) this.object(fileEdits[fault.kind], fault.message, {}, "file");
  }

  /** The sound rows, of every file if it is an archive. The others become findings, so go through it once. */
  async *rows(): AsyncGenerator<PlacedRow<RowOf<Of>>> {
    for await (const { row: read, location } of this.attempts()) if (!read.problems) yield { row: read.row, location };
  }

  /** The same with the others among them. */
  async *attempts(): AsyncGenerator<PlacedRow<ReadRow<RowOf<Of>>>> {
    const { form, indivisible } = this.kind;
    if (!form) throw new TypeError(`A ${this.kind.name} has no columns.`);
    for await (const placed of this.counted((content) => readTable(content, form))) {
      for (const { message } of placed.row.problems ?? [])
        this.object(unreadableRow, message, placed.location, indivisible ? "file" : "unit");
      yield placed;
    }
  }

  /** The fields of each line. */
  async *records(): AsyncGenerator<PlacedRow<string[]>> {
    for await (const { row, location } of this.counted(fieldsOf)) yield { row: row.fields, location };
  }

  private async *counted<Row extends { line: number }>(
    read: (content: Bytes) => AsyncIterable<Row>,
  ): AsyncGenerator<PlacedRow<Row>> {
    const { mostRows = Number.POSITIVE_INFINITY } = this.kind;
    for (const { name: file, range } of this.refused ? [] : this.files) {
      for await (const row of read(this.content.read(range))) {
        if (++this.rowCount > mostRows) {
          const message = `The file has more than ${countOf(mostRows, "row")}, the most that one of its kind may have.`;
          return this.object(fileEdits.tooLarge, message, {}, "file");
        }
        yield { row, location: { file, line: row.line, record: "row" } };
      }
    }
  }

  object(edit: Edit, message: string, location: Location = {}, scope: Scope = "unit"): void {
    const { counts } = this;
    const finding = findingOf(edit, message, { judge: asStated, scope, envelope: location });
    counts[finding.severity === "error" ? "errors" : "warnings"]++;
    this.refused ||= finding.severity === "error" && scope === "file";
    if (counts.errors + counts.warnings > limits.listedFindings) counts.unlisted++;
    else this.findings.write(`${JSON.stringify(finding)}\n`);
  }

  close(): void {
    this.findings.close();
    this.content.close();
  }
}

export interface TableVerdict {
  readonly acceptedRows: number;
  /** Whether the rows were only checked. */
  readonly isTest?: boolean;
  /** What is sent before the report. */
  readonly responses?: readonly Draft[];
  readonly files?: readonly Stamped[];
}

/** Whether a partner's tables of a kind are only checked, since it is not approved for them. */
export const isTesting = ({ partner }: Parties, name: string): boolean =>
  !isApproved(partner, { name, functionalGroup: "" });

/** Reads an upload as a table, has `review` go through its rows, and concludes its transmission. */
export async function answerTable<Of extends Columns>(
  arrival: Arrival,
  kind: TableKind<Of>,
  review: (table: UploadedTable<Of>) => Promise<TableVerdict>,
): Promise<void> {
  const { store, transmission } = arrival;
  const table = new UploadedTable(kind);
  try {
    await table.read(uploadOf(arrival));
    const verdict = await review(table);
    const { findings, counts, sha256 } = table;
    if (findings.size > 0) await store.archive.write(archiveKeys.findings(transmission.number), findings.read());
    const responses = [
      ...(await send(arrival, kind.name, verdict.responses ?? [])),
      ...(await deliver(arrival, verdict.files ?? [])),
    ];
    const rows = { units: table.rowCount, acceptedUnits: table.refused ? 0 : verdict.acceptedRows };
    const production = !verdict.isTest;
    const records = { layout: kind.name, production, all: rows.units, accepted: rows.acceptedUnits };
    const outcome = { ...counts, interchanges: [], records };
    const report = reportText({ ...transmission, sha256, outcome, responses }, jsonLinesOf<Finding>(findings));
    const tallies = [{ kind: kind.name, production, ...rows }];
    const totals = { result: resultOf(outcome), errors: counts.errors, warnings: counts.warnings, ...rows, tallies };
    await conclude(arrival, report, totals, jsonLinesOf<Finding>(findings));
  } finally {
    table.close();
  }
}
