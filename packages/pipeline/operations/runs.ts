import { randomBytes } from "node:crypto";
import { z } from "zod";
import { momentIn } from "../../partners/time-zone.ts";
import { runId } from "../../store/runs.ts";
import { isDate, x12DateOf } from "../../x12/values.ts";
import { listOf } from "../../x12/wording.ts";
import { partnersOf } from "../workflows/driver.ts";
import { workflows } from "../workflows/index.ts";
import { operation, planNamed, Refusal } from "./operation.ts";

const Start = z.object({
  workflow: z.string(),
  date: z.string(),
  plan: z.string().optional(),
  dry: z.boolean().default(false),
  early: z.boolean().default(false),
});

/** Runs a scheduled workflow for a day: for one plan, or for each in which a partner takes part. */
export const startRuns = operation(Start, async (input, gateway) => {
  const scheduled = workflows.filter(({ isDue }) => isDue);
  const workflow = scheduled.find(({ name }) => name === input.workflow);
  if (!workflow)
    throw new Refusal(
      `There is no job ${input.workflow}. Use ${listOf(
        scheduled.map(({ name }) => name),
        "or",
      )}.`,
    );
  const date = x12DateOf(input.date);
  if (!/^\d{4}-\d\d-\d\d$/.test(input.date) || !isDate(date))
    throw new Refusal(`--date takes a real date as YYYY-MM-DD, not ${input.date}.`);
  const asked = input.plan === undefined ? gateway.configuration.plans : [planNamed(gateway, input.plan)];
  const plans = asked.filter((plan) => partnersOf(workflow, gateway, plan).length > 0);
  if (plans.length === 0) throw new Refusal(`No partner has a profile that takes part in ${workflow.name}.`);
  for (const plan of input.dry ? [] : plans) {
    const objection = await workflow.objectionTo?.(date, plan, gateway);
    if (objection) throw new Refusal(objection);
    if (workflow.waitsForItsDay && !input.early && date > momentIn(plan.timeZone, new Date()).date)
      throw new Refusal(`${input.date} has not come, and what a run decides stands. Use --dry-run, or else --early.`);
  }

  const attempt = randomBytes(6).toString("hex");
  const started = plans.map(async (plan) => {
    const run = { workflow: workflow.name, plan: plan.id, date, dry: input.dry ? attempt : undefined };
    return { plan: plan.id, id: runId(run), execution: await gateway.store.runs.start(run, attempt) };
  });
  return Promise.all(started);
});

export const runStatus = operation(z.object({ execution: z.string() }), ({ execution }, { store }) =>
  store.runs.statusOf(execution),
);
