import { declared } from "../../reports/declaration.ts";
import { date, type ReportColumn, text } from "../../reports/report.ts";
import { isoDateOf } from "../../x12/values.ts";
import type { Cycle } from "../cycle.ts";
import { isNonMatched } from "../students.ts";
import { birthDate, byStudent, cin, counted, message, origin, sex, sortedBy, student } from "./columns.ts";

const yesOrNo = (holds: boolean | undefined) => (holds ? "Y" : "N");

const biographies = declared(
  "BIOUPDT",
  (cycle: Cycle) => cycle.biographies.map(({ row, problem, ...rest }) => ({ ...row, ...rest, reason: problem })),
  {
    title: "Biographical update",
    columns: [...origin, ...student, birthDate, sex, cin, text("Result", ({ result }) => result, 9), message],
    highlights: (rows) =>
      ["Added", "Updated", "Unchanged", "Rejected"].map((label) =>
        counted(
          label,
          rows.filter(({ result }) => result === label.toLowerCase()),
        ),
      ),
    notes: ["A rejected record is not kept. Correct it, and send it again."],
    whenEmpty: "No biographies were sent for this cycle.",
  },
);

/** A row for each period of eligibility, or one without any. */
const eligibilityRows = ({ students, date: day }: Cycle) =>
  byStudent(students.filter(({ status }) => status === "matched")).flatMap(({ match, ...rest }) => {
    const facts = { ...rest, cin: match?.cin, hasSsi: match?.hasSsi, isNew: match?.on === day };
    const periods: readonly { from?: string; to?: string }[] = match?.eligibility?.length ? match.eligibility : [{}];
    return periods.map((period) => ({ ...facts, ...period }));
  });
type Eligible = ReturnType<typeof eligibilityRows>[number];

const eligible: ReportColumn<Eligible>[] = [
  ...student,
  birthDate,
  sex,
  cin,
  text("SSI", ({ hasSsi }) => yesOrNo(hasSsi), 3),
];
const NOT_ELIGIBLE = "Not Eligible - 2 Yr. Limit";
const NOBODY_MATCHED = "No student is matched.";

const periodOf = ({ from, to }: Eligible) =>
  from ? `${isoDateOf(from)} to ${to ? isoDateOf(to) : "open"}` : NOT_ELIGIBLE;

const eligibility = declared("ELIGREPT", eligibilityRows, {
  title: "Eligibility",
  columns: [
    ...eligible,
    text("Eligibility Start/End", periodOf, 26),
    text("New", ({ isNew }) => (isNew ? "new" : ""), 4),
  ],
  highlights(rows) {
    const among = (some: readonly Eligible[]) => [...new Set(some.map(({ studentId }) => studentId))];
    return [counted("Matched students", among(rows)), counted("New", among(rows.filter(({ isNew }) => isNew)))];
  },
  notes: [`"${NOT_ELIGIBLE}" means that the student has had no eligibility for two years, and cannot be claimed for.`],
  whenEmpty: NOBODY_MATCHED,
});

const eligibilityFile = declared("ELIGDATA", eligibilityRows, {
  title: "Eligibility file",
  columns: [
    text("Student id", ({ studentId }) => studentId),
    text("Last name", ({ lastName }) => lastName),
    text("First name", ({ firstName }) => firstName),
    ...eligible.slice(student.length),
    date("Start", ({ from }) => from),
    date("End", ({ to }) => to),
    text("New", ({ isNew }) => yesOrNo(isNew), 3),
  ],
  whenEmpty: NOBODY_MATCHED,
});

const CATEGORIES: Readonly<Record<string, string>> = {
  near: "Near-Matched",
  multiple: "Multiple Matches",
  unmatched: "Non-Matched",
};
const categoryOf = ({ status }: { status: string }) => CATEGORIES[status] ?? status;

const nonMatches = declared(
  "MATCH",
  ({ students }: Cycle) =>
    sortedBy(byStudent(students.filter(isNonMatched)), ({ status }) => String(Object.keys(CATEGORIES).indexOf(status))),
  {
    title: "Biographical non-match",
    columns: [
      text("Category", categoryOf, 16),
      ...student,
      birthDate,
      sex,
      cin,
      text("Message", ({ advice }) => advice, 56),
    ],
    sectionOf: categoryOf,
    notes: [
      "Each of these is tried again in every cycle, and their services are held. To correct one, send the biography again.",
    ],
    whenEmpty: "Every student is matched.",
  },
);

const deletions = declared("BIODLTE", ({ deleted }: Cycle) => byStudent(deleted), {
  title: "Biographical deletion",
  columns: [...student, birthDate, sex, text("Was", categoryOf, 16), text("Reason", ({ ground }) => ground, 24)],
  notes: ["These students have been taken off the non-match report."],
  whenEmpty: "No student was deleted.",
});

const inactivations = declared(
  "BIOINCT",
  ({ inactivated }: Cycle) => byStudent(inactivated).map((each) => ({ ...each, cin: each.match?.cin })),
  {
    title: "Biographical inactivation",
    columns: [
      ...student,
      birthDate,
      cin,
      date("Matched", ({ match }) => match?.on),
      date("Last billed", (row) => row.lastBilled),
    ],
    notes: ["These students have been taken off the eligibility report. To claim for one again, send their biography."],
    whenEmpty: "No student was inactivated.",
  },
);

export const studentReports = [biographies, eligibility, eligibilityFile, nonMatches, deletions, inactivations];
