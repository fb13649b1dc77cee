import { expect, test } from "vitest";
import { reviewed } from "../../members/records/kind.ts";
import { entryMatch } from "./matching.ts";
import { principalProviders } from "./records.ts";

const example = { type: "16", provider: "00123456", from: "111294", amount: "00000.00", amountFrom: "110194" };
const authorization = { provider: "00123456", npi: "1234567893", from: "19941112" };
const covered = (value, to) => ({ timelines: { coverage: [{ from: "19940101", to, value }] } });

const review = (changes, { member = covered("01"), authorizations = [authorization] } = {}) =>
  reviewed(
    principalProviders,
    { ...example, ...changes },
    { member, others: [], recordsOf: async () => authorizations },
  );
const faultsOf = async (...asked) => Object.entries((await review(...asked)).faults).filter(([, fault]) => fault);

test("the letter's example is accepted", async () => {
  expect(await faultsOf({})).toEqual([]);
  expect((await review({})).values).toEqual({ ...example, from: "19941112", amount: "0.00", amountFrom: "19941101" });
});

test.each([
  [{}, { member: covered("02") }],
  [{}, { member: covered("10") }],
  [{ provider: "123456", amount: "0" }, { member: covered("1") }],
  [{ from: "1994-11-12", amount: "$1,250.75" }, {}],
  [{ from: "10526", amountFrom: "1/1/2026" }, { authorizations: [{ ...authorization, from: "20260105" }] }],
])("%j with %j is accepted", async (changes, known) => {
  expect(await faultsOf(changes, known)).toEqual([]);
});

test.each([
  ["type", { type: "15" }, {}, "must be 16"],
  ["provider", { provider: "00123457" }, {}, "not the one on the recipient's prior authorization"],
  ["provider", {}, { authorizations: [] }, "has no prior authorization"],
  ["provider", { provider: "123456789" }, {}, "must be 8 digits"],
  ["from", { from: "111394" }, {}, "the day that the prior authorization begins, 1994-11-12"],
  [
    "from",
    { from: "103194", amountFrom: "100194" },
    { authorizations: [{ ...authorization, from: "19941031" }] },
    "before 1994-11-01",
  ],
  ["from", { from: "113194" }, {}, "must be a real date"],
  ["thru", { thru: "123195" }, {}, "Leave this blank"],
  ["exceptionCode", { exceptionCode: "1" }, {}, "Leave this blank"],
  ["exceptionFrom", { exceptionFrom: "111294" }, {}, "Leave this blank"],
  ["amount", { amount: "" }, {}, "is empty"],
  ["amount", { amount: "-0.01" }, {}, "from 0"],
  ["amount", { amount: "100000" }, {}, "to 99999.99"],
  ["amountFrom", { amountFrom: "111294" }, {}, "first of the month that service began, 1994-11-01"],
  ["id", {}, { member: covered("07") }, "not 01, 02 or 10"],
  ["id", {}, { member: covered("01", "19941111") }, "not 01, 02 or 10"],
])("the field %s is refused for %j with %j", async (field, changes, known, words) => {
  expect(await faultsOf(changes, known)).toEqual([[field, expect.stringContaining(words)]]);
});

const elsewhere = { provider: "00999999", npi: "1999999984", from: "20260120" };
const renewed = { ...authorization, from: "20260116" };
const ending = { ...authorization, to: "20260115" };

test.each([
  ["a matching entry", {}, undefined],
  [
    "an authorization that is renewed midway",
    { authorizations: [renewed, ending], entries: [renewed, ending] },
    undefined,
  ],
  [
    "a move on its last day",
    { authorizations: [elsewhere, authorization], entries: [elsewhere, authorization], to: "20260120" },
    undefined,
  ],
  ["a stray entry whose authorization was corrected", { entries: [elsewhere, authorization] }, undefined],
  ["no such recipient", { member: null }, "The recipient is not on file."],
  ["no entry", { entries: [] }, "The recipient has no principal provider entry for 2026-01-01."],
  [
    "another provider",
    { providerId: "1999999984" },
    "The principal provider on 2026-01-01 is not the billing provider.",
  ],
  [
    "a move",
    { authorizations: [elsewhere, authorization], entries: [elsewhere, authorization] },
    "The recipient moved to another provider during the claim's days.",
  ],
  [
    "an authorization that ends",
    { authorizations: [ending] },
    "No prior authorization with an entry covers 2026-01-16.",
  ],
  [
    "coverage that ends",
    { member: covered("01", "20260130") },
    "On 2026-01-31 the recipient's coverage code is not 01, 02 or 10.",
  ],
])("a claim for January with %s", async (_, facts, objection) => {
  const { member = covered("01"), authorizations = [authorization], entries = [authorization], ...stay } = facts;
  const recordsOf = async (kind) => (kind === principalProviders.name ? entries : authorizations);

  const january = { providerId: "1234567893", from: "20260101", to: "20260131", ...stay };

  expect(await entryMatch.objectionTo(january, member, recordsOf)).toBe(objection);
});
