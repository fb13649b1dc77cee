import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { momentIn } from "../../packages/partners/time-zone.ts";
import { addDays } from "../../packages/x12/calendar.ts";
import { isoDateOf } from "../../packages/x12/values.ts";
import { examine } from "../examine.ts";
import { cellsOf, tableOf } from "../school.ts";
import { analyst, apiFor, load, sharedBrowser, userWith, wordsOf } from "./harness/console.ts";
import {
  freshControlNumber,
  freshId,
  freshInquiries,
  handOff,
  numberOf,
  Partner,
  payergate,
  segments,
  uniqueName,
  watchEvents,
} from "./harness/index.ts";

const open = sharedBrowser();
const [county, home, agent] = ["albany-dss", "alp-home", "alp-agent"].map((id) => new Partner(id));
const HEADINGS = "id,type,provider,from,thru,amount,amountFrom";
const sendEntries = (partner, ...rows) => partner.send([HEADINGS, ...rows].join("\n"), `entries-${uniqueName(".csv")}`);

async function resident(district = "ALBANY") {
  const id = freshId();
  await load(
    "newyork",
    "members",
    `id,lastName,firstName,birthDate,county,from,benefitPlan\n${id},RIVERA,SAM,1980-02-14,${district},2024-01-01,01`,
  );
  await load("newyork", "prior-authorizations", `id,number,provider,npi,from\n${id},1,00123456,1234567893,2026-01-15`);
  return id;
}

function stayOf(member) {
  const number = String(freshControlNumber());
  return readFileSync("test/samples/837i-inpatient.837", "utf8")
    .replaceAll("SUBMITTER01    ", "ALPHOME01      ")
    .replaceAll("SUBMITTER01", "ALPHOME01")
    .replaceAll("000000223", number.padStart(9, "0"))
    .replace("M000000001", member);
}

async function statusOf(member, sent) {
  const answer = await home.send(
    freshInquiries([{ member, number: numberOf(sent, 1), days: "20260302-20260305" }], { sender: "ALPHOME01" }),
  );
  return segments(answer[277], "STC").at(-1)[1];
}

test("the letter's example is accepted from the responsible district, and reaches the fiscal agent's extract", async () => {
  const answer = await county.send(readFileSync("docs/templates/entries.csv"), `entries-${uniqueName(".csv")}`);
  await payergate("run", "entry-extract", "--date", "2026-03-06");

  expect(answer.accepted).toBe(true);
  const extract = tableOf(await agent.collect("principal-providers_20260306.csv"));
  expect(cellsOf(extract, "id", "type", "provider", "from", "amount", "amountFrom")).toContain(
    "CD20001E | 16 | 00123456 | 1994-11-12 | 0.00 | 1994-11-01",
  );
});

test("a file's faults are told by line and field, and neither another district's recipient nor a provider gets an entry", async () => {
  const [own, foreign] = [await resident(), await resident("ERIE")];
  const row = (id) => `${id},16,00123456,011526,,0,010126`;

  const { report } = await sendEntries(
    county,
    `${own},15,00123456,011526,013126,0,010126`,
    row(foreign),
    row("NOBODY"),
  );
  const fromHome = await sendEntries(home, row(own));

  expect(report).toMatch(/line 2.*PP type[\s\S]*must be 16[\s\S]*line 2.*Thru date[\s\S]*Leave this blank/i);
  expect(report.match(/not fiscally responsible/g)).toHaveLength(2);
  expect(fromHome.report).toContain("This login may not make entries.");
  const ask = await apiFor(analyst, "newyork");
  for (const id of [own, foreign])
    expect((await ask("records", { id, kind: "principal-providers" })).records).toEqual([]);
  await expect(ask("makeEntry", { partner: "albany-dss", values: {} })).rejects.toMatchObject({ status: 403 });
});

test("a claim without an entry pends, is released once the district corrects it in the console, or else is denied", async () => {
  const [sound, corrected, neglected] = [await resident(), await resident(), await resident()];
  await sendEntries(county, `${sound},16,00123456,011526,,0,010126`);
  const sent = [];
  for (const member of [sound, corrected, neglected]) sent.push(await home.send(stayOf(member)));
  const statuses = async () => [
    await statusOf(sound, sent[0]),
    await statusOf(corrected, sent[1]),
    await statusOf(neglected, sent[2]),
  ];
  const today = momentIn("America/New_York", new Date()).date;
  const runAfter = (days) => payergate("run", "pended-claims", "--date", isoDateOf(addDays(today, days)));

  expect(sent.map(({ accepted }) => accepted)).toEqual([true, true, true]);
  expect(await statuses()).toEqual(["A2:20", "P2:84", "P2:84"]);
  expect([(await handOff(sent[0])).claims.length, (await handOff(sent[1])).keys]).toEqual([1, []]);

  const page = await open("/newyork/entries", await userWith(["newyork:partner:albany-dss"]));
  const typed = {
    "Recipient's CIN": corrected,
    "PP type": "16",
    "Provider number": "00654321",
    "From date": "2026-01-15",
  };
  for (const [label, value] of Object.entries({
    ...typed,
    "Available amount from": "2026-01-01",
    "Exception code": "7",
  }))
    await page.getByLabel(new RegExp(`^${label}`)).fill(value);
  await page.locator("[name=amount]").fill("125.50");
  await page.getByRole("button", { name: "Store" }).click();
  await page.getByText("The provider number is not the one").waitFor();
  expect(await page.locator("[aria-invalid=true]").evaluateAll((inputs) => inputs.map(({ name }) => name))).toEqual([
    "provider",
    "exceptionCode",
  ]);
  await page.getByLabel("Provider number").fill("00123456");
  await page.getByLabel("Exception code").fill("");
  await page.getByRole("button", { name: "Store" }).click();
  expect(await wordsOf(page.getByRole("region", { name: "This member's entries" }))).toContain(
    "16 00123456 2026-01-15 125.50",
  );

  const eventsOf = await watchEvents();
  await runAfter(29);
  expect(await eventsOf({ transmission: numberOf(sent[1], 1) })).toMatchObject([
    { "detail-type": "Claims accepted", detail: { claims: 1 } },
  ]);
  expect(await statuses()).toEqual(["A2:20", "P1:20", "P2:84"]);
  const released = await handOff({ transmission: numberOf(sent[1], 1) });
  expect(released.claims).toMatchObject([{ payerClaimNumber: numberOf(sent[1], 1), chargeCents: 1_845_075 }]);
  expect((await examine(released.x12, { today: "20991231" })).findings).toEqual([]);

  await runAfter(30);
  await sendEntries(county, `${neglected},16,00123456,011526,,0,010126`);
  await runAfter(31);
  expect(await statuses()).toEqual(["A2:20", "P1:20", "F2:84"]);
  expect((await handOff({ transmission: numberOf(sent[2], 1) })).keys).toEqual([]);
});
