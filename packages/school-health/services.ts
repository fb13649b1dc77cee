import { idKey, idsOf, isCoveredOn, type Member, valueOn } from "../members/member.ts";
import { ageOn } from "../x12/calendar.ts";
import { countOf } from "../x12/wording.ts";
import { type Bill, type Named, standsInTheWay } from "./bills.ts";
import { type ServiceRow, type Submitted, serviceCodeOf, type Tariff } from "./forms.ts";
import { CLAIMING_YEARS, SSI, type Student, yearsBefore } from "./students.ts";

const AGE_LIMIT = 21;

/** A service that a cycle did not bill. One that is held is tried again by the next. */
export type NonBilled = Submitted<ServiceRow> & Partial<Named> & Objection;

interface Objection {
  readonly verdict: "held" | "rejected";
  readonly reason: string;
}

const held = (reason: string): Objection => ({ verdict: "held", reason });
const rejected = (reason: string): Objection => ({ verdict: "rejected", reason });

export interface Knowledge {
  /** Of the cycle. */
  readonly day: string;
  readonly students: ReadonlyMap<string, Student>;
  /** By the `idKey` of a CIN. */
  readonly members: ReadonlyMap<string, Member>;
  readonly tariffs: readonly Tariff[];
  readonly bills: readonly Bill[];
}

/** Of those that hold on its day, the one that began last. */
const tariffOf = (service: ServiceRow, tariffs: readonly Tariff[]) =>
  tariffs
    .filter(({ from, to = service.date }) => from <= service.date && service.date <= to)
    .filter((tariff) => serviceCodeOf(tariff) === serviceCodeOf(service))
    .sort((a, b) => b.from.localeCompare(a.from))[0];

function objectionToService({ date, units }: ServiceRow, tariff: Tariff, day: string): Objection | undefined {
  const { minimumUnits = 1 } = tariff;
  if (date > day) return rejected("The date of service has not come.");
  if (date < yearsBefore(day, CLAIMING_YEARS)) return rejected(`The service is over ${CLAIMING_YEARS} years old.`);
  const least = Math.max(1, minimumUnits);
  return units < least ? rejected(`This service is claimed from ${countOf(least, "unit")}.`) : undefined;
}

function objectionToCare({ cin, date }: ServiceRow, member: Member, tariff: Tariff): Objection | undefined {
  if (cin && !idsOf(member).map(idKey).includes(idKey(cin))) return rejected("The CIN is not this student's.");
  if (ageOn(date, member.birthDate ?? date) >= AGE_LIMIT) return rejected(`The student was ${AGE_LIMIT} or older.`);
  if (!isCoveredOn(member, date)) return held("The student is not eligible on the date of service.");
  return tariff.needsSsi && !valueOn(member, SSI, date)
    ? rejected("The service needs SSI, which the student did not have.")
    : undefined;
}

function waitingFor(student: Student | undefined): Objection {
  if (!student) return held("No biography of this student has been accepted.");
  return held(
    student.status === "inactive"
      ? "The student is inactive. Send their biography again."
      : "The student is not matched. See the MATCH report.",
  );
}

/** A district may know one child under two ids, and a child may get another CIN. */
const identitiesOf = (service: ServiceRow, cins: readonly string[] = []) =>
  [`student ${service.studentId}`, ...cins.map(idKey)].map((who) => `${who} ${service.date} ${serviceCodeOf(service)}`);

/** Accepts, holds or rejects each service. Of several rows for one student, day and code, the last is the one that counts. */
export function review(services: readonly Submitted<ServiceRow>[], knowledge: Knowledge) {
  const { day, students, members, tariffs } = knowledge;
  const billed = new Map(
    knowledge.bills
      .filter(standsInTheWay)
      .flatMap((bill) => identitiesOf(bill, [bill.cin]).map((identity) => [identity, bill.number] as const)),
  );
  const last = new Map(
    services.flatMap((each) => (each.problem === undefined ? [[identitiesOf(each.row)[0], each]] : [])),
  );

  function judge(service: Submitted<ServiceRow>): Objection | Bill {
    if (service.problem !== undefined) return rejected(service.problem);
    const { row, number, line } = service;
    if (last.get(identitiesOf(row)[0]) !== service)
      return rejected("A later row for the same service takes its place.");
    const tariff = tariffOf(row, tariffs);
    if (!tariff) return rejected("The code is not approved for claiming on the date of service.");
    const student = students.get(row.studentId);
    const member = student?.status === "matched" ? members.get(idKey(student.match?.cin ?? "")) : undefined;
    const objection = objectionToService(row, tariff, day);
    if (objection || !student || !member) return objection ?? waitingFor(student);

    const identities = identitiesOf(row, idsOf(member));
    const [twin] = identities.flatMap((identity) => billed.get(identity) ?? []);
    const refusal = twin ? rejected(`It has been billed, as the claim ${twin}.`) : objectionToCare(row, member, tariff);
    if (refusal) return refusal;
    for (const identity of identities) billed.set(identity, number);
    const { lastName, firstName, birthDate } = student;
    const price = { chargeCents: tariff.rate * row.units, billedOn: day, status: "unremitted" as const };
    return {
      ...row,
      number,
      line,
      cin: member.id,
      lastName,
      firstName,
      birthDate,
      ...price,
      remittances: [],
      heard: [],
    };
  }

  const bills: Bill[] = [];
  const nonBilled: NonBilled[] = [];
  for (const service of services) {
    const result = judge(service);
    const { lastName, firstName } = students.get(service.row.studentId ?? "") ?? {};
    if ("verdict" in result) nonBilled.push({ ...service, lastName, firstName, ...result });
    else bills.push(result);
  }
  return { bills, nonBilled };
}
