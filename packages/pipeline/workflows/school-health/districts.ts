import type { Cover } from "../../../reports/pdf.ts";
import type { Period } from "../../../school-health/reports/periods.ts";
import { isoDateOf } from "../../../x12/values.ts";
import type { Parties } from "../../gateway.ts";

/** It has the districts' profile, and is the one who answers claims. */
export const isFiscalAgent = ({ profile, partner }: Parties): boolean =>
  profile.schoolClaims !== undefined && partner.maySend.includes("277CA");

export const isDistrict = (parties: Parties): boolean =>
  parties.profile.schoolClaims !== undefined && !isFiscalAgent(parties);

export function coverOf(
  { plan, partner, identifiers }: Parties,
  date: string,
  period?: Pick<Period, "from" | "to">,
): Cover {
  const when = period ? `${isoDateOf(period.from)} to ${isoDateOf(period.to)}, as of the cycle` : "Cycle";
  return {
    issuer: plan.name,
    subject: `${identifiers.name ?? "Provider"} (${partner.id}). ${when} of ${isoDateOf(date)}`,
    date,
  };
}
