import { type Excerpt, excerptOf } from "../x12/excerpt.ts";
import type { Finding } from "../x12/finding.ts";
import type { Loop } from "../x12/loop.ts";
import type { Entry } from "../x12/response.ts";
import { type Claim, claimOf } from "./claim.ts";
import type { ClaimRecord } from "./record.ts";
import { ClaimSummarizer, type ClaimSummary } from "./summary.ts";

/** One claim on its way through the gateway. */
export interface ClaimEntry extends Entry {
  readonly summary: ClaimSummary;
  readonly excerpt: Excerpt;
  /** Only of a claim that passed validation. */
  readonly claim: Claim | undefined;
  /** Only of a replacement or void that the gateway has accepted. */
  readonly link?: Pick<ClaimRecord, "follows" | "original">;
  /** Why it is kept from the core system for now, although it is accepted. */
  readonly pended?: string;
}

/** The transmission's twelve digits, then the claim's place in the file. */
export const payerClaimNumber = (transmission: string, { ordinal }: Pick<Entry, "ordinal">): string =>
  transmission + String(ordinal).padStart(6, "0");

/** Reads the larger parts only when they are asked for, since a 277CA needs none of them. */
class ReadClaim implements ClaimEntry {
  readonly group: number;
  readonly set: number;
  readonly ordinal: number;
  readonly errors: readonly Finding[];

  constructor(
    entry: Entry,
    private readonly loop: Loop,
    readonly summary: ClaimSummary,
  ) {
    this.group = entry.group;
    this.set = entry.set;
    this.ordinal = entry.ordinal;
    this.errors = entry.errors;
  }

  get excerpt(): Excerpt {
    return excerptOf(this.loop);
  }

  get claim(): Claim | undefined {
    return this.errors.length === 0 ? claimOf(this.loop) : undefined;
  }

  toJSON(): ClaimEntry {
    const { group, set, ordinal, errors, summary, excerpt, claim } = this;
    return { group, set, ordinal, errors, summary, excerpt, claim };
  }
}

/** Starts on a transaction set. */
export function claimReader(): (entry: Entry, claim: Loop) => ClaimEntry {
  const summarizer = new ClaimSummarizer();
  return (entry, claim) => new ReadClaim(entry, claim, summarizer.summarize(claim, entry.errors));
}
