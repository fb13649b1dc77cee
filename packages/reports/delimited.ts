import { csvLine } from "../layouts/csv.ts";
import { cellOf, type Report, type Rows } from "./report.ts";

export const headingLine = <Row>({ columns }: Report<Row>, delimiter = ","): string =>
  csvLine(
    columns.map(({ heading }) => heading),
    delimiter,
  );

export const rowLine = <Row>({ columns }: Report<Row>, row: Row, delimiter = ","): string =>
  csvLine(
    columns.map(({ kind, of }) => cellOf(kind, of(row))),
    delimiter,
  );

/** A report as CSV: its headings and its rows, with no sections or totals to get in a program's way. */
export async function* delimited<Row>(report: Report<Row>, rows: Rows<Row>, delimiter = ","): AsyncGenerator<string> {
  yield headingLine(report, delimiter);
  for await (const row of rows) yield rowLine(report, row, delimiter);
}
