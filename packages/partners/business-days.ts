import { allForYear } from "@18f/us-federal-holidays";
import { addDays, lastDayOf, weekdayOf } from "../x12/calendar.ts";
import { isoDateOf } from "../x12/values.ts";

/** Days as YYYY-MM-DD, and perhaps "federal" for the holidays of the United States as they are observed. */
export type Holidays = readonly string[];

/** All other days here are CCYYMMDD. */
export function isBusinessDay(day: string, holidays: Holidays = ["federal"]): boolean {
  if ([0, 6].includes(weekdayOf(day)) || holidays.includes(isoDateOf(day))) return false;
  // New Year's Day may be observed in the year before.
  const year = Number(day.slice(0, 4));
  const federal = holidays.includes("federal") ? [...allForYear(year), ...allForYear(year + 1)] : [];
  return !federal.some(({ dateString }) => dateString === isoDateOf(day));
}

export function businessDaysBefore(day: string, count: number, holidays?: Holidays): string {
  if (count === 0) return day;
  const before = addDays(day, -1);
  return businessDaysBefore(before, isBusinessDay(before, holidays) ? count - 1 : count, holidays);
}

/** Takes a month or a day. */
export const lastBusinessDayOf = (month: string, holidays?: Holidays): string =>
  businessDaysBefore(addDays(lastDayOf(month), 1), 1, holidays);
