import {
  claimPayment,
  claimStatusRequest,
  implementationAcknowledgement,
  institutionalClaim,
} from "../../guides/index.ts";
import { valueOn } from "../../members/member.ts";
import { columnsOf } from "../../members/records/fields.ts";
import { type EntryRules, entryFormOf } from "../../members/records/rules.ts";
import { fileName, part } from "../file-name.ts";
import { hipaa } from "../hipaa.ts";
import { defineProfile } from "../profile.ts";
import { entryMatch } from "./matching.ts";
import { isAuthorizedBy, principalProviders, priorAuthorizations } from "./records.ts";

const entries: EntryRules = {
  kind: principalProviders,
  idLabel: "Recipient's CIN",
  takesPart: ({ district }) => district !== undefined,
  isResponsible: ({ district }, member, today) =>
    district?.toUpperCase() === (valueOn(member, "district", today) ?? member.county)?.toUpperCase(),
  refusal: "Your district is not fiscally responsible for a recipient with this CIN.",
  confirmation: "Input accepted, and stored.",
  stands: async (entry, recordsOf) => (await recordsOf(priorAuthorizations.name)).some(isAuthorizedBy(entry)),
};

export const nyAlp = defineProfile({
  extends: hipaa,
  name: "ny-alp",
  title: "New York: the Assisted Living Program",
  identifiers: { pendDays: "30" },
  identifierForms: { pendDays: [/^\d{1,3}$/, "a number of days"] },
  accepts: [institutionalClaim, claimStatusRequest, claimPayment, implementationAcknowledgement],
  uploads: [
    {
      title: "a district's entries",
      name: fileName`entries${part("anything", "up to you", /[\s\S]*/)}`.inAnyCase,
      workflow: "entries",
      form: { columns: columnsOf(entryFormOf(entries)) },
    },
    { title: "X12" },
  ],
  workflows: ["entry-extract", "pended-claims"],
  memberRecords: [priorAuthorizations, principalProviders],
  entries,
  pending: entryMatch,
});
