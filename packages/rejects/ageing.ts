import { daysBetween } from "../x12/calendar.ts";
import type { RejectPolicy } from "./rules.ts";
import type { EncounterId, Sighting } from "./sighting.ts";

interface Received extends EncounterId {
  /** ISO 8601, in UTC. */
  readonly receivedAt: string;
  /** The transmission's number, and then the place in its file. */
  readonly number: string;
}

export interface Rejection extends Received, Sighting {
  readonly verdict: "rejected";
  /** ISA09 as CCYYMMDD, or the day of receipt if that is earlier. */
  readonly submittedOn: string;
  readonly fileName: string;
}

/** One thing that happened to an encounter. */
export type EncounterEvent =
  Rejection | (Received & { readonly verdict: "accepted" | "removed"; readonly reason?: string });

/** The rejection from which an encounter's age counts: the first since it was last accepted or removed. */
export function unresolvedIn(history: readonly EncounterEvent[]): Rejection | undefined {
  const next = history[history.findLastIndex(({ verdict }) => verdict !== "rejected") + 1];
  return next?.verdict === "rejected" ? next : undefined;
}

export interface AgedReject extends Rejection {
  readonly sender: string;
  /** CCYYMMDD. */
  readonly asOf: string;
  readonly days: number;
  readonly damagesCents: number;
  readonly causesWithhold: boolean;
}

/** The day of its ISA09 is day 0. */
export function aged(rejection: Rejection, sender: string, asOf: string, policy: RejectPolicy): AgedReject {
  const days = daysBetween(rejection.submittedOn, asOf);
  const damagesCents = days >= policy.damages.fromDay ? policy.damages.cents : 0;
  return { ...rejection, sender, asOf, days, damagesCents, causesWithhold: days >= policy.withholdFromDay };
}

/** Those that cost money on a day, the oldest first. */
export const overdue = (
  rejections: readonly Rejection[],
  sender: string,
  asOf: string,
  policy: RejectPolicy,
): AgedReject[] =>
  rejections
    .map((rejection) => aged(rejection, sender, asOf, policy))
    .filter(({ days }) => days >= policy.damages.fromDay)
    .sort((a, b) => b.days - a.days || (a.number < b.number ? -1 : 1));

/** What one report costs a partner. */
export interface Sanction {
  /** CCYYMMDD. */
  readonly date: string;
  readonly encounters: number;
  readonly damagesCents: number;
  /** How many of them are old enough for the withhold. */
  readonly withholding: number;
  readonly withholdPercent: string;
}

export const sanctionOf = (rejects: readonly AgedReject[], date: string, withholdPercent: string): Sanction => ({
  date,
  encounters: rejects.length,
  damagesCents: rejects.reduce((sum, { damagesCents }) => sum + damagesCents, 0),
  withholding: rejects.filter(({ causesWithhold }) => causesWithhold).length,
  withholdPercent,
});
