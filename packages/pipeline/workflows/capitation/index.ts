import { isPayday } from "../../../capitation/payday.ts";
import type { Store } from "../../../store/index.ts";
import { isoDateOf } from "../../../x12/values.ts";
import { inEditions, overtakenBy } from "../editions.ts";
import type { Run, Workflow } from "../workflow.ts";
import { contentsOf } from "./contents.ts";
import { tellPayer, tellProviders } from "./paying.ts";
import { settleSlices } from "./settling.ts";

async function objectionTo(date: string, plan: string, { paydays }: Store): Promise<string | undefined> {
  if (!isPayday(date))
    return "Capitation is paid on the 1st and the 16th. A dry run for another day shows the next payment.";
  const latest = await overtakenBy(paydays, plan, date);
  return (
    latest &&
    `The plan ${plan} has been paid as of ${isoDateOf(latest)}, and each run makes up for earlier ones. Run a later day.`
  );
}

async function open({ store, plan, date }: Run): Promise<void> {
  const objection = await objectionTo(date, plan.id, store);
  if (objection) throw new Error(objection);
  await store.paydays.open(plan.id, date);
  if (!(await store.paydays.edition(plan.id, date)))
    throw new Error("Another day's capitation is being paid. Run this day again after it.");
}

/** Pays each capitated provider the difference between what it should have had by now, and what the ledger says it had. */
export const capitation: Workflow = {
  name: "capitation",
  isDue: isPayday,
  waitsForItsDay: true,
  objectionTo: (date, plan, { store }) => objectionTo(date, plan.id, store),
  phases: inEditions({
    editionsOf: ({ store }) => store.paydays,
    open,
    contentsOf,
    steps: [settleSlices, tellProviders, tellPayer],
  }),
};
