import { parse } from "csv-parse/sync";
import { centsOf } from "../packages/x12/values.ts";

export const biographies = (...rows) => ["studentId,lastName,firstName,birthDate,sex,cin", ...rows].join("\r\n");

/** Each as "student,date,code,modifier,units". */
export const services = (...rows) =>
  [
    "studentId,date,code,modifier,units,diagnosis,providerNpi,providerLastName,providerFirstName",
    ...rows.map((row) => `${row},F80.0,1987654328,Doe,Pat`),
  ].join("\r\n");

export const tableOf = (csv) => parse(csv, { columns: true });
export const cellsOf = (rows, ...headings) => rows.map((row) => headings.map((heading) => row[heading]).join(" | "));
export const totalOf = (rows, heading) => rows.reduce((sum, row) => sum + centsOf(row[heading] || "0"), 0);
