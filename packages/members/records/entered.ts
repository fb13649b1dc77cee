import { addDays, addMonths, lastDayOf } from "../../x12/calendar.ts";
import { isoDateOf } from "../../x12/values.ts";
import { COVERAGE, FEE_FOR_SERVICE, withTimeline } from "../member.ts";
import { cleared, overlaid, spansWithin } from "../timeline.ts";
import { choice, code, date, notes, npi, phone, required, text, type Values } from "./fields.ts";
import { type Circumstances, overlap, type RecordKind } from "./kind.ts";
import { addressFields, period } from "./loaded.ts";

const BENEFITS = { viewers: ["benefits"], editors: ["benefits"] } as const;
const WITH_PUBLIC_HEALTH = { viewers: ["benefits", "public-health"], editors: ["benefits", "public-health"] } as const;

const comments = notes("Comments");
const status = required(choice("Status", { A: "Active", C: "Closed", V: "Void" }));
const reason = required(
  choice("Reason", {
    1: "County request",
    2: "Eligibility appeal reversal",
    3: "SSA appeal reversal",
    4: "SSI retroactive approval",
  }),
);
const closedPeriod = (from: string, to: string) => ({ from: required(date(from)), to: required(date(to)) });

/** The same day of another month, or the last of a shorter one. */
const monthsAfter = (day: string, months: number) =>
  [addMonths(day, months) + day.slice(6), lastDayOf(addMonths(day, months))].sort()[0] ?? day;

function clash(values: Values, rivals: readonly Values[], what: string): string | undefined {
  const rival = rivals.find((other) => overlap(values, other));
  return rival && `The member has ${what} from ${isoDateOf(rival.from ?? "")} that overlaps this one. End that first.`;
}

const isActive = ({ status }: Values) => status === "A";

/** Whether a claim was paid for a day that a record had, and is to lose. */
async function losesPaidDays(
  { from = "", to = "", status }: Values,
  { before, hasPaidClaim }: Circumstances,
): Promise<boolean> {
  if (!before?.from || before.status === "V") return false;
  const had = [{ from: before.from, to: before.to, value: "" }];
  for (const lost of status === "V" ? had : cleared(had, from, to))
    if (await hasPaidClaim(lost.from, lost.to)) return true;
  return false;
}

export const temporaryAddresses: RecordKind = {
  name: "temporary-addresses",
  title: "Temporary addresses",
  fields: {
    ...period(),
    attention: text("Attention"),
    ...addressFields,
    ...{ address: required(addressFields.address), city: required(addressFields.city) },
    ...{ state: required(addressFields.state), zip: required(addressFields.zip) },
    county: code("County", 30),
    phone: phone("Phone"),
    comments,
  },
  shown: ["address", "city", "state", "zip", "from", "to"],
  ...WITH_PUBLIC_HEALTH,
  changeable: ["to"],
  check: (values, { others }) => ({ from: clash(values, others, "a temporary address") }),
};

export const dialysis: RecordKind = {
  name: "dialysis",
  title: "Dialysis",
  fields: {
    ...period("First date of treatment", "Last date of treatment"),
    initialClaim: required(code("Initial claim number", 30)),
    type: required(choice("Type of dialysis", { H: "Hemodialysis", P: "Peritoneal", A: "CAPD", C: "CCPD" })),
    hemodialysisTraining: date("Hemodialysis training date"),
    peritonealTraining: date("Peritoneal training date"),
    capdTraining: date("CAPD training date"),
    ccpdTraining: date("CCPD training date"),
  },
  shown: ["initialClaim", "type", "from", "to"],
  ...BENEFITS,
  check: (values, { others }) => ({ from: clash(values, others, "a course of dialysis") }),
};

const lastDayOfLockIn = (from = "") => addDays(monthsAfter(from, 24), -1);

export const lockIn: RecordKind = {
  name: "lock-in",
  title: "Lock-in",
  fields: {
    ...period("Begin date", "End date"),
    providerType: required(
      choice("Provider type", {
        PH1: "Primary pharmacy",
        PH2: "Secondary pharmacy",
        PR1: "Primary prescriber",
        PR2: "Secondary prescriber",
      }),
    ),
    npi: required(npi("NPI")),
    provider: text("Provider name"),
    status: required(choice("Status", { A: "Active", C: "Closed" })),
    reason: text("Reason"),
    comments,
  },
  shown: ["providerType", "npi", "provider", "from", "to", "status"],
  ...BENEFITS,
  derive: ({ from, to = lastDayOfLockIn(from) }) => ({ to }),
  check(values, { others }) {
    const rivals = others.filter(
      (other) => isActive(values) && isActive(other) && other.providerType === values.providerType,
    );
    const last = lastDayOfLockIn(values.from);
    return {
      to: (values.to ?? "") > last && `A lock-in lasts two years, so this one ends by ${isoDateOf(last)}.`,
      from: clash(values, rivals, "a lock-in to this type of provider"),
    };
  },
};

export const certificates: RecordKind = {
  name: "certificates",
  title: "Coverage certificates",
  fields: {
    ...closedPeriod("Coverage from", "Coverage as of"),
    addressType: required(choice("Send to", { R: "Residence", M: "Mailing address", T: "Temporary address" })),
    requestedOn: date("Request date"),
    comments,
  },
  shown: ["requestedOn", "from", "to", "addressType"],
  ...WITH_PUBLIC_HEALTH,
  entered: ["to", "addressType", "comments"],
  changeable: [],
  derive: ({ to = "" }, { today }) => ({ from: monthsAfter(to, -18), requestedOn: today }),
  async check({ from = "", to, addressType = "" }, { member, today, recordsOf }) {
    const temporary = (await recordsOf(temporaryAddresses.name)).find((each) =>
      overlap(each, { from: today, to: today }),
    );
    const address = { R: member.address, M: member.mailingAddress, T: temporary }[addressType];
    return {
      addressType: !address && "The member has no such address today. Add a temporary address first.",
      to:
        spansWithin(member.timelines[COVERAGE], from, to).length === 0 &&
        "The member had no coverage in the 18 months up to this day.",
    };
  },
};

export const timeLimitOverrides: RecordKind = {
  name: "time-limit-overrides",
  title: "Time-limit overrides",
  fields: {
    ...closedPeriod("From date of service", "To date of service"),
    fileBy: required(date("Claims must be filed by")),
    status,
    reason,
    comments,
  },
  shown: ["from", "to", "fileBy", "status", "reason"],
  ...BENEFITS,
  async check(values, circumstances) {
    const { before, others, hasPaidClaim } = circumstances;
    const rivals = before ? [] : others.filter((other) => isActive(other) && overlap(values, other));
    const isUsed = (await Promise.all(rivals.map(({ from = "", to }) => hasPaidClaim(from, to)))).some(Boolean);
    return {
      fileBy: (values.fileBy ?? "") < (values.to ?? "") && "Claims cannot be due before the last date of service.",
      from: isUsed && "A claim has been paid under an override that overlaps this one. Change that one instead.",
    };
  },
};

function coverageWithout({ member, before }: Circumstances) {
  const timeline = member.timelines[COVERAGE] ?? [];
  const from = before?.status === "V" ? undefined : before?.from;
  return timeline.flatMap((span) =>
    from && span.detail?.[FEE_FOR_SERVICE] ? cleared([span], from, before?.to) : span,
  );
}

export const stateAuthorizedPayments: RecordKind = {
  name: "state-authorized-payments",
  title: "State-authorized payments",
  fields: {
    ...closedPeriod("Eligibility begin date", "Eligibility end date"),
    coverageCode: required(code("Coverage code", 50)),
    region: required(choice("Region", { P: "Paper", E: "Electronic" })),
    fundingSplit: required(code("Funding split")),
    billingProvider: required(npi("Billing provider NPI")),
    pcp: npi("PCP NPI"),
    specialCoverage: code("Special coverage code"),
    county: required(code("County", 30)),
    caseId: required(code("Case id")),
    status,
    reason,
    comments,
  },
  shown: ["from", "to", "coverageCode", "billingProvider", "status", "reason"],
  ...BENEFITS,
  async check(values, circumstances) {
    const [covered] =
      values.status === "V" ? [] : spansWithin(coverageWithout(circumstances), values.from ?? "", values.to);
    return {
      from:
        covered && `The member has coverage from ${isoDateOf(covered.from)} on some of these days. Leave those out.`,
      to: (await losesPaidDays(values, circumstances)) && "A claim has been paid for a day that this would take away.",
    };
  },
  // The days are covered, so that claims for them are taken.
  effect({ from = "", to, coverageCode: value = "", status }, circumstances) {
    const rest = coverageWithout(circumstances);
    const timeline = status === "V" ? rest : overlaid(rest, { from, to, value, detail: { [FEE_FOR_SERVICE]: "Y" } });
    return withTimeline(circumstances.member, COVERAGE, timeline);
  },
};

const DOCUMENTS_A_YEAR = 10;

export const consentDocuments: RecordKind = {
  name: "consent-documents",
  title: "Consent documents",
  fields: {
    from: required(date("Added on")),
    type: required(choice("Document type", { C: "CAP C form", DA: "CAP DA form" })),
    status: required(choice("Status", { A: "Approved", D: "Denied", P: "Pending" })),
    fileName: text("File", 200),
  },
  shown: ["type", "status", "fileName", "from"],
  ...BENEFITS,
  entered: ["type"],
  changeable: ["status"],
  hasDocument: true,
  derive: (_, { today, before }) => (before ? {} : { from: today, status: "A" }),
  check(_, { before, others, today }) {
    const isFull =
      !before && others.filter(({ from }) => from?.startsWith(today.slice(0, 4))).length >= DOCUMENTS_A_YEAR;
    return { "": isFull && `A member may have ${DOCUMENTS_A_YEAR} documents a year, and this one has them.` };
  },
};

/** Its records are made for a whole eligibility case at once, so it has no form of its own. */
export const familyCases: RecordKind = {
  name: "family-cases",
  title: "Family case",
  fields: {
    ...period("Linked from", "Linked to"),
    familyCaseId: required(code("Family case id", 80)),
    createdOn: date("Created on"),
  },
  shown: ["familyCaseId", "from", "to"],
  ...BENEFITS,
  entered: [],
  changeable: [],
};
