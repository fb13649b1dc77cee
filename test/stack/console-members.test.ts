import { expect, test } from "vitest";
import { answerEligibility } from "../../packages/pipeline/eligibility.ts";
import { rowsOf } from "../capitation.ts";
import { inquiryFile, responseTo, subscriber } from "../eligibility.ts";
import { pagesOf } from "../pdf.ts";
import { archived, claimsOf, numberOf, ownConsole, written } from "./harness/index.ts";

const MEMBERS = `id,lastName,firstName,middleName,birthDate,sex,ssn,caseId,county,address,city,state,zip,subscriberId,from,benefitPlan,ipa
  M1,Rivera,Samantha,Jo,1980-02-14,F,900000001,CASE1,Wake,12 Oak Ave,Raleigh,NC,27601,,2026-01-01,MED,A
  M2,Rivera,Kit,,2015-06-07,M,,CASE1,Wake,,,,,M1,2026-01-01,MED,A
  M3,Riviera,Samanta,,1980-02-14,F,,CASE2,Durham,,,,,,2025-12-01,MED,A
  M4,Riviera,Lou,,2018-03-03,M,,CASE2,Durham,,,,,M3,2025-12-01,MED,A`;

async function planWithMembers(options) {
  const desk = await ownConsole(options);
  await desk.load(desk.id, "members", MEMBERS);
  /** Adds a record, or changes the one at a place in its tab. */
  async function save(id, kind, values, { place, ...more } = {}) {
    const { version, records } = await desk.ask("records", { id, kind });
    return desk.ask("saveRecord", { id, kind, version, values, record: records[place]?.id, ...more });
  }
  const valuesOf = async (id, kind) => (await desk.ask("records", { id, kind })).records.map(({ values }) => values);
  return { ...desk, save, valuesOf };
}

const faulting = (field, words) => ({ status: 400, faults: { [field]: expect.stringMatching(words) } });

test("members are found by any id, or by the starts of their names and one more field, without a scan", async () => {
  const commands = new Set();
  const { ask } = await planWithMembers({ around: ({ command }, send) => commands.add(command) && send() });
  const ids = async (name, input) => (await ask(name, input)).rows.map(({ id }) => id);

  expect(await ids("findMembersById", { id: "case1", type: "case" })).toEqual(["M1", "M2"]);
  expect(await ids("findMembersById", { id: "CASE1", type: "member" })).toEqual([]);
  expect(await ids("findMembersByName", { lastName: "riv", firstName: "sam", sex: "F" })).toEqual(["M1", "M3"]);
  expect(await ids("findMembersByName", { lastName: "riv", firstName: "sam", county: "dur" })).toEqual(["M3"]);
  expect(await ids("findMembersByName", { lastName: "riv", firstName: "s", middleName: "j" })).toEqual(["M1"]);
  await expect(ask("findMembersByName", { lastName: "riv", firstName: "sam" })).rejects.toThrow(/Add a middle name/);
  expect(commands).not.toContain("ScanCommand");
});

test("after a merge the old id finds the member in a 270, their records follow, and capitation pays once", async () => {
  const { id: plan, ask, load, run, save, valuesOf, gateway } = await planWithMembers({ profile: "iehp-capitation" });
  await load(plan, "providers", "id,kind,name\nA,ipa,ALDER");
  await load(plan, "rates", "lineOfBusiness,from,rate\nMED,2026-01-01,50");
  await save("M3", "dialysis", { from: "2026-01-05", initialClaim: "T1", type: "H" });
  await run({ workflow: "capitation", plan, date: "20260201" });
  await run({ workflow: "duplicates", plan, date: "20260201" });
  const [pair, ...others] = await ask("duplicates", { open: true });
  expect([pair.ids.toSorted(), pair.level, others]).toEqual([["M1", "M3"], 3, []]);

  await expect(ask("combine", { source: "M3", sourceVersion: 1, target: "M1", targetVersion: 7 })).rejects.toThrow(
    /^409/,
  );
  await ask("combine", { source: "M3", sourceVersion: 1, target: "M1", targetVersion: 1 });
  await run({ workflow: "capitation", plan, date: "20260301" });

  const answer = (parties, entries, receipt) =>
    answerEligibility(gateway.store, { ...parties, plan: { id: plan } }, entries, receipt);
  const response = await responseTo(inquiryFile([subscriber("RIVERA*SAMANTHA****MI*M3")]), { answer });
  expect(written(response, "NM1", "REF").slice(2, 4)).toEqual(["NM1*IL*1*Rivera*Samantha*Jo***MI*M1", "REF*Q4*M3"]);
  const lines = rowsOf(await archived(`runs/capitation/${plan}/20260301/A_202602_P2_detail.txt`));
  const gist = lines.map((row) => [row["Member Number"], row["Eligibility Month"], row.Enrollment].join(" "));
  expect(gist.sort()).toEqual(["M1 202602 1", "M2 202602 1", "M3 202601 -1", "M4 202602 1"]);
  expect((await ask("member", { id: "M4" })).member.subscriberId).toBe("M1");
  await save("M1", "dialysis", { from: "2026-01-05", to: "2026-02-01", initialClaim: "T1", type: "H" }, { place: 0 });
  expect(await valuesOf("M3", "dialysis")).toEqual([
    { from: "20260105", to: "20260201", initialClaim: "T1", type: "H" },
  ]);
  expect(await ask("duplicates", { open: false })).toMatchObject([{ status: "merged", reviewedBy: "tester" }]);
});

test("a merge moves a family that is too large for one transaction, and a refused one moves nobody", async () => {
  const { id: plan, ask, load } = await planWithMembers();
  const ids = Array.from({ length: 14 }, (_, n) => `K${n}`);
  await load(
    plan,
    "members",
    ["id,lastName,birthDate,subscriberId", ...ids.map((id) => `${id},Riviera,2019-01-01,M3`)].join("\n"),
  );
  const subscribers = async () =>
    new Set(await Promise.all(ids.map(async (id) => (await ask("member", { id })).member.subscriberId)));
  const merge = { source: "M3", sourceVersion: 1, target: "M1", targetVersion: 1 };

  await expect(ask("combine", { ...merge, targetVersion: 7 })).rejects.toThrow(/^409/);
  expect(await subscribers()).toEqual(new Set(["M3"]));

  await ask("combine", merge);
  expect(await subscribers()).toEqual(new Set(["M1"]));
});

test("a request that is sent again adds its member once, and nobody else gets the id", async () => {
  const { ask } = await planWithMembers();
  const values = { lastName: "Rivera", firstName: "Kit", birthDate: "2015-06-07", sex: "M" };
  const request = crypto.randomUUID();

  const added = await ask("addMember", { values, request });

  expect(added).toEqual({ id: expect.stringMatching(/^N\d{10}$/), duplicates: 1 });
  expect(await ask("addMember", { values, request })).toEqual(added);
  await expect(ask("addMember", { values: { ...values, firstName: "Kat", id: added.id } })).rejects.toMatchObject(
    faulting("id", /has this id/),
  );
  expect((await ask("addMember", { values })).id).not.toBe(added.id);
});

test("a pair that is not a duplicate is not raised again", async () => {
  const { id: plan, ask, run } = await planWithMembers();
  await run({ workflow: "duplicates", plan, date: "20260201" });

  await ask("markDistinct", { ids: ["M3", "M1"] });
  await run({ workflow: "duplicates", plan, date: "20260208" });

  expect(await ask("duplicates", { open: true })).toEqual([]);
});

test("a cross-reference finds its member until it is removed, and cannot be another's", async () => {
  const { ask } = await planWithMembers();
  const values = { type: "lme", value: "l-77" };

  await ask("addCrossReference", { id: "M1", version: 1, values });
  expect((await ask("findMembersById", { id: "L77", type: "lme" })).rows).toMatchObject([{ id: "M1" }]);
  await expect(ask("addCrossReference", { id: "M2", version: 1, values })).rejects.toMatchObject(
    faulting("value", /M1 has this id/),
  );
  await expect(ask("removeCrossReference", { id: "M1", version: 1, type: "lme" })).rejects.toThrow(/^409/);
  await ask("removeCrossReference", { id: "M1", version: 2, type: "lme" });

  expect((await ask("member", { id: "M1" })).crossReferences.at(-1)).toMatchObject({
    value: "L-77",
    to: expect.any(String),
  });
});

test("a family case is created, joined and left by whole eligibility cases", async () => {
  const { ask } = await planWithMembers({ now: "2026-03-09T18:00:00.000Z" });
  const change = async (id, action, values) =>
    ask("changeFamilyCase", { id, action, values, version: (await ask("familyCase", { id })).version });

  await change("M1", "create", { from: "2026-01-01" });
  await expect(change("M3", "link", { family: "M1", from: "2025-12-01" })).rejects.toMatchObject(
    faulting("from", /begins on 2026-01-01/),
  );
  await change("M3", "link", { family: "CASE1", from: "2026-02-01" });
  await expect(change("M4", "create", { from: "2026-03-01" })).rejects.toMatchObject(
    faulting("from", /De-link them first/),
  );
  await change("M4", "delink", {});

  const { links } = await ask("familyCase", { id: "M2" });
  expect(
    links.map(({ member, values }) => [member.id, values.familyCaseId, values.from, values.to].join(" ")).sort(),
  ).toEqual([...["M1 M1 20260101 ", "M2 M1 20260101 ", "M3 M1 20260201 20260430", "M4 M1 20260201 20260430"]]);
});

test("a state-authorized payment covers its days, and cannot give up one that a claim was paid for", async () => {
  const { id: plan, ask, save, load, receive, upload, drain } = await planWithMembers();
  const segment = {
    from: "2025-01-01",
    to: "2025-03-31",
    coverageCode: "SAP",
    region: "E",
    fundingSplit: "S",
    billingProvider: "1234567893",
    county: "Wake",
    caseId: "CASE1",
    status: "A",
    reason: "1",
  };
  const change = (values) => save("M1", "state-authorized-payments", { ...segment, ...values }, { place: 0 });
  await save("M1", "state-authorized-payments", segment);
  const transmission = await receive(await upload(plan, claimsOf("M1", ["PAID"])));
  await drain([transmission]);
  await load(
    plan,
    "outcomes",
    `payerClaimNumber,status,date,paid\n${numberOf({ transmission: transmission.number }, 1)},paid,2025-02-01,10`,
  );

  await expect(change({ to: "2025-01-11" })).rejects.toMatchObject(faulting("to", /has been paid/));
  await expect(change({ to: "2026-01-01" })).rejects.toMatchObject(faulting("from", /has coverage from 2026-01-01/));
  await change({ to: "2025-01-12" });

  expect((await ask("member", { id: "M1" })).member.timelines.coverage).toMatchObject([
    { from: "20250101", to: "20250112", value: "SAP" },
    { value: "MED" },
  ]);
});

test("a certificate covers 18 months, and a consent document comes back as it was attached", async () => {
  const { ask, save, valuesOf } = await planWithMembers();
  const fetched = async (kind) => {
    const [{ id: record }] = (await ask("records", { id: "M1", kind })).records;
    return Buffer.from((await ask("downloadDocument", { id: "M1", kind, record })).base64, "base64");
  };

  await save("M1", "certificates", { to: "2026-08-31", addressType: "R" });
  const certificate = await fetched("certificates");
  const attach = (bytes) =>
    save(
      "M1",
      "consent-documents",
      { type: "C" },
      { document: { name: "form.pdf", base64: bytes.toString("base64") } },
    );
  await expect(attach(Buffer.from("<html>"))).rejects.toMatchObject(faulting("document", /Attach a PDF/));
  await attach(certificate);

  expect((await pagesOf(certificate))[0]).toMatch(
    /12 Oak Ave.* from 2025-02-28 to 2026-08-31.* 2026-01-01 2026-08-31 MED/,
  );
  expect(await fetched("consent-documents")).toEqual(certificate);
  expect(await valuesOf("M1", "consent-documents")).toMatchObject([{ status: "A", fileName: "form.pdf" }]);
});

test("a view-only tab is filled by `load`, and a later row takes the place of its record", async () => {
  const { id: plan, load, save, valuesOf } = await planWithMembers();

  await load(plan, "premiums", "id,invoice,from,amountDue\nM1,I1,1/1/2026,$40\nM1,I2,2/1/2026,40");
  const { notes } = await load(
    plan,
    "premiums",
    "id,invoice,from,amountDue,amountPaid\nM1,I1,1/1/2026,40,15.50\nM9,I3,1/1/2026,1,",
  );

  expect((await valuesOf("M1", "premiums")).map(({ invoice, balance }) => `${invoice} ${balance}`)).toEqual([
    "I2 40.00",
    "I1 24.50",
  ]);
  expect(notes).toEqual([expect.stringMatching(/Left out 1 member .* M9/)]);
  await expect(save("M1", "premiums", {})).rejects.toThrow(/^403/);
});

test("rows that are loaded again change no record", async () => {
  const { id: plan, ask, load } = await planWithMembers();
  const premiums = "id,invoice,from,amountDue\nM1,I1,1/1/2026,40\nM1,I2,2/1/2026,40";

  await load(plan, "premiums", premiums);
  await load(plan, "premiums", premiums);

  expect(await ask("records", { id: "M1", kind: "premiums" })).toMatchObject({ version: 1, records: [{}, {}] });
});
