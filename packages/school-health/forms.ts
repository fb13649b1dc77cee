import {
  column,
  date,
  identifier,
  money,
  oneOf,
  optional,
  type RowOf,
  text,
  Unreadable,
  wholeNumber,
  yesOrNo,
} from "../layouts/columns.ts";
import { tableForm } from "../layouts/table.ts";
import { npi } from "../members/columns.ts";

const shaped = (pattern: RegExp, form: string, tidy = (cell: string) => cell) =>
  column((cell) => {
    const value = identifier().read(tidy(cell));
    return value instanceof Unreadable || pattern.test(value) ? value : new Unreadable(`but must be ${form}.`);
  });

const code = shaped(/^[A-Z\d]{5}$/, "a procedure code of five characters");
const modifier = optional(shaped(/^[A-Z\d]{2}$/, "a modifier of two characters"));

/** A program may drop the zeros that an id begins with, or add ".0", in one file and not in the next. */
const studentId = column((cell) => {
  const id = identifier(30).read(cell);
  return id instanceof Unreadable ? id : id.replace(/^0*(\d+)(\.0)?$/, "$1");
});

export const biographyForm = tableForm({
  columns: {
    studentId,
    lastName: text(60),
    firstName: text(35),
    birthDate: date,
    sex: oneOf("F", "M", "U"),
    cin: optional(identifier(30)),
  },
});
export type Biography = RowOf<typeof biographyForm.columns>;

export const serviceForm = tableForm({
  columns: {
    studentId,
    date,
    code,
    modifier,
    units: wholeNumber,
    diagnosis: shaped(/^[A-Z]\d[A-Z\d]{1,5}$/, "an ICD-10 code, such as F80.0", (cell) => cell.replace(".", "")),
    providerNpi: npi,
    providerLastName: text(60),
    providerFirstName: text(35),
    cin: optional(identifier(30)),
  },
  check: ({ units }) => (units > 999 ? "units is over 999. Give those of one day." : undefined),
});
export type ServiceRow = RowOf<typeof serviceForm.columns>;

/** What `payergate load school-rates` takes: the services that may be claimed, and the price of a unit. */
export const tariffForm = tableForm({
  columns: {
    code,
    modifier,
    rate: money,
    from: date,
    to: optional(date),
    minimumUnits: optional(wholeNumber),
    needsSsi: optional(yesOrNo),
  },
  check({ rate, from, to = from }) {
    if (rate <= 0) return "rate must be more than 0. Leave out what may not be claimed.";
    return to < from ? "to is before from. Correct one of them." : undefined;
  },
});
export type Tariff = RowOf<typeof tariffForm.columns>;

/** One row of an upload, as it waits for the next cycle. */
export type Submitted<Row> = {
  /** Its transmission's twelve digits, then its place in the file. A service keeps it as its claim's number. */
  readonly number: string;
  readonly line?: number;
} & ({ readonly row: Row; readonly problem?: undefined } | { readonly row: Partial<Row>; readonly problem: string });

/** With its modifier, as an 837 writes them. */
export const serviceCodeOf = ({ code, modifier }: Partial<Pick<ServiceRow, "code" | "modifier">>): string =>
  [code, modifier].filter(Boolean).join(":");
