import { type LoopCopy, plain } from "../../x12/loop-copy.ts";
import type { Guide } from "../../x12/notation.ts";

/** How a regulator wants a plan's accepted claims reported to it. */
export interface ReportingRules {
  readonly claimsPerFile: number;
  /** A claim of any other guide is left out. */
  readonly systems: readonly ReceivingSystem[];
}

/** Where the encounters of one guide go. Its segments are written with * and :, and its texts may hold `{identifiers}`. */
export interface ReceivingSystem {
  readonly guide: Guide;
  /** ISA06 and GS02; ISA08 and GS03. */
  readonly sender: string;
  readonly receiver: string;
  /** Loops 1000A and 1000B. */
  readonly heading: readonly string[];
  /** The regulator as the payer: SBR09 of loop 2000B, and loop 2010BB. */
  readonly payer: PayerTerms;
  /** The plan as another payer: SBR09 of loop 2320, and loop 2330B. */
  readonly plan: PayerTerms;
  readonly defaults: readonly Default[];
}

export interface PayerTerms {
  readonly filingIndicator: string;
  readonly segments: readonly string[];
}

export type Identifiers = Readonly<Record<string, string>>;

/** What a regulator takes in place of a value that a claim lacks. */
export interface Default {
  readonly loop: string;
  /** Such as "CLM05-1". */
  readonly element: string;
  readonly name: string;
  /** Is given each such loop. Returns the value, if it has put one in. */
  fill(loop: LoopCopy, identifiers: Identifiers): string | undefined;
}

export class MissingIdentifier extends Error {
  override readonly name = "MissingIdentifier";

  constructor(identifier: string) {
    super(`The claim needs the identifier ${identifier}. Set it for the plan or the partner.`);
  }
}

/** Puts identifiers into X12. Nothing may stand in for one that is missing, since a regulator would take it as a fact. */
export const withIdentifiers = (text: string, identifiers: Identifiers): string =>
  text.replace(/\{(\w+)\}/g, (_, name) => {
    const value = identifiers[name];
    if (!value) throw new MissingIdentifier(name);
    return plain(value);
  });

export interface DefaultTerms {
  /** Of the segment, which is added if the loop has none. */
  readonly qualifier?: string;
  /** The qualifier of a segment that must then make way. */
  readonly displaces?: string;
  /** What the segment's other elements must then say, such as `{ NM108: "XX" }`. */
  readonly beside?: Readonly<Record<string, string>>;
}

/** A default for an element that is empty. */
export const whenEmpty = (
  loop: string,
  element: string,
  name: string,
  text: string,
  { qualifier, displaces, beside }: DefaultTerms = {},
): Default => ({
  loop,
  element,
  name,
  fill(copy, identifiers) {
    if (copy.value(element, qualifier)) return undefined;
    const value = withIdentifiers(text, identifiers);
    if (displaces) copy.remove(element.replace(/\d\d(-\d+)?$/, ""), displaces);
    for (const [reference, each] of Object.entries({ ...beside, [element]: value }))
      copy.set(reference, each, qualifier);
    return value;
  },
});
