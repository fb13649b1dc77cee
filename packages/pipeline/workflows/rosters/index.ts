import { momentIn } from "../../../partners/time-zone.ts";
import type { Telling } from "../../../store/rosters.ts";
import { isoDateOf } from "../../../x12/values.ts";
import { inEditions, type Step } from "../editions.ts";
import { approvedParties, publish, republish } from "../publishing.ts";
import { shareOf } from "../shares.ts";
import type { Run, Workflow } from "../workflow.ts";
import { type Contents, contentsOf, recipientsDue, sortingOf } from "./edition.ts";
import { linesIn } from "./lines.ts";

const sortSlices: Step<Contents> = {
  over: ({ slices }) => slices,
  async work(run, contents, share) {
    for (const slice of shareOf(contents.slices, share))
      await sortingOf(run, contents).sort(slice, linesIn(run, slice, contents.recipients));
  },
};

const publishFiles: Step<Contents> = {
  over: ({ recipients }) => recipients,
  async work(run, contents, share) {
    const { rosters } = run.store;
    const latest = run.pointer.dry ? undefined : await rosters.latest(run.plan.id);
    const sorting = sortingOf(run, contents);
    for (const { provider, partner, fileName } of shareOf(contents.recipients, share)) {
      const parties = approvedParties(run, partner);
      const [record] = parties?.profile.rosters?.layout.records ?? [];
      if (!parties || !record) continue;
      // A later edition has told what this one could not, so a file that was not made in its time never is.
      if (latest && latest.date !== run.date) {
        await republish(run, parties, fileName);
        continue;
      }
      const width = record.delimiter ? 0 : record.length;
      async function* file() {
        for await (const { text } of sorting.itemsFor(provider)) yield `${text.padEnd(width)}\r\n`;
      }
      if ((await publish(run, parties, fileName, file())) && latest) await rosters.noteFile(latest, provider);
    }
  },
};

/** Only a provider that got its file has been told. Any other finds the same news in its next. */
const noteTold: Step<Contents> = {
  over: ({ slices }) => slices,
  changesState: true,
  async work(run, contents, share) {
    const { rosters } = run.store;
    const latest = await rosters.latest(run.plan.id);
    if (latest?.date !== run.date) return;
    const lastFiles = await rosters.lastFiles(run.plan.id);
    async function* tellings(): AsyncGenerator<Telling> {
      for (const slice of shareOf(contents.slices, share)) {
        for await (const { provider, memberId, told } of sortingOf(run, contents).itemsIn(slice))
          if (told && lastFiles.get(provider) === run.date) yield { provider, memberId, told };
      }
    }
    await rosters.noteTold(latest, tellings());
  },
};

async function open(run: Run): Promise<void> {
  const { store, plan, date } = run;
  const edition = await store.rosters.edition(plan.id, date);
  // A repeat may reach a provider whose key was unusable before.
  if (edition) return store.rosters.setFinished(edition, false);
  const due = await recipientsDue(run);
  if (due.length === 0) return;
  await store.rosters.open(plan.id, date);
  if (!(await store.rosters.edition(plan.id, date)))
    throw new Error("Another day's rosters are being made. Run this day again after them.");
  await contentsOf(run, due);
}

/** Tells each provider who its members are. */
export const rosters: Workflow = {
  name: "rosters",
  isDue: () => true,
  async objectionTo(date, plan, { store }) {
    const latest = await store.rosters.latest(plan.id);
    // A run for a mistyped year must not bar all the days before it.
    if (!latest || latest.date <= date || latest.date > momentIn(plan.timeZone, new Date()).date) return undefined;
    if (await store.rosters.edition(plan.id, date)) return undefined;
    return `The plan ${plan.id} has had its rosters of ${isoDateOf(latest.date)}, which hold all earlier changes. Run that day or a later one.`;
  },
  phases: inEditions({
    editionsOf: ({ store }) => store.rosters,
    open,
    contentsOf,
    steps: [sortSlices, publishFiles, noteTold],
  }),
};
