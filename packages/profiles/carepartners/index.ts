import { eligibilityInquiry } from "../../guides/index.ts";
import { standardDelimiters } from "../../x12/delimiters.ts";
import { element } from "../elements.ts";
import { noPasswords } from "../envelope.ts";
import { hipaa } from "../hipaa.ts";
import { defineProfile } from "../profile.ts";

export const carepartners = defineProfile({
  extends: hipaa,
  name: "carepartners",
  title: "CarePartners of Connecticut: eligibility, version 5010",
  identifiers: {
    receiver: "16307",
    contactName: "CarePartners of Connecticut Provider Services",
    contactPhone: "8883411508",
  },
  accepts: [eligibilityInquiry],
  https: { ...hipaa.https, formats: ["soap", "mime"], batch: false },

  requirements: [
    ...noPasswords,
    element("ISA07", "receiver id qualifier", { is: "33", status: "007" }),
    element("ISA08", "receiver id", { is: "{receiver}", status: "009" }),
    element("ISA12", "version", { is: "00501", status: "003" }),
    element("ISA14", "request for a TA1", { is: "0", weight: "warning" }),
    element("GS03", "receiver's code", { is: "{receiver}" }),

    element("2100A NM101", "payer's entity code", { is: "PR" }),
    element("2100A NM102", "payer's entity type", { is: "2" }),
    element("2100A NM108", "payer id qualifier", { is: "PI" }),
    element("2100A NM109", "payer id", { is: "{receiver}" }),
    element("2100B NM101", "provider's entity code", { is: ["1P", "80", "FA"] }),
    element("2100B NM108", "provider id qualifier", { is: "XX" }),
    element("2110C DTP01", "date qualifier", { is: "291", optional: true }),
  ],
  // The payer sends no 999, and takes any qualifier, service type or trace.
  rejects: { syntax: "unit", business: "unit" },
  weights: { "invalid-code": "warning", "element-too-short": "warning" },

  eligibility: {
    ...hipaa.eligibility,
    limits: { setsPerGroup: 1 },
    searches: [["id"], ["lastName", "firstName", "birthDate"]],
    idForm: [/^S\d{8}01$/, "S, eight digits and 01"],
    dependents: "ignored",
    window: { ahead: { days: 90 } },
    serviceDate: "earliest",
    dayOfRange: "first",
    generic: "all",
    authorizations: false,
    patientDates: [
      ["307", "span"],
      ["346", "first"],
    ],
    benefitDates: [["472", "service"]],
    details: ["group", "pcp", "ipa", "hospital"],
    withoutPcp: { PR: "No PCP Required", "*": "No PCP Selected" },
    source: { contact: { name: "{contactName}", phone: "{contactPhone}" } },
    answerDelimiters: standardDelimiters,
    codes: {
      receiverId: ["50"],
      receiverName: ["50"],
      receiverData: ["50"],
      missingId: ["15"],
      missingName: ["15"],
      missingBirthDate: ["15"],
      unknownId: ["72"],
      neverCovered: ["78"],
      overlappingCoverage: ["56"],
      tooLate: ["63"],
    },
  },
});
