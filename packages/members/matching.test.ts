import { expect, test } from "vitest";
import { memberWith, since } from "../../test/capitation.ts";
import { matchLevel } from "./matching.ts";
import { merged, objectionToMerging } from "./merging.ts";

const ada = { lastName: "O'Neil", firstName: "Ada", birthDate: "20120304", sex: "F" };
const numbered = { ...ada, ssn: "900000001" };

test.each([
  ["the same SSN and birth date", numbered, { lastName: "Park" }, 1],
  ["the same name, written otherwise", ada, { lastName: "ONEIL JR" }, 2],
  ["a name that sounds the same", ada, { lastName: "Oneal" }, 3],
  ["another sex", ada, { sex: "M" }, 3],
  ["one wrong digit", ada, { birthDate: "20120305" }, 4],
  ["day and month changed over", ada, { birthDate: "20120403" }, 4],
  ["only the SSN", numbered, { lastName: "Park", birthDate: "19700101" }, 4],
  ["another birth date", ada, { birthDate: "20130505" }, undefined],
  ["a twin with a number of her own", numbered, { firstName: "Aida", ssn: "900000002" }, undefined],
])("%s", (_, person, changes, level) => {
  expect(matchLevel(person, { ...person, ...changes })).toBe(level);
  expect(matchLevel({ ...person, ...changes }, person)).toBe(level);
});

test("in a merge the target's facts and days stand, and the source fills the gaps", () => {
  const ids = (medicaid) => [{ type: "medicaid", value: medicaid }];
  const source = memberWith(
    { ipa: since("A", "20250101") },
    { id: "OLD", lastName: "RIVIERA", sex: "F", identifiers: ids("X1") },
  );
  const target = memberWith({ ipa: since("B", "20260101") }, { identifiers: ids("X2") });

  const { survivor, retired } = merged(source, target);

  expect(survivor).toMatchObject({ id: "M1", lastName: "RIVERA", sex: "F" });
  expect(survivor.timelines.ipa).toEqual([
    { from: "20250101", to: "20251231", value: "A" },
    { from: "20260101", value: "B" },
  ]);
  expect(survivor.identifiers.map(({ type, value }) => `${type} ${value}`)).toEqual([
    "former OLD",
    "former X1",
    "medicaid X2",
  ]);
  expect(retired).toMatchObject({ mergedInto: "M1", timelines: {} });
});

test("members of two sponsors are not merged", () => {
  expect(objectionToMerging({ id: "A", sponsor: "one" }, { id: "B", sponsor: "two" })).toMatch(/Only one sponsor/);
});
