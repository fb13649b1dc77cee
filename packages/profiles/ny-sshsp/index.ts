import {
  claimAcknowledgement,
  claimPayment,
  implementationAcknowledgement,
  professionalClaim,
} from "../../guides/index.ts";
import { biographyForm, serviceForm } from "../../school-health/forms.ts";
import { fileName, part } from "../file-name.ts";
import { hipaa } from "../hipaa.ts";
import { defineProfile } from "../profile.ts";

const rest = part("anything", "up to you", /[\s\S]*/);

export const nySshsp = defineProfile({
  extends: hipaa,
  name: "ny-sshsp",
  title: "New York: the School Supportive Health Services Program",
  identifiers: { state: "NY", inactiveYears: "3", ric: "CNYRIC", agentId: "EMEDNYBAT", payerId: "141797357" },
  identifierForms: {
    npi: [/^\d{10}$/, "ten digits"],
    taxId: [/^\d{9}$/, "nine digits"],
    zip: [/^\d{9}$/, "nine digits"],
    inactiveYears: [/^[1-9]\d?$/, "a number of years"],
  },
  accepts: [claimAcknowledgement, claimPayment, implementationAcknowledgement],
  uploads: [
    { title: "biographies", name: fileName`bio${rest}`.inAnyCase, workflow: "school-upload", form: biographyForm },
    { title: "services", name: fileName`services${rest}`.inAnyCase, workflow: "school-upload", form: serviceForm },
    {
      title: "the fiscal agent's X12",
      name: fileName`${part("name", "any other that is not a spreadsheet's", /(?![\s\S]*\.(?:csv|xlsx?)$)[\s\S]+/)}`
        .inAnyCase,
    },
  ],
  workflows: ["school-health"],
  schoolClaims: {
    system: {
      guide: professionalClaim,
      sender: "{receiver}",
      receiver: "{agentId}",
      heading: [
        "NM1*41*2*{planName}*****46*{receiver}",
        "PER*IC**TE*{contactPhone}",
        "NM1*40*2*NYSDOH*****46*{payerId}",
      ],
    },
    payer: "NM1*PR*2*NYSDOH*****PI*{payerId}",
    claimsPerFile: 5000,
  },
});
