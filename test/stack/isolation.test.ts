import { expect, test } from "vitest";
import { endpoints } from "../../packages/pipeline/console/endpoints.ts";
import { regulatorFile, remittanceFile, statusRequestFile } from "../claim-follow-ups.ts";
import { ASK, batch, retrieval } from "../core-requests.ts";
import { inquiryFile, subscriber } from "../eligibility.ts";
import { added, ended, enrollmentFile } from "../enrollment-file.ts";
import { claimsOf } from "../rig/flows.ts";
import { markersIn, planted } from "../rig/markers.ts";
import { formTo, routesOf } from "../rig/routes.ts";
import { openWorld } from "../rig/world.ts";

/** The partner `sandbox` of the plan `example` has a claim, and that plan a member. */
async function worldWithSecrets() {
  const world = await openWorld();
  await world.send("sponsor", "new.834", enrollmentFile([added("ZQMEMBER1")]));
  const sent = await world.send("sandbox", "claims.837", claimsOf(1, ["ZQACCOUNT1"]));
  const versionOf = () => world.store.claims.version({ plan: "example", production: true }, sent.claim(1));
  return { ...world, sent, versionOf };
}

const asking = (number, sender, controlNumber = 2) =>
  planted(statusRequestFile([{ number, member: "ZQMEMBER1" }], { sender, controlNumber }));
const eligibility = (sender) =>
  planted(inquiryFile([subscriber("RIVERA*SAM****MI*ZQMEMBER1", "DMG*D8*19800214")], { sender, number: 3 }));

test("by every route, a claim's status is told only to its sender, and a member's coverage only within their plan", async () => {
  const world = await worldWithSecrets();
  const answersFor = async (partner, SenderID) => {
    let files = 0;
    const bySftp = async (x12) =>
      (await world.send(partner, `${++files}.x12`, x12)).answer(x12.includes("ST*276") ? "status.277" : "271");
    const found = [];
    for (const ask of [...Object.values(routesOf(world, partner, { SenderID })), bySftp])
      found.push(
        `${(await ask(asking(world.sent.claim(1), SenderID))).match(/STC\*(\w+:\d+)/)[1]} ${(await ask(eligibility(SenderID))).includes("EB*1*")}`,
      );
    return found;
  };

  expect(await answersFor("sandbox", "SUBMITTER01")).toEqual(Array(4).fill("A2:20 true"));
  expect(await answersFor("sandbox2", "SUBMITTER02")).toEqual(Array(4).fill("A4:35 true"));
  expect(await answersFor("rides", "RIDES01")).toEqual(Array(4).fill("A4:35 false"));
});

test("a batch's answers are not given to another partner who knows its PayloadID", async () => {
  const world = await worldWithSecrets();
  const sent = batch(asking(world.sent.claim(1), "SUBMITTER01"));
  await formTo(world, "sandbox", sent);
  const fetch = (partner, SenderID, type) =>
    formTo(world, partner, retrieval(type, { PayloadID: sent.PayloadID, SenderID }));

  for (const [partner, sender] of [
    ["sandbox2", "SUBMITTER02"],
    ["sandbox2", "SUBMITTER01"],
    ["rides", "RIDES01"],
  ])
    for (const type of [ASK[277], ASK[999]]) expect((await fetch(partner, sender, type)).Payload ?? "").toBe("");
  expect((await fetch("sandbox", "SUBMITTER01", ASK[277])).Payload).toContain("A2:20");
});

test("no file of another partner or plan can void, pay or judge a claim, or end a member's coverage", async () => {
  const { send, sent, versionOf, store } = await worldWithSecrets();
  const number = sent.claim(1);
  const member = () => store.members.resolve({ plan: "example", production: true }, ["ZQMEMBER1"]);
  const before = [await versionOf(), await member()];
  const payments = [{ claims: [{ number, account: "ZQACCOUNT1", member: "ZQMEMBER1" }] }];
  const ending = (sender) => enrollmentFile([ended("ZQMEMBER1", "20260131")], { sender, controlNumber: 8 });

  await send("sandbox2", "void.837", claimsOf(5, [["ZQACCOUNT1", "8", number]], { sender: "SUBMITTER02" }), "rejected");
  await send("rides", "void.837", claimsOf(5, [["ZQACCOUNT1", "8", number]], { sender: "RIDES01" }), "rejected");
  await send("sandbox2", "pay.835", remittanceFile(payments, { sender: "SUBMITTER02", controlNumber: 6 }), "rejected");
  await send(
    "alp-agent",
    "pay.835",
    remittanceFile(payments, { sender: "ALPAGENT", controlNumber: 6 }),
    "partly accepted",
  );
  await send("regulator", "judge.277", regulatorFile([{ trace: number, rejection: "A7:33:IL" }], { controlNumber: 7 }));
  await send("sandbox2", "end.834", ending("SUBMITTER02"), "rejected");
  await send("hfs", "end.834", ending("37-1320188"), "rejected");

  expect([await versionOf(), await member()]).toEqual(before);
});

test("no endpoint of the console shows anything to another partner's user, or through another plan", async () => {
  const { view, sent } = await worldWithSecrets();
  const { number } = sent;
  const { at, name } = (await view("deliveries", { plan: "example", partner: "sandbox" })).body[0];
  const id = "ZQMEMBER1";
  const wanted = {
    number,
    at,
    name,
    id,
    text: id,
    file: number,
    partner: "sandbox",
    production: true,
    type: "member",
    kind: "lock-in",
    days: 30,
    open: true,
  };
  const names = { lastName: "ZQLAST", firstName: "ZQF", birthDate: "19370719", ids: [id, id], values: {} };
  async function tellers(plan, groups) {
    const telling = [];
    for (const endpoint of Object.keys(endpoints)) {
      const { status, body } = await view(
        endpoint,
        { ...wanted, ...names, plan, ...(endpoint === "chain" && { number: sent.claim(1) }) },
        groups,
      );
      const text = JSON.stringify(body) + Buffer.from(body.base64 ?? "", "base64");
      if (status === 200 && (markersIn(text).length > 0 || text.includes(number))) telling.push(endpoint);
    }
    return telling;
  }

  expect(await tellers("example", ["example:partner:sandbox2"])).toEqual([]);
  expect(await tellers("medicare")).toEqual([]);
  expect((await tellers("example")).length).toBeGreaterThan(12);
});
