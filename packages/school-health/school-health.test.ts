import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { paymentOutcomeOf } from "../claims/outcome.ts";
import { netPaidOf, withOutcomes } from "./bills.ts";
import { weeded } from "./cycle.ts";
import { review } from "./services.ts";
import { matched, register } from "./students.ts";

const biography = { studentId: "1", lastName: "Rivera", firstName: "Sam", birthDate: "20150214", sex: "F" };
const student = { ...biography, status: "matched", activeOn: "20240201", match: { cin: "AB1", on: "20240201" } };
const member = {
  ...biography,
  id: "AB1",
  identifiers: [],
  timelines: { coverage: [{ from: "20250101", value: "01" }] },
};
const tariffs = [
  { code: "92507", rate: 6137, from: "20200101" },
  { code: "92507", rate: 7000, from: "20260115", to: "20260120" },
  { code: "97110", rate: 2219, from: "20200101", minimumUnits: 2 },
  { code: "T2003", rate: 1840, from: "20200101", needsSsi: true },
];

function reviewed(rows, { students = [student], known = member, bills = [] } = {}) {
  const services = rows.map((row, n) => ({
    number: `N${n}`,
    row: { studentId: "1", date: "20260112", code: "92507", units: 1, ...row },
  }));
  const result = review(services, {
    ...{ day: "20260201", tariffs, bills, members: new Map([["AB1", known]]) },
    students: new Map(students.map((each) => [each.studentId, each])),
  });
  return [
    ...result.bills.map(({ chargeCents }) => chargeCents),
    ...result.nonBilled.map(({ verdict, reason }) => `${verdict}: ${reason}`),
  ];
}

describe("a service", () => {
  test.each([
    [{ units: 2 }, {}, 12_274],
    [{ date: "20260115" }, {}, 7000],
    [{ date: "20260121" }, {}, 6137],
    [{ cin: "ab-1" }, {}, 6137],
    [
      { code: "T2003" },
      { known: { ...member, timelines: { ...member.timelines, ssi: [{ from: "20260112", value: "Y" }] } } },
      1840,
    ],
    [{ cin: "AB2" }, {}, "rejected: The CIN is not this student's."],
    [{ modifier: "GP" }, {}, "rejected: The code is not approved for claiming on the date of service."],
    [{ code: "97110" }, {}, "rejected: This service is claimed from 2 units."],
    [{ units: 0 }, {}, "rejected: This service is claimed from 1 unit."],
    [{ code: "T2003" }, {}, "rejected: The service needs SSI, which the student did not have."],
    [{ date: "20260202" }, {}, "rejected: The date of service has not come."],
    [{ date: "20240131" }, {}, "rejected: The service is over 2 years old."],
    [{}, { known: { ...member, birthDate: "20050112" } }, "rejected: The student was 21 or older."],
    [{ date: "20240201" }, {}, "held: The student is not eligible on the date of service."],
    [{}, { students: [] }, "held: No biography of this student has been accepted."],
    [{}, { students: [{ ...student, status: "near" }] }, "held: The student is not matched. See the MATCH report."],
    [
      {},
      { students: [{ ...student, status: "inactive" }] },
      "held: The student is inactive. Send their biography again.",
    ],
  ])("%j with %j comes to %s", (row, knowledge, result) => {
    expect(reviewed([row], knowledge)).toEqual([result]);
  });

  test("is billed once: by its last row, and under only one of a child's two ids", () => {
    expect(
      reviewed([{}, { units: 2 }, { studentId: "2" }], { students: [student, { ...student, studentId: "2" }] }),
    ).toEqual([
      12_274,
      "rejected: A later row for the same service takes its place.",
      "rejected: It has been billed, as the claim N1.",
    ]);
  });

  test.each(
    Object.entries({ unremitted: false, pended: false, paid: false, denied: true, refused: true, voided: true }),
  )("whose bill is %s can be billed again: %s", (status, can) => {
    const bills = [{ studentId: "1", cin: "AB1", date: "20260112", code: "92507", status, number: "OLD" }];

    expect(reviewed([{}], { bills })).toEqual([can ? 6137 : "rejected: It has been billed, as the claim OLD."]);
  });
});

describe("a student", () => {
  const near = { ...biography, status: "near", activeOn: "20250201" };

  test.each([
    [{ ...near, birthDate: "20030201" }, [], 3, "deleted"],
    [{ ...near, birthDate: "20030202" }, [], 3, "near"],
    [{ ...near, activeOn: "20240201" }, [], 3, "deleted"],
    [{ ...near, activeOn: "20240202" }, [], 3, "near"],
    [{ ...student, birthDate: "19900101", match: { on: "20240202" } }, [], 3, "matched"],
    [student, [], 3, "inactive"],
    [student, ["20230201"], 3, "inactive"],
    [student, ["20200101", "20230202"], 3, "matched"],
    [student, ["20230201"], 5, "matched"],
  ])("%j, billed on %j, with a cut-off of %i years is %s", (one, days, years, status) => {
    const bills = days.map((billedOn) => ({ studentId: "1", billedOn }));

    const { students, deleted, inactivated } = weeded([one], bills, "20260201", years);

    expect(students[0]?.status ?? "deleted").toBe(status);
    expect([deleted.length, inactivated.length]).toEqual([Number(status === "deleted"), Number(status === "inactive")]);
  });

  test("stays matched when the same biography comes again, and an inactive one is matched afresh", () => {
    const after = (known) => {
      const students = new Map([["1", known]]);
      return [register(students, { row: biography }, "20260201").result, students.get("1").status];
    };

    expect([student, { ...student, status: "inactive" }].map(after)).toEqual([
      ["unchanged", "matched"],
      ["updated", "request"],
    ]);
  });

  test("is never matched by a CIN alone, and is told nothing of a near match but what differs", () => {
    const other = { ...member, firstName: "Sammy", sex: "M" };

    const result = matched({ ...biography, cin: "AB1" }, [{ member: other, level: 3 }], "20260201");

    expect(result).toEqual({ ...biography, cin: "AB1", status: "near", advice: "Check the first name and sex." });
  });
});

test("a bill's remittances add up to what stands as paid, in whatever order and however often its outcomes come", () => {
  const outcome = fc.record({
    status: fc.constantFrom("paid", "denied", "reversed", "pending", "adjusted", "regulator-rejected"),
    paidCents: fc.integer({ min: 0, max: 9999 }),
    cycle: fc.integer({ min: 1, max: 3 }),
  });
  fc.assert(
    fc.property(fc.array(outcome, { maxLength: 8 }), (list) => {
      const outcomes = list.map((each, ordinal) => ({ ...each, ordinal, source: "load", reportedAt: "" }));
      const knownBy = (n) => outcomes.filter(({ cycle }) => cycle <= n);
      const fresh = { status: "unremitted", remittances: [], heard: [] };

      const bill = [1, 2, 2, 3].reduce((each, n) => withOutcomes(each, knownBy(n), String(n)), fresh);

      const standing = paymentOutcomeOf(outcomes);
      expect(netPaidOf(bill)).toBe(standing?.status === "paid" ? standing.paidCents : 0);
      expect(withOutcomes(bill, outcomes, "4")).toEqual(bill);
    }),
  );
});
