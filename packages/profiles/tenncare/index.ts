import { dentalClaim, institutionalClaim, professionalClaim } from "../../guides/index.ts";
import { ICN_PLACES } from "../../rejects/sighting.ts";
import { day, digits, fileName, type NamePart, part } from "../file-name.ts";
import { hipaa } from "../hipaa.ts";
import { defineProfile } from "../profile.ts";
import { mccOf, policy } from "./policy.ts";

const mcc: NamePart = {
  ...part("MCC", "your three-digit MCC number", /\d{3}/),
  fits: (value, identifiers) => !identifiers.partner || value === mccOf(identifiers),
};

export const tenncare = defineProfile({
  extends: hipaa,
  name: "tenncare",
  title: "TennCare: encounters and the 45 Day Report",
  identifiers: { icn: "CLM01", withholdPercent: "10" },
  identifierForms: {
    icn: ICN_PLACES,
    mcc: [/^\d{3}$/, "three digits"],
    withholdPercent: [/^(\d\d?(\.\d\d?)?|100)$/, "a percentage with at most two decimals"],
  },
  accepts: [professionalClaim, institutionalClaim, dentalClaim],
  folders: [
    { name: "encounters", inbound: "/inbound", outbound: "/outbound", takes: /^(?![rsw]45d)/i },
    { name: "reports", inbound: "/{partner}/extracts/reports/in", outbound: "/{partner}/extracts/reports/out" },
  ],
  uploads: [
    {
      title: "removals",
      name: fileName`r45d${mcc}${day("date", "YYMMDD")}${digits("sequence", 2)}.zip`.inAnyCase,
      workflow: "reject-removal",
    },
    {
      title: "encounters",
      name: fileName`${part("name", "any that does not begin with r45d", /(?!r45d)[\s\S]+/)}`.inAnyCase,
    },
  ],
  workflows: ["reject-report", "reject-warning"],
  rejectPolicy: policy,
});
