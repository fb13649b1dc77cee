import pMap from "p-map";
import { z } from "zod";
import { paymentOutcomeOf } from "../../claims/outcome.ts";
import { idKey, idsOf } from "../../members/member.ts";
import { date, money, type Report, text } from "../../reports/report.ts";
import type { Book, ClaimVersion } from "../../store/claims.ts";
import { csvOf } from "./downloads.ts";
import { EDI, endpoint, found, note, type Visit, word } from "./endpoint.ts";

const MOST_CLAIMS = 100;

function statusOf({ claim, successor, outcomes }: ClaimVersion): string {
  if (claim.rejections.length > 0) return "rejected";
  if (claim.action === "void") return "void";
  if (successor) return successor.action === "void" ? "voided" : "replaced";
  return paymentOutcomeOf(outcomes)?.status ?? "accepted";
}

const viewOf = (version: ClaimVersion) => ({
  ...version.claim,
  status: statusOf(version),
  outcomes: version.outcomes,
  paidCents: paymentOutcomeOf(version.outcomes)?.paidCents,
  /** Its place in its file. */
  ordinal: version.claim.number.startsWith(version.claim.transmission)
    ? Number(version.claim.number.slice(12))
    : undefined,
});
type ClaimView = ReturnType<typeof viewOf>;

const noteSeen = (visit: Visit, action: string, claims: readonly ClaimView[]) =>
  note(
    visit,
    ...[...new Set(claims.map(({ memberId }) => memberId))].filter(Boolean).map((member) => ({ action, member })),
  );

async function claimsIn({ store: { claims, members } }: Visit, book: Book, sought: string): Promise<ClaimVersion[]> {
  const member = (await members.resolve(book, [sought])).get(idKey(sought));
  const memberIds = new Set([sought, sought.toUpperCase(), ...(member ? idsOf(member) : [])]);
  const all = await Promise.all([
    claims.findAll(book, [sought]).then((byNumber) => [...byNumber.values()]),
    claims.byAccount(book, sought, undefined, MOST_CLAIMS),
    pMap(memberIds, (id) => claims.byMember(book, id, undefined, MOST_CLAIMS)).then((lists) => lists.flat()),
  ]);
  const distinct = [...new Map(all.flat().map((claim) => [claim.number, claim])).values()];
  return claims.versions(
    book,
    distinct.sort((a, b) => b.transmission.localeCompare(a.transmission)).slice(0, MOST_CLAIMS),
  );
}

/** By the payer's number, the CLM01 or a member's id. */
async function search(visit: Visit, sought: string, action: string) {
  const books = [true, false].map((production) => claimsIn(visit, { ...visit.book, production }, sought));
  const rows = (await Promise.all(books)).flat().map(viewOf);
  await noteSeen(visit, action, rows);
  return { rows, isPartial: rows.length >= MOST_CLAIMS };
}

export const claims = endpoint(EDI, { text: word }, ({ text }, visit) => search(visit, text, "found claims"));

const listing: Report<ClaimView> = {
  title: "Claims",
  columns: [
    text("Claim", (row) => row.number),
    text("CLM01", (row) => row.patientControlNumber),
    text("Partner", (row) => row.partner),
    text("Member", (row) => row.memberId),
    date("Service", (row) => row.serviceFrom),
    money("Charge", (row) => row.chargeCents),
    money("Paid", (row) => row.paidCents),
    text("Status", (row) => row.status),
    text("Usage", (row) => (row.production ? "production" : "test")),
  ],
};

export const exportClaims = endpoint(EDI, { text: word }, async ({ text }, visit) =>
  csvOf("claims.csv", listing, (await search(visit, text, "exported claims")).rows),
);

/** Every version of a claim, from the original on. */
export const chain = endpoint(EDI, { number: word, production: z.boolean() }, async ({ number, production }, visit) => {
  const versions = (await visit.store.claims.chain({ ...visit.book, production }, number)).map(viewOf);
  found(versions[0], "claim");
  await noteSeen(visit, `viewed the claim ${number}`, versions);
  return versions;
});
