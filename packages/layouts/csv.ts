import { type Options, stringify } from "csv-stringify/sync";

/** Money is given as text, from `dollarsOf`. What is undefined is left empty. */
export type CsvRow = readonly (string | number | undefined)[];

const NEGATIVE_NUMBER = /^-\d+(\.\d+)?$/;

const OPTIONS: Options = {
  escape_formulas: true,
  cast: { string: (value) => (NEGATIVE_NUMBER.test(value) ? { value, escape_formulas: false } : value) },
};

/** One row with its line feed. Text that a spreadsheet would run as a formula gets an apostrophe before it. */
export const csvLine = (row: CsvRow, delimiter = ","): string => stringify([row], { delimiter, ...OPTIONS });

function* linesAtHand(headings: CsvRow, rows: Iterable<CsvRow>): Generator<string> {
  yield csvLine(headings);
  for (const row of rows) yield csvLine(row);
}

async function* linesToCome(headings: CsvRow, rows: AsyncIterable<CsvRow>): AsyncGenerator<string> {
  yield csvLine(headings);
  for await (const row of rows) yield csvLine(row);
}

/** A CSV file, a line at a time. A row is asked for only when its line is. */
export function csvLines(headings: readonly string[], rows: Iterable<CsvRow>): Generator<string>;
export function csvLines(headings: readonly string[], rows: AsyncIterable<CsvRow>): AsyncGenerator<string>;
export function csvLines(headings: readonly string[], rows: Iterable<CsvRow> | AsyncIterable<CsvRow>) {
  return Symbol.asyncIterator in rows ? linesToCome(headings, rows) : linesAtHand(headings, rows);
}
