import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { answerEligibility } from "../../packages/pipeline/eligibility.ts";
import { dependent, gistOf, inquiryFile, membersOf, responseTo, subscriber } from "../eligibility.ts";
import { inquiryTo, jo } from "../eligibility-payers.ts";
import { deployedStore, ownSteps, privateParties, written } from "./harness/index.ts";

/** Stores members under a plan of their own, and returns a way to ask about them. */
async function planWith(tables) {
  const plan = { id: privateParties().id };
  const changes = (await membersOf(tables)).map((member) => ({ member, version: 0 }));
  const author = { at: new Date().toISOString(), by: "load" };
  await (await deployedStore()).memberChanges.save({ plan: plan.id, production: true }, author, changes);
  return async (patient, { store, usage, consistent } = {}) => {
    const answer = async (parties, entries, receipt) =>
      answerEligibility(store ?? (await deployedStore()), { ...parties, plan }, entries, receipt, { consistent });
    return responseTo(inquiryFile([patient], { usage }), { answer });
  };
}

const ask = await planWith();

const born = (day) => `DMG*D8*${day}`;
const [SAM, DANA, TWINS] = [born("19800214"), born("19840930"), born("20150607")];

test.each([
  [
    "a former id is answered with the current one",
    subscriber("RIVERA*SAM****MI*OLD1001", SAM),
    ["TRN*2*T1*1990000001", "NM1*IL*1*RIVERA*SAM****MI*M1001", "REF*Q4*OLD1001", "INS*Y*18*001*25"],
  ],
  [
    "capitals, and hyphens in an id, are no change",
    subscriber("Rivera*Sam****MI*m-1001"),
    ["TRN*2*T1*1990000001", "NM1*IL*1*RIVERA*SAM****MI*M1001"],
  ],
  [
    "a last name that matches only once normalized is corrected",
    subscriber("ODELLPARK*LEE****MI*M1005"),
    ["TRN*2*T1*1990000001", "NM1*IL*1*O'DELL-PARK, JR*LEE****MI*M1005", "INS*Y*18*001*25"],
  ],
  [
    "an unknown id is corrected by name and birth date",
    subscriber("RIVERA*SAM****MI*M9999", SAM),
    ["TRN*2*T1*1990000001", "NM1*IL*1*RIVERA*SAM****MI*M1001", "INS*Y*18*001*25"],
  ],
  [
    "a middle initial tells namesakes apart",
    subscriber("NGUYEN*ALEX*CASEY", born("19900505")),
    ["TRN*2*T1*1990000001", "NM1*IL*1*NGUYEN*ALEX*C***MI*M1007"],
  ],
  [
    "a dependent who is asked about by their own id is answered as a subscriber",
    subscriber("OKAFOR*NIA****MI*M1004"),
    ["TRN*2*T1*1990000001", "NM1*IL*1*OKAFOR*NIA****MI*M1004"],
  ],
  [
    "a dependent in the subscriber's loop is moved down with the trace",
    subscriber("OKAFOR*NIA****MI*M1002", TWINS),
    ["NM1*IL*1*OKAFOR*DANA****MI*M1002", "TRN*2*T1*1990000001", "NM1*03*1*OKAFOR*NIA", "INS*N*19"],
  ],
  [
    "a subscriber in the dependent's loop is moved up with the trace",
    dependent("M1002", "OKAFOR*DANA", DANA),
    ["TRN*2*T1*1990000001", "NM1*IL*1*OKAFOR*DANA****MI*M1002"],
  ],
  [
    "a dependent's own id above them is corrected to the subscriber's",
    dependent("M1004", "OKAFOR*NIA"),
    ["NM1*IL*1*OKAFOR*DANA****MI*M1002", "INS*Y*18*001*25", "TRN*2*T1*1990000001", "NM1*03*1*OKAFOR*NIA", "INS*N*19"],
  ],
])("%s, in at most three requests", async (_, patient, expected) => {
  let requests = 0;
  const store = await deployedStore(({ service }, send) => {
    if (service.startsWith("DynamoDB")) requests++;
    return send();
  });

  const response = await ask(patient, { store });

  const told = written(response, "TRN", "NM1", "REF", "INS").slice(2);
  expect(told.filter((segment) => !/^(REF\*6P|NM1\*P3)/.test(segment))).toEqual(expected);
  expect(requests).toBeLessThanOrEqual(3);
});

test("two families that share a Medicaid id are told apart by name, and an SSN finds nobody", async () => {
  const askOfBoth = await planWith({
    members: `id,lastName,firstName,birthDate,medicaidId,ssn,from,benefitPlan
      A1,ABARA,JOY,1970-01-01,X77,900000001,2026-01-01,GOLD
      B1,BELL,RAY,1971-01-01,X77,,2026-01-01,GOLD`,
  });

  expect(written(await askOfBoth(subscriber("BELL*RAY****MI*X77")), "NM1")[2]).toBe("NM1*IL*1*BELL*RAY****MI*B1");
  expect(gistOf(await askOfBoth(subscriber("ABARA*JOY****MI*900000001")))).toBe("2100C 75");
});

test("a test inquiry finds no production member", async () => {
  expect(gistOf(await ask(subscriber("RIVERA*SAM****MI*M1001", SAM), { usage: "T" }))).toBe("2100C 75");
});

test("a batch finds a member whom the index does not have yet", async () => {
  const store = await deployedStore();
  store.members.family = async () => [];

  expect(gistOf(await ask(subscriber("RIVERA*SAM****MI*M1001"), { store, consistent: true }))).toBe("active");
});

const sample = (name) => readFileSync(`test/samples/eligibility/${name}.csv`, "utf8");

test("a provider who is not on file gets 51 until they are loaded, and a cold inquiry still takes three requests", async () => {
  const { id, configuration } = privateParties("bcbstx");
  const { load } = await ownSteps({ configuration });
  const { request, profile } = inquiryTo("bcbstx", [jo()]);
  async function inquire() {
    let requests = 0;
    const store = await deployedStore(({ service }, send) => {
      if (service.startsWith("DynamoDB")) requests++;
      return send();
    });
    const answer = (parties, entries, receipt) =>
      answerEligibility(store, { ...parties, plan: { id } }, entries, receipt);
    const response = await responseTo(request, { profile, answer });
    return [gistOf(response), response.includes("GOLD PPO"), requests];
  }
  for (const kind of ["members", "benefits"]) await load(id, kind, sample(kind));

  await load(id, "providers", "id,kind,name,npi\nP1,pcp,ADEYEMI,1999999984");
  expect(await inquire()).toEqual(["2100B 51", false, 1]);

  await load(id, "providers", "id,kind,name,npi\nP2,other,EXAMPLE CLINIC,1234567893");
  expect(await inquire()).toEqual(["active", true, 3]);
});

test("benefit plans that are loaded at the same time are all kept", async () => {
  const { id, configuration } = privateParties();
  const { load, gateway } = await ownSteps({ configuration });
  const names = ["A", "B", "C", "D"];

  await Promise.all(names.map((name) => load(id, "benefits", `benefitPlan,serviceTypes,benefit\n${name},1,covered`)));

  const { own } = await gateway.store.references.latest(id, "benefits");
  expect(await own((rows) => rows.map(({ benefitPlan }) => benefitPlan).sort())).toEqual(names);
});
