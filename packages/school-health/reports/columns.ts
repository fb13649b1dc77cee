import { count, date, money, type ReportColumn, text, totalled } from "../../reports/report.ts";
import { grouped } from "../../x12/wording.ts";
import type { Bill, Named } from "../bills.ts";
import { type ServiceRow, serviceCodeOf, serviceForm } from "../forms.ts";

type Person = Partial<Named> & { readonly studentId?: string };

export const nameOf = ({ lastName, firstName }: Person): string => [lastName, firstName].filter(Boolean).join(", ");

const ordering = new Intl.Collator("en-US");

/** Ties keep their order. */
export function sortedBy<Row>(rows: readonly Row[], ...keys: ((row: Row) => string | undefined)[]): Row[] {
  const keyed = rows.map((row) => ({ row, values: keys.map((key) => key(row) ?? "") }));
  keyed.sort((a, b) => a.values.reduce((order, value, n) => order || ordering.compare(value, b.values[n] ?? ""), 0));
  return keyed.map(({ row }) => row);
}

export const byStudent = <Row extends Person & { date?: string }>(rows: readonly Row[]): Row[] =>
  sortedBy(
    rows,
    nameOf,
    ({ studentId }) => studentId,
    ({ date }) => date,
  );

export const counted = (label: string, rows: readonly unknown[]) => [label, grouped(rows.length)] as const;

export const student: ReportColumn<Person>[] = [
  text("Student", nameOf, 24),
  text("Student id", ({ studentId }) => studentId, 10),
];
export const birthDate = date<{ birthDate?: string }>("Birth date", (row) => row.birthDate);
export const sex = text<{ sex?: string }>("Sex", (row) => row.sex, 3);
export const cin = text<{ cin?: string }>("CIN", (row) => row.cin, 10);
export const message = text<{ reason?: string }>("Message", (row) => row.reason, 44);

export const service: ReportColumn<Partial<ServiceRow>>[] = [
  date("Date of service", (row) => row.date),
  text("Code", serviceCodeOf, 9),
  { ...count("Units", (row) => row.units), width: 4 },
];

/** Where a row of an upload was. */
export const origin: ReportColumn<{ number: string; line?: number }>[] = [
  text("Transmission", ({ number }) => number.slice(0, 12), 13),
  { ...count("Line", ({ line }) => line), width: 5 },
];

export const claimNumber = text<{ number: string }>("Claim", (row) => row.number, 19);
export const claimed = totalled(money<{ chargeCents?: number }>("Amount claimed", (row) => row.chargeCents));
export const bill: ReportColumn<Bill>[] = [...student, cin, ...service, claimNumber, claimed];

/** Those of the upload, so that the file can be corrected and sent again. */
export const asUploaded: ReportColumn<Partial<ServiceRow>>[] = (
  Object.keys(serviceForm.columns) as (keyof ServiceRow)[]
).map((key) => (key === "date" ? date(key, (row) => row.date) : text(key, (row) => row[key]?.toString(), 11)));
