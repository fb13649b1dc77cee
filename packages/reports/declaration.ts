import { delimited } from "./delimited.ts";
import { type Cover, pdfOf } from "./pdf.ts";
import type { Report } from "./report.ts";

/** A report with the way from its source to its rows. */
export interface Declaration<Source> {
  readonly name: string;
  printingOf(source: Source): Printout;
}

/** A report that is ready to be written, in either form. */
export interface Printout {
  readonly rows: number;
  /** By their endings. Neither is made until it is read. */
  files(cover: Cover): { readonly csv: AsyncIterable<string>; readonly pdf: AsyncIterable<Uint8Array> };
}

export interface ReportTerms<Source, Row> extends Omit<Report<Row>, "columns">, Pick<Cover, "notes"> {
  readonly columns: Report<Row>["columns"] | ((source: Source) => Report<Row>["columns"]);
  highlights?(rows: readonly Row[]): Cover["highlights"];
}

export const declared = <Source, Row>(
  name: string,
  rowsOf: (source: Source) => readonly Row[],
  terms: NoInfer<ReportTerms<Source, Row>>,
): Declaration<Source> => ({
  name,
  printingOf(source) {
    const { columns, highlights, notes } = terms;
    const report = {
      ...terms,
      title: `${terms.title} (${name})`,
      columns: typeof columns === "function" ? columns(source) : columns,
    };
    const rows = rowsOf(source);
    return {
      rows: rows.length,
      files: (cover) => ({
        csv: delimited(report, rows),
        pdf: pdfOf(report, rows, { ...cover, notes, highlights: highlights?.(rows) }),
      }),
    };
  },
});
