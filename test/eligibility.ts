import { readFileSync } from "node:fs";
import { expect } from "vitest";
import { accumulatorForm, withAccumulator } from "../packages/eligibility/accumulators.ts";
import { answerTo } from "../packages/eligibility/answer.ts";
import { benefitForm, benefitPlansOf } from "../packages/eligibility/benefits.ts";
import { allRows } from "../packages/layouts/table.ts";
import { Directory } from "../packages/members/assignment.ts";
import { idKey } from "../packages/members/member.ts";
import { normalizedLastName } from "../packages/members/names.ts";
import { memberForm, withMemberRow } from "../packages/members/tables.ts";
import { eligibilityResponder } from "../packages/pipeline/eligibility.ts";
import { hipaa } from "../packages/profiles/hipaa.ts";
import { entriesOf, textOf } from "./entries.ts";
import { examine } from "./examine.ts";

const sample = (name) => readFileSync(new URL(`samples/eligibility/${name}.csv`, import.meta.url), "utf8");
const rowsOf = async (csv, form) => (csv ? allRows([Buffer.from(csv)], form) : []);

const directory = new Directory([
  {
    ...{
      id: "P100",
      kind: "pcp",
      name: "ADEYEMI",
      firstName: "TOLA",
      npi: "1999999984",
      phone: "5555550123",
      ipa: "858",
    },
    address: { line1: "5 CLINIC WAY", city: "SPRINGFIELD", state: "IL", zip: "62701" },
  },
  { id: "P200", kind: "pcp", name: "BRANDT", firstName: "IRA", npi: "1234567893" },
  { id: "858", kind: "ipa", name: "PRAIRIE PHYSICIANS" },
]);

/** The members of these tables, as `payergate load` takes them. */
export async function membersOf({ members = sample("members"), accumulators = sample("accumulators") } = {}) {
  const byId = new Map();
  for (const row of await rowsOf(members, memberForm))
    byId.set(row.id, withMemberRow(byId.get(row.id), row, directory));
  for (const row of await rowsOf(accumulators, accumulatorForm))
    if (byId.has(row.id)) byId.set(row.id, withAccumulator(byId.get(row.id), row));
  return [...byId.values()];
}

/** What the rules are given to answer from. Other ids, books and requests are the store's, and have stack tests. */
export async function knowledgeOf({
  benefits = sample("benefits"),
  amend = (member) => member,
  npis = [],
  ...tables
} = {}) {
  const everyone = (await membersOf(tables)).map(amend);
  const plans = benefitPlansOf(await rowsOf(benefits, benefitForm));
  return {
    benefitPlans: async () => plans,
    npisOnFile: async () => new Set(npis),
    async withId(id) {
      const holders = everyone.filter((each) => idKey(each.id) === id);
      return { holders, family: everyone.filter((each) => each.subscriberId === holders[0]?.subscriberId) };
    },
    named: async (last, born) =>
      everyone.filter(
        (each) => normalizedLastName(each.lastName) === normalizedLastName(last) && each.birthDate === born,
      ),
  };
}

/** The levels of one patient. A person is `[NM103 onwards, ...segments]`, and is asked EQ*30 unless there is an EQ. */
export const subscriber = (name, ...segments) => [["22", `NM1*IL*1*${name}`, segments]];
export const dependent = (id, name, ...segments) => [
  ["22", `NM1*IL*1******MI*${id}`],
  ["23", `NM1*03*1*${name}`, segments],
];

/** A 270 of 9 March 2026. The patients' traces are T1, T2 and so on. */
export function inquiryFile(patients, envelope = {}) {
  const { release = "5010", usage = "P", number = 1, component = ":", qualifiers = ["ZZ", "ZZ"] } = envelope;
  const { sender = "SUBMITTER01", receiver = "PAYER01", groupSender = sender, groupReceiver = receiver } = envelope;
  const { source = `PR*2*EXAMPLE HEALTH PLAN*****PI*${receiver}` } = envelope;
  const { provider = "1P*2*EXAMPLE CLINIC*****XX*1234567893" } = envelope;
  const [repetition, version, guide] =
    release === "5010" ? ["^", "00501", "005010X279A1"] : ["U", "00401", "004010X092A1"];
  let level = 2;
  const levels = patients.flatMap((path, n) =>
    path.flatMap(([code, name, segments]) => [
      `HL*${++level}*${code === "22" ? 2 : level - 1}*${code}*${segments ? 0 : 1}`,
      ...(segments ? [`TRN*1*T${n + 1}*1990000001`] : []),
      name.replace(/\*+$/, ""),
      ...(segments ?? []),
      ...(!segments || segments.some((each) => each.startsWith("EQ")) ? [] : ["EQ*30"]),
    ]),
  );
  const set = [
    release === "5010" ? `ST*270*0001*${guide}` : "ST*270*0001",
    `BHT*0022*13*BATCH${number}*20260309*0930`,
    ...["HL*1**20*1", `NM1*${source}`, "HL*2*1*21*1", ...`NM1*${provider}`.split("~"), ...levels],
  ];
  const control = String(number).padStart(9, "0");
  const parties = `${qualifiers[0]}*${sender.padEnd(15)}*${qualifiers[1]}*${receiver.padEnd(15)}`;
  return [
    `ISA*00*          *00*          *${parties}*260309*0930*${repetition}*${version}*${control}*0*${usage}*${component}`,
    `GS*HS*${groupSender}*${groupReceiver}*20260309*0930*${number}*X*${guide}`,
    ...[...set, `SE*${set.length + 1}*0001`, `GE*1*${number}`, `IEA*1*${control}`, ""],
  ].join("~\n");
}

/** The 271 that a file of one set gets on 9 March 2026. It must pass the validator. */
export async function responseTo(request, { profile = hipaa, knowledge, answer } = {}) {
  const { entries, receipt } = await entriesOf(request, profile);
  const parties = { plan: { id: "example" }, profile, identifiers: profile.identifiers };
  const known = knowledge ?? (await knowledgeOf());
  const byRules = (entry) => answerTo(entry, known, profile.eligibility, receipt.moment.date);
  const answers = await (answer?.(parties, entries, receipt) ?? Promise.all(entries.map(byRules)));
  const responder = eligibilityResponder(parties, receipt);
  // An answer waits in the archive as JSON.
  for (const [n, entry] of entries.entries())
    responder.add({ ...entry, answer: JSON.parse(JSON.stringify(answers[n])) });
  const response = textOf(responder);
  expect((await examine(response, { today: "20260309" })).findings).toEqual([]);
  return response;
}

export const segmentsOf = (x12) =>
  x12
    .split(x12[105])
    .map((segment) => segment.trim())
    .filter(Boolean);

/** The segments from the first subscriber's level to the SE. */
export function patientSegments(x12) {
  const all = segmentsOf(x12);
  return all.slice(
    all.findIndex((segment) => /^HL\*\d+\*\d+\*22/.test(segment)),
    all.findIndex((segment) => segment.startsWith("SE*")),
  );
}

/** The gist of a 271 about one patient: each AAA as "2100C 72", or else "active" or "inactive". */
export function gistOf(x12) {
  const gist = [];
  let [loop, status] = [];
  for (const [id, first, , third] of segmentsOf(x12).map((segment) => segment.split(x12[3]))) {
    if (id === "HL") loop = `2100${"ABCD"[third - 20]}`;
    if (id === "EB") [loop, status] = [loop.replace("2100", "2110"), status ?? first];
    if (id === "AAA") gist.push(`${loop} ${third}`);
  }
  return gist.join(", ") || { 1: "active", 6: "inactive" }[status];
}
