import pMap from "p-map";
import type { ClaimEntry } from "../../claims/entry.ts";
import type { ClaimOutcome } from "../../claims/outcome.ts";
import type { ClaimRecord } from "../../claims/record.ts";
import type { PendingRule } from "../../members/records/rules.ts";
import { momentIn } from "../../partners/time-zone.ts";
import { delimited } from "../../reports/delimited.ts";
import { date, money, type Report, text } from "../../reports/report.ts";
import { archiveKeys } from "../../store/archive.ts";
import { daysBetween } from "../../x12/calendar.ts";
import type { Moment } from "../../x12/writer.ts";
import { handOver } from "../answering.ts";
import type { Parties } from "../gateway.ts";
import { claimHandOff } from "../handlers/claims.ts";
import { loadJob } from "../job.ts";
import { objectionsTo, pendedClaimsOf } from "../pending.ts";
import { Responses } from "../responses.ts";
import { publish } from "./publishing.ts";
import { forEachPartner, type Run, type Workflow } from "./workflow.ts";

const PARALLEL = { concurrency: 8 };

interface Verdict {
  readonly claim: ClaimRecord;
  /** One that is `superseded` has been replaced or voided meanwhile. */
  readonly verdict: "pended" | "released" | "denied" | "superseded";
  readonly reason?: string;
  /** When it was reached: as ISO 8601, and in the plan's time zone. */
  readonly at: string;
  readonly moment: Moment;
}

const entryOf = ({ store }: Run, number: string) => store.archive.json<ClaimEntry>(archiveKeys.pended(number, "claim"));

/** The first verdict that ends a claim's wait stands, whichever day's run asks. */
async function verdictOn(number: string, run: Run, rule: PendingRule, days: number): Promise<Verdict | undefined> {
  const { store, plan, pointer } = run;
  const key = archiveKeys.pended(number, "verdict");
  if (await store.archive.has(key)) return store.archive.json(key);
  const version = await store.claims.version({ plan: plan.id, production: true }, number);
  if (!version) return undefined;
  const { claim, successor } = version;
  const [reason] = await objectionsTo([await entryOf(run, number)], rule, store, plan.id);
  const waiting = daysBetween(claim.receivedOn, run.date) >= days ? "denied" : "pended";
  const now = new Date();
  const verdict: Verdict = {
    ...{ claim, reason, at: now.toISOString(), moment: momentIn(plan.timeZone, now) },
    verdict: successor ? "superseded" : reason ? waiting : "released",
  };
  if (verdict.verdict === "pended" || pointer.dry) return verdict;
  await store.archive.writeLines(key, [verdict]);
  return store.archive.json(key);
}

/** Gives the core system the claim as it would have had it, in files of its own. */
async function release(run: Run, { claim, moment }: Verdict): Promise<void> {
  const job = await loadJob(run, await run.store.transmissions.require(claim.transmission));
  const handOff = claimHandOff(job, claim.number);
  const entry = await entryOf(run, claim.number);
  const files = new Responses(handOff.responders);
  try {
    files.add({ ...entry, pended: undefined } as ClaimEntry);
    files.closeSet(true);
    const keys = await handOver(job, "claims", files.drafts([entry.group]), handOff.announcement, {
      name: claim.number,
      moment,
    });
    if (keys) await handOff.followUp?.(keys);
  } finally {
    files.close();
  }
}

async function carryOut(run: Run, verdict: Verdict, { statusCode }: PendingRule): Promise<void> {
  const { claim, reason, at, moment } = verdict;
  const source = { date: moment.date, source: run.pointer.workflow, reportedAt: at, ordinal: 0 };
  const report = (outcome: ClaimOutcome) => run.store.claims.report(claim, [[claim.number, outcome]]);
  if (verdict.verdict === "denied")
    await report({ ...source, status: "denied", statusCode: `F2:${statusCode}`, reason });
  if (verdict.verdict !== "released") return;
  await release(run, verdict);
  await report({ ...source, status: "pending", reason: "released" });
}

const listing: Report<Verdict> = {
  title: "Pended claims",
  columns: [
    text("Claim", ({ claim }) => claim.number),
    text("CLM01", ({ claim }) => claim.patientControlNumber),
    text("Member", ({ claim }) => claim.memberId),
    date("Received", ({ claim }) => claim.receivedOn),
    money("Charge", ({ claim }) => claim.chargeCents),
    text("Result", ({ verdict }) => verdict),
    text("Reason", ({ reason }) => reason),
  ],
};

async function review(run: Run, parties: Parties): Promise<void> {
  const { store, plan, pointer } = run;
  const { partner, profile, identifiers } = parties;
  const rule = profile.pending;
  if (!rule) return;
  const list = pendedClaimsOf(plan.id, partner.id);
  const judge = (number: string) => verdictOn(number, run, rule, Number(identifiers.pendDays ?? 0));
  const verdicts = (await pMap(await store.worklists.all(list), judge, PARALLEL)).filter((each) => each !== undefined);
  const ended = pointer.dry ? [] : verdicts.filter(({ verdict }) => verdict !== "pended");
  await pMap(ended, (verdict) => carryOut(run, verdict, rule), PARALLEL);
  if (verdicts.length > 0)
    await publish(run, parties, `pended-claims_${partner.id}_${run.date}.csv`, delimited(listing, verdicts));
  await store.worklists.remove(
    list,
    ended.map(({ claim }) => claim.number),
  );
}

/** Each morning, releases the pended claims that now match and denies those that have waited too long. */
export const pendedClaims: Workflow = {
  name: "pended-claims",
  isDue: () => true,
  waitsForItsDay: true,
  phases: [forEachPartner(review)],
};
