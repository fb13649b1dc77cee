import { randomInt } from "node:crypto";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { lastBusinessDayOf } from "../../packages/partners/business-days.ts";
import { addDays, addMonths } from "../../packages/x12/calendar.ts";
import { isoDateOf } from "../../packages/x12/values.ts";
import { rowsOf } from "../capitation.ts";
import { pagesOf, unzipped } from "../pdf.ts";
import { encounters, removalFile, submittedOn } from "../tenncare.ts";
import {
  archived,
  eventually,
  freshClaims,
  freshId,
  gateway,
  mailsTo,
  ownWorkflows,
  Partner,
  payergate,
  privateParties,
  s3,
  temporaryFolder,
} from "./harness/index.ts";

test("an MCC's rejects reach its report, its removals are answered, and its withhold reaches the payment totals", async () => {
  const mcc = new Partner("MCC999");
  const desk = new Partner("MCC999", {
    inbound: "/MCC999/extracts/reports/in",
    outbound: "/MCC999/extracts/reports/out",
  });
  const [stays, removed, good] = [freshId(), freshId(), freshId()];
  const today = new Date().toISOString().slice(0, 10).replaceAll("-", "");
  const reportDay = lastBusinessDayOf(addMonths(today, 1));
  const file = freshClaims({ sender: "MCC999", ...encounters(`${stays}!`, `${removed}!`, good) });
  await mcc.send(submittedOn(addDays(reportDay, -105), file), "march.837");
  const name = `r45d999260309${String(randomInt(1, 100)).padStart(2, "0")}.zip`;
  const lines = [`${removed},N,02`, `${stays},N,06`, `${stays},V,01`, `${good},N,01`, `${removed},N,03`];

  const answer = await desk.send(await removalFile(name, lines.map((line) => `MCC999-${line}\r\n`).join("")), name);

  const rejects = `s${name.slice(1, -4)}_Rejects.txt`;
  expect(String((await unzipped(answer.files[`${rejects}.zip`]))[rejects]).split("\r\n")).toEqual([
    `MCC999-${stays},N,06,ERROR,0010,REMOVAL CODE MUST BE '01' THRU '05'.`,
    `MCC999-${stays},V,01,ERROR,0020,COMBINATION OF 'MCC999-${stays},V' CANNOT BE FOUND.`,
    `MCC999-${good},N,01,ERROR,0050,A CLAIM FOR COMBINATION OF 'MCC999-${good},N' HAS PREVIOUSLY BEEN ACCEPTED BY EDIFECS. THIS TRANSACTION WAS UNNECESSARY.`,
    `MCC999-${removed},N,03,ERROR,0060,A REMOVAL FOR COMBINATION OF 'MCC999-${removed},N' HAS ALREADY BEEN PROCESSED. THIS TRANSACTION WAS UNNECESSARY.`,
    "",
  ]);
  await eventually(async () => {
    const mails = JSON.stringify(await mailsTo("mcc999@partner.example"));
    for (const what of ["received", "answered"])
      expect(mails).toContain(`removal file ${what} (${answer.transmission})`);
  });

  expect(await payergate("run", "reject-report", "--date", isoDateOf(reportDay))).toMatchObject({ code: 0 });
  const stem = `s45d999${reportDay.slice(2)}`;
  const report = await unzipped(await desk.collect(`${stem}.zip`));
  expect(String(report[`${stem}.csv`]).split("\n")).toEqual([
    "MCC ID,MCC ICN,VOID IND,TRANSMISSION FILE NAME,CLAIM ID,ADJUDICATION DATE,SUBMIT DATE,PAID AMOUNT,ACTUAL DAYS,AS OF DATE",
    expect.stringMatching(
      `^MCC999,${stays},N,march.837,\\d{12}000001,2025-01-14,${isoDateOf(addDays(reportDay, -105))},96.40,105,${isoDateOf(reportDay)}$`,
    ),
    "",
  ]);
  expect((await pagesOf(report[`${stem}.pdf`]))[0]).toMatch(
    /Liquidated damages \$100.00 .* Capitation withhold Not released/,
  );

  const out = temporaryFolder();
  await payergate(
    "run",
    "capitation",
    "--date",
    isoDateOf(`${addMonths(reportDay, 1)}01`),
    "--plan",
    "tenncare",
    "--out",
    out,
  );
  expect(rowsOf(readFileSync(join(out, "payments.csv")), ",")).toMatchObject([
    { provider: "MCC999", capitation: "1529.35", withheld: "152.94", payment: "1376.41", damages: "100.00" },
  ]);
});

test("the report is refused for a day that is not the last business day", async () => {
  expect(await payergate("run", "reject-report", "--date", "2026-02-28")).toMatchObject({
    code: 2,
    stderr: expect.stringContaining("2026-02-27"),
  });
});

/** An MCC whose files arrive when the test says. */
async function privateMcc(identifiers = {}) {
  const { id, configuration } = privateParties("tenncare", { identifiers: { mcc: "001", ...identifiers } });
  const steps = await ownWorkflows({ configuration });
  const receive = async (content, path, arrivedAt) =>
    steps.receive({ ...(await steps.upload(id, content, path)), arrivedAt });
  const zipAt = async (Key) =>
    unzipped(
      Buffer.from(
        await (await s3.getObject({ Bucket: gateway.outputs.ArchiveBucket, Key })).Body.transformToByteArray(),
      ),
    );
  return {
    ...steps,
    id,
    async send(
      day,
      options,
      { at = `${isoDateOf(day)}T18:00:00.000Z`, file = submittedOn(day, freshClaims(options)) } = {},
    ) {
      await steps.drain([await receive(file, "encounters/file.837", at)]);
      return file;
    },
    async remove(text, at, file) {
      const name = "r45d00126030901.zip";
      const { number } = await receive(file ?? (await removalFile(name, text)), `reports/${name}`, at);
      await steps.run({ workflow: "reject-removal", plan: id, date: "20260309", transmission: number }, (step) =>
        step().then(step),
      );
      return file ? steps.answer({ number }, "txt") : zipAt(`sent/${number}/rejects`);
    },
    async report(date, { workflow = "reject-report", dry } = {}) {
      await steps.run({ workflow, plan: id, date, dry });
      const stem = `${workflow === "reject-report" ? "s" : "w"}45d001${date.slice(2)}`;
      const files = await zipAt(`runs/${workflow}/${id}/${date}${dry ? `-dry-${dry}` : ""}/${id}/${stem}.zip`);
      const rows = rowsOf(files[`${stem}.csv`] ?? "", ",");
      const gist = rows.map((row) => `${row["MCC ICN"]} ${row["VOID IND"]} ${row["ACTUAL DAYS"]}`);
      return { names: Object.keys(files), rows, gist, pages: await pagesOf(files[`${stem}.pdf`]) };
    },
  };
}

test("every encounter of a set that the 999 rejects is followed, but none of a test or of a file that is sent twice", async () => {
  const { send, report } = await privateMcc();
  const { edit, claims } = encounters("SOUND", "BROKEN");
  await send("20260105", { claims, edit: (text) => edit(text).replace(/(CLM\*BROKEN.*)20250110/, "$120251340") });
  await send("20260105", { ...encounters("TEST!"), usage: "T" });
  const file = await send("20260106", encounters("ONCE", ["VOID", "8", "UNKNOWN"]));
  await send("20260107", undefined, { file });

  expect((await report("20260227")).gist).toEqual(["SOUND N 53", "BROKEN N 53", "VOID V 52"]);
});

test("age counts from the first reject, and what comes a minute after the cut-off counts after the report", async () => {
  const { id, send, remove, report, outbound } = await privateMcc();
  await send("20260105", encounters("A!", "B!", "C!", "D!"));
  await send("20260201", encounters("B!"));
  await send("20260225", encounters("A"), { at: "2026-02-25T23:00:30.000Z" });
  const clean = await remove("MCC001-c,n,2\n", "2026-02-25T23:00:40.000Z");
  await send("20260225", encounters("B"), { at: "2026-02-25T23:01:00.000Z" });
  await remove("MCC001-D,N,01\n", "2026-02-25T23:01:10.000Z");

  expect(clean).toEqual({ "s45d00126030901_Rejects.txt": Buffer.alloc(0) });
  expect((await report("20260227", { dry: "x" })).gist).toEqual(["B N 53", "D N 53"]);
  expect(await outbound(id)).not.toContain("reports/s45d001260227.zip");
  expect((await report("20260227")).gist).toEqual(["B N 53", "D N 53"]);
  expect(await archived(`hand-off/${id}/reject-report/2026-02-27/sanctions.csv`)).toContain(`${id},2,200.00,0,0`);
  expect(await report("20260331")).toMatchObject({
    names: ["s45d001260331.pdf"],
    pages: [expect.stringContaining("No encounter")],
  });
});

test("a warning lists what will reach 45 days by the next report, and what that will cost", async () => {
  const { send, report } = await privateMcc();
  await send("20260105", encounters("OLD!"));
  await send("20260214", encounters("DUE!"));
  await send("20260215", encounters("SAFE!"));

  const { rows, pages } = await report("20260309", { workflow: "reject-warning" });

  expect(rows).toMatchObject([
    { "MCC ICN": "OLD", "ACTUAL DAYS": "85", "DAYS TODAY": "63", DAMAGES: "100.00" },
    { "MCC ICN": "DUE", "ACTUAL DAYS": "45", "DAYS TODAY": "23", DAMAGES: "100.00" },
  ]);
  expect(pages[0]).toMatch(
    /\$200.00 .* by 5:00 pm Central on 2026-03-27.* Will reach 45 days by the report MCC001 DUE/,
  );
});

test("the ICN may be a reference, and a reject stays in view however old it is", async () => {
  const { send, report, gateway, id } = await privateMcc({ icn: "2300 REF*D9" });
  const withIcn = (account, icn) => ({
    edit: (text) => encounters(account).edit(text).replace("HI*", `REF*D9*${icn}~HI*`),
  });
  await send("20260105", withIcn("FIRST!", "ICN1"));
  await send("20260106", withIcn("SECOND", "ICN1"));
  await send("20260106", withIcn("THIRD!", "ICN2"));

  expect((await report("20260630")).gist).toEqual(["ICN2 N 175"]);

  const leads = [];
  for (const share of "01234567")
    for await (const [{ icn }] of gateway.store.rejects.leads({ plan: id, partner: id }, share)) leads.push(icn);
  expect(leads).toEqual(["ICN2"]);
});

test("a damaged removal file gets a report, and no rejects file that would look clean", async () => {
  const { id, remove, outbound } = await privateMcc();
  const cut = (await removalFile("r.zip", "MCC001-A,N,01\n")).subarray(0, 60);

  expect(await remove("", "2026-03-09T18:00:00.000Z", cut)).toMatch(/zip/i);
  expect(await outbound(id)).toEqual([expect.stringMatching(/\.txt$/)]);
});
