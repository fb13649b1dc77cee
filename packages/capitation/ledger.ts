import { AFFILIATIONS, type Affiliation, type Member } from "../members/member.ts";
import { duesOn, type Payment, type Pricing, type Unpriced } from "./dues.ts";
import { censusDayOf, type Payday } from "./payday.ts";
import { isSame } from "./rates.ts";

/** The months, as CCYYMM, for which one and the same payment stands. */
export interface LedgerEntry {
  readonly paidTo: Affiliation;
  readonly months: readonly string[];
  readonly payment: Payment;
}

/** A change to what has been paid. */
export interface Adjustment {
  readonly month: string;
  /** 1 pays for a member, -1 takes that back, and 0 corrects the amount. */
  readonly enrollment: 1 | 0 | -1;
  readonly cents: number;
  /** That which is made, taken back or corrected to. */
  readonly payment: Payment;
}

export interface Exception extends Unpriced {
  readonly month: string;
  /** What was paid for the month earlier, and stands until the month can be priced. */
  readonly standingCents?: number;
}

export interface Settlement {
  readonly adjustments: readonly Adjustment[];
  readonly exceptions: readonly Exception[];
  readonly ledger: readonly LedgerEntry[];
}

export interface Reckoning extends Pricing, Pick<Payday, "payCode"> {
  /** Those that are settled. What the ledger has for any other stays. */
  readonly months: readonly string[];
  isPaidMidMonth(lineOfBusiness: string): boolean;
}

type Standing = Record<Affiliation, Map<string, Payment>>;

function standingOf(ledger: readonly LedgerEntry[]): Standing {
  const standing: Standing = { pcp: new Map(), ipa: new Map(), hospital: new Map() };
  for (const { paidTo, months, payment } of ledger) for (const month of months) standing[paidTo].set(month, payment);
  return standing;
}

function ledgerOf(standing: Standing): LedgerEntry[] {
  const entries = new Map<string, LedgerEntry & { months: string[] }>();
  for (const paidTo of AFFILIATIONS) {
    for (const [month, payment] of standing[paidTo]) {
      const key = paidTo + JSON.stringify(payment);
      entries.get(key)?.months.push(month) ?? entries.set(key, { paidTo, months: [month], payment });
    }
  }
  return [...entries.values()];
}

/** Compares what is known of a member now with what has been paid for them, and gives what makes up the difference. */
export function settle(member: Member, ledger: readonly LedgerEntry[], reckoning: Reckoning): Settlement {
  const standing = standingOf(ledger);
  const adjustments: Adjustment[] = [];
  const exceptions: Exception[] = [];
  const isPayable = (each: Payment | Unpriced | undefined) =>
    each !== undefined && (reckoning.payCode === "P2" || reckoning.isPaidMidMonth(each.lineOfBusiness));

  for (const month of reckoning.months) {
    const dues = duesOn(member, censusDayOf(month), reckoning);
    for (const kind of AFFILIATIONS) {
      const due = dues[kind];
      let paid = standing[kind].get(month);
      if (!isPayable(due) && !isPayable(paid)) continue;
      if (paid && !(due?.provider === paid.provider && isSame(due.lineOfBusiness, paid.lineOfBusiness))) {
        adjustments.push({ month, enrollment: -1, cents: 0 - paid.cents, payment: paid });
        standing[kind].delete(month);
        paid = undefined;
      }
      if (!due || !isPayable(due)) continue;
      if ("reason" in due) exceptions.push({ ...due, month, standingCents: paid?.cents });
      else if (due.cents !== paid?.cents) {
        adjustments.push({ month, enrollment: paid ? 0 : 1, cents: due.cents - (paid?.cents ?? 0), payment: due });
        standing[kind].set(month, due);
      }
    }
  }
  return { adjustments, exceptions, ledger: adjustments.length > 0 ? ledgerOf(standing) : ledger };
}
