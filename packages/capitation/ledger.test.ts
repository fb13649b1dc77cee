import { expect, test } from "vitest";
import { coverage, memberWith, rate, settleOn, since } from "../../test/capitation.ts";

const RATES = [rate(50_00), rate(400_00, { lineOfBusiness: "Medicare" })];
const gist = ({ adjustments }) =>
  adjustments.map((each) => `${each.month} ${each.payment.provider} ${each.enrollment} ${each.cents}`);
const january = (member = memberWith(), rates = RATES) => settleOn("20260201", member, [], rates);
const february = (member, rates = RATES, before = january()) => settleOn("20260301", member, before.ledger, rates);

test.each([
  ["covered from the 15th", { coverage: coverage("Medi-Cal", "20260115") }, {}, 1],
  ["covered from the 16th", { coverage: coverage("Medi-Cal", "20260116") }, {}, 0],
  ["covered to the 15th", { coverage: coverage("Medi-Cal", "20250101", { to: "20260115" }) }, {}, 1],
  ["covered to the 14th", { coverage: coverage("Medi-Cal", "20250101", { to: "20260114" }) }, {}, 0],
  ["on hold on the 15th", { hold: since("05", "20260110") }, {}, 0],
  ["dead on the 14th", {}, { deathDate: "20260114" }, 0],
])("a member who is %s", (_, timelines, facts, paid) => {
  expect(january(memberWith(timelines, facts))).toMatchObject({ adjustments: { length: paid }, exceptions: [] });
});

test("a late add is +1 for each month that was missed", () => {
  expect(gist(february(memberWith(), RATES, { ledger: [] }))).toEqual(["202601 A 1 5000", "202602 A 1 5000"]);
});

test("a late termination is -1 for what was paid, although the rate has changed since", () => {
  expect(gist(february(memberWith({ coverage: [] }), [rate(61_00)]))).toEqual(["202601 A -1 -5000"]);
});

test("a move is taken from one provider and paid to the other", () => {
  expect(gist(february(memberWith({ ipa: since("B") })))).toEqual([
    "202601 A -1 -5000",
    "202601 B 1 5000",
    "202602 B 1 5000",
  ]);
});

test("a rate correction is 0 with the difference, and a later termination takes back the corrected amount", () => {
  const corrected = february(memberWith(), [rate(47_25)]);

  expect(gist(corrected)).toEqual(["202601 A 0 -275", "202602 A 1 4725"]);
  expect(gist(settleOn("20260401", memberWith({ coverage: [] }), corrected.ledger, []))).toEqual([
    "202601 A -1 -4725",
    "202602 A -1 -4725",
  ]);
});

test("the 16th pays only Medicare, and the 1st does not pay that again", () => {
  const dual = memberWith({ coverage: coverage("Medicare") });
  const midMonth = settleOn("20260116", dual, [], RATES);

  expect(gist(midMonth)).toEqual(["202601 A 1 40000"]);
  expect(gist(settleOn("20260116", memberWith(), [], RATES))).toEqual([]);
  expect(gist(settleOn("20260201", dual, midMonth.ledger, RATES))).toEqual([]);
});

test.each([
  [33_33, "1.5", 50_00],
  [10_01, "0.5", 5_01],
  [412_75, "1.5019", 619_91],
  [1_15, "1.1", 1_27],
])("%i cents at a risk of %s are %i, with half a cent going up", (cents, risk, expected) => {
  expect(january(memberWith({ risk: since(risk) }), [rate(cents)]).adjustments[0].cents).toBe(expected);
});

test("a rate that is not risk-adjusted ignores the score", () => {
  expect(gist(january(memberWith({ risk: since("2") }), [rate(50_00, { riskAdjusted: false })]))).toEqual([
    "202601 A 1 5000",
  ]);
});

test.each([
  ["a category without a rate", {}, [rate(1, { category: "SPD" })], /No rate fits/],
  ["an age without a rate", {}, [rate(1, { ageTo: 44 })], /No rate fits/],
  ["an unknown aid code", { aid: since("ZZ") }, [rate(1, { category: "Child/Adult" })], /No rate fits/],
  ["no rates at all", {}, [], /line of business/],
  ["no IPA", { ipa: [] }, RATES, /has no ipa/],
  ["an IPA that is not on file", { ipa: since("STRANGER") }, RATES, /no ipa with the id/],
  ["no score for a rate that needs one", {}, [rate(1, { riskAdjusted: true })], /no risk score/],
  ["a score that is no number", { risk: since("high") }, RATES, /"high" is not a number/],
])("%s is an exception, and nothing is paid", (_, timelines, rates, reason) => {
  expect(january(memberWith(timelines), rates)).toMatchObject({
    adjustments: [],
    exceptions: [{ month: "202601", reason: expect.stringMatching(reason) }],
  });
});

test("a payment stands while its month cannot be priced", () => {
  const { adjustments, exceptions } = february(memberWith({ risk: since("?") }));

  expect(adjustments).toEqual([]);
  expect(exceptions.map(({ standingCents }) => standingCents)).toEqual([5000, undefined]);
});

test("a hospital is paid beside the IPA only if it has a rate of its own or a general one", () => {
  const rates = [...RATES, rate(20_00, { paidTo: "hospital", provider: "H1" })];

  expect(gist(january(memberWith({ hospital: since("H1") }), rates))).toEqual(["202601 A 1 5000", "202601 H1 1 2000"]);
  expect(january(memberWith({ hospital: since("H2") }), rates)).toMatchObject({
    adjustments: { length: 1 },
    exceptions: [],
  });
});
