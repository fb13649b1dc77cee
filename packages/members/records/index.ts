import * as entered from "./entered.ts";
import type { RecordKind } from "./kind.ts";
import * as loaded from "./loaded.ts";

/** In the order of their tabs. */
export const recordKinds: readonly RecordKind[] = [
  loaded.individual,
  entered.temporaryAddresses,
  loaded.contacts,
  entered.familyCases,
  loaded.caseHistory,
  loaded.premiums,
  loaded.costSharing,
  loaded.otherCoverage,
  entered.dialysis,
  loaded.serviceLimits,
  entered.lockIn,
  loaded.assetTransfers,
  entered.certificates,
  entered.timeLimitOverrides,
  entered.stateAuthorizedPayments,
  loaded.consents,
  entered.consentDocuments,
];
