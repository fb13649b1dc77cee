import pMap from "p-map";
import { idKey, type Member } from "../../../members/member.ts";
import { type Bill, withOutcomes } from "../../../school-health/bills.ts";
import { type Cycle, emptyCycle, weeded } from "../../../school-health/cycle.ts";
import type { Biography, ServiceRow, Submitted, Tariff } from "../../../school-health/forms.ts";
import { type NonBilled, review } from "../../../school-health/services.ts";
import { matched, refreshed, register, type Student } from "../../../school-health/students.ts";
import { archiveKeys } from "../../../store/archive.ts";
import type { Worklist } from "../../../store/worklists.ts";
import type { Parties } from "../../gateway.ts";
import { SCHOOL_RATES } from "../../loaders/school-rates.ts";
import { matchesOf } from "../../member-search.ts";
import type { Run } from "../workflow.ts";
import { claimsFor } from "./claiming.ts";
import { cycleAsOf } from "./ledger.ts";
import { uploadsOf } from "./upload.ts";

const PARALLEL = { concurrency: 16 };

export const bookOf = ({ plan }: Run) => ({ plan: plan.id, production: true });
export const newsOf = ({ plan, partner }: Parties): Worklist => ({
  name: "claim-news",
  plan: plan.id,
  partner: partner.id,
});

async function rowsIn<Row>({ store }: Run, uploads: readonly string[], kind: string): Promise<Submitted<Row>[]> {
  const numbers = uploads.filter((upload) => upload.endsWith(kind)).map((upload) => upload.slice(0, 12));
  const read = (number: string) => store.archive.jsonLines<Submitted<Row>>(archiveKeys.register(number, kind));
  return (await pMap(numbers, read, PARALLEL)).flat();
}

/** Matches those who are not yet, and brings the rest up to date. Returns their members, by the `idKey` of a CIN. */
async function match(run: Run, students: Map<string, Student>): Promise<Map<string, Member>> {
  const { store, date } = run;
  const sought = [...students.values()].filter(({ match }) => !match);
  const found = await pMap(
    sought,
    async (each) => matched(each, await matchesOf(store, bookOf(run), each), date),
    PARALLEL,
  );
  for (const student of found) students.set(student.studentId, student);

  const known = [...students.values()].filter(({ status }) => status === "matched");
  // An index found them, which may lag. This reads the table.
  const members = await store.members.resolve(
    bookOf(run),
    known.map(({ match }) => match?.cin ?? ""),
  );
  for (const student of known) {
    const member = members.get(idKey(student.match?.cin ?? ""));
    if (!member) continue;
    members.set(idKey(member.id), member);
    students.set(student.studentId, refreshed(student, member, date));
  }
  return members;
}

function withNews(run: Run, bills: readonly Bill[], news: readonly string[]): Promise<Bill[]> {
  const numbers = new Set(news.map((item) => item.split(" ")[0]));
  const outcomesOf = async ({ number }: Bill) => (await run.store.claims.version(bookOf(run), number))?.outcomes ?? [];
  return pMap(
    bills,
    async (bill) => (numbers.has(bill.number) ? withOutcomes(bill, await outcomesOf(bill), run.date) : bill),
    PARALLEL,
  );
}

/** Works out a district's cycle from its last, and from all that has come since. It changes nothing. */
export async function nextCycle(run: Run, district: Parties, previous: string | undefined): Promise<Cycle> {
  const { store, date, plan } = run;
  const before = (await cycleAsOf(store, district, previous)) ?? emptyCycle("");
  const taken = new Set(before.uploads);
  const uploads = (await store.worklists.all(uploadsOf(district))).filter((upload) => !taken.has(upload));
  const news = await store.worklists.all(newsOf(district));
  const earlier = await withNews(run, before.bills, news);

  const students = new Map(before.students.map((student) => [student.studentId, student]));
  const biographies = (await rowsIn<Biography>(run, uploads, "biographies")).map((each) =>
    register(students, each, date),
  );
  const sent = await rowsIn<ServiceRow>(run, uploads, "services");
  for (const { row } of sent) {
    const student = students.get(row.studentId ?? "");
    if (student) students.set(student.studentId, { ...student, activeOn: date });
  }
  const members = await match(run, students);

  const tariffs = await (await store.references.latest(plan.id, SCHOOL_RATES)).own((rows: Tariff[]) => rows);
  const services = [...before.nonBilled.filter(({ verdict }) => verdict === "held"), ...sent];
  const reviewed = review(services, { day: date, students, members, tariffs, bills: earlier });
  const { claims, errorIn } = await claimsFor(run, district, reviewed.bills, members);
  const byNumber = new Map(services.map((service) => [service.number, service]));
  const unsound = reviewed.bills.flatMap(({ number, lastName, firstName }): NonBilled[] => {
    const [service, error] = [byNumber.get(number), errorIn({ number })];
    return service && error
      ? [{ ...service, lastName, firstName, verdict: "held", reason: `Its claim is not valid. ${error}` }]
      : [];
  });

  const bills = [...earlier, ...reviewed.bills.filter((bill) => !errorIn(bill))];
  return {
    ...{ date, bills, uploads: [...taken, ...uploads], news, claims, biographies },
    nonBilled: [...reviewed.nonBilled, ...unsound],
    ...weeded(students.values(), bills, date, Number(district.identifiers.inactiveYears)),
  };
}
