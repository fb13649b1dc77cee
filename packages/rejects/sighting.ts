import { soundAmount } from "../claims/summary.ts";
import type { Loop } from "../x12/loop.ts";
import { centsOf, isDate } from "../x12/values.ts";

/** How a sender and the payer both know an encounter. A void is another one than the claim that it voids. */
export interface EncounterId {
  /** The sender's own number for it. */
  readonly icn: string;
  readonly isVoid: boolean;
}

/** What can be read of an encounter, however faulty it is. */
export interface Sighting extends EncounterId {
  /** What its sender did with the claim. The day is CCYYMMDD. */
  readonly adjudicatedOn?: string;
  readonly paidCents?: number;
}

/** Where the ICN may be. */
export const ICN_PLACES: readonly [RegExp, string] = [
  /^(CLM01|(2300|2330B) REF\*\w{2,3})$/,
  "CLM01, or a REF of loop 2300 or 2330B such as 2330B REF*F8",
];

export const icnOf = (sent: string): string => sent.trim().toUpperCase().slice(0, 80);

/** Of several other payers, the sender is the one that has its id, or else the last. */
function ownCoverageOf(claim: Loop, sender: string): Loop | undefined {
  const coverages = claim.loops("2320");
  return coverages.find((each) => each.loop("2330B")?.head.value(9).trim() === sender) ?? coverages.at(-1);
}

/** An encounter that lacks an ICN in `icnPlace` goes by its CLM01. */
export function sightingOf(claim: Loop, sender: string, icnPlace: string, voiding: readonly string[]): Sighting {
  const coverage = ownCoverageOf(claim, sender);
  const payer = coverage?.loop("2330B");
  const [loop, qualifier] = icnPlace.split(" REF*");
  const reference = qualifier && (loop === "2300" ? claim : payer)?.segment("REF", qualifier)?.value(2);

  const adjudications = claim
    .loops("2400")
    .flatMap((line) => line.loops("2430"))
    .filter(({ head }) => !payer || head.value(1) === payer.head.value(9));
  const days = [...(payer ? [payer] : []), ...adjudications].map((each) => each.segment("DTP", "573")?.value(3) ?? "");
  const stated = coverage?.segment("AMT", "D")?.value(2);
  const amounts = stated === undefined ? adjudications.map(({ head }) => head.value(2)) : [stated];
  return {
    icn: icnOf(reference || claim.head.value(1)),
    isVoid: voiding.includes(claim.head.component(5, 3)),
    adjudicatedOn: days
      .filter((day) => day.length === 8 && isDate(day))
      .sort()
      .at(-1),
    paidCents: amounts.length > 0 ? soundAmount(amounts.reduce((sum, each) => sum + centsOf(each), 0)) : undefined,
  };
}
