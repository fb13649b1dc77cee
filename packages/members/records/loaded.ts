import { MEMBER_DIVISIONS } from "../../partners/roles.ts";
import { centsOf, dollarsOf } from "../../x12/values.ts";
import { choice, code, count, date, money, npi, phone, required, text, type Values, yesOrNo, zip } from "./fields.ts";
import type { RecordKind } from "./kind.ts";

export const period = (from = "Begin date", to = "End date") => ({ from: required(date(from)), to: date(to) });

export const addressFields = {
  address: text("Address", 55),
  address2: text("Address line 2", 55),
  city: text("City", 30),
  state: code("State", 2),
  zip: zip("ZIP code"),
};

const cents = (values: Values, ...keys: string[]) => keys.reduce((sum, key) => sum + centsOf(values[key] ?? ""), 0);

export const individual: RecordKind = {
  name: "individual",
  title: "Individual",
  fields: {
    ...period("Begin date", "Term date"),
    statusInCase: code("Status in case"),
    familyStatus: code("Family status"),
    relationshipToPayee: code("Relationship to payee"),
    citizenship: code("Citizenship code"),
    citizenshipDate: date("Citizenship date"),
    alienId: code("Alien id"),
    childSupport: yesOrNo("Referred for child support"),
    refugeeCode: code("Refugee code"),
    refugeeEntryDate: date("Refugee entry date"),
    tribalCode: code("Tribal code"),
    tribalServices: yesOrNo("Tribal services received"),
  },
  shown: ["from", "to", "statusInCase", "familyStatus", "citizenship"],
  viewers: MEMBER_DIVISIONS,
  key: ["from"],
};

export const contacts: RecordKind = {
  name: "contacts",
  title: "Contacts",
  fields: {
    ...period(),
    name: required(text("Name")),
    type: choice("Contact type", { I: "Individual", A: "Agency" }),
    relationship: text("Relationship", 30),
    language: code("Language"),
    phone: phone("Phone"),
    ...addressFields,
  },
  shown: ["name", "type", "relationship", "phone", "from", "to"],
  viewers: ["benefits", "public-health"],
  editors: ["public-health"],
  key: ["from", "name"],
};

export const caseHistory: RecordKind = {
  name: "case-history",
  title: "Case history",
  fields: {
    ...period("Case begin date", "Case end date"),
    caseId: required(code("Case id")),
    headName: text("Case head"),
    headId: code("Case head id"),
    coverageCode: code("Coverage code"),
    certifiedFrom: date("Certified from"),
    certifiedTo: date("Certified to"),
    status: code("Status"),
    statusDate: date("Status date"),
    terminationReason: code("Termination reason"),
    county: code("County", 30),
    district: code("District"),
    worker: code("Worker"),
    subPrograms: text("Sub-programs"),
    povertyLevel: code("Poverty level"),
    grossEarned: money("Gross earned income"),
    netUnearned: money("Net unearned income"),
    countableIncome: money("Countable monthly income"),
    needsUnit: count("Needs unit"),
    deductibleBalance: money("Deductible balance"),
    monthlyLiability: money("Patient monthly liability"),
    applicationNumber: code("Application number"),
    applicationDate: date("Application date"),
    applicationType: text("Application type"),
    disposition: text("Disposition"),
  },
  shown: ["caseId", "headName", "coverageCode", "status", "from", "to"],
  viewers: MEMBER_DIVISIONS,
  key: ["from", "caseId"],
};

export const premiums: RecordKind = {
  name: "premiums",
  title: "Premiums",
  fields: {
    ...period("Due date", "Covers to"),
    invoice: required(code("Invoice")),
    program: code("Program"),
    amountDue: required(money("Amount due")),
    amountPaid: money("Amount paid"),
    toBePosted: money("Payments to be posted"),
    balance: money("Current amount due"),
  },
  shown: ["invoice", "program", "from", "amountDue", "amountPaid", "toBePosted", "balance"],
  viewers: ["benefits"],
  key: ["invoice"],
  derive: (values) => ({ balance: dollarsOf(cents(values, "amountDue") - cents(values, "amountPaid", "toBePosted")) }),
};

export const costSharing: RecordKind = {
  name: "cost-sharing",
  title: "Cost sharing",
  fields: {
    ...period("Period from", "Period to"),
    program: required(code("Program")),
    fees: money("Enrollment fees"),
    premiums: money("Premiums"),
    copays: money("Co-pays"),
    total: money("Total out of pocket"),
    maximum: money("Maximum"),
    metOn: date("Date met"),
  },
  shown: ["from", "to", "program", "fees", "premiums", "copays", "total", "maximum", "metOn"],
  viewers: ["benefits"],
  key: ["from", "program"],
  derive: (values) => ({ total: dollarsOf(cents(values, "fees", "premiums", "copays")) }),
};

export const otherCoverage: RecordKind = {
  name: "other-coverage",
  title: "Other coverage",
  fields: {
    ...period(),
    carrier: required(text("Carrier")),
    policy: code("Policy number", 50),
    group: code("Group", 50),
    type: text("Type of coverage", 30),
    holder: text("Policy holder"),
  },
  shown: ["carrier", "policy", "type", "holder", "from", "to"],
  viewers: ["benefits"],
  key: ["from", "carrier", "policy"],
};

export const serviceLimits: RecordKind = {
  name: "service-limits",
  title: "Service limits",
  fields: {
    ...period("Fiscal year from", "Fiscal year to"),
    benefitPlan: code("Benefit plan", 50),
    category: required(text("Service category")),
    allowed: required(count("Allowed")),
    used: count("Used"),
    available: count("Available"),
  },
  shown: ["benefitPlan", "category", "from", "allowed", "used", "available"],
  viewers: MEMBER_DIVISIONS,
  key: ["from", "benefitPlan", "category"],
  derive: ({ allowed, used = "0" }) => ({ available: String(Number(allowed) - Number(used)) }),
};

export const assetTransfers: RecordKind = {
  name: "asset-transfers",
  title: "Transfer of assets",
  fields: {
    ...period("Sanction begin date", "Sanction end date"),
    sanction: required(yesOrNo("Sanction")),
    postedOn: date("Post date"),
    county: code("County", 30),
    caseId: code("Case id"),
    district: code("District"),
    status: code("Status"),
  },
  shown: ["from", "to", "sanction", "postedOn", "county", "caseId", "status"],
  viewers: ["benefits"],
  key: ["from"],
};

export const consents: RecordKind = {
  name: "consents",
  title: "Consent forms",
  fields: {
    from: required(date("Signed date")),
    type: required(choice("Consent type", { A: "Abortion", H: "Hysterectomy", S: "Sterilization" })),
    surgeonNpi: npi("Surgeon NPI"),
    surgeon: text("Surgeon"),
    facilityNpi: npi("Facility NPI"),
    facility: text("Facility"),
    serviceDate: date("Service date"),
    receivedOn: date("Received date"),
    status: required(choice("Status", { A: "Approved", D: "Denied" })),
    statusDate: date("Status date"),
  },
  shown: ["type", "surgeon", "serviceDate", "from", "receivedOn", "status"],
  viewers: ["benefits"],
  key: ["from", "type"],
};
