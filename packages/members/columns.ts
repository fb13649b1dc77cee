import { isNpi } from "../guides/npi.ts";
import { type Column, column, digits, Unreadable } from "../layouts/columns.ts";

export const npi = column((cell) =>
  isNpi(cell) ? cell : new Unreadable("which is not an NPI. Look for a mistyped digit."),
);

export const phone = column(
  (cell) =>
    /^1?(\d{10})$/.exec(cell.replace(/[-+(). ]/g, ""))?.[1] ??
    new Unreadable("but must be ten digits, with the area code."),
);

export const zip: Column<string> = column((cell) => digits(cell.replace(/\D/g, "").length > 5 ? 9 : 5).read(cell));
