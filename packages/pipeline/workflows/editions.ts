import type { Editions } from "../../store/editions.ts";
import { runId } from "../../store/runs.ts";
import { sharesOf } from "./shares.ts";
import type { Phase, Run } from "./workflow.ts";

/** A step in making an edition. The run that it is given has the edition's day. */
export interface Step<Contents> {
  /** What is shared out among its shards. */
  over(contents: Contents): readonly unknown[];
  readonly changesState?: boolean;
  work(run: Run, contents: Contents, share: string): Promise<void>;
}

/** A job whose every run builds on its last. */
export interface Series<Contents> {
  editionsOf(run: Run): Editions;
  /** Opens the run's own edition, if it is to have one. A dry run never comes here. */
  open(run: Run): Promise<void>;
  /** What an edition consists of. It must be the same whenever it is asked for. */
  contentsOf(run: Run): Promise<Contents>;
  readonly steps: readonly Step<Contents>[];
}

function onDay(run: Run, date: string): Run {
  const pointer = { ...run.pointer, date };
  return { ...run, pointer, id: runId(pointer), date };
}

/** The day of a plan's latest edition, if that rules out a first run for an earlier day. */
export async function overtakenBy(editions: Editions, plan: string, date: string): Promise<string | undefined> {
  const latest = await editions.latest(plan);
  return !latest || latest.date <= date || (await editions.edition(plan, date)) ? undefined : latest.date;
}

/** A run first finishes an edition that was interrupted, and then makes its own. */
export function inEditions<Contents>({ editionsOf, open, contentsOf, steps }: Series<Contents>): Phase[] {
  const finish: Step<Contents> = {
    over: () => ["the edition"],
    changesState: true,
    async work(run) {
      const edition = await editionsOf(run).edition(run.plan.id, run.date);
      if (edition) await editionsOf(run).setFinished(edition, true);
    },
  };

  const making = (dayOf: (run: Run) => Promise<string | undefined>) =>
    [...steps, finish].map(
      (step): Phase => ({
        async shards(run) {
          const day = step.changesState && run.pointer.dry ? undefined : await dayOf(run);
          return day ? sharesOf(step.over(await contentsOf(onDay(run, day)))).map((share) => `${day} ${share}`) : [];
        },
        async work(run, shard) {
          const [day = "", share = ""] = shard.split(" ");
          await step.work(onDay(run, day), await contentsOf(onDay(run, day)), share);
        },
      }),
    );

  async function unfinishedDay(run: Run): Promise<string | undefined> {
    const latest = run.pointer.dry ? undefined : await editionsOf(run).latest(run.plan.id);
    return latest && !latest.isFinished && latest.date !== run.date ? latest.date : undefined;
  }

  const ownDay = async (run: Run) =>
    run.pointer.dry || (await editionsOf(run).edition(run.plan.id, run.date)) ? run.date : undefined;

  return [
    ...making(unfinishedDay),
    { work: async (run) => (run.pointer.dry ? undefined : open(run)) },
    ...making(ownDay),
  ];
}
