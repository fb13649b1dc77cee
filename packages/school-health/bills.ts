import { type ClaimOutcome, paymentOutcomeOf, regulatorOutcomeOf } from "../claims/outcome.ts";
import type { Biography, ServiceRow } from "./forms.ts";

export type Named = Pick<Biography, "lastName" | "firstName">;

/** One line of a remittance report. */
export interface Remittance {
  /** The day of the cycle that reported it. */
  readonly cycle: string;
  readonly date: string;
  readonly check?: string;
  readonly status: "paid" | "denied" | "voided";
  /** What it adds to the bill's net payment, or takes from it. */
  readonly cents: number;
  readonly reason?: string;
}

/** A service that has been claimed, with all that has come of that. */
export interface Bill extends ServiceRow, Named, Pick<Biography, "birthDate"> {
  readonly number: string;
  readonly line?: number;
  readonly cin: string;
  readonly chargeCents: number;
  readonly billedOn: string;
  /** One that is `refused` was rejected before adjudication. */
  readonly status: "unremitted" | "refused" | "pended" | Remittance["status"];
  /** The cycle that last changed its status, and the fiscal agent's words for that. */
  readonly changedOn?: string;
  readonly reason?: string;
  readonly remittances: readonly Remittance[];
  /** The outcomes that have been applied. */
  readonly heard: readonly string[];
}

export const sumOf = <Each>(list: readonly Each[], cents: (each: Each) => number): number =>
  list.reduce((sum, each) => sum + cents(each), 0);

export const netPaidOf = ({ remittances }: Bill): number => sumOf(remittances, ({ cents }) => cents);

/** Whether the same service may not be claimed again. */
export const standsInTheWay = ({ status }: Bill): boolean => ["unremitted", "pended", "paid"].includes(status);

const STATUSES: Partial<Record<ClaimOutcome["status"], Bill["status"]>> = {
  pending: "pended",
  paid: "paid",
  denied: "denied",
  reversed: "voided",
  "regulator-rejected": "refused",
};

const nameOf = ({ reportedAt, ordinal }: ClaimOutcome) => `${reportedAt} ${ordinal}`;

/**
 * Applies those of a claim's outcomes that are new. Each line is the difference that its outcome makes, so the lines
 * add up to what stands as paid, in whatever order and however often the outcomes come.
 */
export function withOutcomes(before: Bill, outcomes: readonly ClaimOutcome[], cycle: string): Bill {
  let bill = before;
  for (const outcome of outcomes.filter((each) => !before.heard.includes(nameOf(each)))) {
    const heard = [...bill.heard, nameOf(outcome)];
    const known = outcomes.filter((each) => heard.includes(nameOf(each)));
    const standing = paymentOutcomeOf(known) ?? regulatorOutcomeOf(known);
    const status = (standing && STATUSES[standing.status]) ?? "unremitted";
    const cents = (status === "paid" ? (standing?.paidCents ?? 0) : 0) - netPaidOf(bill);
    const isFinal = status === "paid" || status === "denied";
    const line = { cycle, date: outcome.paidOn ?? outcome.date, check: outcome.trace, cents, reason: outcome.reason };
    const remittances =
      cents !== 0 || (isFinal && status !== bill.status)
        ? [...bill.remittances, { ...line, status: isFinal ? status : "voided" } as const]
        : bill.remittances;
    const changedOn = status === bill.status ? bill.changedOn : cycle;
    bill = { ...bill, heard, status, changedOn, reason: standing?.reason, remittances };
  }
  return bill;
}
