import pMap from "p-map";
import { bestFitting, type Mention, mentionEdits, type ReportEntry } from "../claims/mention.ts";
import type { ClaimOutcome, Decision } from "../claims/outcome.ts";
import type { ClaimRecord } from "../claims/record.ts";
import type { Book } from "../store/claims.ts";
import type { Store } from "../store/index.ts";
import type { Transmission } from "../store/transmissions.ts";
import type { Entry } from "../x12/response.ts";
import { countOf, quoted } from "../x12/wording.ts";
import { laterFinding } from "./amendments.ts";
import type { Amendment } from "./handler.ts";
import type { Job } from "./job.ts";

/** Among more claims with one CLM01 than this, none can be told to be the only one that fits. */
export const MOST_NAMESAKES = 1000;

/** The units of each book, with their indexes. One file may hold both test and production interchanges. */
function byBook<Unit extends Entry>(units: readonly Unit[], { plan, receipt }: Job): [Book, [number, Unit][]][] {
  return [true, false].map((production) => [
    { plan: plan.id, production },
    [...units.entries()].filter(([, { group }]) => receipt.routeOf(group).production === production),
  ]);
}

async function byPatientControlNumber(mention: Mention, book: Book, store: Store): Promise<ClaimRecord[]> {
  const { patientControlNumber, regulatorNumber, memberIds } = mention;
  const claims = await store.claims.byAccount(book, patientControlNumber, undefined, MOST_NAMESAKES);
  if (claims.length === MOST_NAMESAKES) return [];
  const rivals = regulatorNumber ? claims.filter(({ memberId }) => memberIds.includes(memberId)) : [];
  const named = (rivals.length > 1 ? await store.claims.versions(book, rivals) : [])
    .filter(({ outcomes }) => outcomes.some((outcome) => outcome.regulatorNumber === regulatorNumber))
    .map(({ claim }) => claim);
  return bestFitting(named.length > 0 ? named : claims, mention);
}

/** For each mention, the accepted claims that it may mean: by our number for one, or else by its CLM01. */
export async function claimsMeant(mentions: readonly Mention[], book: Book, store: Store): Promise<ClaimRecord[][]> {
  const numbered = await store.claims.findAll(
    book,
    mentions.map(({ number }) => number),
  );
  const find = (mention: Mention) => {
    const claim = numbered.get(mention.number);
    return claim?.rejections.length === 0 ? [claim] : byPatientControlNumber(mention, book, store);
  };
  return pMap(mentions, find, { concurrency: 8 });
}

/** A decision as it is stored. `ordinal` is its place in its file. */
export function outcomeIn(
  { number, receivedAt, moment }: Transmission,
  decision: Decision,
  ordinal: number,
): ClaimOutcome {
  // A payment may take effect next week, and must not outrank what is decided until then.
  const date = decision.date && decision.date < moment.date ? decision.date : moment.date;
  return { ...decision, date, source: number, reportedAt: receivedAt, ordinal };
}

function amendmentOf(
  index: number,
  unit: Entry,
  mention: Mention,
  claims: ClaimRecord[],
  job: Job,
): Amendment<ReportEntry> {
  const [claim] = claims;
  if (claim && claims.length === 1) return { index, changes: { claim, submitter: claim.partner } };
  const { number, patientControlNumber } = mention;
  const message = [
    `No accepted claim has the payer claim number ${quoted(number)},`,
    `and ${claim ? countOf(claims.length, "claim") : "none"} of this provider or member ${claim ? "have" : "has"} the CLM01 ${quoted(patientControlNumber)}.`,
    "No outcome is recorded. Send the number that the gateway gave the claim.",
  ].join(" ");
  const submitter = claims.every(({ partner }) => partner === claim?.partner) ? claim?.partner : undefined;
  const edit = claim ? mentionEdits.ambiguous : mentionEdits.unknown;
  return { index, findings: [laterFinding(job, unit, edit, message)], changes: { submitter } };
}

/** Finds the claim that each sound unit reports on. */
export async function findReported(units: readonly ReportEntry[], job: Job): Promise<Amendment<ReportEntry>[]> {
  const amendments: Amendment<ReportEntry>[] = [];
  for (const [book, own] of byBook(units, job)) {
    const sought = own.flatMap(([index, unit]) =>
      unit.mention && unit.errors.length === 0 ? [{ index, unit, mention: unit.mention }] : [],
    );
    const found = await claimsMeant(
      sought.map(({ mention }) => mention),
      book,
      job.store,
    );
    amendments.push(
      ...sought.map(({ index, unit, mention }, n) => amendmentOf(index, unit, mention, found[n] ?? [], job)),
    );
  }
  return amendments;
}

/** An item of a partner's claim news: the claim's number, a space, and what tells its outcomes apart. */
const newsOf = ({ number }: ClaimRecord, { reportedAt, ordinal }: ClaimOutcome) => `${number} ${reportedAt} ${ordinal}`;

export async function recordOutcomes(
  { claims, worklists }: Store,
  book: Book,
  outcomes: readonly (readonly [ClaimRecord, ClaimOutcome])[],
): Promise<void> {
  await claims.report(
    book,
    outcomes.map(([{ number }, outcome]) => [number, outcome]),
  );
  const awaited = outcomes.filter(([claim]) => claim.isWrittenHere);
  for (const partner of new Set(awaited.map(([claim]) => claim.partner))) {
    const news = awaited.flatMap(([claim, outcome]) => (claim.partner === partner ? newsOf(claim, outcome) : []));
    await worklists.add({ name: "claim-news", plan: book.plan, partner }, news);
  }
}

/** Gives each claim that was found its outcome. */
export async function recordReported(units: readonly ReportEntry[], job: Job): Promise<void> {
  for (const [book, own] of byBook(units, job)) {
    const outcomes = own.flatMap(([, { claim, decision, ordinal }]): [ClaimRecord, ClaimOutcome][] =>
      claim && decision ? [[claim, outcomeIn(job.transmission, decision, ordinal)]] : [],
    );
    await recordOutcomes(job.store, book, outcomes);
  }
}
