import type { CapitationRules } from "../capitation/rules.ts";
import type { ChainRules } from "../claims/chains.ts";
import type { ClaimEntry } from "../claims/entry.ts";
import type { ReportingRules } from "../claims/reporting/rules.ts";
import type { EncounterStandards } from "../claims/validity/standards.ts";
import type { EligibilityTerms } from "../eligibility/terms.ts";
import type { OutboundEnrollment } from "../members/enrollment/outbound.ts";
import type { Crosswalk } from "../members/enrollment/record.ts";
import type { RecordKind } from "../members/records/kind.ts";
import type { EntryRules, PendingRule } from "../members/records/rules.ts";
import type { RejectPolicy } from "../rejects/rules.ts";
import type { RosterRules } from "../rosters/rules.ts";
import type { ClaimingTerms } from "../school-health/claim.ts";
import type { AdmittedCodes } from "../x12/code-set.ts";
import type { Scope } from "../x12/finding.ts";
import type { Guide } from "../x12/notation.ts";
import type { Receipt, Responder } from "../x12/response.ts";
import type { EnvelopeRule, Rule, ValueCheck } from "../x12/rule.ts";
import type { HttpsTerms } from "./https.ts";
import type { Reminders } from "./reminders.ts";
import type { Requirement } from "./requirement.ts";
import type { Identifiers } from "./setting.ts";
import type { Folders, UploadKind } from "./uploads.ts";

/** What a finding does: only warn, or reject at least this much. */
export type Weight = "warning" | Scope;

/** An answer that a profile makes of a file's claims. */
export interface ClaimResponse {
  /** For the partner's guide. */
  readonly title: string;
  start(receipt: Receipt): Responder<ClaimEntry>;
}

/** A payer's companion guide. */
export interface Profile {
  readonly name: string;
  readonly title: string;
  /** The payer's own values, which a plan or a partner may override. */
  readonly identifiers: Identifiers;
  /** For each that must have a certain form: a pattern, and the same in words. A deployment checks them. */
  readonly identifierForms?: Readonly<Record<string, readonly [pattern: RegExp, form: string]>>;
  readonly folders: readonly [Folders, ...Folders[]];
  /** The first whose name fits is taken. */
  readonly uploads: readonly UploadKind[];
  readonly https: HttpsTerms;
  readonly accepts: readonly Guide[];
  /** What the companion guide asks beyond the HIPAA guides. */
  readonly requirements: readonly Requirement[];
  /** Checks that need no words in the partner's guide. */
  readonly rules: readonly Rule[];
  readonly valueChecks: readonly ValueCheck[];
  readonly envelopeRules: readonly EnvelopeRule[];
  /** The guide's own codes, by the name of a code list such as "icd-10-cm". */
  readonly admittedCodes: AdmittedCodes;
  /** What an error rejects: one of SNIP type 1 or 2, and one of the other types. */
  readonly rejects: { readonly syntax: Scope; readonly business: Scope };
  /** By the code of a finding, where it differs from `rejects`. */
  readonly weights: Readonly<Record<string, Weight>>;
  /**
   * For how many months a sender may not use a control number, or send the same content, again. With 0 a number is
   * unique only within its file, and with Infinity for ever.
   */
  readonly duplicates: {
    readonly interchangeMonths: number;
    readonly groupMonths: number;
    readonly batchMonths?: number;
    readonly fileMonths?: number;
  };
  readonly chains: ChainRules;
  /** How a 270 is answered. */
  readonly eligibility: EligibilityTerms;
  /** Whether a claim's patient must be a member who is covered on its dates of service. A partner may differ. */
  readonly coverageCheck: boolean;
  /** The answers to claims, beyond the TA1 and the 999. */
  readonly claimResponses: readonly ClaimResponse[];
  /**
   * By the kind of an answer, or under "*". The names may hold `{identifiers}`, and `{upload}`, `{stem}` (that without
   * its ending), `{transmission}`, `{kind}`, `{KIND}`, `{date}` and `{time}`. The report keeps its usual name.
   */
  readonly answerNames: Readonly<Record<string, string>>;
  /** GS02 and GS03 of what we send, other than a 999. They may hold `{sender}`, and `{guide}` for its short name. */
  readonly groupCodes?: { readonly payer: string; readonly partner: string };
  /**
   * Further answers at once: a summary of the envelopes; the upload itself if no set in it stands; and the 999 or 997
   * of an interchange that the TA1 rejects for its content.
   */
  readonly courtesies: readonly ("summary" | "returned" | "acknowledged")[];
  /** The e-mails that a partner's contacts get about each upload. */
  readonly mails: readonly ("received" | "answered")[];
  /** After how many days an answer leaves the outbound folder. It stays in the archive. */
  readonly outboxDays?: number;
  /** The deadlines that a partner's contacts are e-mailed about. */
  readonly reminders?: Reminders;
  /** The scheduled workflows that a partner with this profile is part of. */
  readonly workflows: readonly string[];
  /** Whether what those publish is compressed and encrypted to the partner's PGP key. */
  readonly encrypts?: boolean;
  /** How the `rosters` workflow tells providers of their members. */
  readonly rosters?: RosterRules;
  /** How the `capitation` workflow pays providers. */
  readonly capitation?: CapitationRules;
  /** With this, every rejected encounter is followed until it is accepted or removed. */
  readonly rejectPolicy?: RejectPolicy;
  /** Further tabs that the members of a plan have, if one of its partners has this profile. */
  readonly memberRecords?: readonly RecordKind[];
  /** The one of those that partners make entries in. */
  readonly entries?: EntryRules;
  /** Which accepted claims are kept from the core system for now. */
  readonly pending?: PendingRule;
  /** Where the `school-health` workflow sends its claims. */
  readonly schoolClaims?: ClaimingTerms;
  /** With these, a partner gets the weekly validity and adequacy reports. */
  readonly encounterStandards?: EncounterStandards;
  /** How the plan's accepted claims are reported to a partner with this profile who may send the 277CA. */
  readonly reporting?: ReportingRules;
  /** Where the payer's 834 says things in its own way. */
  readonly crosswalk?: Crosswalk;
  /** The 834s that the `enrollment` workflow writes for partners. */
  readonly outboundEnrollment?: OutboundEnrollment;
  readonly testing: {
    /** How many claims or other units must be accepted in test files, by a guide's short name. The default is 1. */
    readonly quota: Readonly<Record<string, number>>;
    /** What becomes of a production file of a transaction that its partner is not approved for. */
    readonly unapproved: "refused" | "taken as a test";
  };
}

export type ProfileChanges = Pick<Profile, "name" | "title"> & { readonly extends: Profile } & Partial<Profile>;

/** Requirements, rules, checks, codes, weights, identifiers and names are added to those of the profile that is extended. The rest replaces what it has. */
export function defineProfile({ extends: base, ...changes }: ProfileChanges): Profile {
  return {
    ...base,
    ...changes,
    identifiers: { ...base.identifiers, ...changes.identifiers },
    identifierForms: { ...base.identifierForms, ...changes.identifierForms },
    requirements: [...base.requirements, ...(changes.requirements ?? [])],
    rules: [...base.rules, ...(changes.rules ?? [])],
    valueChecks: changes.valueChecks ? [...base.valueChecks, ...changes.valueChecks] : base.valueChecks,
    envelopeRules: [...base.envelopeRules, ...(changes.envelopeRules ?? [])],
    admittedCodes: Object.fromEntries(
      Object.keys({ ...base.admittedCodes, ...changes.admittedCodes }).map((list) => [
        list,
        [base, changes].flatMap(({ admittedCodes }) => admittedCodes?.[list] ?? []),
      ]),
    ),
    weights: { ...base.weights, ...changes.weights },
    answerNames: { ...base.answerNames, ...changes.answerNames },
  };
}
