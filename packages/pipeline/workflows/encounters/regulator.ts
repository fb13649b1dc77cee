import type { ReportingRules } from "../../../claims/reporting/rules.ts";
import { type Parties, partiesIn } from "../../gateway.ts";
import type { Job } from "../../job.ts";
import type { Run } from "../workflow.ts";

export interface Regulator extends Parties {
  readonly rules: ReportingRules;
}

/** Submitters may have the same profile, but only the regulator answers claims. */
export const isRegulator = ({ partner, profile }: Parties): boolean =>
  profile.reporting !== undefined && partner.maySend.includes("277CA");

export function regulatorOf({ plan, partners: [parties, ...others] }: Run): Regulator {
  const rules = parties?.profile.reporting;
  if (!rules || others.length > 0) throw new Error(`The plan ${plan.id} must have exactly one regulator to report to.`);
  return { ...parties, rules, identifiers: { planName: plan.name, ...parties.identifiers } };
}

/** Puts claims that were handed off in the backlog of the plan's regulator, if it has one. */
export async function oweToRegulator(
  job: Job,
  name: string,
  keys: Readonly<Record<string, string>>,
  claims: number,
): Promise<void> {
  const { jsonl: key, 837: x12Key } = keys;
  if (!key || !partiesIn(job, job.plan).some(isRegulator)) return;
  await job.store.encounters.owe(job.plan.id, name, { key, x12Key, skip: 0, claims });
}
