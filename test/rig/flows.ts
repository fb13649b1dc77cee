// What partners and operators do with the example plans. Each flow has a `begin`, and a `goOn` that needs what `begin`
// stored and is given what it returned. Between them they use every queue and every workflow.
import { readFileSync } from "node:fs";
import { expect } from "vitest";
import { lastBusinessDayOf } from "../../packages/partners/business-days.ts";
import { addDays, addMonths } from "../../packages/x12/calendar.ts";
import { asVersions, claimFile } from "../claim-file.ts";
import { regulatorFile, remittanceFile, statusRequestFile } from "../claim-follow-ups.ts";
import { ASK, batch, retrieval } from "../core-requests.ts";
import { dsnpName, dsnpSample } from "../dsnp-files.ts";
import { inquiryFile, subscriber } from "../eligibility.ts";
import { added, enrollmentFile, listed } from "../enrollment-file.ts";
import { biographies, cellsOf, services, tableOf } from "../school.ts";
import { encounters, removalFile, submittedOn } from "../tenncare.ts";
import { planted } from "./markers.ts";
import { formTo } from "./routes.ts";

export const sample = (name) => readFileSync(`test/samples/${name}`, "utf8");
const firstRows = (name, rows) =>
  sample(name)
    .split("\n")
    .slice(0, rows + 1)
    .join("\n");

/** With the patient's fields that `claimFile` leaves out. */
export const claimsOf = (controlNumber, versions, { claims = versions.length, ...options } = {}) =>
  claimFile({
    ...{ controlNumber, claims, ...options },
    edit: (text) =>
      asVersions(...versions)(text)
        .replace(/\*{4}MI\*M/g, "*ZQMIDDLE***MI*ZQMEMBER")
        .replaceAll("*F~NM1*PR", "*F~REF*SY*987654321~NM1*PR")
        .replaceAll("~HI*", "~REF*EA*ZQRECORD~NTE*ADD*ZQNOTE~HI*")
        .replace("CLM*ZQACCOUNT-BAD*150", "CLM*ZQACCOUNT-BAD*151"),
  });

const firstClaims = claimsOf(9001, ["ZQACCOUNT1", "ZQACCOUNT2", "ZQACCOUNT-BAD"]);

const claims = {
  async begin({ send }) {
    const { claim } = await send("sandbox", "claims.837", firstClaims, "partly accepted");
    const payment = { number: claim(1), account: "ZQACCOUNT1", member: "ZQMEMBER1" };
    await send(
      "core",
      "payments.835",
      remittanceFile([{ npi: "1234567893", claims: [payment] }], { controlNumber: 9002 }),
    );
    return [claim(1), claim(2)];
  },
  async goOn({ send }, [paid, second]) {
    await send("sandbox", "again.837", firstClaims, "rejected");
    await send("sandbox", "void.837", claimsOf(9003, ["ZQACCOUNT4", ["ZQACCOUNT5", "8", second]]));
    const inquiries = [paid, second].map((number, n) => ({ number, member: `ZQMEMBER${n + 1}` }));
    const { answer } = await send("sandbox", "status.276", statusRequestFile(inquiries, { controlNumber: 9004 }));
    expect((await answer("status.277")).match(/STC\*\w+:\d+/g)).toEqual(["STC*F1:65", "STC*F3:686"]);
  },
};

const chunks = {
  async begin({ send }) {
    const { claim } = await send("sandbox", "one.837", claimsOf(9011, ["ZQACCOUNT11"]));
    const versions = Object.assign([["ZQACCOUNT12", "7", claim(1)]], { 500: ["ZQACCOUNT13", "8", claim(1)] });
    await send("sandbox", "many.837", claimsOf(9012, Array.from(versions)), "partly accepted");
  },
};

const oddments = {
  async begin({ send, lose, run, today }) {
    await send("sandbox", "review.278", sample("278-request.278"));
    await send("sandbox", "notes.txt", "RIVERA*SAM* was born on 19800214", "rejected");
    await send("sandbox", "broken.837", claimsOf(9021, ["ZQACCOUNT21"]).replace("DMG*D8*", "DMG*RIVERA*"), "rejected");
    const find = await lose?.("sandbox", "lost.837", claimsOf(9022, ["ZQACCOUNT22"]));
    await run("sweep", "example", today);
    if (find) expect(await find()).toMatchObject({ result: "accepted" });
  },
};

const person = (n) => ({ born: `198${n}0214`, own: ["REF*1L*ZQRECORD"] });
export const inquiry = (number, id = "ZQMEMBER0") =>
  inquiryFile([subscriber(`RIVERA*SAM****MI*${id}`, "DMG*D8*19800214")], { number });

const members = {
  async begin({ send }) {
    const enrolled = [0, 1, 2].map((n) => added(`ZQMEMBER${n}`, person(n)));
    enrolled[0].splice(3, 1, "NM1*IL*1*RIVERA*SAM*ZQMIDDLE***34*987654321", "PER*IP**TE*5555550177");
    const file = enrollmentFile(enrolled, { controlNumber: 9031 });
    await send("sponsor", "new.834", file);
    const full = enrollmentFile([listed("ZQMEMBER0", person(0))], {
      controlNumber: 9032,
      purpose: "RX",
      asOf: "20260401",
    });
    return (await send("sponsor", "full.834", full, "partly accepted")).number;
  },
  async goOn({ send, ask, run, today, keys }, transmission) {
    await ask("confirmAudit", { transmission });
    expect((await keys("hand-off/example/enrollment/")).join()).toContain(`${transmission}.absent.jsonl`);
    expect(await (await send("sandbox", "eligible.270", inquiry(9033))).answer("271")).toContain("EB*1*");
    await run("duplicates", "example", today);
  },
};

const posted = {
  async begin(world) {
    const PayloadID = "f81d4fae-7dec-11d0-a765-00a0c91e6bf6";
    await formTo(world, "sandbox", batch(planted(inquiry(9102, "ZQMEMBER404")), { PayloadID }));
    await world.untilIdle?.();
    expect((await formTo(world, "sandbox", retrieval(ASK[271], { PayloadID }))).Payload).toContain("ST*271");
    await formTo(world, "sandbox", batch("ISA", { PayloadID, PayloadType: ASK.confirm }));
    expect(
      (await formTo(world, "sandbox", retrieval(ASK[271], { PayloadID: PayloadID.replace("f8", "00") }))).Payload,
    ).toBeUndefined();
  },
};

const encounterReports = {
  async begin({ send }) {
    const { claim } = await send("01s", "01s0326m001.enc", sample("iehp-encounters/01s0326m001.enc"));
    await send("ABC", "ABCP030926A_HSP.837", claimsOf(9041, ["ZQACCOUNT41"], { sender: "ABC" }));
    return claim(1);
  },
  async goOn({ send, run, today, keys }, trace) {
    await send("regulator", "verdicts.277", regulatorFile([{ trace, rejection: "A7:33:IL" }], { controlNumber: 9042 }));
    await send("ABC", "ABCMF030926.MF.PGP", "File name,Claim count,Total charge\nABCP030926A_HSP.837,1,150.00\n");
    await run("validity", "iehp", addDays(today, 3));
    expect(await keys("runs/validity/iehp/")).toHaveLength(2);
  },
};

const providers = {
  async begin({ load, run }) {
    await load("iehp", "providers", sample("example/iehp/providers.csv"));
    await load("iehp", "members", firstRows("example/iehp/members.csv", 2));
    await load("iehp", "member-spans", firstRows("example/iehp/member-spans.csv", 2));
    await load("iehp", "rates", sample("example/iehp/rates.csv"));
    await run("capitation", "iehp", "20260201");
    await run("rosters", "iehp", "20260301");
  },
  async goOn({ load, run, read, keys }) {
    await load("iehp", "member-spans", "id,kind,value,from\n20250100000100,coverage,,2026-01-01");
    await run("capitation", "iehp", "20260301");
    await run("rosters", "iehp", "20260303");
    const detail = await read("runs/capitation/iehp/20260301/01s/01S_202602_P2_detail.txt");
    expect(detail.split("\n").filter((line) => line.includes("20250100000100"))).toEqual([
      expect.stringContaining("\t-1\t"),
    ]);
    expect((await keys("runs/rosters/iehp/20260303/")).join()).toContain("01s/A030326.DD");
  },
};

const flatFiles = {
  async begin({ send }) {
    await send("DEXP1234", dsnpName("DENT"), dsnpSample("DENT"));
    await send("DEXP1234", dsnpName("MEMB"), dsnpSample("MEMB").replace("|85.00|", "|RIVERA|"), "partly accepted");
    await send("florida-mco", "ENCHK01202603", sample("florida-ichp/ENCHK01202603"));
    await send("arizona-mco", "recoveries-20260309.txt", sample("ahcccs-tpl/recoveries-20260309.txt"));
  },
  async goOn({ send, run, today }) {
    await send("DEXP1234", dsnpName("DENT", "20260311090000.001"), dsnpSample("DENT"), "rejected");
    await run("reminders", "indiana", `${addMonths(today, 1)}10`);
    await run("housekeeping", "indiana", addDays(today, 17));
  },
};

const illinois = {
  async begin({ send, run }) {
    await send("hfs", "daily.834", sample("illinois-hfs/daily-20260309.834"));
    await run("enrollment", "illinois", "20260310");
    await send("illinois-mco", "stay.837", sample("illinois-hfs/hospital-stay.837"));
  },
  async goOn({ send, run, keys }) {
    for (const [partner, name] of [
      ["hfs", "providers-20260316"],
      ["hfs", "remittance-20260316"],
      ["illinois-mco", "voids-20260317"],
    ])
      await send(partner, `hfs-${name}.txt`, sample(`illinois-hfs/hfs-${name}.txt`));
    await run("enrollment", "illinois", "20260311");
    expect(await keys("runs/enrollment/illinois/20260311/")).toEqual([]);
  },
};

const regulator = {
  begin: async ({ send }) =>
    (await send("benefits", "allowance.837", sample("cms-supplemental/allowance.837"))).claim(1),
  async goOn({ run, read }, number) {
    await run("encounters", "medicare", "20260310");
    expect(await read("runs/encounters/medicare/20260310/cms/medicare.20260310.0001.837P.837")).toContain(
      `CLM*${number}*`,
    );
  },
};

const removals = await removalFile("r45d99926030901.zip", "MCC999-ZQACCOUNT2,N,02\r\nMCC999-ZQACCOUNT9,N,01\r\n");

const rejects = {
  async begin({ send, today }) {
    const reportDay = lastBusinessDayOf(addMonths(today, 1));
    const file = claimFile({
      sender: "MCC999",
      controlNumber: 9051,
      ...encounters("ZQACCOUNT1!", "ZQACCOUNT2!", "ZQACCOUNT3"),
    });
    await send("MCC999", "march.837", submittedOn(addDays(reportDay, -105), file), "partly accepted");
    return reportDay;
  },
  async goOn({ send, run, read, today }, reportDay) {
    await send("MCC999", "r45d99926030901.zip", removals, "partly accepted");
    await run("reject-warning", "tenncare", addDays(today, 1));
    await run("reject-report", "tenncare", reportDay);
    expect(await read(`runs/reject-report/tenncare/${reportDay}/sanctions.csv`)).toMatch(/MCC999.*,1,100.00/);
  },
};

async function loadNewYork({ load }, ...kinds) {
  for (const kind of ["members", ...kinds]) await load("newyork", kind, sample(`example/newyork/${kind}.csv`));
}

const schools = {
  async begin(world) {
    const { send, run, read } = world;
    await loadNewYork(world, "school-rates");
    await send(
      "district01",
      "bio.csv",
      biographies("ZQSTUDENT1,Rivera,Sam,2015-02-14,F,", "ZQSTUDENT2,Okafor,Lee,2016-06-03,M,"),
    );
    await send(
      "district01",
      "services.csv",
      services("ZQSTUDENT1,2026-01-12,92507,,1", "ZQSTUDENT2,2026-01-12,92507,,1"),
    );
    await run("school-health", "newyork", "20260201");
    return tableOf(await read("runs/school-health/newyork/20260201/district01/BILLSUM_district01_20260201.csv"))[0]
      .Claim;
  },
  async goOn({ send, run, read }, account) {
    const payments = [{ claims: [{ account, member: "AB10001C", charge: 61.37, paid: 60 }] }];
    await send("emedny", "payments.835", remittanceFile(payments, { sender: "EMEDNYBAT", controlNumber: 9061 }));
    await send("district01", "bio2.csv", biographies("ZQSTUDENT2,Okafor,Lee,2016-06-30,M,"));
    await run("school-health", "newyork", "20260301");
    const report = async (name) =>
      tableOf(await read(`runs/school-health/newyork/20260301/district01/${name}_district01_20260301.csv`));
    expect([cellsOf(await report("BILLSUM"), "CIN"), cellsOf(await report("REMIT"), "Amount paid")]).toEqual([
      ["AB10002C"],
      ["60.00"],
    ]);
  },
};

const stayOf = (member, number) =>
  sample("837i-inpatient.837")
    .replaceAll("SUBMITTER01    ", "ALPHOME01      ")
    .replaceAll("SUBMITTER01", "ALPHOME01")
    .replaceAll("000000223", `00000${number}`)
    .replace("M000000001", member);

const assistedLiving = {
  async begin(world) {
    await loadNewYork(world, "prior-authorizations");
    const released = await world.send("alp-home", "one.837", stayOf("CD20001E", 9071));
    await world.send("alp-home", "two.837", stayOf("CD20002E", 9072));
    await world.send("albany-dss", "entries.csv", readFileSync("docs/templates/entries.csv", "utf8"));
    return released.claim(1);
  },
  async goOn({ run, read, today, keys }, number) {
    await run("pended-claims", "newyork", addDays(today, 31));
    await run("entry-extract", "newyork", "20260327");
    expect((await keys("hand-off/newyork/claims/")).map((key) => key.split("/").at(-1))).toEqual([
      `${number}.837`,
      `${number}.jsonl`,
    ]);
    expect(await read("runs/entry-extract/newyork/20260327/alp-agent/principal-providers_20260327.csv")).toContain(
      "CD20001E",
    );
  },
};

export const flows = {
  claims,
  chunks,
  oddments,
  members,
  posted,
  encounterReports,
  providers,
  flatFiles,
  illinois,
  regulator,
  rejects,
  schools,
  assistedLiving,
};

export async function follow(flow, world) {
  const notes = await flow.begin(world);
  await flow.goOn?.(world, notes);
  return world;
}
