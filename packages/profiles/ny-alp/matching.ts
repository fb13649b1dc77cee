import type { PendingRule } from "../../members/records/rules.ts";
import { addDays, daysBetween } from "../../x12/calendar.ts";
import { isoDateOf } from "../../x12/values.ts";
import { hasValidCoverage, isAuthorizedBy, principalProviders, priorAuthorizations } from "./records.ts";

/** No stay is longer, and a mistyped year must not cost much. */
const MOST_DAYS = 400;

export const entryMatch: PendingRule = {
  says: [
    "A claim is paid only if the recipient's district has made a principal provider entry for its billing provider and its days.",
    "One without such an entry is accepted, and pended. A 277 gives P2:84.",
    "It is released the morning after the entry is corrected, and a 277 then gives P1:20. Do not send it again.",
    "After {pendDays} days it is denied, and a 277 gives F2:84. Send a new claim once the entry is there.",
  ],
  statusCode: "84",
  async objectionTo({ providerId, from, to }, member, recordsOf) {
    if (!member) return "The recipient is not on file.";
    const authorizations = await recordsOf(priorAuthorizations.name);
    // The latest first. An entry has no end but the next one.
    const entries = (await recordsOf(principalProviders.name)).filter((each) =>
      authorizations.some(isAuthorizedBy(each)),
    );
    const entry = entries.find((each) => (each.from ?? "") <= from);
    if (!entry) return `The recipient has no principal provider entry for ${isoDateOf(from)}.`;
    const own = authorizations.filter(isAuthorizedBy(entry)).filter(({ npi }) => npi === providerId);
    if (own.length === 0) return `The principal provider on ${isoDateOf(from)} is not the billing provider.`;
    const later = entries.filter((each) => from < (each.from ?? "") && (each.from ?? "") <= to);
    // Both homes may bill the day of a move.
    if (later.some((each) => each.provider !== entry.provider && each.from !== to))
      return "The recipient moved to another provider during the claim's days.";
    const renewals = later.flatMap((each) =>
      each.provider === entry.provider ? authorizations.filter(isAuthorizedBy(each)) : [],
    );
    const days = Array.from({ length: Math.min(daysBetween(from, to), MOST_DAYS) + 1 }, (_, n) => addDays(from, n));
    const unauthorized = days.find(
      (day) => ![...own, ...renewals].some((each) => (each.from ?? "") <= day && day <= (each.to ?? day)),
    );
    if (unauthorized) return `No prior authorization with an entry covers ${isoDateOf(unauthorized)}.`;
    const uncovered = days.find((day) => !hasValidCoverage(member, day));
    return uncovered && `On ${isoDateOf(uncovered)} the recipient's coverage code is not 01, 02 or 10.`;
  },
};
