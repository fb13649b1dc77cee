import type { Plan } from "../../../partners/configuration.ts";
import type { Cover } from "../../../reports/pdf.ts";
import { claimRecordOf } from "../../../school-health/claim.ts";
import { type Cycle, newBillsOf } from "../../../school-health/cycle.ts";
import { claimReports, pendedOf, type StatePended, statePended } from "../../../school-health/reports/claims.ts";
import { MOST_MONTHS, quarterlyReports } from "../../../school-health/reports/periods.ts";
import { studentReports } from "../../../school-health/reports/students.ts";
import { addDays, addMonths } from "../../../x12/calendar.ts";
import { isoDateOf } from "../../../x12/values.ts";
import { type Gateway, type Parties, partiesIn, partiesOf } from "../../gateway.ts";
import { SCHOOL_RATES } from "../../loaders/school-rates.ts";
import { decided, decisionKey } from "../decisions.ts";
import { inEditions, overtakenBy, type Step } from "../editions.ts";
import { publish, publishInterchange, publishToPayer } from "../publishing.ts";
import { shareOf } from "../shares.ts";
import type { Run, Workflow } from "../workflow.ts";
import { filesOf, momentOf } from "./claiming.ts";
import { newsOf, nextCycle } from "./deciding.ts";
import { coverOf, isDistrict, isFiscalAgent } from "./districts.ts";
import { cycleName, linesOf, readCycle } from "./ledger.ts";
import { uploadsOf } from "./upload.ts";

interface Contents {
  /** The day of the cycle before. */
  readonly previous?: string;
  readonly districts: readonly string[];
  readonly agent: string;
}

async function objectionTo(date: string, plan: Plan, gateway: Gateway): Promise<string | undefined> {
  const { schoolCycles, references } = gateway.store;
  if (partiesIn(gateway, plan).filter(isFiscalAgent).length !== 1)
    return `The plan ${plan.id} must have one fiscal agent: a partner with the districts' profile who may send the 277CA.`;
  // Without them every service would be rejected, and the districts would have to send them all again.
  if ((await (await references.latest(plan.id, SCHOOL_RATES)).own((rows) => rows)).length === 0)
    return `The plan ${plan.id} has no school-rates. Load them first.`;
  const latest = await overtakenBy(schoolCycles, plan.id, date);
  return latest && `The plan ${plan.id} has had its cycle of ${isoDateOf(latest)}. Run a later day.`;
}

async function open(run: Run): Promise<void> {
  const { store, plan, date } = run;
  const objection = await objectionTo(date, plan, run);
  if (objection) throw new Error(objection);
  await store.schoolCycles.open(plan.id, date);
  if (!(await store.schoolCycles.edition(plan.id, date)))
    throw new Error("Another day's cycle is under way. Run this day again after it.");
}

const contentsOf = (run: Run) =>
  decided(run, "contents.json", async (): Promise<Contents> => {
    const { store, plan, date, partners } = run;
    const { schoolCycles } = store;
    const idsOf = (some: readonly Parties[]) => some.map(({ partner }) => partner.id);
    const [agent] = idsOf(partners.filter(isFiscalAgent));
    if (!agent) throw new Error(`The plan ${plan.id} has no fiscal agent.`);
    const own = await schoolCycles.edition(plan.id, date);
    const previous = own ? own.previous : (await schoolCycles.latest(plan.id))?.date;
    return { previous, agent, districts: idsOf(partners.filter(isDistrict)) };
  });

const keyFor = (run: Run, district: Parties) => decisionKey(run, cycleName(district));
const cycleOf = (run: Run, district: Parties) => readCycle(run.store, keyFor(run, district));

const eachDistrict = (work: (run: Run, district: Parties, contents: Contents) => Promise<void>): Step<Contents> => ({
  over: ({ districts }) => districts,
  async work(run, contents, share) {
    for (const id of shareOf(contents.districts, share)) await work(run, partiesOf(run, id), contents);
  },
});

/** All that follows is made of what this stores first. */
const decide = eachDistrict(async (run, district, { previous }) => {
  const { archive } = run.store;
  const key = keyFor(run, district);
  if (!(await archive.has(key))) await archive.writeLines(key, linesOf(await nextCycle(run, district, previous)));
});

const claim = eachDistrict(async (run, district, { agent }) => {
  const { store, plan, date, pointer } = run;
  const { partner, identifiers } = district;
  const cycle = await cycleOf(run, district);
  if (!pointer.dry) {
    const origin = { plan: plan.id, partner: partner.id };
    await store.claims.record(newBillsOf(cycle).map((bill) => claimRecordOf(bill, origin, identifiers)));
    const waiting = new Set(await store.worklists.all(uploadsOf(district)));
    await store.worklists.remove(
      uploadsOf(district),
      cycle.uploads.filter((upload) => waiting.has(upload)),
    );
    await store.worklists.remove(newsOf(district), cycle.news);
  }
  for (const [n, draft] of filesOf(run, district, cycle.claims).entries()) {
    const name = `${partner.id}.${date}.${n + 1}.837`;
    await publishInterchange(run, partiesOf(run, agent), name, draft, { purpose: name, moment: momentOf(run) });
  }
});

function* printoutsOf(cycle: Cycle, district: Parties) {
  const { date, bills } = cycle;
  for (const report of [...studentReports, ...claimReports])
    yield [report.name, report.printingOf(cycle).files(coverOf(district, date))] as const;
  if (Number(date.slice(4, 6)) % 3 !== 1) return;
  const period = { from: `${addMonths(date, -MOST_MONTHS)}01`, to: addDays(`${date.slice(0, 6)}01`, -1) };
  for (const report of quarterlyReports)
    yield [
      report.name,
      report.printingOf({ ...period, bills, sort: "name" }).files(coverOf(district, date, period)),
    ] as const;
}

const report = eachDistrict(async (run, district) => {
  for (const [name, files] of printoutsOf(await cycleOf(run, district), district))
    for (const [ending, content] of Object.entries(files))
      await publish(run, district, `${name}_${district.partner.id}_${run.date}.${ending}`, content);
});

const tellState: Step<Contents> = {
  over: () => ["the state"],
  async work(run, { districts }) {
    const { plan, date } = run;
    const pended: StatePended[] = [];
    for (const id of districts) {
      const district = partiesOf(run, id);
      for (const bill of pendedOf(await cycleOf(run, district)))
        pended.push({ ...bill, center: district.identifiers.ric ?? "", district: id });
    }
    const cover: Cover = { issuer: plan.name, subject: `For the state only. Cycle of ${isoDateOf(date)}`, date };
    const { csv, pdf } = statePended.printingOf(pended).files(cover);
    const stem = `${statePended.name}_${date}`;
    await publishToPayer(
      run,
      "School claims pended",
      { [`${stem}.csv`]: csv, [`${stem}.pdf`]: pdf },
      { claims: pended.length },
    );
  },
};

/** The monthly cycle: matches each district's students, claims for their services, and reports on both. */
export const schoolHealth: Workflow = {
  name: "school-health",
  isDue: (date) => date.endsWith("01"),
  waitsForItsDay: true,
  objectionTo,
  phases: inEditions({
    editionsOf: ({ store }) => store.schoolCycles,
    open,
    contentsOf,
    steps: [decide, claim, report, tellState],
  }),
};
