import type { Mention, ReportEntry } from "../claims/mention.ts";
import type { Decision } from "../claims/outcome.ts";
import type { Loop } from "../x12/loop.ts";
import type { Entry } from "../x12/response.ts";
import { CAS_REASONS, centsAt, isPredetermination, isReversal, linesOf } from "./structure.ts";

/** A claim of an 835, or the end of its payment. */
export interface PaymentEntry extends ReportEntry {
  /** Only at the end. */
  readonly payment?: { readonly trace: string; readonly payeeIds: readonly string[] };
}

/** Adjustment reasons that leave a covered claim with nothing to pay, and the claim status code that says so. */
const NOTHING_DUE = new Map([
  ["1", "98"], // the deductible
  ["24", "105"], // capitation
  ["2", "104"], // coinsurance
  ["3", "104"], // a copayment
  ["23", "107"], // another payer has paid enough
]);
const UNDER_REVIEW = "133";
const WRONG_PAYER = "116";
const MOST_REASONS = 20;

/** N104 first, since an NPI is narrower than the tax id. */
function payeeIdsOf(set: Loop): string[] {
  const payee = set.loop("1000B");
  return [payee?.head.value(4), payee?.segment("REF", "TJ")?.value(2)].flatMap((id) => id || []);
}

function mentionOf(claim: Loop): Mention {
  return {
    number: claim.head.value(7),
    patientControlNumber: claim.head.value(1),
    memberIds: ["QC", "IL"].flatMap((entity) => claim.segment("NM1", entity)?.value(9) || []),
    providerIds: payeeIdsOf(claim.root),
    chargeCents: Math.abs(centsAt(claim.head, 3)),
  };
}

/** Each as its group and its reason. */
const adjustmentsOf = (claim: Loop): (readonly [string, string])[] =>
  [claim, ...linesOf(claim)]
    .flatMap((loop) => loop.all("CAS"))
    .flatMap((cas) => CAS_REASONS.filter((n) => cas.has(n)).map((n) => [cas.value(1), cas.value(n)] as const));

/** CLP02 = 4 is only for a patient whom the payer does not know. Other denials are processed claims that pay nothing. */
function statusOf(claim: Loop, reasons: readonly string[]): Pick<Decision, "status" | "statusCode"> {
  const clp = claim.head;
  if (isReversal(claim)) return { status: "reversed" };
  if (centsAt(clp, 4) !== 0 || isPredetermination(claim)) return { status: "paid" };
  if (clp.is(2, "23")) return { status: "denied", statusCode: WRONG_PAYER };
  if (clp.is(2, "4")) return { status: "denied" };
  if (reasons.includes(UNDER_REVIEW)) return { status: "pending" };
  const [, statusCode] = [...NOTHING_DUE].find(([reason]) => reasons.includes(reason)) ?? [];
  // A claim that charges nothing has no adjustment.
  return statusCode || reasons.length === 0 ? { status: "paid", statusCode } : { status: "denied" };
}

function decisionOf(claim: Loop): Decision {
  const set = claim.root;
  const paidOn = set.segment("BPR")?.value(16) ?? "";
  const adjustments = adjustmentsOf(claim);
  const words = [...new Set(adjustments.map((adjustment) => adjustment.join("-")))].slice(0, MOST_REASONS);
  return {
    ...statusOf(
      claim,
      adjustments.map(([, reason]) => reason),
    ),
    date: set.segment("DTM", "405")?.value(2) ?? paidOn,
    paidCents: centsAt(claim.head, 4) || 0,
    paidOn,
    trace: set.segment("TRN")?.value(2),
    reason: [...(isPredetermination(claim) ? ["predetermination"] : []), ...words].join(" ") || undefined,
  };
}

export const paymentEntryOf = (entry: Entry, loop: Loop): PaymentEntry =>
  entry.closing
    ? { ...entry, payment: { trace: loop.segment("TRN")?.value(2) ?? "", payeeIds: payeeIdsOf(loop) } }
    : { ...entry, mention: mentionOf(loop), decision: decisionOf(loop) };
