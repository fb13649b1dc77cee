import { eligibilityInquiry } from "../../guides/index.ts";
import { element } from "../elements.ts";
import { noPasswordQualifiers } from "../envelope.ts";
import { hipaa } from "../hipaa.ts";
import { defineProfile } from "../profile.ts";

const PAYER_IDS = ["{receiver}", "{medicareReceiver}", "{medicaidReceiver}"];

export const bcbstx = defineProfile({
  extends: hipaa,
  name: "bcbstx",
  title: "Blue Cross and Blue Shield of Texas: eligibility, version 5010",
  identifiers: { receiver: "84980", medicareReceiver: "HMAPD", medicaidReceiver: "HCSV2", payerName: "BCBSTX" },
  accepts: [eligibilityInquiry],
  https: {
    ...hipaa.https,
    formats: ["soap"],
    authentication: ["certificate", "certificate and password"],
    batch: false,
  },

  requirements: [
    ...noPasswordQualifiers,
    element("ISA05", "sender id qualifier", { is: ["01", "30"], status: "005" }),
    element("ISA06", "sender id", { matches: [/^\d{9}$/, "a D-U-N-S number or tax id of nine digits"], status: "006" }),
    element("ISA07", "receiver id qualifier", { is: "ZZ", status: "007" }),
    element("ISA08", "receiver id", { is: PAYER_IDS, status: "009" }),
    element("ISA12", "version", { is: "00501", status: "003" }),
    element("ISA14", "request for a TA1", { is: "0", weight: "warning" }),
    element("GS02", "sender's code", { is: "R{sender}", weight: "interchange" }),
    element("GS03", "receiver's code", { is: PAYER_IDS, weight: "interchange" }),

    element("2100A NM101", "payer's entity code", { is: "PR" }),
    element("2100A NM102", "payer's entity type", { is: "2" }),
    element("2100A NM103", "payer's name", { is: "{payerName}", inAnyCase: true }),
    element("2100A NM108", "payer id qualifier", { is: "PI" }),
    element("2100A NM109", "payer id", { is: PAYER_IDS }),
    element("2100B NM101", "provider's entity code", { is: "1P", weight: "unit" }),
    element("2100B NM108", "provider id qualifier", { is: "XX", weight: "unit" }),
  ],
  rejects: { syntax: "set", business: "set" },
  weights: { "npi-invalid": "unit" },

  eligibility: {
    ...hipaa.eligibility,
    limits: { interchangesPerFile: 1, groupsPerInterchange: 1, setsPerGroup: 1, inquiriesPerSet: 1 },
    delimiters: { element: "*", component: ":", repetition: "^{", segment: "~" },
    searches: [
      ["id", "birthDate", "firstName", "lastName"],
      ["id", "birthDate", "lastName"],
      ["id", "firstName", "lastName"],
      ["id", "birthDate"],
      ["id", "birthDate", "firstName"],
      ["id", "birthDate", "firstName", "lastName", "group"],
      ["id", "birthDate", "group"],
    ],
    idForm: [/^.{4,17}$/, "4 to 17 characters, with the prefix that the card shows"],
    answers: "first",
    source: { name: "{payerName}" },
    unavailableIn: "source",
    codes: {
      receiverId: ["51"],
      unknownReceiver: ["51"],
      wrongGroup: ["75"],
      unknownPerson: ["75", "65"],
      ambiguous: ["76", "64"],
      malformedDate: ["62"],
      // The 999 rejects these.
      wrongSource: [],
      receiverName: [],
      receiverData: [],
      otherData: [],
    },
  },
});
