import { duplicateBatch } from "../../claims/batches.ts";
import { actionOf, tracksAccounts } from "../../claims/chains.ts";
import { type ClaimEntry, payerClaimNumber } from "../../claims/entry.ts";
import { type ClaimRecord, recordOf } from "../../claims/record.ts";
import type { EarlierUse } from "../../store/duplicates.ts";
import { JsonLines } from "../../x12/json-lines.ts";
import { Reenveloper } from "../../x12/reenveloper.ts";
import { quoted } from "../../x12/wording.ts";
import { laterFinding } from "../amendments.ts";
import { uncoveredClaims } from "../coverage-check.ts";
import { usedBy } from "../duplicate-control.ts";
import type { Amendment, Handler, HandOff } from "../handler.ts";
import type { Job } from "../job.ts";
import { claimsToPend, pend } from "../pending.ts";
import { claims } from "../subject.ts";
import { oweToRegulator } from "../workflows/encounters/regulator.ts";

function recordFor(entry: ClaimEntry, { transmission, receipt, profile }: Job): ClaimRecord {
  const { plan, partner, number, moment } = transmission;
  const { production } = receipt.routeOf(entry.group);
  return recordOf(entry, { plan, production, partner, transmission: number, receivedOn: moment.date }, profile.chains);
}

const isAccepted = ({ errors }: ClaimEntry) => errors.length === 0;
const isPayable = (entry: ClaimEntry) => isAccepted(entry) && !entry.pended;

/** Whether a claim's verdict depends on the claims before it. */
function needsOrder(entry: ClaimEntry, { profile: { chains } }: Job): boolean {
  return isAccepted(entry) && (tracksAccounts(chains) || actionOf(chains, entry.summary.frequency) !== "original");
}

async function repeatedBatches(entries: readonly ClaimEntry[], job: Job): Promise<Amendment<ClaimEntry>[]> {
  const { batchMonths: months } = job.profile.duplicates;
  const uses = new Map<number, EarlierUse | undefined>();
  const amendments: Amendment<ClaimEntry>[] = [];
  for (const [index, entry] of months ? entries.entries() : []) {
    const { sender, production } = job.receipt.routeOf(entry.group);
    const batch = {
      kind: "BHT03",
      sender: sender.id,
      production,
      value: entry.summary.batch.number,
      months: months ?? 0,
    };
    if (!uses.has(entry.set)) uses.set(entry.set, await job.store.duplicates.claim(job.transmission, batch));
    const earlier = uses.get(entry.set);
    const message = earlier && `BHT03 is ${quoted(batch.value)}, ${usedBy(earlier)}. Give each batch a new number.`;
    if (message) amendments.push({ index, findings: [laterFinding(job, entry, duplicateBatch, message)] });
  }
  return amendments;
}

/** `name` is that of its files. */
export function claimHandOff(job: Job, name: string): HandOff<ClaimEntry> {
  const { transmission, receipt, profile } = job;
  const { number, plan, partner, receivedAt } = transmission;
  const totals = { claims: 0, totalChargeCents: 0 };
  const lines = new JsonLines<ClaimEntry>((entry) => {
    if (!isPayable(entry)) return undefined;
    totals.claims++;
    totals.totalChargeCents += entry.summary.chargeCents;
    const source = { plan, partner, transmission: number, receivedAt };
    const action = actionOf(profile.chains, entry.summary.frequency);
    const chain = { action, follows: entry.link?.follows?.number, original: entry.link?.original };
    return {
      formatVersion: 1,
      payerClaimNumber: payerClaimNumber(number, entry),
      ...source,
      ...chain,
      ...entry.claim,
    };
  });
  return {
    responders: [lines, new Reenveloper("837", receipt, isPayable)],
    announcement: (keys) => ({
      type: "Claims accepted",
      detail: { ...totals, jsonLinesKey: keys.jsonl, x12Key: keys[837] },
    }),
    followUp: (keys) => oweToRegulator(job, name, keys, totals.claims),
  };
}

export const claimHandler: Handler<ClaimEntry> = {
  subject: claims,
  review: async (entries, job) => [
    ...(await repeatedBatches(entries, job)),
    ...(await uncoveredClaims(entries, job)),
    ...(await claimsToPend(entries, job)),
  ],
  needsOrder,
  register: recordFor,

  async record(entries, job) {
    const final = entries.filter((entry) => !needsOrder(entry, job));
    await job.store.claims.record(final.map((entry) => recordFor(entry, job)));
    await pend(final, job);
  },

  async settle(entries, job) {
    const waiting = [...entries.entries()].filter(([, entry]) => needsOrder(entry, job));
    const verdicts = await job.store.chains.extend(
      waiting.map(([, entry]) => recordFor(entry, job)),
      job.profile.chains,
    );
    const linked = waiting.flatMap(([, entry], n) => {
      const { rejections = [], follows, original } = verdicts[n] ?? {};
      return rejections.length > 0 ? [] : { ...entry, link: follows && { follows, original } };
    });
    await pend(linked, job);
    return waiting.flatMap(([index, entry], n): Amendment<ClaimEntry>[] => {
      const { rejections = [], follows, original } = verdicts[n] ?? {};
      // A chain that cannot be linked is never a mere warning, whatever the profile says.
      const findings = rejections.map(({ code, status, message }) => ({
        ...laterFinding(job, entry, { code, snip: 7, STC: status }, message),
        severity: "error" as const,
      }));
      return findings.length > 0 || follows
        ? [{ index, findings, changes: { link: follows && { follows, original } } }]
        : [];
    });
  },

  handOff: (job) => claimHandOff(job, job.transmission.number),
};
