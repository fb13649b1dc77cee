import { writeRecord } from "../../../layouts/flat/writer.ts";
import { Directory } from "../../../members/assignment.ts";
import { AFFILIATIONS, idKey } from "../../../members/member.ts";
import { periodsUntil } from "../../../members/periods.ts";
import { newsOf, type Roster } from "../../../rosters/news.ts";
import type { Slice } from "../../../store/members.ts";
import { approvedParties } from "../publishing.ts";
import type { Run } from "../workflow.ts";
import type { Line, Recipient } from "./edition.ts";

function rostersOf(run: Run, recipients: readonly Recipient[]): Map<string, Roster> {
  const rosters = new Map<string, Roster>();
  for (const recipient of recipients) {
    const { profile, identifiers = {} } = approvedParties(run, recipient.partner) ?? {};
    if (profile?.rosters)
      rosters.set(recipient.provider, { ...recipient, day: run.date, rules: profile.rosters, identifiers });
  }
  return rosters;
}

/** What each provider is to be told of the members in a slice. */
export async function* linesIn(
  run: Run,
  slice: Slice,
  recipients: readonly Recipient[],
): AsyncGenerator<[provider: string, Line]> {
  const { store, plan, date } = run;
  const rosters = rostersOf(run, recipients);
  const providers = new Directory(await store.providers.list(plan.id));
  const toldByMember = await store.rosters.toldWithin(plan.id, slice);
  let leftOut = 0;
  for await (const member of store.members.within({ plan: plan.id, production: true }, slice, { merged: true })) {
    const periods = periodsUntil(member, date);
    const told = toldByMember.get(idKey(member.id));
    const assigned = periods.flatMap((period) => AFFILIATIONS.flatMap((role) => period[role] ?? []));
    for (const provider of new Set([...assigned, ...(told?.keys() ?? [])])) {
      const roster = rosters.get(provider);
      const news = roster && newsOf(roster, { member, periods }, told?.get(provider), providers);
      if (!news) continue;
      if (member.id.length > roster.rules.longestMemberId) {
        leftOut++;
        continue;
      }
      const text = writeRecord(roster.rules.layout.records[0], news.record, { cutsText: true }).trimEnd();
      yield [provider, { provider, memberId: member.id, text, told: news.told }];
    }
  }
  if (leftOut > 0) run.raise?.("RosterIncomplete", { plan: plan.id, leftOut, reason: "member ids are too long" });
}
