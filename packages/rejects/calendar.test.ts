import { expect, test } from "vitest";
import { lastBusinessDayOf } from "../partners/business-days.ts";
import { policy } from "../profiles/tenncare/policy.ts";
import { aged, overdue, unresolvedIn } from "./ageing.ts";
import { cutOffDayOf, isInTime, nextReportDay } from "./calendar.ts";

test.each([
  ["20260215", 44, 0, false],
  ["20260214", 45, 100_00, false],
  ["20251217", 104, 100_00, false],
  ["20251216", 105, 100_00, true],
])(
  "on 31 March, a reject of %s is %i days old, costs %i cents and has the withhold %s",
  (submittedOn, days, damagesCents, causesWithhold) => {
    expect(aged({ submittedOn }, "MCC999", "20260331", policy)).toMatchObject({ days, damagesCents, causesWithhold });
    expect(overdue([{ submittedOn }], "MCC999", "20260331", policy)).toHaveLength(damagesCents > 0 ? 1 : 0);
  },
);

test.each([
  ["an ordinary month", "202604", undefined, "20260430", "20260428"],
  ["a month that ends on a Saturday", "202602", undefined, "20260227", "20260225"],
  ["a weekend before the last day", "202608", undefined, "20260831", "20260827"],
  ["Thanksgiving", "202611", undefined, "20261130", "20261125"],
  ["Memorial Day on the 31st", "202705", undefined, "20270528", "20270526"],
  ["New Year's Day observed on 31 December", "202712", undefined, "20271230", "20271228"],
  ["a state's own day after Thanksgiving", "202611", ["federal", "2026-11-27"], "20261130", "20261124"],
  ["a plan without holidays", "202611", [], "20261130", "20261126"],
])("%s", (_, month, holidays, reportDay, cutOffDay) => {
  expect(lastBusinessDayOf(month, holidays)).toBe(reportDay);
  expect(cutOffDayOf(reportDay, policy, holidays)).toBe(cutOffDay);
});

test.each([
  ["20260225", "2026-02-25T23:00:59.999Z", true],
  ["20260225", "2026-02-25T23:01:00.000Z", false],
  // Daylight saving began on 8 March and ends on 1 November.
  ["20260327", "2026-03-27T22:00:00.000Z", true],
  ["20260327", "2026-03-27T22:01:00.000Z", false],
  ["20261028", "2026-10-28T22:30:00.000Z", false],
  ["20261125", "2026-11-25T22:30:00.000Z", true],
  // The evening before, in Nashville.
  ["20260225", "2026-02-25T05:59:00.000Z", true],
])("for the cut-off of %s, whether %s is in time is %s", (cutOffDay, receivedAt, expected) => {
  expect(isInTime(receivedAt, cutOffDay, policy)).toBe(expected);
});

test("after a cut-off, a warning is about the following month's report", () => {
  expect(["20260827", "20260828", "20260831"].map((day) => nextReportDay(day, policy))).toEqual([
    "20260831",
    "20260930",
    "20260930",
  ]);
});

test.each([
  ["rejected rejected", 0],
  ["rejected accepted", undefined],
  ["rejected removed", undefined],
  ["rejected accepted rejected rejected", 2],
  ["rejected removed rejected", 2],
])("the age of an encounter that was %s counts from event %s", (verdicts, place) => {
  expect(unresolvedIn(verdicts.split(" ").map((verdict, n) => ({ verdict, n })))?.n).toBe(place);
});
