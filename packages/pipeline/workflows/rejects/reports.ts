import { lastBusinessDayOf } from "../../../partners/business-days.ts";
import { type AgedReject, overdue, sanctionOf } from "../../../rejects/ageing.ts";
import { cutOffDayOf, nextReportDay } from "../../../rejects/calendar.ts";
import {
  monthlyCover,
  monthlyReport,
  type Statement,
  sanctionsReport,
  warningCover,
  warningReport,
} from "../../../rejects/statements.ts";
import { delimited } from "../../../reports/delimited.ts";
import { type Cover, pdfOf } from "../../../reports/pdf.ts";
import { dollarsInWords, type Report } from "../../../reports/report.ts";
import { zipped } from "../../../wrappers/zipping.ts";
import { daysBetween, weekdayOf } from "../../../x12/calendar.ts";
import { isoDateOf } from "../../../x12/values.ts";
import { countOf } from "../../../x12/wording.ts";
import { type Parties, partiesIn } from "../../gateway.ts";
import { notify } from "../../notices.ts";
import { decided } from "../decisions.ts";
import { publish, publishToPayer } from "../publishing.ts";
import { forEachPartner, type Run, type Workflow } from "../workflow.ts";
import { DAYS_IN_VIEW, findOpenRejects, openRejectsOf, policyOf, senderOf } from "./open-rejects.ts";

/** What the report of a day says, by what the run found open. */
async function statementOf(run: Run, parties: Parties, reportDay: string): Promise<[Statement, AgedReject[]]> {
  const { plan, identifiers } = parties;
  const policy = policyOf(parties);
  const sender = policy.senderOf(identifiers);
  const rejects = overdue(await openRejectsOf(run, parties), sender, reportDay, policy);
  const sanction = sanctionOf(rejects, reportDay, identifiers.withholdPercent ?? "0");
  const cutOffDay = cutOffDayOf(reportDay, policy, plan.holidays);
  return [{ issuer: plan.name, sender, date: run.date, cutOffDay, sanction }, rejects];
}

async function post(
  run: Run,
  parties: Parties,
  name: string,
  report: Report<AgedReject>,
  rejects: readonly AgedReject[],
  cover: Cover,
) {
  const files = {
    [`${name}.pdf`]: pdfOf(report, rejects, cover),
    ...(rejects.length > 0 && { [`${name}.csv`]: delimited(report, rejects) }),
  };
  await publish(run, parties, `${name}.zip`, zipped(files, { date: run.date, time: "0000" }));
}

async function mail(run: Run, parties: Parties, subject: string, text: string): Promise<void> {
  if (!run.pointer.dry) await notify(run, parties, run.id, subject, text);
}

const costOf = ({ sanction: { encounters, damagesCents, withholding } }: Statement) =>
  `${countOf(encounters, "encounter")}, at ${dollarsInWords(damagesCents)}${withholding > 0 ? " and the capitation withhold" : ""}`;

async function report(run: Run, parties: Parties): Promise<void> {
  const policy = policyOf(parties);
  const [statement, rejects] = await statementOf(run, parties, run.date);
  const name = policy.nameOf("report", statement.sender, run.date);
  await post(run, parties, name, monthlyReport(policy), rejects, monthlyCover(statement, policy));
  if (!run.pointer.dry) await run.store.rejects.impose(senderOf(parties), statement.sanction);
  const text = `The report of ${isoDateOf(run.date)} has been posted as ${name}.zip. It lists ${costOf(statement)}.`;
  await mail(run, parties, policy.report.title, text);
}

async function tellPayer(run: Run): Promise<void> {
  await decided(run, "announced.json", async () => {
    const sanctions = [];
    for (const parties of run.partners) {
      const [{ sanction }] = await statementOf(run, parties, run.date);
      sanctions.push({ ...sanction, partner: parties.partner.id });
    }
    const damagesCents = sanctions.reduce((sum, each) => sum + each.damagesCents, 0);
    await publishToPayer(
      run,
      "Damages due",
      { "sanctions.csv": delimited(sanctionsReport, sanctions) },
      { damagesCents },
    );
    return sanctions;
  });
}

/** Tells each partner which of its encounters have been rejected too long, and the payer what that costs. */
export const rejectReport: Workflow = {
  name: "reject-report",
  isDue: (date, { holidays }) => date === lastBusinessDayOf(date, holidays),
  waitsForItsDay: true,
  async objectionTo(date, plan, gateway) {
    const due = lastBusinessDayOf(date, plan.holidays);
    if (date !== due)
      return `The report is made on the month's last business day, ${isoDateOf(due)}. A dry run takes any day.`;
    for (const { partner } of partiesIn(gateway, plan)) {
      const [latest, own] = await Promise.all(
        [undefined, date].map((day) => gateway.store.rejects.latestSanction(plan.id, partner.id, day)),
      );
      if (latest && own?.date !== date && daysBetween(date, latest.date) > DAYS_IN_VIEW)
        return `The plan ${plan.id} has had its report of ${isoDateOf(latest.date)}. One over ${DAYS_IN_VIEW} days older can no longer be made.`;
    }
    return undefined;
  },
  phases: [
    findOpenRejects(({ date, plan }, parties) => cutOffDayOf(date, policyOf(parties), plan.holidays), { tidies: true }),
    forEachPartner(report),
    { work: tellPayer },
  ],
};

async function warn(run: Run, parties: Parties): Promise<void> {
  const policy = policyOf(parties);
  const [statement, rejects] = await statementOf(run, parties, nextReportDay(run.date, policy, run.plan.holidays));
  if (rejects.length === 0) return;
  const name = policy.nameOf("warning", statement.sender, run.date);
  await post(run, parties, name, warningReport(policy, run.date), rejects, warningCover(statement, policy));
  const text = `Unless they are accepted or removed by ${policy.cutOff.inWords} on ${isoDateOf(statement.cutOffDay)}, the next report will list ${costOf(statement)}. They are in ${name}.zip.`;
  await mail(run, parties, "rejects that are coming due", text);
}

/** Tells each partner, while it can still act, what the next report will cost it. */
export const rejectWarning: Workflow = {
  name: "reject-warning",
  isDue: (date) => weekdayOf(date) === 1,
  waitsForItsDay: true,
  phases: [findOpenRejects(({ date }) => date), forEachPartner(warn)],
};
