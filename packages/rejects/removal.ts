import { type EncounterEvent, unresolvedIn } from "./ageing.ts";
import type { RejectPolicy } from "./rules.ts";
import { type EncounterId, icnOf } from "./sighting.ts";

export type RemovalError = "reason" | "unknown" | "accepted" | "removed";

/** A partner's word that an encounter will never be sent again. */
export interface Removal {
  /** Its first two fields, and its third, as sent. */
  readonly subject: string;
  readonly sentReason: string;
  /** Only if the record names one of the partner's own. */
  readonly encounter?: EncounterId;
  /** Only if it is one of the policy's. */
  readonly reason?: string;
}

export function removalOf(fields: readonly string[], sender: string, { removals }: RejectPolicy): Removal {
  const [name = "", indicator = "", sentReason = ""] = fields.map((field) =>
    field.replace(/\p{Cc}/gu, " ").slice(0, 100),
  );
  const isOwn = name.toUpperCase().startsWith(`${sender.toUpperCase()}-`) && /^[VN]$/i.test(indicator);
  const icn = icnOf(name.slice(sender.length + 1));
  return {
    subject: `${name},${indicator}`,
    sentReason,
    encounter: isOwn && icn ? { icn, isVoid: indicator.toUpperCase() === "V" } : undefined,
    // A spreadsheet drops the zero.
    reason: removals.reasons.find((reason) => reason === sentReason.padStart(reason.length, "0")),
  };
}

/** `history` is all that happened to its encounter before it. */
export function objectionTo({ reason }: Removal, history: readonly EncounterEvent[]): RemovalError | undefined {
  if (!reason) return "reason";
  if (unresolvedIn(history)) return undefined;
  const last = history.at(-1)?.verdict;
  return last === "accepted" || last === "removed" ? last : "unknown";
}

export function refusalLine({ subject, sentReason }: Removal, error: RemovalError, { removals }: RejectPolicy): string {
  return `${[subject, sentReason, "ERROR", ...removals.errorOf(error, subject)].join(",")}\r\n`;
}
