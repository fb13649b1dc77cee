import type { Plan } from "../../partners/configuration.ts";
import type { WorkflowName } from "../../store/names.ts";
import type { RunPointer } from "../../store/runs.ts";
import type { Gateway, Parties } from "../gateway.ts";

/** What each step of a workflow is given. */
export interface Run extends Gateway {
  readonly pointer: RunPointer;
  /** From `runId`. A repeated run has the same. */
  readonly id: string;
  readonly plan: Plan;
  /** CCYYMMDD. */
  readonly date: string;
  /** The plan's partners that take part. */
  readonly partners: readonly Parties[];
}

/** Any step may be repeated, and so may a whole run. Both must come to the same files and the same state. */
export interface Phase {
  /** Names the pieces of its work, which run at the same time: at most 2,000, with no patient data. The default is one. */
  shards?(run: Run, round: number): Promise<readonly string[]> | readonly string[];
  /** Whether `shards` is asked again, for round 1, 2 and so on, until it gives none. */
  readonly repeats?: boolean;
  /** The phase waits until this holds. */
  isReady?(run: Run): Promise<boolean>;
  work(run: Run, shard: string): Promise<void>;
}

export interface Workflow {
  readonly name: WorkflowName;
  /** Whether it runs on a day, given as CCYYMMDD. One that answers uploads has no calendar. */
  isDue?(date: string, plan: Plan): boolean;
  /** Why an operator may not run it for this day, except dry. Any day will do, if this is left out. */
  objectionTo?(date: string, plan: Plan, gateway: Gateway): Promise<string | undefined> | string | undefined;
  /** Whether an operator must insist to run it before its day, since what it then decides stands. */
  readonly waitsForItsDay?: boolean;
  /** The default is a partner whose profile lists the workflow. A plan where none takes part has no runs. */
  involves?(parties: Parties): boolean;
  readonly phases: readonly Phase[];
}

/** A phase that does the same for each partner that takes part. */
export const forEachPartner = (work: (run: Run, parties: Parties) => Promise<void>): Phase => ({
  shards: ({ partners }) => partners.map(({ partner }) => partner.id),
  async work(run, id) {
    const parties = run.partners.find(({ partner }) => partner.id === id);
    if (parties) await work(run, parties);
  },
});
