import { createWriteStream } from "node:fs";
import { mkdir } from "node:fs/promises";
import { basename, join } from "node:path";
import { pipeline } from "node:stream/promises";
import { setTimeout as sleep } from "node:timers/promises";
import { Operator } from "../../local/operator.ts";
import { archiveKeys } from "../../store/archive.ts";
import { printable } from "../../x12/finding-text.ts";

export interface RunFlags {
  readonly date: string;
  readonly plan?: string;
  readonly dryRun?: boolean;
  readonly early?: boolean;
  readonly out?: string;
  readonly stack?: string;
}

async function endOf(operator: Operator, execution: string): Promise<string> {
  for (let pause = 200; ; pause = Math.min(pause * 1.2, 5000)) {
    const status = await operator.ask("runStatus", { execution });
    if (status !== "RUNNING") return status;
    await sleep(pause);
  }
}

export async function untilSucceeded(operator: Operator, execution: string): Promise<void> {
  const status = await endOf(operator, execution);
  if (status !== "SUCCEEDED")
    throw new Error(`The run ${execution} ended as ${status}. The workflow function's log says why.`);
}

/** Exits 2 if a run failed. */
export async function run(workflow: string, flags: RunFlags): Promise<number> {
  // The local gateway is for trying things out, the coming months included.
  const { date, plan, dryRun: dry, out, stack, early = stack === undefined } = flags;
  const operator = await Operator.of(stack);
  const saved = new Set<string>();
  if (out) await mkdir(out, { recursive: true });
  const runs = await operator.ask("startRuns", { workflow, date, plan, dry, early });
  for (const { plan: planId, id, execution } of runs) {
    await untilSucceeded(operator, execution);
    console.log(`${workflow} has run for the plan ${planId}${dry ? ", dry: nothing was delivered or changed" : ""}.`);
    const prefix = archiveKeys.published(id);
    for await (const { key } of operator.archive.list(prefix)) {
      const path = key.slice(prefix.length);
      console.log(`  ${printable(path)}`);
      if (!out) continue;
      const name = saved.has(basename(path)) ? `${planId}_${path.replaceAll("/", "_")}` : basename(path);
      saved.add(name);
      await pipeline(operator.archive.read(key), createWriteStream(join(out, name)));
    }
  }
  return 0;
}
