import {
  DescribeExecutionCommand,
  ExecutionAlreadyExists,
  type SFNClient,
  StartExecutionCommand,
} from "@aws-sdk/client-sfn";
import { z } from "zod";
import { WORKFLOWS } from "./names.ts";
import { bare, FORMAT_VERSION, keyOf, type Table } from "./table.ts";

/** One run of a workflow for one plan. This is all that the state machine carries, beside the place it has reached. */
export const RunPointer = z.object({
  workflow: z.enum(WORKFLOWS),
  plan: z.string(),
  /** CCYYMMDD. */
  date: z.string().regex(/^\d{8}$/),
  /** The upload that it answers, if it is not scheduled. */
  transmission: z.string().optional(),
  /** Tells one dry run from another. A dry run delivers nothing, and changes nothing. */
  dry: z.string().regex(/^\w+$/).optional(),
});
export type RunPointer = z.infer<typeof RunPointer>;

/** The same for a run that is repeated. */
export const runId = ({ workflow, plan, date, transmission, dry }: RunPointer): string =>
  `${workflow}/${plan}/${transmission ?? date}${dry ? `-dry-${dry}` : ""}`;

export interface RunRecord extends RunPointer {
  /** ISO 8601. */
  readonly startedAt: string;
  readonly finishedAt?: string;
}

export class Runs {
  constructor(
    private readonly client: SFNClient,
    private readonly table: Table,
    /** A state machine's ARN without its workflow's name. */
    private readonly arnPrefix: string,
  ) {}

  /** Returns the execution's ARN. Starting a run again does nothing, unless it has failed or `attempt` is new. */
  async start(run: RunPointer, attempt = ""): Promise<string> {
    const stateMachineArn = this.arnPrefix + run.workflow;
    const input = JSON.stringify({ run, phase: -1, round: 0 });
    for (let failures = 0; ; failures++) {
      const name = [run.transmission ?? `${run.plan.slice(0, 50)}-${run.date}`, attempt, failures]
        .filter(Boolean)
        .join("-");
      const executionArn = `${stateMachineArn.replace(":stateMachine:", ":execution:")}:${name}`;
      try {
        await this.client.send(new StartExecutionCommand({ stateMachineArn, name, input }));
        return executionArn;
      } catch (error) {
        if (!(error instanceof ExecutionAlreadyExists)) throw error;
        if (["RUNNING", "SUCCEEDED"].includes(await this.statusOf(executionArn))) return executionArn;
      }
    }
  }

  /** Such as RUNNING, SUCCEEDED or FAILED. */
  async statusOf(executionArn: string): Promise<string> {
    return (await this.client.send(new DescribeExecutionCommand({ executionArn }))).status ?? "RUNNING";
  }

  /** The first time of each kind is kept. Returns it. */
  async note(run: RunPointer, event: "startedAt" | "finishedAt", at: string): Promise<string> {
    const key = { pk: keyOf("runs", run.plan), sk: keyOf(run.date, runId(run)) };
    const to = `SET formatVersion = :version, #run = :run, #${event} = if_not_exists(#${event}, :at)`;
    return (
      (await this.table.update<Record<string, string>>(key, to, { values: { version: FORMAT_VERSION, run, at } }))?.[
        event
      ] ?? at
    );
  }

  /** The latest first. */
  async recent(plan: string, most: number): Promise<RunRecord[]> {
    const items = await this.table.list<RunRecord & { run: RunPointer }>(
      { pk: keyOf("runs", plan), descending: true },
      most,
    );
    return items.map(bare).map(({ run, ...times }) => ({ ...times, ...run }));
  }
}
