import type { Encounter } from "../claims/reporting/encounter.ts";
import type { Bill } from "./bills.ts";
import type { NonBilled } from "./services.ts";
import { type BiographyUpdate, groundForDeletion, hasLapsed, type Student } from "./students.ts";

/** The segments that go to the fiscal agent for a bill. */
export interface Claim extends Pick<Encounter, "levels"> {
  readonly number: string;
}

/** A district after one cycle. It is all that the reports and the next cycle need. */
export interface Cycle {
  /** CCYYMMDD. */
  readonly date: string;
  readonly students: Student[];
  /** Of this cycle and all before it. */
  readonly bills: Bill[];
  readonly uploads: string[];
  /** Of this cycle alone. */
  readonly news: string[];
  readonly claims: Claim[];
  readonly biographies: BiographyUpdate[];
  readonly nonBilled: NonBilled[];
  readonly deleted: (Student & { readonly ground: string })[];
  readonly inactivated: (Student & { readonly lastBilled?: string })[];
}

export const emptyCycle = (date: string): Cycle => ({
  ...{ date, students: [], bills: [], uploads: [], news: [], claims: [] },
  ...{ biographies: [], nonBilled: [], deleted: [], inactivated: [] },
});

export const newBillsOf = ({ bills, date }: Cycle): Bill[] => bills.filter(({ billedOn }) => billedOn === date);

/** Deletes and inactivates those whose time has come. `years` is how long a matched student may go without a bill. */
export function weeded(
  all: Iterable<Student>,
  bills: readonly Bill[],
  day: string,
  years: number,
): Pick<Cycle, "students" | "deleted" | "inactivated"> {
  // Bills are in the order of their cycles, and none is billed before its service.
  const billedOn = new Map(bills.map(({ studentId, billedOn }) => [studentId, billedOn]));
  const { students, deleted, inactivated } = emptyCycle(day);
  for (const student of all) {
    const [ground, lastBilled] = [groundForDeletion(student, day), billedOn.get(student.studentId)];
    const lapses = hasLapsed(student, lastBilled, day, years);
    if (lapses) inactivated.push({ ...student, lastBilled });
    if (ground) deleted.push({ ...student, ground });
    else students.push(lapses ? { ...student, status: "inactive" } : student);
  }
  return { students, deleted, inactivated };
}
