import type { ClaimRecord, Origin } from "../claims/record.ts";
import type { Encounter } from "../claims/reporting/encounter.ts";
import type { Addressing } from "../claims/reporting/file.ts";
import { type Identifiers, withIdentifiers } from "../claims/reporting/rules.ts";
import type { Member } from "../members/member.ts";
import { plain } from "../x12/loop-copy.ts";
import { amountOf } from "../x12/values.ts";
import type { Bill } from "./bills.ts";
import { serviceCodeOf } from "./forms.ts";

/** How a fiscal agent wants a district's claims. The segments may hold the district's `{identifiers}`. */
export interface ClaimingTerms {
  readonly system: Addressing["system"];
  /** Loop 2010BB. */
  readonly payer: string;
  readonly claimsPerFile: number;
}

const SCHOOL = "03";

const addressOf = (street: string, city: string, state: string, zip: string) => [
  `N3*${street}`,
  `N4*${city}*${state}*${zip}`,
];

/** One service as an 837P claim, under the name that the state has for the student. Throws `MissingIdentifier`. */
export function claimOf(
  bill: Bill,
  member: Member,
  terms: ClaimingTerms,
  identifiers: Identifiers,
): Pick<Encounter, "levels"> {
  const filled = (segments: readonly string[]) => segments.map((text) => withIdentifiers(text, identifiers));
  const school = filled(addressOf("{street}", "{city}", "{state}", "{zip}"));
  const { line1, city, state, zip } = member.address ?? {};
  // The guide wants an address, and the state knows its members by their CINs.
  const home = line1 && city && state && zip ? addressOf(plain(line1), plain(city), plain(state), plain(zip)) : school;
  const charge = amountOf(bill.chargeCents);
  return {
    levels: [
      ["HL*1**20*1", ...filled(["NM1*85*2*{name}*****XX*{npi}"]), ...school, ...filled(["REF*EI*{taxId}"])],
      [
        "HL*2*1*22*0",
        "SBR*P*18*******MC",
        `NM1*IL*1*${plain(member.lastName)}*${plain(member.firstName ?? bill.firstName)}****MI*${plain(bill.cin)}`,
        ...home,
        `DMG*D8*${bill.birthDate}*${member.sex ?? "U"}`,
        ...filled([terms.payer]),
      ],
      [
        `CLM*${bill.number}*${charge}***${SCHOOL}:B:1*Y*A*Y*Y`,
        `HI*ABK:${bill.diagnosis}`,
        `NM1*82*1*${plain(bill.providerLastName)}*${plain(bill.providerFirstName)}****XX*${bill.providerNpi}`,
        "LX*1",
        `SV1*HC:${serviceCodeOf(bill)}*${charge}*UN*${bill.units}***1`,
        `DTP*472*D8*${bill.date}`,
      ],
    ],
  };
}

/** What the gateway keeps of any claim, so that the fiscal agent's answers find this one too. */
export const claimRecordOf = (
  bill: Bill,
  { plan, partner }: Pick<Origin, "plan" | "partner">,
  identifiers: Identifiers,
): ClaimRecord => ({
  ...{ plan, partner, production: true, transmission: bill.number.slice(0, 12), receivedOn: bill.billedOn },
  ...{ number: bill.number, patientControlNumber: bill.number, line: bill.line, isWrittenHere: true },
  ...{ memberId: bill.cin, providerId: identifiers.npi ?? "", providerTaxId: identifiers.taxId },
  ...{ type: "professional", facilityCode: SCHOOL, action: "original", rejections: [] },
  ...{ chargeCents: bill.chargeCents, serviceFrom: bill.date, serviceTo: bill.date },
});
