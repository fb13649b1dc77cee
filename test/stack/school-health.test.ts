import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { examine } from "../examine.ts";
import { pagesOf } from "../pdf.ts";
import { biographies, cellsOf, services, tableOf, totalOf } from "../school.ts";
import { apiFor, downloaded, sharedBrowser, userWith } from "./harness/console.ts";
import {
  archived,
  freshRemittance,
  freshVerdicts,
  Partner,
  payergate,
  segments,
  temporaryFolder,
} from "./harness/index.ts";

const open = sharedBrowser();
const [district, agent] = [new Partner("district01"), new Partner("emedny")];
const fromAgent = { sender: "EMEDNYBAT" };
const MONTHLY =
  `BILLSUM BIODLTE BIOINCT BIOUPDT CLMRJECT ELIGDATA ELIGREPT MATCH NONBILL PENDREPTPRV PREADJFL PREADJUD REMIT
  RMITDATA SRVUPDT`.split(/\s+/);

/** Runs a cycle, and collects what the district and the fiscal agent get. */
async function cycle(date) {
  expect(await payergate("run", "school-health", "--date", date)).toMatchObject({ code: 0 });
  const day = date.replaceAll("-", "");
  const client = await district.logIn();
  const [tables, pdfs] = [{}, {}];
  for (const name of (await client.list("/outbound")).filter((name) => name.includes(`_${day}.`)).sort()) {
    const [content, [report]] = [await client.read(`/outbound/${name}`), name.split("_")];
    if (name.endsWith(".csv")) tables[report] = tableOf(content);
    else pdfs[report] = content;
  }
  const claims = String(await agent.collect(`district01.${day}.1.837`));
  expect((await examine(claims, { today: day })).findings).toEqual([]);
  expect(Object.keys(pdfs)).toEqual(Object.keys(tables));
  return { ...tables, names: Object.keys(tables), pdfs, claims };
}

const remitted = (trace, ...claims) =>
  agent.send(
    freshRemittance(
      [
        {
          trace,
          claims: claims.map(([bill, more]) => ({
            account: bill.Claim,
            member: bill.CIN,
            charge: Number(bill["Amount claimed"]),
            ...more,
          })),
        },
      ],
      fromAgent,
    ),
  );

test("a district goes through three cycles, and its money reconciles to the cent", async () => {
  const sent = await district.send(
    biographies(
      "001001,Rivera,Sam,2/14/2015,F,",
      "1002,Okafor,Lee,2016-06-03,M,",
      "1003.0,Lindqvist,Mara,2014-11-05,f,",
      "1004,Nguyen,Kim,2017-03-09,F,",
      "1005,Stranger,Alex,2012-01-01,M,",
      "1006,Abara,June,2013-08-21,F,",
      "1007,Elder,Max,2001-01-01,M,",
      "1008,Typo,Ann,2015-02-30,F,",
    ),
    "bio january.csv",
  );
  expect(sent.report).toMatch(/partly accepted[\s\S]*birthDate is "2015-02-30"/i);
  await district.send(
    services(
      ...[
        "1001,2026-01-12,92507,,1",
        "1001,2026-01-13,97110,GP,3",
        "1001,2026-01-14,97110,GP,1",
        "1001,2026-01-15,99999,,1",
      ],
      ...[
        "1002,2026-01-12,97530,GO,2",
        "1003,2026-01-12,92507,,1",
        "1003,2026-01-20,T1002,,4",
        "1003,2026-01-21,97530,GO,1",
      ],
    ),
    "services january.csv",
  );

  const first = await cycle("2026-02-01");
  expect(first.names).toEqual(MONTHLY);
  expect(cellsOf(first.BIOUPDT, "Student", "Result").at(-1)).toBe("Typo, Ann | rejected");
  expect(cellsOf(first.MATCH, "Category", "Student id")).toEqual([
    "Near-Matched | 1002",
    "Multiple Matches | 1004",
    "Non-Matched | 1005",
  ]);
  expect(first.MATCH[0].Message).toBe("Check the birth date.");
  expect(cellsOf(first.BIODLTE, "Student id", "Reason")).toEqual(["1007 | Aged 23 or older"]);
  expect(cellsOf(first.ELIGREPT, "CIN", "Eligibility Start/End", "New")).toEqual([
    "AB10006C | Not Eligible - 2 Yr. Limit | new",
    "AB10003C | 2024-01-01 to open | new",
    "AB10001C | 2024-01-01 to open | new",
  ]);
  expect(cellsOf(first.NONBILL, "Student id", "Code", "Record")).toEqual([
    "1002 | 97530:GO | kept",
    "1001 | 97110:GP | deleted",
    "1001 | 99999 | deleted",
  ]);
  expect(cellsOf(first.BILLSUM, "Amount claimed")).toEqual(["61.37", "44.20", "27.83", "61.37", "66.57"]);
  expect(
    segments(first.claims, "CLM")
      .map(([, number]) => number)
      .sort(),
  ).toEqual(cellsOf(first.BILLSUM, "Claim").sort());

  const [denied, pended, refused, paid, cut] = first.BILLSUM;
  const verdicts = first.BILLSUM.map((bill) => ({ trace: bill.Claim, rejection: bill === refused && "A7:562:82" }));
  expect(await agent.send(freshVerdicts(verdicts, fromAgent))).toMatchObject({ accepted: true });
  const payments = [
    [paid, { paid: 61.37 }],
    [cut, { paid: 50.01 }],
    [denied, { paid: 0, reason: "CO*16" }],
    [pended, { paid: 0, reason: "OA*133" }],
  ];
  expect(await remitted("CHECK1", ...payments)).toMatchObject({ accepted: true });
  await district.send(
    biographies("1002,Okafor,Lee,2016-06-30,M,", "1004,Nguyen,Kim,2017-03-09,F,AB10005C"),
    "bio february.csv",
  );

  const second = await cycle("2026-03-01");
  expect(cellsOf(second.MATCH, "Student id")).toEqual(["1005"]);
  expect(
    cellsOf(
      second.ELIGREPT.filter((row) => row.New),
      "CIN",
    ),
  ).toEqual(["AB10005C", "AB10002C"]);
  expect(cellsOf(second.BILLSUM, "Student id", "Date of service", "Amount claimed")).toEqual([
    "1002 | 2026-01-12 | 55.66",
  ]);
  expect(cellsOf(second.REMIT, "Status", "Amount paid", "Amount denied", "Check", "Message")).toEqual([
    "PAID | 61.37 | 0.00 | CHECK1 | ",
    "PAID | 50.01 | 0.00 | CHECK1 | CO-45",
    "DENY | 0.00 | 61.37 | CHECK1 | CO-16",
  ]);
  expect(cellsOf(second.PENDREPTPRV, "Claim")).toEqual([pended.Claim]);
  expect(cellsOf(second.PREADJUD, "Claim", "Message")).toEqual([`${refused.Claim} | A7:562:82 NOT ON FILE`]);
  const forState = tableOf(await archived("hand-off/newyork/school-health/2026-03-01/PENDREPT99_20260301.csv"));
  expect(cellsOf(forState, "RIC", "Provider", "Claim")).toEqual([`CNYRIC | district01 | ${pended.Claim}`]);

  await district.send(await district.collect("PREADJFL_district01_20260301.csv"), "services again.csv");
  await district.send(services("1001,2026-01-12,92507,,1"), "services twice.csv");
  const reversal = { status: 22, charge: -66.57, paid: -50.01 };
  await remitted("CHECK2", [second.BILLSUM[0], { paid: 55.66 }], [cut, reversal], [cut, { paid: 60.02 }]);

  const third = await cycle("2026-04-01");
  expect(third.names).toEqual([...MONTHLY, "MATRIX", "SERVNOS"].sort());
  expect(cellsOf(third.NONBILL, "Message")).toEqual([`It has been billed, as the claim ${paid.Claim}.`]);
  expect(cellsOf(third.REMIT, "Amount paid")).toEqual(["55.66", "-50.01", "60.02"]);
  expect(cellsOf(third.MATRIX, "Code", "Dec 2025", "Jan 2026")).toEqual(
    ["92507", "97110:GP", "97530:GO", "T1002"].map((code) => `${code} |  | Y`),
  );
  expect(cellsOf(third.SERVNOS, "CIN", "Code", "Jan 2026")).toEqual([
    "AB10003C | 92507 | 1",
    "AB10003C | T1002 | 1",
    "AB10003C | 97530:GO | 2",
  ]);

  const out = temporaryFolder();
  async function requested(name, from, to, ...more) {
    const { stdout } = await payergate(
      "report",
      name,
      "--partner",
      "district01",
      "--from",
      from,
      "--to",
      to,
      "--out",
      out,
      ...more,
    );
    return tableOf(readFileSync(join(out, stdout.split(" ")[0])));
  }
  const totals = await requested("SERVTOT", "2026-01-01", "2026-03-31");
  const all = (report) => [first, second, third].flatMap((each) => each[report]);
  const parts = ["NET PAID", "CLAIMED/PAID DIFFERENCE", "DENIED CLAIMS", "PENDED CLAIMS", "UNREMITTED CLAIMS"];
  expect([totalOf(all("BILLSUM"), "Amount claimed"), totalOf(totals, "AMOUNT CLAIMED")]).toEqual([34_483, 34_483]);
  expect([totalOf(all("REMIT"), "Amount paid"), totalOf(totals, "NET PAID")]).toEqual([17_705, 17_705]);
  expect(parts.map((part) => totalOf(totals, part))).toEqual([17_705, 655, 8920, 4420, 2783]);
  expect(["POSITIVE ADJUSTMENTS", "NEGATIVE ADJUSTMENTS AND VOIDS"].map((part) => totalOf(totals, part))).toEqual([
    6002, -5001,
  ]);
  expect((await pagesOf(first.pdfs.BILLSUM))[0]).toMatch(/Amount claimed \$261.34 .* Total, 5 rows 261.34/);

  const march = await requested("PROVTOT", "2026-03-01", "2026-03-31");
  expect([totalOf(march, "AMOUNT BILLED"), totalOf(march, "AMOUNT REMITTED")]).toEqual([5566, 17_705]);
  const detail = await requested("PROVDTL", "2026-01-12", "2026-01-12", "--sort", "cin");
  expect(cellsOf(detail, "CIN", "Status")).toEqual(["AB10001C | paid", "AB10002C | paid", "AB10003C | denied"]);
});

test("a district's user asks for a report in the console, and can get none of another district or of the state", async () => {
  const user = await userWith(["newyork:partner:district02"]);
  const page = await open("/newyork/reports", user);

  await page.getByRole("button", { name: "Request a report" }).click();
  await page.getByRole("dialog").getByLabel("Report").selectOption("SERVTOT");
  await page.getByRole("dialog").getByLabel("From").fill("2026-01-01");
  await page.getByRole("dialog").getByLabel(/^To/).fill("2026-01-31");
  await page.getByRole("button", { name: "Request", exact: true }).click();

  const pdf = await downloaded(page, page.getByText("SERVTOT_district02_20260401_20260101-20260131.pdf"));
  expect((await pagesOf(pdf))[0]).toMatch(/Lakeside City Schools.*No service of these days has been billed/);
  const ask = await apiFor(user, "newyork");
  const theirs = { partner: "district01", at: "2026-02-01", name: "BILLSUM_district01_20260201.csv" };
  const values = { report: "SERVTOT", from: "2026-01-01", to: "2026-01-31" };
  for (const name of ["deliveries", "downloadDelivery", "requestReport"])
    await expect(ask(name, { ...theirs, values })).rejects.toMatchObject({ status: 404 });
  await expect(ask("downloadDelivery", { ...theirs, partner: "district02" })).rejects.toMatchObject({ status: 404 });
  await expect(ask("runFiles", { run: "school-health/newyork/20260301" })).rejects.toMatchObject({ status: 403 });
  const client = await new Partner("district02").logIn();
  expect((await client.list("/outbound")).filter((name) => /district01|PENDREPT99/.test(name))).toEqual([]);
  await expect(client.read(`/outbound/../../district01/outbound/${theirs.name}`)).rejects.toThrow();
});
