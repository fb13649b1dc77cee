import {
  choice,
  date,
  type Faults,
  hasFaults,
  readForm,
  required,
  type Values,
} from "../../../members/records/fields.ts";
import { foldersFor } from "../../../profiles/uploads.ts";
import {
  MOST_MONTHS,
  monthsOf,
  type Period,
  periodReports,
  quarterlyReports,
  sortableReports,
} from "../../../school-health/reports/periods.ts";
import { archiveKeys } from "../../../store/archive.ts";
import type { Store } from "../../../store/index.ts";
import { grouped } from "../../../x12/wording.ts";
import type { Parties } from "../../gateway.ts";
import { coverOf, isDistrict } from "./districts.ts";
import { cycleAsOf } from "./ledger.ts";

export const requestForm = {
  report: required(choice("Report", Object.fromEntries(periodReports.map(({ name }) => [name, name])))),
  sort: choice("Sort PROVDTL and SERVNOS by", { name: "Last name", cin: "CIN" }),
  from: required(date("From")),
  to: required(date("To")),
};

export interface Request {
  readonly district: Parties;
  /** As typed into `requestForm`. */
  readonly values: Values;
  /** ISO 8601, in UTC. */
  readonly at: string;
  /** What its caller has the time to print. */
  readonly mostRows: number;
}

/** Puts a report on a period in a district's mailbox. It is as of the last cycle, so asking again gives the same files. */
export async function requestReport(store: Store, request: Request): Promise<{ names: string[]; faults?: Faults }> {
  const { district, at, mostRows } = request;
  const { partner, plan, profile } = district;
  const refused = (faults: Faults) => ({ names: [], faults });
  const { values, faults } = readForm(requestForm, request.values);
  const { from = "", to = "" } = values;
  const report = periodReports.find(({ name }) => name === values.report);
  if (!isDistrict(district)) return refused({ "": `${partner.id} is not a school district.` });
  if (!report || hasFaults(faults)) return refused(faults);
  if (to < from) return refused({ to: "To is before from. Correct one of them." });
  if (quarterlyReports.includes(report) && monthsOf({ from, to }).length > MOST_MONTHS)
    return refused({ to: `${report.name} takes at most ${MOST_MONTHS} months.` });

  const cycle = await cycleAsOf(store, district, (await store.schoolCycles.latest(plan.id))?.date);
  if (!cycle) return refused({ "": `${partner.id} has not had its first cycle.` });
  const sort: Period["sort"] = values.sort === "cin" && sortableReports.includes(report) ? "cin" : "name";
  const printout = report.printingOf({ bills: cycle.bills, from, to, sort });
  if (printout.rows > mostRows)
    return refused({
      to: `The report would have ${grouped(printout.rows)} rows, and can have ${grouped(mostRows)}. Ask for fewer days.`,
    });

  const stem = [report.name, partner.id, cycle.date, `${from}-${to}`, ...(sort === "cin" ? ["CIN"] : [])].join("_");
  const names: string[] = [];
  for (const [ending, content] of Object.entries(printout.files(coverOf(district, cycle.date, { from, to })))) {
    const name = `${stem}.${ending}`;
    const { key } = await store.archive.write(archiveKeys.requested(partner.id, name), content);
    const folders = foldersFor(profile.folders, name).name;
    await store.outbox.deliver({ partner: partner.id, folders, name, kind: "requested", key, at });
    names.push(name);
  }
  return { names };
}
