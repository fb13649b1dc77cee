import { dollarsInWords } from "../reports/report.ts";
import { isoDateOf } from "../x12/values.ts";
import { grouped } from "../x12/wording.ts";

const unlessMissing =
  <Value>(format: (value: Value) => string) =>
  (value: Value | undefined): string =>
    value === undefined || value === "" ? "" : format(value);

export const day = unlessMissing(isoDateOf);
export const dollars = unlessMissing(dollarsInWords);
export const count = unlessMissing(grouped);

/** Never rounded up to all, since one rejected claim in thousands is what an analyst is looking for. */
export const share = (part: number, all: number): string =>
  all === 0 ? "–" : `${Math.floor((1000 * part) / all) / 10}%`;

export const duration = unlessMissing((seconds: number) => {
  if (seconds < 90) return `${seconds.toFixed(1)} s`;
  return seconds < 5400 ? `${Math.round(seconds / 60)} min` : `${(seconds / 3600).toFixed(1)} h`;
});

export function size(bytes: number): string {
  if (bytes < 1000) return `${bytes} B`;
  return bytes < 1e6 ? `${(bytes / 1e3).toFixed(1)} kB` : `${(bytes / 1e6).toFixed(1)} MB`;
}

/** On the plan's clock. Sweden writes it in the order of ISO 8601. A day alone stays as it is. */
export const time = (iso: string | undefined, timeZone: string): string =>
  iso?.includes("T") ? new Date(iso).toLocaleString("sv-SE", { timeZone }) : (iso ?? "");

export const nameOf = (person: { lastName: string; firstName?: string; middleName?: string }): string =>
  [person.lastName, [person.firstName, person.middleName].filter(Boolean).join(" ")].filter(Boolean).join(", ");

export const capitalized = (words: string): string => words.charAt(0).toUpperCase() + words.slice(1);

/** An id may hold any sign, and the router decodes some of them before it splits a path. */
export const pathTo = (...parts: readonly (string | number)[]): string =>
  parts.map((part) => `/${encodeURIComponent(part).replaceAll("~", "%7E").replaceAll("%", "~")}`).join("");

export function idIn(part = ""): string {
  try {
    return decodeURIComponent(part.replaceAll("~", "%"));
  } catch {
    return part;
  }
}
