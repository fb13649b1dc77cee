import { type Category, categoryOf } from "./category.ts";
import { type Action, actionOf, type ChainRules } from "./chains.ts";
import { type ClaimEntry, payerClaimNumber } from "./entry.ts";
import type { Dependent } from "./summary.ts";

/** Where a claim came from. */
export interface Origin {
  readonly plan: string;
  readonly production: boolean;
  readonly partner: string;
  readonly transmission: string;
  /** CCYYMMDD. */
  readonly receivedOn: string;
}

/** What counts of claims are grouped by. A claim that failed validation has no category, and perhaps no day. */
export interface ClaimOutline {
  readonly number: string;
  readonly chargeCents: number;
  /** CCYYMMDD. */
  readonly serviceFrom?: string;
  readonly memberId: string;
  readonly category?: Category;
}

/** What is kept of each claim, accepted or not, to answer questions about it. It never changes. */
export interface ClaimRecord extends Origin, ClaimOutline {
  readonly patientControlNumber: string;
  /** Such as "professional". */
  readonly type?: string;
  /** The place of service, or the first two digits of the bill type. */
  readonly facilityCode?: string;
  readonly providerId: string;
  readonly providerTaxId?: string;
  readonly serviceTo?: string;
  /** Only of a patient who is not the subscriber. */
  readonly dependent?: Dependent;
  /** BHT03. */
  readonly batch?: string;
  readonly action: Action;
  /** REF*F8 of a replacement or void, as sent. */
  readonly refersTo?: string;
  /** Only where a sender counts a claim's versions. Each may then refer to the first, and its count says which it follows. */
  readonly sequence?: number;
  /** Only where each version must repeat the whole claim: a digest of each line, by its number. */
  readonly lineDigests?: Readonly<Record<string, string>>;
  /** Once that is accepted: the version that it takes the place of, and the number of the chain's first. */
  readonly follows?: ClaimOutline;
  readonly original?: string;
  /** Whether the gateway wrote it for its partner. The job that did is told of each outcome. */
  readonly isWrittenHere?: true;
  /** Where it is in its file. */
  readonly line?: number;
  /** None if it was accepted. */
  readonly rejections: readonly { readonly code: string; readonly status?: string; readonly message: string }[];
}

/** No sound identifier is longer, and a faulty one must not outgrow a key. */
export const bounded = (identifier: string): string => identifier.trimEnd().slice(0, 160);

export function recordOf(entry: ClaimEntry, origin: Origin, rules: ChainRules): ClaimRecord {
  const { summary, claim, link } = entry;
  const { patientControlNumber, patient, provider, chargeCents, period } = summary;
  const action = actionOf(rules, summary.frequency);
  return {
    ...origin,
    number: payerClaimNumber(origin.transmission, entry),
    patientControlNumber: bounded(patientControlNumber),
    memberId: bounded(patient.id),
    providerId: bounded(provider.name.id || provider.taxId),
    providerTaxId: bounded(provider.taxId) || undefined,
    chargeCents,
    serviceFrom: period?.[0],
    serviceTo: period?.[1],
    dependent: summary.dependent,
    batch: bounded(summary.batch.number),
    type: claim?.type,
    facilityCode: claim?.facilityCode,
    category: claim && categoryOf(claim),
    action,
    refersTo: action === "original" ? undefined : bounded(summary.refersTo ?? ""),
    ...link,
    line: entry.location?.line,
    rejections: entry.errors.map(({ code, message, acknowledgement }) => ({
      code,
      status: acknowledgement.STC,
      message,
    })),
  };
}
