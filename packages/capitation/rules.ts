import type { Member } from "../members/member.ts";
import type { Provider } from "../members/provider.ts";
import type { Report } from "../reports/report.ts";
import type { Pricing } from "./dues.ts";
import type { Adjustment } from "./ledger.ts";
import type { Payday } from "./payday.ts";

export type Payee = Pick<Provider, "id" | "kind" | "name" | "firstName" | "taxId" | "partner">;

/** One line of a provider's detail file. */
export interface CapitationLine extends Adjustment {
  readonly payday: Payday;
  readonly member: Member;
  providerOf(id: string | undefined): Payee | undefined;
}

/** How a payer sorts its members for payment, and tells its providers what they are paid. */
export interface CapitationRules {
  /** For the partner's guide. */
  readonly says: readonly string[];
  /** Given the plan's identifiers, it finds a member's category of aid. That is empty if there is none. */
  categories(identifiers: Readonly<Record<string, string>>): Pricing["categoryOf"];
  isPaidMidMonth(lineOfBusiness: string): boolean;
  readonly detail: Report<CapitationLine>;
  readonly delimiter: string;
  nameOf(provider: string, file: "detail" | "summary", payday: Payday): string;
}
