import { addMonths } from "../x12/calendar.ts";

export interface Payday {
  /** CCYYMM: the latest month that it pays for. */
  readonly month: string;
  /** P1 settles only the lines of business that are paid mid-month. P2 settles all that is outstanding. */
  readonly payCode: "P1" | "P2";
}

export const isPayday = (day: string): boolean => ["01", "16"].includes(day.slice(6));

/** That of a day, or else the next. */
export function paydayFrom(day: string): Payday {
  const date = day.slice(6);
  if (date === "01") return { month: addMonths(day, -1), payCode: "P2" };
  return { month: day.slice(0, 6), payCode: date <= "16" ? "P1" : "P2" };
}

/** The day whose enrollment, age and rates count for a month. */
export const censusDayOf = (month: string): string => `${month}15`;

export function monthsFrom(first: string, last: string): string[] {
  const months: string[] = [];
  for (let month = first; month <= last; month = addMonths(month, 1)) months.push(month);
  return months;
}
