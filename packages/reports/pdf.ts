import type { Report, Rows } from "./report.ts";

/** What one printing of a report says beyond its rows. */
export interface Cover {
  readonly issuer: string;
  /** Whom and what time it is about. */
  readonly subject: string;
  /** CCYYMMDD. */
  readonly date: string;
  /** The few figures that a reader looks for first. */
  readonly highlights?: readonly (readonly [label: string, value: string])[];
  readonly notes?: readonly string[];
}

/** A report on paper, a page at a time. */
export async function* pdfOf<Row>(report: Report<Row>, rows: Rows<Row>, cover: Cover): AsyncGenerator<Uint8Array> {
  // pdfkit takes time and memory to load, and most runs print nothing.
  const { Printing } = await import("./printing.ts");
  const printing = new Printing(report, cover);
  for await (const row of rows) {
    printing.add(row);
    yield* printing.paper.taken();
  }
  printing.end();
  yield* printing.paper.rest();
}
