// What partners ask over HTTPS, and what analysts and operators do, once the flows have run.
import { expect } from "vitest";
import { endpoints } from "../../packages/pipeline/console/endpoints.ts";
import { statusRequestFile } from "../claim-follow-ups.ts";
import { basic, soap } from "../core-requests.ts";
import { dsnpName, dsnpSample } from "../dsnp-files.ts";
import { encrypted } from "../wrapping.ts";
import { claimsOf, inquiry, sample } from "./flows.ts";
import { planted } from "./markers.ts";
import { routesOf } from "./routes.ts";

export async function overHttps(world) {
  for (const ask of Object.values(routesOf(world, "sandbox"))) {
    expect(await ask(planted(inquiry(9101)))).toContain("EB*1*");
    expect(await ask(planted(statusRequestFile([{ member: "ZQMEMBER1", account: "ZQACCOUNT1" }])))).toContain(
      "STC*F1:65",
    );
    await ask("ZQLAST*ZQF 19370719");
  }
  await world.post("/core/soap", soap("<ZQLAST born='19370719'"));
  await world.post("/x12", {
    contentType: "text/plain",
    body: Buffer.from(""),
    authorization: basic("ZQLAST", "ZQNOTE"),
  });
}

const born = { lastName: "ZQLAST", firstName: "ZQMIDDLE", birthDate: "1937-07-19", sex: "F", ssn: "987654321" };
const scan = { name: "ZQNOTE.pdf", base64: Buffer.from("%PDF-1.4 ZQNOTE").toString("base64") };

/** Changes that are refused once they have been made. */
const MADE_ONCE = ["addCrossReference", "removeCrossReference", "saveRecord", "changeFamilyCase", "combine"];

/** Calls every endpoint of the console. */
export async function inTheConsole(world) {
  const called = new Set();
  async function view(name, input = {}, status = 200) {
    called.add(name);
    const reply = await world.view(name, { plan: "example", ...input });
    // The try before may have saved its change and died. The final state shows whether it did.
    if (reply.isRepeat && MADE_ONCE.includes(name) && [400, 404, 409].includes(reply.status)) return reply.body;
    expect(reply.status, `${name}: ${reply.body.message} ${JSON.stringify(reply.body.faults)}`).toBe(status);
    return reply.body;
  }
  const sent = await world.send(
    "sandbox",
    "desk.837",
    claimsOf(9111, ["ZQACCOUNT111", "ZQACCOUNT-BAD"]),
    "partly accepted",
  );
  const { number } = sent;
  const id = "ZQMEMBER0";
  const common = {
    number,
    id,
    text: id,
    days: 30,
    partner: "sandbox",
    file: number,
    kind: "lock-in",
    open: true,
    type: "any",
  };
  const plain = `overview backlog ageing transmissions exportTransmissions transmission findings filePage fileTrail downloadUpload restore
    claims exportClaims partners runs member revealSsn memberTrail records familyCase duplicates`;
  for (const name of plain.split(/\s+/))
    await view(name, { ...common, ...(name === "transmissions" && { text: undefined }) });
  await view("findMembersById", { id, type: "member" });
  await view("findMembersByName", { lastName: "ZQLAST", firstName: "ZQF", birthDate: "19370719" });
  await view("replay", { number }, 400);
  await view("partner", { id: "sandbox" });
  await view("chain", { number: sent.claim(1), production: true });
  await view("check", { profile: "hipaa", file: scan });
  await view("downloadDelivery", { partner: "sandbox", ...(await view("deliveries", { partner: "sandbox" }))[0] });
  const run = { plan: "iehp", run: "capitation/iehp/20260201" };
  await view("downloadRunFile", { ...run, ...(await view("runFiles", run))[0] });

  const versioned = async (member) => ({ id: member, version: (await view("member", { id: member })).version });
  for (const member of ["ZQMEMBER7", "ZQMEMBER8"])
    await view("addMember", { values: { ...born, ssn: undefined, id: member } });
  const request = "0b9d3f6e-5c1a-4e7b-9a42-7d1c8e2f6a35";
  await view("addMember", { values: { ...born, firstName: "ZQNOTE", ssn: undefined }, request });
  const family = Array.from({ length: 8 }, (_, n) => `ZQMEMBER8${n},ZQMEMBER8,19,ZQLAST,ZQF${n},201${n}-01-01`);
  await world.load(
    "example",
    "members",
    ["id,subscriberId,relationship,lastName,firstName,birthDate", ...family].join("\n"),
  );
  await view("changeDemographics", {
    ...(await versioned("ZQMEMBER7")),
    values: { ...born, ssn: undefined, middleName: "ZQNOTE" },
  });
  await view("changeDemographics", {
    ...(await versioned("ZQMEMBER87")),
    values: { ...born, ssn: undefined },
  });
  await view("addCrossReference", { ...(await versioned("ZQMEMBER7")), values: { type: "case", value: "ZQRECORD" } });
  await view("removeCrossReference", { ...(await versioned("ZQMEMBER7")), type: "case" });
  const sheet = { id, kind: "consent-documents", version: 0 };
  await view("saveRecord", { ...sheet, values: { type: "C" }, document: scan });
  await view("downloadDocument", { ...sheet, record: (await view("records", sheet)).records[0].id });
  await view("changeFamilyCase", { id, version: 0, action: "create", values: { from: "2026-01-01" } });
  await view("compare", { ids: ["ZQMEMBER7", "ZQMEMBER8"] });
  await view("markDistinct", { ids: ["ZQMEMBER7", "ZQMEMBER8"] });
  const [source, target] = [await versioned("ZQMEMBER8"), await versioned("ZQMEMBER7")];
  await view("combine", {
    source: source.id,
    sourceVersion: source.version,
    target: target.id,
    targetVersion: target.version,
  });
  const period = { report: "PROVDTL", from: "2026-01-01", to: "2026-01-31" };
  await view("requestReport", { plan: "newyork", partner: "district01", values: period });
  const entry = { id: "CD20002E", type: "16", provider: "00123456", from: "011526", amount: "0", amountFrom: "010126" };
  await view("makeEntry", { plan: "newyork", partner: "albany-dss", values: entry });

  expect(Object.keys(endpoints).filter((name) => !called.has(name))).toEqual([]);
}

/** What differs each time: encrypted uploads, and a dry run's name. */
export async function neverAlike({ ask, send }) {
  const key = await ask("pgpKey");
  await send("sandbox", "sealed.pgp", await encrypted(planted(claimsOf(9120, ["ZQACCOUNT120"])), key));
  await send("DEXP1234", dsnpName("TRAN"), await encrypted(dsnpSample("TRAN"), key));
  await ask("startRuns", { workflow: "capitation", plan: "iehp", date: "2026-04-01", dry: true });
}

export async function asOperator({ ask, send, load, keep }) {
  const { number, claim } = await send("sandbox", "decided.837", claimsOf(9121, ["ZQACCOUNT121"]));
  await load("example", "code-lists", "list,code\nndc,00002143380");
  await load("example", "outcomes", `payerClaimNumber,status,date,reason\n${claim(1)},denied,2026-03-12,ZQNOTE`);
  await load("example", "benefits", sample("eligibility/benefits.csv"));
  await expect(load("example", "members", "id,lastName,birthDate\nZQMEMBER9,RIVERA,ZQNOTE")).rejects.toThrow("ZQNOTE");
  await send("sandbox", "coded.837", claimsOf(9122, ["ZQACCOUNT122"]));
  await ask("members", { id: "ZQMEMBER0" });
  await ask("chains", { id: "ZQACCOUNT1" });
  await ask("certification", { partner: "sandbox" });
  await ask("restore", { partner: "sandbox", what: number });
  await ask("deliver", { partner: "sandbox", name: "notice.txt", sha256: await keep(Buffer.from("ZQNOTE")) });
  await ask("report", { partner: "district01", values: { report: "SERVTOT", from: "2026-01-01", to: "2026-01-31" } });
  const [{ execution }] = await ask("startRuns", { workflow: "capitation", plan: "iehp", date: "2026-03-16" });
  await ask("runStatus", { execution });
  const name = `u${crypto.randomUUID().slice(0, 8)}`;
  await ask("user", { name, email: `${name}@payer.example`, roles: ["example:edi:view"] });
  await ask("user", { name, roles: [] });
  await ask("replay");
}
