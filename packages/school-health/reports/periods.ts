import { declared } from "../../reports/declaration.ts";
import { count, date, money, text, totalled } from "../../reports/report.ts";
import { addMonths } from "../../x12/calendar.ts";
import { type Bill, netPaidOf, sumOf } from "../bills.ts";
import { serviceCodeOf } from "../forms.ts";
import { birthDate, byStudent, cin, claimed, claimNumber, service, sortedBy, student } from "./columns.ts";

/** A district's bills, and what is asked about them. Both days are included. */
export interface Period {
  readonly bills: readonly Bill[];
  readonly from: string;
  readonly to: string;
  readonly sort: "name" | "cin";
}

/** A page holds no more. */
export const MOST_MONTHS = 24;

const isWithin = (day: string, { from, to }: Period) => from <= day && day <= to;
const servedIn = (period: Period) => period.bills.filter((bill) => isWithin(bill.date, period));
const inOrder = (bills: readonly Bill[], { sort }: Period) =>
  sort === "cin" ? sortedBy(byStudent(bills), (bill) => bill.cin) : byStudent(bills);

/** In the order of their first bills. */
function groupsOf(bills: readonly Bill[], keyOf: (bill: Bill) => string): (Bill & { all: Bill[] })[] {
  const groups = new Map<string, Bill & { all: Bill[] }>();
  for (const bill of bills) {
    const group = groups.get(keyOf(bill)) ?? { ...bill, all: [] };
    group.all.push(bill);
    groups.set(keyOf(bill), group);
  }
  return [...groups.values()];
}
type Group = ReturnType<typeof groupsOf>[number];

const byCode = (bills: readonly Bill[]) => sortedBy(groupsOf(bills, serviceCodeOf), serviceCodeOf);
const code = text<Bill>("Code", serviceCodeOf, 9);
const sum = (heading: string, cents: (bill: Bill) => number) =>
  totalled(money<Group>(heading, ({ all }) => sumOf(all, cents)));

const chargeWhen =
  (...statuses: Bill["status"][]) =>
  ({ status, chargeCents }: Bill) =>
    statuses.includes(status) ? chargeCents : 0;

/** What came after a bill's first payment. */
function adjusted({ remittances }: Bill, sign: 1 | -1): number {
  const first = remittances.findIndex(({ cents }) => cents !== 0);
  return sumOf(remittances.slice(first + 1), ({ cents }) => (Math.sign(cents) === sign ? cents : 0));
}

const NOTHING_BILLED = "No service of these days has been billed.";

const serviceTotals = declared("SERVTOT", (period: Period) => byCode(servedIn(period)), {
  title: "Service totals",
  columns: [
    code,
    sum("AMOUNT CLAIMED", ({ chargeCents }) => chargeCents),
    sum("POSITIVE ADJUSTMENTS", (bill) => adjusted(bill, 1)),
    sum("NEGATIVE ADJUSTMENTS AND VOIDS", (bill) => adjusted(bill, -1)),
    sum("NET PAID", netPaidOf),
    sum("CLAIMED/PAID DIFFERENCE", (bill) => chargeWhen("paid", "voided")(bill) - netPaidOf(bill)),
    sum("DENIED CLAIMS", chargeWhen("denied", "refused")),
    sum("PENDED CLAIMS", chargeWhen("pended")),
    sum("UNREMITTED CLAIMS", chargeWhen("unremitted")),
    count("STUDENT COUNT", ({ all }) => new Set(all.map((bill) => bill.cin)).size),
  ],
  notes: [
    "The amount claimed is the net paid, the difference, and the denied, pended and unremitted claims together.",
    "Adjustments are what came after a claim's first payment, and are part of the net paid. The difference is what paid or voided claims did not get.",
    "Denied claims include those rejected before adjudication. A service that was sent again is claimed twice.",
  ],
  whenEmpty: NOTHING_BILLED,
});

const billedIn = (period: Period) => (bill: Bill) => (isWithin(bill.billedOn, period) ? bill.chargeCents : 0);
const remittedIn = (period: Period) => (bill: Bill) =>
  sumOf(bill.remittances, (line) => (isWithin(line.date, period) ? line.cents : 0));

const providerTotals = declared(
  "PROVTOT",
  (period: Period) => byCode(period.bills.filter((bill) => billedIn(period)(bill) || remittedIn(period)(bill))),
  {
    title: "Provider totals",
    columns: (period) => [code, sum("AMOUNT BILLED", billedIn(period)), sum("AMOUNT REMITTED", remittedIn(period))],
    notes: ["This is what was billed and what was remitted during these days, whenever the services were given."],
    whenEmpty: "Nothing was billed or remitted during these days.",
  },
);

const providerDetail = declared("PROVDTL", (period: Period) => inOrder(servedIn(period), period), {
  title: "Provider detail",
  columns: [
    ...[...student, birthDate, cin, ...service, claimNumber],
    date("Billed", ({ billedOn }) => billedOn),
    { ...claimed, width: 10 },
    text("Status", ({ status }) => (status === "refused" ? "rejected" : status), 10),
    date("Remitted", ({ remittances }) => remittances.at(-1)?.date),
    { ...totalled(money("Adjusted", (bill) => adjusted(bill, 1) + adjusted(bill, -1))), width: 9 },
    { ...totalled(money("Net paid", netPaidOf)), width: 10 },
  ],
  whenEmpty: NOTHING_BILLED,
});

const MONTHS = ["Jan", "Feb", "Mar", "Apr", "May", "Jun", "Jul", "Aug", "Sep", "Oct", "Nov", "Dec"];

/** Each as CCYYMM, with its heading. It stops at one more than a page holds. */
export const monthsOf = ({ from, to }: Pick<Period, "from" | "to">) =>
  Array.from({ length: MOST_MONTHS + 1 }, (_, n) => addMonths(from, n))
    .filter((month) => month <= to.slice(0, 6))
    .map((month) => ({ month, heading: `${MONTHS[Number(month.slice(4)) - 1]} ${month.slice(0, 4)}` }));

const servedInMonth = ({ all }: Group, month: string) => all.filter((bill) => bill.date.startsWith(month)).length;

const unpaidServices = declared(
  "SERVNOS",
  (period: Period) => {
    const unpaid = servedIn(period).filter(({ status }) => status !== "paid");
    return groupsOf(inOrder(unpaid, period), (bill) => `${bill.studentId} ${serviceCodeOf(bill)}`);
  },
  {
    title: "Services billed and not paid",
    columns: (period) => [
      ...[...student.slice(0, 1), cin, code],
      ...monthsOf(period).map(({ month, heading }) => ({
        ...totalled(count<Group>(heading, (group) => servedInMonth(group, month) || undefined)),
        width: 4,
      })),
    ],
    whenEmpty: "Every service of these days that was billed has been paid.",
  },
);

const matrix = declared("MATRIX", (period: Period) => byCode(servedIn(period)), {
  title: "Services billed, by month",
  columns: (period) => [
    code,
    ...monthsOf(period).map(({ month, heading }) =>
      text<Group>(heading, (group) => (servedInMonth(group, month) ? "Y" : ""), 4),
    ),
  ],
  whenEmpty: NOTHING_BILLED,
});

export const quarterlyReports = [unpaidServices, matrix];
export const sortableReports = [providerDetail, unpaidServices];
export const periodReports = [serviceTotals, providerDetail, providerTotals, ...quarterlyReports];
