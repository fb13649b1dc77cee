import { businessDaysBefore, type Holidays, lastBusinessDayOf } from "../partners/business-days.ts";
import { momentIn } from "../partners/time-zone.ts";
import { addMonths } from "../x12/calendar.ts";
import type { RejectPolicy } from "./rules.ts";

export const cutOffDayOf = (reportDay: string, { cutOff }: RejectPolicy, holidays?: Holidays): string =>
  businessDaysBefore(reportDay, cutOff.businessDaysBefore, holidays);

/** Whether what was received at a time, given in ISO 8601, counts by a cut-off day. All of its last minute does. */
export function isInTime(receivedAt: string, cutOffDay: string, { cutOff }: RejectPolicy): boolean {
  const { date, time } = momentIn(cutOff.timeZone, new Date(receivedAt));
  return date + time <= cutOffDay + cutOff.time;
}

/** The day of the first report that a partner can still act for on this day. */
export function nextReportDay(day: string, policy: RejectPolicy, holidays?: Holidays): string {
  const thisMonths = lastBusinessDayOf(day, holidays);
  return day <= cutOffDayOf(thisMonths, policy, holidays) ? thisMonths : lastBusinessDayOf(addMonths(day, 1), holidays);
}
