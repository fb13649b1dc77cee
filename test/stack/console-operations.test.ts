import { expect, test } from "vitest";
import { addDays } from "../../packages/x12/calendar.ts";
import { encounters, submittedOn } from "../tenncare.ts";
import { analyst, apiFor } from "./harness/console.ts";
import {
  claimsOf,
  eventually,
  freshClaims,
  freshControlNumber,
  numberOf,
  ownConsole,
  ownSteps,
  sandbox,
} from "./harness/index.ts";

test("the overview, the list, the chain and the partner's page count a plan's own files", async () => {
  const { id, ask, receive, upload, drain } = await ownConsole();
  async function send(content, name) {
    const transmission = await receive(await upload(id, content, name));
    await drain([transmission]);
    return { transmission: transmission.number };
  }
  const controlNumber = freshControlNumber();
  const first = await send(freshClaims({ controlNumber, ...encounters("A", "B!", "C!") }), "March.837");
  const second = await send(claimsOf("M1", [["A", "7", numberOf(first, 1)]]), "fix.837");
  await send(freshClaims({ usage: "T" }), "test.837");
  const found = async (filter) => (await ask("transmissions", filter)).rows.map(({ fileName }) => fileName);

  const { daily, reasons, seconds } = await ask("overview", { days: 7 });

  expect(["files", "accepted", "rejected"].map((key) => daily.reduce((sum, day) => sum + day[key], 0))).toEqual([
    2, 2, 2,
  ]);
  expect(reasons).toContainEqual({ code: "claim-unbalanced", count: 2 });
  expect(seconds.p95).toBeGreaterThanOrEqual(seconds.median);
  expect(await found({})).toEqual(["test.837", "fix.837", "March.837"]);
  for (const filter of [{ text: "march" }, { text: String(controlNumber) }, { status: "partly accepted", partner: id }])
    expect(await found(filter)).toEqual(["March.837"]);
  expect(await found({ to: "20200101" })).toEqual([]);
  const chain = await ask("chain", { number: numberOf(second, 1), production: true });
  expect(chain.map(({ action, status }) => `${action} ${status}`)).toEqual([
    "original replaced",
    "replacement accepted",
  ]);
  expect(await ask("partner", { id })).toMatchObject({
    validity: { units: 4, accepted: 2 },
    certification: [{ name: "837P", accepted: 1 }],
  });
});

test("ageing rejects are counted by age, with what the next report will charge", async () => {
  const { id, ask, receive, upload, drain } = await ownConsole({
    profile: "tenncare",
    now: "2026-03-09T18:00:00.000Z",
  });
  for (const days of [5, 25, 105]) {
    const file = submittedOn(addDays("20260309", -days), freshClaims(encounters(`AGED${days}!`)));
    await drain([await receive(await upload(id, file, "encounters/file.837"))]);
  }

  const { bands, reportDay } = await ask("ageing");

  expect(reportDay).toBe("20260331");
  expect(bands.map(({ encounters, damagesCents }) => [encounters, damagesCents])).toEqual([
    [1, 0],
    [1, 100_00],
    [0, 0],
    [0, 0],
    [1, 100_00],
  ]);
});

test("a transmission that stopped is replayed to its answer, which can then be restored", async () => {
  const steps = await ownSteps();
  // Its chunk goes to the test's own queue, where nobody takes it.
  const { number } = await steps.receive(
    await steps.upload("newcomer", freshClaims({ sender: "NEWCOMER01" }), "stopped.837"),
  );
  const api = await apiFor(analyst);
  expect(await api("transmission", { number })).toMatchObject({ status: "unanswered" });

  await api("replay", { number });

  await eventually(async () => expect(await api("transmission", { number })).toMatchObject({ status: "accepted" }));
  await expect(api("replay", { number })).rejects.toThrow(/nothing to replay/);
  expect(await api("restore", { number })).toEqual(
    ["277", "999", "ta1", "txt"].map((kind) => `stopped.837.${number}.${kind}`),
  );
});

test("a file that is not X12 is shown by line, and downloads as it came", async () => {
  const { transmission: number } = await sandbox.send("name,ssn\r\nAda,900-11-2222\r\n");
  const api = await apiFor(analyst);

  expect((await api("filePage", { number, finding: 0 })).lines.map(({ text }) => text)).toEqual([
    "name,ssn",
    "Ada,•••-••-2222",
  ]);
  expect(atob((await api("downloadUpload", { number })).base64)).toBe("name,ssn\r\nAda,900-11-2222\r\n");
});
