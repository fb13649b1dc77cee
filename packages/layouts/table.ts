import type { Bytes } from "../wrappers/wrapper.ts";
import { printable } from "../x12/finding-text.ts";
import { countOf, quoted } from "../x12/wording.ts";
import { type Columns, type RowOf, Unreadable } from "./columns.ts";
import { recordsOf } from "./records.ts";
import { headingKey } from "./text.ts";

const MOST_PROBLEMS = 50;

/** A table that people keep in a spreadsheet, such as a code list or rates. */
export interface TableForm<Of extends Columns = Columns> {
  readonly columns: Of;
  /** Whether a file may have no headings, and just the required columns in this order. */
  readonly mayLackHeadings?: boolean;
  /** What is wrong with a row whose cells are each sound. */
  check?(row: RowOf<Of>): string | undefined;
}

export const tableForm = <Of extends Columns>(form: TableForm<Of>): TableForm<Of> => form;

export interface RowProblem {
  readonly column?: string;
  readonly message: string;
}

export type ReadRow<Row> = { readonly line: number } & (
  | { readonly row: Row; readonly problems?: undefined }
  /** `legible` has the cells that could be read. */
  | { readonly problems: readonly RowProblem[]; readonly legible?: Partial<Row> }
);

/** `cellOf` is given a column's name. */
export function readRow<Of extends Columns>(
  { columns, check }: TableForm<Of>,
  cellOf: (name: string) => string | undefined,
): { row: RowOf<Of> } | { problems: RowProblem[]; legible: Partial<RowOf<Of>> } {
  const problems: RowProblem[] = [];
  const values = Object.entries(columns).map(([column, { required, read }]) => {
    const cell = cellOf(column)?.trim();
    const value = cell ? read(cell) : undefined;
    if (!cell && required) problems.push({ column, message: `${column} is empty. Fill it in.` });
    if (value instanceof Unreadable)
      problems.push({ column, message: `${column} is ${quoted(cell ?? "")}, ${value.problem}` });
    return [column, value instanceof Unreadable ? undefined : value];
  });
  const row = Object.fromEntries(values) as RowOf<Of>;
  const message = problems.length === 0 && check?.(row);
  if (message) problems.push({ message });
  return problems.length > 0 ? { problems, legible: row } : { row };
}

/** Each row of a CSV or JSON Lines file, or what is wrong with it. Columns that the form does not name are ignored. */
export async function* readTable<Of extends Columns>(
  content: Bytes,
  form: TableForm<Of>,
): AsyncGenerator<ReadRow<RowOf<Of>>> {
  const names = Object.keys(form.columns);
  const keys = new Map(names.map((name) => [name, headingKey(name)]));
  const wanted = names.filter((name) => form.columns[name]?.required);
  for await (const record of recordsOf(content, { wanted, mayLackHeadings: form.mayLackHeadings })) {
    const { line } = record;
    if (record.fault !== undefined) yield { line, problems: [{ message: record.fault }] };
    else yield { line, ...readRow(form, (name) => record.cells.get(keys.get(name) ?? "")) };
  }
}

export class TableError extends Error {
  override readonly name = "TableError";
}

/** The rows of a table that must be sound as a whole. After the last, it throws if any was not, and names the lines. */
export async function* soundRows<Of extends Columns>(content: Bytes, form: TableForm<Of>): AsyncGenerator<RowOf<Of>> {
  const listed: string[] = [];
  let [rows, faults] = [0, 0];
  for await (const read of readTable(content, form)) {
    rows++;
    if (!read.problems) yield read.row;
    for (const { message } of read.problems ?? []) {
      if (++faults <= MOST_PROBLEMS) listed.push(printable(`  Line ${read.line}: ${message}`));
    }
  }
  if (rows === 0) throw new TableError("The file has no rows.");
  if (faults > 0)
    throw new TableError([`The file has ${countOf(faults, "fault")}, so none of it is used.`, ...listed].join("\n"));
}

export async function allRows<Of extends Columns>(content: Bytes, form: TableForm<Of>): Promise<RowOf<Of>[]> {
  const rows: RowOf<Of>[] = [];
  for await (const row of soundRows(content, form)) rows.push(row);
  return rows;
}
