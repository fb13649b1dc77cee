import { expect, test } from "vitest";
import { rate } from "../../test/capitation.ts";
import { allRows } from "../layouts/table.ts";
import { clashIn, RateTable, rateForm, withRates } from "./rates.ts";

const on = (rates, day, { provider = "A", category = "SPD", age = 30 } = {}) =>
  new RateTable(rates).scheduleOf("medi cal", "ipa", provider, day)?.(category, age)?.rate;

test("of the rows in force, a provider's own counts first, then a category's, then the latest to begin", () => {
  const rates = [
    rate(4, { provider: "B" }),
    rate(3, { category: "spd" }),
    rate(2, { from: "20260201", to: "20260228" }),
    rate(1),
  ];

  expect(on(rates, "20260215", { provider: "B" })).toBe(4);
  expect(on(rates, "20260215")).toBe(3);
  expect(["20260115", "20260215", "20260315"].map((day) => on(rates, day, { category: "MCE" }))).toEqual([1, 2, 1]);
});

test("a band includes both of its ages", () => {
  const rates = [rate(1, { ageTo: 18 }), rate(2, { ageFrom: 19 })];

  expect([0, 18, 19].map((age) => on(rates, "20260115", { age }))).toEqual([1, 1, 2]);
});

test("a load corrects or ends the row of the same first day, and leaves the others", () => {
  const known = [rate(1), rate(2, { from: "20260101" })];

  expect(withRates(known, [rate(3, { from: "20260101", to: "20260630" })]).map(({ rate }) => rate)).toEqual([1, 3]);
});

test("bands that overlap from one day are a clash, and a new year's rates are not", () => {
  expect(clashIn([rate(1, { ageTo: 18 }), rate(2, { ageFrom: 18 })])).toMatch(/0 to 18, and 18 to 999/);
  expect(clashIn([rate(1), rate(2, { from: "20260101" })])).toBeUndefined();
});

test("a negative rate is refused", async () => {
  const file = Buffer.from("Line of business,From,Rate\nMedi-Cal,1/1/2026,(5.00)");

  await expect(allRows([file], rateForm)).rejects.toThrow(/Line 2: rate is "\(5.00\)", but must be from 0/);
});
