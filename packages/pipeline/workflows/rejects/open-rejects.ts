import { pMapIterable } from "p-map";
import { type EncounterEvent, type Rejection, unresolvedIn } from "../../../rejects/ageing.ts";
import { isInTime } from "../../../rejects/calendar.ts";
import type { RejectPolicy } from "../../../rejects/rules.ts";
import type { Store } from "../../../store/index.ts";
import { LEAD_SHARES, type Lead, type Sender } from "../../../store/rejects.ts";
import { addDays } from "../../../x12/calendar.ts";
import type { Parties } from "../../gateway.ts";
import { decisionKey } from "../decisions.ts";
import type { Phase, Run } from "../workflow.ts";

/** A resolved encounter stays in view so long, so that a report which was missed can still be made. */
export const DAYS_IN_VIEW = 100;

export function policyOf({ profile }: Pick<Parties, "profile">): RejectPolicy {
  if (!profile.rejectPolicy) throw new Error(`The profile ${profile.name} has no rejectPolicy.`);
  return profile.rejectPolicy;
}

export const senderOf = ({ plan, partner }: Parties): Sender => ({ plan: plan.id, partner: partner.id });

/** Each encounter of one share that has been rejected, with all that happened to it. */
export function historiesIn({ rejects }: Store, sender: Sender, share: string) {
  const look = async (leads: readonly [Lead, ...Lead[]]) => ({
    leads,
    history: await rejects.history(sender, leads[0]),
  });
  return pMapIterable(rejects.leads(sender, share), look, { concurrency: 16 });
}

const openKey = (run: Run, { partner }: Parties, share: string) =>
  decisionKey(run, `${partner.id}/open-${share}.jsonl`);

async function hasAnsweredAll({ store }: Run, parties: Parties, cutOffDay: string): Promise<boolean> {
  const [first] = await store.transmissions.unanswered(parties.partner.id, 1);
  return !first || !isInTime((await store.transmissions.require(first)).receivedAt, cutOffDay, policyOf(parties));
}

/** Finds what was rejected and unresolved at a cut-off. With `tidies`, it waits for all that came in time, and drops old leads. */
export function findOpenRejects(cutOffDayOf: (run: Run, parties: Parties) => string, { tidies = false } = {}): Phase {
  return {
    async isReady(run) {
      if (!tidies || run.pointer.dry) return true;
      return (await Promise.all(run.partners.map((each) => hasAnsweredAll(run, each, cutOffDayOf(run, each))))).every(
        Boolean,
      );
    },
    shards: ({ partners }) => partners.flatMap(({ partner }) => LEAD_SHARES.map((share) => `${partner.id} ${share}`)),
    async work(run, shard) {
      const [id, share = ""] = shard.split(" ");
      const parties = run.partners.find(({ partner }) => partner.id === id);
      if (!parties || (await run.store.archive.has(openKey(run, parties, share)))) return;
      const [policy, cutOffDay] = [policyOf(parties), cutOffDayOf(run, parties)];
      const by = (day: string) => (event: EncounterEvent) => isInTime(event.receivedAt, day, policy);
      const isOld = by(addDays(cutOffDay, -DAYS_IN_VIEW - 10));
      const [open, stale]: [Rejection[], Lead[]] = [[], []];
      for await (const { leads, history } of historiesIn(run.store, senderOf(parties), share)) {
        const unresolved = unresolvedIn(history.filter(by(cutOffDay)));
        if (unresolved) open.push(unresolved);
        else if (history.some(isOld) && history.every(isOld))
          stale.push(...leads.filter((lead) => history.some(({ number }) => number === lead.number)));
      }
      if (tidies && !run.pointer.dry) await run.store.rejects.dropLeads(senderOf(parties), stale);
      await run.store.archive.writeLines(openKey(run, parties, share), open);
    },
  };
}

/** What `findOpenRejects` found. */
export async function openRejectsOf(run: Run, parties: Parties): Promise<Rejection[]> {
  const shares = LEAD_SHARES.map((share) => run.store.archive.jsonLines<Rejection>(openKey(run, parties, share)));
  return (await Promise.all(shares)).flat();
}
