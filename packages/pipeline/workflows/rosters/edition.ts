import type { Roster } from "../../../rosters/news.ts";
import { kindDue } from "../../../rosters/rules.ts";
import type { Slice } from "../../../store/members.ts";
import type { Telling } from "../../../store/rosters.ts";
import { decided, decisionKey } from "../decisions.ts";
import { approvedParties } from "../publishing.ts";
import { Sorting } from "../sorting.ts";
import type { Run } from "../workflow.ts";

const MEMBERS_PER_SLICE = 25_000;

export interface Recipient extends Pick<Roster, "provider" | "kind" | "lastFileOn"> {
  readonly partner: string;
  readonly fileName: string;
}

/** What an edition consists of. It is fixed before the first member is read. */
export interface Contents {
  readonly slices: readonly Slice[];
  readonly recipients: readonly Recipient[];
}

/** A record for a provider, without the blanks at its end, and what the provider knows once it has it. */
export interface Line extends Pick<Telling, "provider" | "memberId">, Partial<Pick<Telling, "told">> {
  readonly text: string;
}

/** The providers that are due a file on the run's day. */
export async function recipientsDue(run: Run): Promise<Recipient[]> {
  const { store, plan, date } = run;
  const lastFiles = await store.rosters.lastFiles(plan.id);
  const recipients = new Map<string, Recipient>();
  for (const { id: provider, code = provider, partner = "", kind: role } of await store.providers.list(plan.id)) {
    const parties = role === "other" ? undefined : approvedParties(run, partner);
    const rules = parties?.profile.rosters;
    const lastFileOn = lastFiles.get(provider);
    const kind = rules && kindDue(rules, date, lastFileOn);
    if (!kind || parties.partner.without.includes(kind)) continue;
    const fileName = rules.nameOf(code.replace(/[^\w-]/g, "_"), kind, date);
    const path = `${partner}/${fileName}`;
    if (recipients.has(path)) run.raise?.("RosterIncomplete", { provider, reason: "its file name is taken" });
    else recipients.set(path, { provider, partner, kind, lastFileOn, fileName });
  }
  return [...recipients.values()];
}

/** What the first attempt found stands. `due` saves asking again. */
export const contentsOf = (run: Run, due?: readonly Recipient[]): Promise<Contents> =>
  decided(run, "contents.json", async () => ({
    slices: await run.store.members.slices({ plan: run.plan.id, production: true }, MEMBERS_PER_SLICE),
    recipients: due ?? (await recipientsDue(run)),
  }));

/** The files are encrypted to their readers, so these lines are the payer's own record of what it said. */
export const sortingOf = (run: Run, { slices, recipients }: Contents): Sorting<Line> =>
  new Sorting(run.store.archive, {
    slices,
    recipients: recipients.map(({ provider }) => provider),
    keyOf: (name) => decisionKey(run, name),
  });
