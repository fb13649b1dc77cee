import { dollarsOf, isoDateOf } from "../x12/values.ts";

/** Money is given in cents, and a date as CCYYMMDD. */
export interface ReportColumn<Row> {
  readonly heading: string;
  readonly kind: "text" | "date" | "count" | "money";
  /** On paper, in characters. What is longer takes further lines. */
  readonly width: number;
  readonly isTotalled?: boolean;
  of(row: Row): string | number | undefined;
}

/** A table for people and their programs, declared once for every form that it takes. */
export interface Report<Row> {
  readonly title: string;
  readonly columns: readonly ReportColumn<Row>[];
  /** On paper, neighbouring rows that give the same words stand under that heading, with totals of their own. */
  sectionOf?(row: Row): string;
  /** What it means that there are no rows. */
  readonly whenEmpty?: string;
}

export type Rows<Row> = Iterable<Row> | AsyncIterable<Row>;

type Of<Row, Value> = (row: Row) => Value | undefined;

export const text = <Row>(heading: string, of: Of<Row, string>, width = 14): ReportColumn<Row> => ({
  heading,
  kind: "text",
  width,
  of,
});

export const date = <Row>(heading: string, of: Of<Row, string>): ReportColumn<Row> => ({
  ...text(heading, of, 10),
  kind: "date",
});

export const count = <Row>(heading: string, of: Of<Row, number>): ReportColumn<Row> => ({
  heading,
  kind: "count",
  width: 7,
  of,
});

export const money = <Row>(heading: string, of: Of<Row, number>): ReportColumn<Row> => ({
  ...count(heading, of),
  kind: "money",
  width: 12,
});

export const totalled = <Row>(column: ReportColumn<Row>): ReportColumn<Row> => ({ ...column, isTotalled: true });

/** A value as a program would read it. */
export function cellOf(kind: ReportColumn<never>["kind"], value: string | number | undefined): string {
  if (value === undefined || value === "") return "";
  if (kind === "money") return dollarsOf(Number(value));
  if (kind === "count") return String(value);
  return kind === "date" ? isoDateOf(String(value)) : String(value).replace(/\p{Cc}/gu, " ");
}

/** The same for people, with its thousands apart. */
export function printedCellOf(kind: ReportColumn<never>["kind"], value: string | number | undefined): string {
  const cell = cellOf(kind, value);
  return kind === "money" || kind === "count" ? cell.replace(/\B(?=(\d{3})+(\.|$))/g, ",") : cell;
}

export const dollarsInWords = (cents: number): string =>
  `${cents < 0 ? "-" : ""}$${printedCellOf("money", Math.abs(cents))}`;
