import { declared } from "../../reports/declaration.ts";
import { date, dollarsInWords, money, type ReportColumn, text, totalled } from "../../reports/report.ts";
import { type Bill, sumOf } from "../bills.ts";
import { type Cycle, newBillsOf } from "../cycle.ts";
import {
  asUploaded,
  bill,
  byStudent,
  cin,
  claimed,
  claimNumber,
  counted,
  message,
  nameOf,
  origin,
  service,
  sortedBy,
  student,
} from "./columns.ts";

const nonBilledOf = ({ nonBilled }: Cycle) => byStudent(nonBilled.map(({ row, ...rest }) => ({ ...row, ...rest })));

const claimsAndAmount = (bills: readonly Bill[]) =>
  [
    counted("Claims", bills),
    ["Amount claimed", dollarsInWords(sumOf(bills, ({ chargeCents }) => chargeCents))],
  ] as const;

const serviceUpdate = declared(
  "SRVUPDT",
  (cycle: Cycle) => [
    ...byStudent(newBillsOf(cycle)).map((each) => ({ ...each, verdict: "accepted", reason: undefined })),
    ...nonBilledOf(cycle).map((each) => ({ ...each, chargeCents: undefined })),
  ],
  {
    title: "Service update",
    columns: [...origin, ...student, cin, ...service, claimed, text("Result", ({ verdict }) => verdict, 8), message],
    sectionOf: ({ verdict }) => (verdict === "accepted" ? "Accepted transactions" : "Rejected and held transactions"),
    highlights: (rows) =>
      ["Accepted", "Held", "Rejected"].map((label) =>
        counted(
          label,
          rows.filter(({ verdict }) => verdict === label.toLowerCase()),
        ),
      ),
    whenEmpty: "No services were sent for this cycle, and none is held.",
  },
);

const billingSummary = declared("BILLSUM", (cycle: Cycle) => byStudent(newBillsOf(cycle)), {
  title: "Billing summary",
  columns: bill,
  sectionOf: (each) => `${nameOf(each)} (${each.studentId})`,
  highlights: claimsAndAmount,
  whenEmpty: "Nothing was billed in this cycle.",
});

const nonBilled = declared("NONBILL", nonBilledOf, {
  title: "Non-billed services",
  columns: [
    ...origin,
    ...student,
    ...service,
    text("Record", ({ verdict }) => (verdict === "held" ? "kept" : "deleted"), 7),
    message,
  ],
  notes: [
    "A record that is kept is tried again in each cycle. One that is deleted is in CLMRJECT, to be corrected and sent again.",
  ],
  whenEmpty: "Every service was billed.",
});

const rejectedFile = declared(
  "CLMRJECT",
  (cycle: Cycle) => nonBilledOf(cycle).filter(({ verdict }) => verdict === "rejected"),
  {
    title: "Rejected services file",
    columns: [...asUploaded, message],
    whenEmpty: "No service was rejected.",
  },
);

function remittancesOf({ bills, date: day }: Cycle) {
  const lines = byStudent(bills.filter(({ remittances }) => remittances.at(-1)?.cycle === day)).flatMap((each) =>
    each.remittances.filter(({ cycle }) => cycle === day).map((line) => ({ ...each, reason: line.reason, paid: line })),
  );
  return sortedBy(lines, ({ paid }) => (paid.status === "denied" ? "2" : "1"));
}
type Remitted = ReturnType<typeof remittancesOf>[number];

const isDenial = ({ paid }: Remitted) => paid.status === "denied";
const deniedCentsOf = (line: Remitted) => (isDenial(line) ? line.chargeCents : 0);

const remitted: ReportColumn<Remitted>[] = [
  text("Status", (line) => (isDenial(line) ? "DENY" : "PAID"), 5),
  ...[...student, cin, ...service, claimNumber],
  { ...claimed, isTotalled: false },
  totalled(money("Amount paid", ({ paid }) => paid.cents)),
  totalled(money("Amount denied", deniedCentsOf)),
  text("Check", ({ paid }) => paid.check, 10),
  date("Remitted", ({ paid }) => paid.date),
  { ...message, width: 12 },
];
const NOTHING_REMITTED = "No remittance has come since the last cycle.";

const remittance = declared("REMIT", remittancesOf, {
  title: "Remittance",
  columns: remitted,
  sectionOf: (line) => (isDenial(line) ? "Denied claims" : "Paid claims"),
  highlights: (lines) => [
    ["Paid", dollarsInWords(sumOf(lines, ({ paid }) => paid.cents))],
    ["Denied", dollarsInWords(sumOf(lines, deniedCentsOf))],
  ],
  notes: [
    "A negative amount takes back an earlier payment. A message is the fiscal agent's group and reason code, such as CO-16.",
  ],
  whenEmpty: NOTHING_REMITTED,
});

const remittanceFile = declared("RMITDATA", remittancesOf, {
  title: "Remittance file",
  columns: remitted,
  whenEmpty: NOTHING_REMITTED,
});

export const pendedOf = ({ bills }: Cycle): Bill[] => byStudent(bills.filter(({ status }) => status === "pended"));
const pendedColumns = [...bill, date<Bill>("Billed", ({ billedOn }) => billedOn), { ...message, width: 24 }];
const NOTHING_PENDED = "No claim is pended.";

const pended = declared("PENDREPTPRV", pendedOf, {
  title: "Pended claims",
  columns: pendedColumns,
  highlights: claimsAndAmount,
  notes: ["The fiscal agent will pay or deny each of these by itself. Do not send them again."],
  whenEmpty: NOTHING_PENDED,
});

export type StatePended = Bill & { readonly center: string; readonly district: string };

/** For the state alone. */
export const statePended = declared(
  "PENDREPT99",
  (all: readonly StatePended[]) =>
    sortedBy(
      all,
      ({ center }) => center,
      ({ district }) => district,
    ),
  {
    title: "Pended claims of all providers",
    columns: [
      text("RIC", ({ center }) => center, 7),
      text("Provider", ({ district }) => district, 11),
      ...pendedColumns,
    ],
    sectionOf: ({ center, district }) => `RIC ${center}, provider ${district}`,
    highlights: claimsAndAmount,
    whenEmpty: NOTHING_PENDED,
  },
);

const refusedOf = ({ bills, date: day }: Cycle) =>
  byStudent(bills.filter(({ status, changedOn }) => status === "refused" && changedOn === day));
const NOTHING_REFUSED = "The fiscal agent has rejected no claim since the last cycle.";

const preAdjudication = declared("PREADJUD", refusedOf, {
  title: "Pre-adjudication rejections",
  columns: [...bill, message],
  highlights: claimsAndAmount,
  notes: ["The fiscal agent did not take these claims. Correct them in PREADJFL, and send that as a file of services."],
  whenEmpty: NOTHING_REFUSED,
});

const preAdjudicationFile = declared("PREADJFL", refusedOf, {
  title: "Pre-adjudication file",
  columns: [...asUploaded, message],
  whenEmpty: NOTHING_REFUSED,
});

export const claimReports = [
  ...[serviceUpdate, billingSummary, nonBilled, rejectedFile],
  ...[remittance, remittanceFile, pended, preAdjudication, preAdjudicationFile],
];
