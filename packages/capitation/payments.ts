import { count, money, type Report, text } from "../reports/report.ts";
import { centsOf } from "../x12/values.ts";
import type { Exception } from "./ledger.ts";
import type { Payday } from "./payday.ts";
import type { Payee } from "./rules.ts";

/** What a provider's latest 45-day report means for its pay. */
export interface Withhold {
  /** Such as "10" or "2.5". */
  readonly percent: string;
  readonly isInForce: boolean;
  /** Those of the month that is being paid. They are stated, and not deducted. */
  readonly damagesCents: number;
}

/** What the payer owes one provider on one payday. */
export interface ProviderPayment {
  readonly payee: Payee;
  readonly enrollment: number;
  readonly capitationCents: number;
  readonly withheldCents: number;
  readonly releasedCents: number;
  /** All that has been withheld and not released, after this payment. */
  readonly heldCents: number;
  readonly damagesCents: number;
}

/** What was held back is released with the first payment that has no withhold in force. */
export function paymentOf(
  earned: Pick<ProviderPayment, "payee" | "enrollment" | "capitationCents">,
  heldBefore: number,
  withhold: Withhold | undefined,
): ProviderPayment {
  const basisPoints = withhold?.isInForce ? BigInt(centsOf(withhold.percent)) : 0n;
  const withheldCents = Number((BigInt(Math.max(0, earned.capitationCents)) * basisPoints + 5000n) / 10_000n);
  const releasedCents = withhold?.isInForce ? 0 : heldBefore;
  const heldCents = heldBefore + withheldCents - releasedCents;
  return { ...earned, withheldCents, releasedCents, heldCents, damagesCents: withhold?.damagesCents ?? 0 };
}

export const netOf = ({ capitationCents, withheldCents, releasedCents }: ProviderPayment): number =>
  capitationCents - withheldCents + releasedCents;

export const paymentsReport = ({ month, payCode }: Payday): Report<ProviderPayment> => ({
  title: "Capitation payments",
  columns: [
    text("capitationMonth", () => month),
    text("payCode", () => payCode),
    text("provider", ({ payee }) => payee.id),
    text("name", ({ payee }) => [payee.name, payee.firstName].filter(Boolean).join(", ")),
    text("taxId", ({ payee }) => payee.taxId),
    count("enrollment", (row) => row.enrollment),
    money("capitation", (row) => row.capitationCents),
    money("withheld", (row) => row.withheldCents),
    money("released", (row) => row.releasedCents),
    money("payment", netOf),
    money("stillHeld", (row) => row.heldCents),
    money("damages", (row) => row.damagesCents),
  ],
});

export interface MemberException extends Exception {
  readonly memberId: string;
  readonly birthDate?: string;
}

export const exceptionsReport: Report<MemberException> = {
  title: "Members without a rate",
  columns: [
    text("memberId", (row) => row.memberId),
    text("eligibilityMonth", (row) => row.month),
    text("provider", (row) => row.provider),
    text("lineOfBusiness", (row) => row.lineOfBusiness),
    text("aidCode", (row) => row.aidCode),
    text("category", (row) => row.category),
    text("birthDate", (row) => row.birthDate),
    money("alreadyPaid", (row) => row.standingCents),
    text("reason", (row) => row.reason),
  ],
};
