import { hipaa } from "./profiles/hipaa.ts";
import type { Profile } from "./profiles/profile.ts";
import type { JsonDocument } from "./x12/json.ts";
import { documentOf } from "./x12/json-export.ts";
import type { Input } from "./x12/segment-stream.ts";

export type { CapitationRules } from "./capitation/rules.ts";
export { type Default, type ReportingRules, whenEmpty } from "./claims/reporting/rules.ts";
export type { EligibilityTerms } from "./eligibility/terms.ts";
export * as guides from "./guides/index.ts";
export * as layouts from "./layouts/flat/index.ts";
export type { GroupOutcome, InterchangeOutcome, Outcome, Result } from "./pipeline/outcome.ts";
export { companionGuideOf } from "./profiles/companion-guide.ts";
export { element, type Narrowing } from "./profiles/elements.ts";
export { fileName, type NamePattern, nameParts } from "./profiles/file-name.ts";
export { type FlatAcknowledgement, type FlatFileKind, type FlatRefusal, flatFiles } from "./profiles/flat-files.ts";
export type { HttpsTerms } from "./profiles/https.ts";
export { type ClaimResponse, defineProfile, type ProfileChanges, type Weight } from "./profiles/profile.ts";
export { type ClaimReview, onEachClaim, type Requirement } from "./profiles/requirement.ts";
export type { Setting } from "./profiles/setting.ts";
export type { RejectPolicy } from "./rejects/rules.ts";
export type { RosterEntry, RosterRules } from "./rosters/rules.ts";
export { type ValidateOptions, type Validation, type ValidationResponse, validate } from "./validate.ts";
export type { CodeSet } from "./x12/code-set.ts";
export type { Delimiters } from "./x12/delimiters.ts";
export type { Edit, Finding, Location, Scope, Severity } from "./x12/finding.ts";
export type { JsonElement, JsonInterchange, JsonLoop, JsonSegment, JsonValue } from "./x12/json.ts";
export { fromJson } from "./x12/json-import.ts";
export type { Loop } from "./x12/loop.ts";
export type { Guide } from "./x12/notation.ts";
export type { Place, Report } from "./x12/place.ts";
export type { EnvelopeRule, Rule, RuleContext, ValueCheck } from "./x12/rule.ts";
export type { Segment } from "./x12/segment.ts";
export { ReadError, readSegments } from "./x12/segment-stream.ts";
export { hipaa, type Input, type JsonDocument, type Profile };

/** A whole file as a tree of the loops of the profile's guides. `fromJson` writes it back. */
export const toJson = (input: Input, { profile = hipaa }: { readonly profile?: Profile } = {}): Promise<JsonDocument> =>
  documentOf(input, profile.accepts);
