import { hipaa } from "../hipaa.ts";
import { defineProfile } from "../profile.ts";
import { AID_CODES, categories, isMedicare } from "./categories.ts";
import { detail } from "./detail.ts";

export const iehpCapitation = defineProfile({
  extends: hipaa,
  name: "iehp-capitation",
  title: "Inland Empire Health Plan: capitation files",
  identifiers: AID_CODES,
  identifierForms: { capitationFrom: [/^\d{4}-(0[1-9]|1[0-2])$/, "a month as YYYY-MM"] },
  folders: [{ outbound: "/{partner}/cap" }],
  uploads: [],
  accepts: [],
  workflows: ["capitation"],
  capitation: {
    says: [
      "You are paid for each member who is yours on the 15th: on the 16th for Medicare (P1), and on the 1st for the month before (P2).",
      "Each time you get a detail file and a summary, named with your id, the month and the pay code. Both are tab-delimited, with a row of headings.",
      "Enrollment 1 pays for a month, -1 takes back exactly what was paid for it, and 0 corrects its amount by the difference.",
      "Changes to earlier months are in these files, and not in the eligibility files.",
    ],
    categories,
    isPaidMidMonth: isMedicare,
    detail,
    delimiter: "\t",
    nameOf: (provider, file, { month, payCode }) => `${provider}_${month}_${payCode}_${file}.txt`,
  },
});
