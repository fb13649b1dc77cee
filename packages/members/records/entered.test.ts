import { expect, test } from "vitest";
import { coverage, memberWith } from "../../../test/capitation.ts";
import * as entered from "./entered.ts";
import { reviewed } from "./kind.ts";

const kinds = { ...entered };
const member = memberWith({ coverage: coverage("Medicaid", "20250601") }, { address: { line1: "12 Oak Ave" } });
const review = (kind, typed, more = {}) =>
  reviewed(kinds[kind], typed, {
    member,
    today: "20260309",
    others: [],
    recordsOf: async () => [],
    hasPaidClaim: async () => false,
    ...more,
  });
const faultsOf = async (...asked) =>
  Object.entries((await review(...asked)).faults).flatMap(([field, fault]) => (fault ? field : []));

const address = { from: "2026-03-01", address: "4 Row", city: "Cary", state: "nc", zip: "27511" };
const lockIn = { from: "2026-03-01", providerType: "PH1", npi: "1234567893", status: "A" };
const override = { from: "2025-01-01", to: "2025-01-31", fileBy: "2026-06-30", status: "A", reason: "2" };
const earlier = (more) => ({ others: [{ from: "20250101", ...more }] });
const documents = (from) => ({ others: Array(10).fill({ from }) });

test.each([
  [
    "temporaryAddresses",
    "needs its street, city, state and ZIP",
    { from: "2026-03-01" },
    {},
    ["address", "city", "state", "zip"],
  ],
  ["temporaryAddresses", "cannot end before it begins", { ...address, to: "2026-02-28" }, {}, ["to"]],
  ["temporaryAddresses", "cannot overlap another", address, earlier({ to: "20260301" }), ["from"]],
  ["temporaryAddresses", "may follow another", address, earlier({ to: "20260228" }), []],
  ["dialysis", "has one of four types", { from: "2026-03-01", initialClaim: "T1", type: "X" }, {}, ["type"]],
  ["lockIn", "needs a sound NPI", { ...lockIn, npi: "1234567890" }, {}, ["npi"]],
  ["lockIn", "lasts at most two years", { ...lockIn, to: "2028-03-01" }, {}, ["to"]],
  ["lockIn", "is to one provider of each type", lockIn, earlier({ providerType: "PH1", status: "A" }), ["from"]],
  ["lockIn", "may be to a prescriber too", lockIn, earlier({ providerType: "PR1", status: "A" }), []],
  ["certificates", "goes only to an address on file", { to: "2026-03-01", addressType: "T" }, {}, ["addressType"]],
  ["certificates", "needs some coverage", { to: "2025-05-31", addressType: "R" }, {}, ["to"]],
  ["timeLimitOverrides", "is due after its last day", { ...override, fileBy: "2025-01-30" }, {}, ["fileBy"]],
  ["timeLimitOverrides", "may be added over one that is unused", override, earlier({ status: "A" }), []],
  [
    "timeLimitOverrides",
    "is not added over one with a paid claim",
    override,
    { ...earlier({ status: "A" }), hasPaidClaim: async () => true },
    ["from"],
  ],
  ["consentDocuments", "are ten a year", { type: "DA" }, documents("20260102"), [""]],
  ["consentDocuments", "are counted anew each year", { type: "DA" }, documents("20251231"), []],
])("%s: %s", async (kind, _, typed, circumstances, faults) => {
  expect(await faultsOf(kind, typed, circumstances)).toEqual(faults);
});

test("only the end date of a temporary address can be changed", async () => {
  const { values: before } = await review("temporaryAddresses", address);

  expect((await review("temporaryAddresses", { to: "2026-04-30", city: "Apex" }, { before })).values).toEqual({
    ...before,
    to: "20260430",
  });
});

test("a lock-in without an end lasts two years", async () => {
  expect((await review("lockIn", lockIn)).values.to).toBe("20280229");
});
