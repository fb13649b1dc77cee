import * as columns from "../../layouts/columns.ts";
import { headingKey } from "../../layouts/text.ts";
import { dollarsOf } from "../../x12/values.ts";
import { listOf, quoted } from "../../x12/wording.ts";
import * as ids from "../columns.ts";

/** One box of a form, and one column of the file that fills it. A value is kept as text, and a day as CCYYMMDD. */
export interface Field {
  readonly label: string;
  readonly input: "text" | "notes" | "date" | "money" | "choice";
  readonly required?: boolean;
  /** The words for each code. */
  readonly choices?: Readonly<Record<string, string>>;
  read(cell: string): string | columns.Unreadable;
}

export type Fields = Readonly<Record<string, Field>>;
export type Values = Readonly<Record<string, string | undefined>>;

/** A sentence for each field that is wrong. One under "" is about them all. */
export type Faults = Readonly<Record<string, string | undefined | false>>;

export const fieldOf =
  <Value>(input: Field["input"], { read }: columns.Column<Value>, write: (value: Value) => string = String) =>
  (label: string): Field => ({
    label,
    input,
    read(cell) {
      const value = read(cell);
      return value instanceof columns.Unreadable ? value : write(value);
    },
  });

export const text = (label: string, longest = 60): Field => fieldOf("text", columns.text(longest))(label);
export const code = (label: string, longest = 20): Field => fieldOf("text", columns.identifier(longest))(label);
export const date = fieldOf("date", columns.date);
export const money = fieldOf("money", columns.money, dollarsOf);
export const count = fieldOf("text", columns.wholeNumber);
export const npi = fieldOf("text", ids.npi);
export const phone = fieldOf("text", ids.phone);
export const zip = fieldOf("text", ids.zip);

const LONGEST_NOTES = 2000;
export const notes = fieldOf(
  "notes",
  columns.column((cell) =>
    cell.length > LONGEST_NOTES ? new columns.Unreadable("which is longer than 2,000 characters. Shorten it.") : cell,
  ),
);

/** It takes a code, or the words for it. */
export const choice = (label: string, choices: Readonly<Record<string, string>>): Field => ({
  label,
  input: "choice",
  choices,
  read: (cell) =>
    Object.entries(choices).find((names) => names.some((name) => headingKey(name) === headingKey(cell)))?.[0] ??
    new columns.Unreadable(`but must be ${listOf(Object.keys(choices), "or")}.`),
});

export const yesOrNo = (label: string): Field => choice(label, { Y: "Yes", N: "No" });

export const required = (field: Field): Field => ({ ...field, required: true });

export const columnsOf = (fields: Fields): Record<string, columns.Column<string | undefined>> =>
  Object.fromEntries(Object.entries(fields).map(([key, { required = false, read }]) => [key, { required, read }]));

export const hasFaults = (faults: Faults): boolean => Object.values(faults).some(Boolean);

/** Reads a form as a row of a file would be read. */
export function readForm(fields: Fields, typed: Values): { values: Values; faults: Faults } {
  const values: Record<string, string> = {};
  const faults: Record<string, string> = {};
  for (const [key, { label, required, read }] of Object.entries(fields)) {
    const cell = typed[key]?.trim();
    const value = cell ? read(cell) : undefined;
    if (value instanceof columns.Unreadable) faults[key] = `${label} is ${quoted(cell ?? "")}, ${value.problem}`;
    else if (value) values[key] = value;
    else if (required) faults[key] = `${label} is empty. Fill it in.`;
  }
  return { values, faults };
}
