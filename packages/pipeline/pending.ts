import pMap from "p-map";
import { actionOf } from "../claims/chains.ts";
import { type ClaimEntry, payerClaimNumber } from "../claims/entry.ts";
import type { ClaimOutcome } from "../claims/outcome.ts";
import { idKey } from "../members/member.ts";
import type { PendingRule } from "../members/records/rules.ts";
import { archiveKeys } from "../store/archive.ts";
import type { Store } from "../store/index.ts";
import type { Worklist } from "../store/worklists.ts";
import type { Amendment } from "./handler.ts";
import type { Job } from "./job.ts";
import { lookupsFor } from "./member-records.ts";
import { outcomeIn } from "./reported-claims.ts";

const PARALLEL = { concurrency: 8 };

export const pendedClaimsOf = (plan: string, partner: string): Worklist => ({ name: "pended-claims", plan, partner });

/** For each claim, why it must wait. */
export async function objectionsTo(
  entries: readonly ClaimEntry[],
  rule: PendingRule,
  store: Store,
  plan: string,
): Promise<(string | undefined)[]> {
  const book = { plan, production: true };
  const members = await store.members.resolve(
    book,
    entries.map(({ summary }) => summary.patient.id),
  );
  const lookups = new Map([...members].map(([id, member]) => [id, lookupsFor(store, book, member).recordsOf]));
  function objectionTo({ summary: { patient, provider, period } }: ClaimEntry) {
    const id = idKey(patient.id);
    if (!period) return "The claim has no dates of service.";
    const stay = { providerId: provider.name.id, from: period[0], to: period[1] };
    return rule.objectionTo(stay, members.get(id), lookups.get(id) ?? (async () => []));
  }
  return pMap(entries, objectionTo, PARALLEL);
}

/** Marks the claims that must wait. A test is never handed off, and a void asks for no money. */
export async function claimsToPend(entries: readonly ClaimEntry[], job: Job): Promise<Amendment<ClaimEntry>[]> {
  const { store, plan, profile, receipt } = job;
  if (!profile.pending) return [];
  const payable = [...entries.entries()].filter(
    ([, { errors, group, summary }]) =>
      errors.length === 0 &&
      receipt.routeOf(group).production &&
      actionOf(profile.chains, summary.frequency) !== "void",
  );
  const objections = await objectionsTo(
    payable.map(([, entry]) => entry),
    profile.pending,
    store,
    plan.id,
  );
  return payable.flatMap(([index], n) => (objections[n] ? { index, changes: { pended: objections[n] } } : []));
}

/** Puts aside those of these claims that are accepted and marked, for the `pended-claims` workflow. */
export async function pend(entries: readonly ClaimEntry[], { store, profile, transmission }: Job): Promise<void> {
  const { plan, partner, moment } = transmission;
  const pended = entries
    .filter(({ pended, errors }) => pended && errors.length === 0)
    .map((entry) => ({ entry, number: payerClaimNumber(transmission.number, entry) }));
  await pMap(
    pended,
    ({ entry, number }) => store.archive.writeLines(archiveKeys.pended(number, "claim"), [entry]),
    PARALLEL,
  );
  const outcomes = pended.map(({ entry, number }): [string, ClaimOutcome] => {
    const statusCode = `P2:${profile.pending?.statusCode}`;
    const decision = { status: "pending", date: moment.date, statusCode, reason: entry.pended } as const;
    return [number, outcomeIn(transmission, decision, entry.ordinal)];
  });
  await store.claims.report({ plan, production: true }, outcomes);
  await store.worklists.add(
    pendedClaimsOf(plan, partner),
    pended.map(({ number }) => number),
  );
}
