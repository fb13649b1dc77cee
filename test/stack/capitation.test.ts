import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { rowsOf } from "../capitation.ts";
import { archived, ownWorkflows, Partner, payergate, privateParties, temporaryFolder } from "./harness/index.ts";

test("the example plan pays its three IPAs straight after `up`, and the same again changes nothing", async () => {
  const run = async (...flags) => {
    const out = temporaryFolder();
    expect(
      await payergate("run", "capitation", "--date", "2026-02-01", "--plan", "iehp", "--out", out, ...flags),
    ).toMatchObject({ code: 0 });
    return Object.fromEntries(readdirSync(out).map((name) => [name, readFileSync(join(out, name), "utf8")]));
  };

  const files = await run();

  const payments = rowsOf(files["payments.csv"], ",");
  expect(payments.map(({ provider }) => provider)).toEqual(["01S", "02V", "03D"]);
  for (const { provider, payment } of payments) {
    const details = rowsOf(files[`${provider}_202601_P2_detail.txt`]);
    expect(new Set(details.map((row) => row.IPA))).toEqual(new Set([provider]));
    expect(details.reduce((sum, row) => sum + Math.round(100 * row["Amount Paid"]), 0)).toBe(Math.round(100 * payment));
    expect(rowsOf(files[`${provider}_202601_P2_summary.txt`]).at(-1)["Amount Paid"]).toBe(payment);
  }
  const line = files["01S_202601_P2_detail.txt"].split("\n").find((each) => each.includes("20250100000200"));
  expect(line.split("\t")).toEqual([
    ...["202601", "202601", "20000001", "Orange Blossom Hospital", "01S", "Example Medical Group", "990000001"],
    ...["10000001", "Abara", "Nneka", "Okafor", "Lee", "", "20250100000200", "70", "60", "M", "90000002A", "900000002"],
    ...["Cal MediConnect", "Dual Over 21", "19550630", "RVC-CMC", "619.91", "1", "1.5019", "1.5019", "0", "999.9999"],
    ...["Medicare", "P2", "", "", "412.75"],
  ]);
  const ipa = new Partner("02v", { outbound: "/02v/cap" });
  expect(await ipa.list("/02v/cap")).toEqual(["02V_202601_P2_detail.txt", "02V_202601_P2_summary.txt"]);
  expect(String(await ipa.collect("02V_202601_P2_detail.txt"))).toBe(files["02V_202601_P2_detail.txt"]);
  expect(await archived("hand-off/iehp/capitation/2026-02-01/03D_202601_P2_detail.txt")).toBe(
    files["03D_202601_P2_detail.txt"],
  );
  expect(await run()).toEqual(files);
});

test.each([
  ["2026-02-02", /paid on the 1st and the 16th/],
  ["2026-01-16", /has been paid as of 2026-02-01/],
])("a run for %s is refused", async (date, reason) => {
  expect(await payergate("run", "capitation", "--date", date, "--plan", "iehp")).toMatchObject({
    code: 2,
    stderr: expect.stringMatching(reason),
  });
});

const MEMBERS = `id,lastName,birthDate,from,benefitPlan,lineOfBusiness,aidCode,ipa
  M1,ONE,1980-01-01,2026-01-01,MED,Medi-Cal,30,A
  M2,TWO,1980-01-01,2026-01-01,MED,Medi-Cal,30,A
  M3,THREE,1980-01-01,2026-01-01,MED,Medi-Cal,60,B`;

async function privatePlan(around) {
  const { id, configuration } = privateParties("iehp-capitation");
  const [events, troubles] = [[], []];
  const steps = await ownWorkflows({
    configuration,
    around(call, send) {
      if (call.command === "PutEventsCommand") events.push(JSON.parse(call.input.Entries[0].Detail));
      return around ? around(call, send) : send();
    },
  });
  steps.gateway.raise = (trouble) => troubles.push(trouble);
  const load = (kind, content) => steps.load(id, kind, content);
  await load("providers", `id,kind,name,partner\nA,ipa,ALDER,${id}\nB,ipa,BIRCH,`);
  await load("members", MEMBERS);
  await load("rates", "lineOfBusiness,category,from,rate\nMedi-Cal,Child/Adult,2026-01-01,50.00");
  const run = (date, dry) => steps.run({ workflow: "capitation", plan: id, date, dry });
  const file = (run, name) => archived(`runs/capitation/${id}/${run}/${name}`);
  async function lines(run, month) {
    const files = [await file(run, `${id}/A_${month}_P2_detail.txt`), await file(run, `B_${month}_P2_detail.txt`)];
    const columns = ["IPA", "Member Number", "Eligibility Month", "Enrollment", "Amount Paid"];
    return files.flatMap((text) => rowsOf(text).map((row) => columns.map((each) => row[each]).join(" "))).sort();
  }
  return { ...steps, id, load, run, file, lines, events, troubles };
}

test("a member without a rate is an exception, and is paid for once the rate is loaded", async () => {
  const { load, run, file, lines, events, troubles } = await privatePlan();

  await run("20260201");
  await load(
    "rates",
    "lineOfBusiness,category,from,rate\nMedi-Cal,SPD,2026-01-01,160.00\nMedi-Cal,Child/Adult,2026-01-01,51.00",
  );
  await load("member-spans", "id,kind,value,from\nM2,coverage,,2026-01-01");
  await run("20260301");
  await run("20260201");

  expect(rowsOf(await file("20260201", "exceptions.csv"), ",")).toMatchObject([{ memberId: "M3", category: "SPD" }]);
  expect(troubles).toEqual(["CapitationExceptions"]);
  expect(await lines("20260301", "202602")).toEqual([
    ...["A M1 202601 0 1.00", "A M1 202602 1 51.00", "A M2 202601 -1 -50.00"],
    ...["B M3 202601 1 160.00", "B M3 202602 1 160.00"],
  ]);
  expect(events.map(({ date, totalCents }) => [date, totalCents])).toEqual([
    ["2026-02-01", 100_00],
    ["2026-03-01", 322_00],
  ]);
});

test("a dry run shows the payment, and neither delivers nor counts", async () => {
  const { id, run, lines, outbound, events } = await privatePlan();

  await run("20260201", "x");

  expect([await outbound(id), events]).toEqual([[], []]);
  await run("20260201");
  expect(await lines("20260201", "202601")).toEqual(["A M1 202601 1 50.00", "A M2 202601 1 50.00"]);
  expect(await lines("20260201-dry-x", "202601")).toEqual(await lines("20260201", "202601"));
});

test("a run that broke off is finished as it began by the next, which settles what changed meanwhile", async () => {
  let isBroken = false;
  const { load, run, lines } = await privatePlan(({ input }, send) =>
    isBroken && input.Key?.endsWith?.("summary.txt") ? Promise.reject(new Error("broken")) : send(),
  );
  isBroken = true;
  await expect(run("20260201")).rejects.toThrow("broken");
  isBroken = false;
  await load("member-spans", "id,kind,value,from\nM1,ipa,B,2026-01-01");

  await run("20260301");

  expect(await lines("20260201", "202601")).toEqual(["A M1 202601 1 50.00", "A M2 202601 1 50.00"]);
  expect(await lines("20260301", "202602")).toEqual([
    ...["A M1 202601 -1 -50.00", "A M2 202602 1 50.00", "B M1 202601 1 50.00", "B M1 202602 1 50.00"],
  ]);
});

test("the ledger is found again when the plan is cut into more slices, or fewer", async () => {
  const { gateway, run, lines } = await privatePlan();
  await run("20260201");

  for (const [slices, date, month] of [
    [[..."0123456789abcdef"], "20260301", "202602"],
    [[""], "20260401", "202603"],
  ]) {
    gateway.store.members.slices = async () => slices;
    await run(date);

    expect(await lines(date, month)).toEqual([`A M1 ${month} 1 50.00`, `A M2 ${month} 1 50.00`]);
  }
});
