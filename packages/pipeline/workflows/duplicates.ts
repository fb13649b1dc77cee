import pMap from "p-map";
import { weekdayOf } from "../../x12/calendar.ts";
import { raiseDuplicates } from "../member-search.ts";
import { decided } from "./decisions.ts";
import { shareOf, sharesOf } from "./shares.ts";
import type { Run, Workflow } from "./workflow.ts";

/** Each costs two or three reads. */
const MEMBERS_PER_SLICE = 10_000;

const contentsOf = (run: Run) =>
  decided(run, "contents.json", async () => ({
    since: await run.store.bookmarks.find("duplicates", run.plan.id),
    startedAt: new Date().toISOString(),
    slices: await run.store.members.slices({ plan: run.plan.id, production: true }, MEMBERS_PER_SLICE),
  }));

async function search(run: Run, share: string): Promise<void> {
  const { store, plan } = run;
  const { since, startedAt, slices } = await contentsOf(run);
  // A change is dated when its file arrived or its load began, which may be a day before it is written.
  const first = since ? new Date(Date.parse(since) - 86_400_000).toISOString() : "";
  for (const slice of shareOf(slices, share)) {
    await pMap(
      store.members.versionsWithin({ plan: plan.id, production: true }, slice),
      ({ member, at }) => (at >= first && !member.mergedInto ? raiseDuplicates(store, plan.id, member, startedAt) : 0),
      { concurrency: 16 },
    );
  }
}

async function finish(run: Run): Promise<void> {
  const { since, startedAt } = await contentsOf(run);
  if (!run.pointer.dry) await run.store.bookmarks.move("duplicates", run.plan.id, since, startedAt);
}

/** Each Sunday, looks for duplicates of the members who have changed, and puts them up for review in the console. */
export const duplicates: Workflow = {
  name: "duplicates",
  isDue: (date) => weekdayOf(date) === 0,
  involves: () => true,
  phases: [
    { shards: async (run) => (run.pointer.dry ? [] : sharesOf((await contentsOf(run)).slices)), work: search },
    { work: finish },
  ],
};
