import { readFileSync } from "node:fs";
import { join } from "node:path";
import * as openpgp from "openpgp";
import { expect, test } from "vitest";
import { gatewayHome } from "../../packages/local/home.ts";
import { rosters } from "../../packages/pipeline/workflows/rosters/index.ts";
import { Sorting } from "../../packages/pipeline/workflows/sorting.ts";
import { generateKeyPair } from "../../packages/wrappers/pgp.ts";
import {
  deployedStore,
  gateway,
  ownWorkflows,
  Partner,
  payergate,
  privateParties,
  runProgram,
  s3,
  temporaryFolder,
  uniqueName,
} from "./harness/index.ts";

async function all(items) {
  const list = [];
  for await (const item of items) list.push(item);
  return list;
}

test("an IPA collects its monthly roster with its encounter login, and reads it with GnuPG", async () => {
  const folder = temporaryFolder();
  const ipa = new Partner("01s", { outbound: "/01s/elig" });
  const gpg = (...args) => runProgram("gpg", ["--homedir", folder, "--batch", ...args]);

  const run = await payergate("run", "rosters", "--date", "2026-03-01", "--plan", "iehp", "--out", folder);
  await gpg("--import", gatewayHome(gateway.home).pgpKey("01s"));
  const opened = await gpg("--decrypt", join(folder, "A0326.ELG"));
  const foreign = await gpg("--decrypt", join(folder, "B0326.ELG"));
  await runProgram("gpgconf", ["--homedir", folder, "--kill", "gpg-agent"]);

  expect(run.stdout).toMatch(/01s\/A0326\.ELG.*02v\/B0326\.ELG.*doctor01\/P10326\.ELG.*hospital01\/010326\.ELG/s);
  expect(await ipa.collect("A0326.ELG")).toEqual(readFileSync(join(folder, "A0326.ELG")));
  expect(await ipa.list("/01s/elig", "B")).toEqual([]);
  expect((await ipa.list("/01s/5010/Encounters/RESPONSE_PROD")).join()).not.toMatch(/elig/i);
  expect(await new Partner("02v").list("/02v")).toEqual(["cap", "elig"]);
  expect([opened.code, foreign.code]).toEqual([0, 2]);
  expect(opened.stdout).toMatch(/^(?:[ -~]{1050}01S [ -~]{568}\r\n)+$/);
  expect(opened.stdout).toMatch(/^.{37}N20250101 {8}RVC-CMC {3}..20250100000200.{706}Okafor /m);
});

const { publicKey, privateKey } = await generateKeyPair("provider");

/** A plan of its own, with the IPAs A and B under a login each. */
async function privatePlan({ keyOfB = publicKey, around } = {}) {
  const { id: plan, configuration } = privateParties("iehp-rosters", { pgpPublicKey: publicKey });
  const logins = { A: plan, B: `${plan}b` };
  configuration.partners.push({ ...configuration.partners[0], id: logins.B, senderIds: ["BB"], pgpPublicKey: keyOfB });
  const steps = await ownWorkflows({ configuration, around });
  const { store } = steps.gateway;
  const alarms = [];
  steps.gateway.raise = (trouble, facts) => alarms.push([trouble, facts.partner ?? facts.provider ?? facts.leftOut]);
  const providers = Object.entries(logins).map(([id, partner]) => ({ id, kind: "ipa", name: id, partner }));
  await store.providers.save(plan, providers);

  async function enroll(id, ipa, { lastName = "Rivera", production = true } = {}) {
    const timelines = { coverage: [{ from: "20260101", value: "MED" }], ipa: [{ from: "20260101", value: ipa }] };
    const member = { id, subscriberId: id, relationship: "18", identifiers: [], lastName, timelines };
    const author = { at: new Date().toISOString(), by: "load" };
    await store.memberChanges.apply({ plan, production }, [id], author, () => ({ member }));
  }
  await Promise.all([enroll("M1", "A"), enroll("M2", "B")]);

  async function bytes(name) {
    const { bucket: Bucket } = store.mailbox.locate({ partner: "", path: "" });
    const { Body } = await s3.getObject({ Bucket, Key: `outbound/${logins[name[0]]}/${name}` });
    return Body.transformToByteArray();
  }

  /** Each record as its status and member. */
  async function read(name) {
    const message = await openpgp.readMessage({ binaryMessage: await bytes(name) });
    const decryptionKeys = await openpgp.readPrivateKey({ armoredKey: privateKey });
    const lines = (await openpgp.decrypt({ message, decryptionKeys })).data.split(/\r?\n/).slice(0, -1);
    return lines.map((line) => `${line[37]} ${line.slice(66, 80).trim()}`).sort();
  }

  const run = (date, { perform, dry } = {}) => steps.run({ workflow: "rosters", plan, date, dry }, perform);
  return { ...steps, plan, logins, alarms, enroll, bytes, read, run };
}

test("a dry run and a missed day lose no change, and a repeat gives the same bytes", async () => {
  const { enroll, bytes, read, run, outbound, logins, gateway } = await privatePlan();
  const objectionTo = (date) => rosters.objectionTo(date, gateway.configuration.plans[0], gateway);
  await enroll("T1", "A", { production: false });

  await run("20260301", { perform: (step) => Promise.all([step(), step()]) });
  const first = await bytes("A0326.ELG");
  await enroll("M2", "A");
  await run("20260301");
  await run("20260302", { dry: "x" });
  await run("20260303");
  await run("20260301");
  await run("20260326");
  await run("20260402");

  expect(await bytes("A0326.ELG")).toEqual(first);
  expect(await outbound(logins.A)).toEqual(["A030326.DD", "A0326.ELG", "A0426.ELG"]);
  expect(await Promise.all(["A0326.ELG", "A030326.DD", "B030326.DD", "A0426.ELG", "B0426.ELG"].map(read))).toEqual([
    ["N M1"],
    ["N M2"],
    ["T M2"],
    ["A M1", "A M2"],
    [],
  ]);
  expect(await objectionTo("20260302")).toContain("has had its rosters of 2026-04-02");
  expect(await objectionTo("20260303")).toBeUndefined();
});

test.each([
  ["writing a file", ({ Key }) => /^runs\/.*A0326/.test(Key)],
  ["noting that it was delivered", ({ Item }) => JSON.stringify(Item ?? "").includes("roster-files#")],
  ["noting what was told", ({ Item }) => JSON.stringify(Item ?? "").includes("told#")],
])("a run that died in %s is finished by the next day's, as it began", async (_, isFatal) => {
  let isDying = true;
  const around = ({ input }, send) => (isDying && isFatal(input) ? Promise.reject(new Error("Died.")) : send());
  const { enroll, read, run } = await privatePlan({ around });

  await expect(run("20260301")).rejects.toThrow("Died.");
  isDying = false;
  await enroll("M3", "A");
  await run("20260302");

  expect([await read("A0326.ELG"), await read("A030226.DD")]).toEqual([["N M1"], ["N M3"]]);
});

test.each([
  ["the day is run again", "20260301", "B0326.ELG"],
  ["the next day comes", "20260302", "B030226.DD"],
])("a bad key is an alarm for its owner alone, who is told all once it is mended and %s", async (_, date, name) => {
  const { read, run, outbound, logins, alarms, gateway } = await privatePlan({ keyOfB: "not a key" });

  await run("20260301");
  expect([await outbound(logins.A), await outbound(logins.B)]).toEqual([["A0326.ELG"], []]);
  expect(alarms).toEqual([["PgpKeyUnusable", logins.B]]);
  gateway.configuration.partners[1].pgpPublicKey = publicKey;
  await run(date);
  await run("20260303");

  expect([await read(name), await read("B030326.DD")]).toEqual([["N M2"], []]);
});

test("a taken name and an id that does not fit are alarms, and a login that is still testing gets nothing", async () => {
  const { enroll, read, run, outbound, plan, logins, alarms, gateway } = await privatePlan();
  await gateway.store.providers.save(plan, [{ id: "C", kind: "pcp", name: "C", code: "A", partner: logins.A }]);
  await enroll("123456789012345", "A");
  gateway.configuration.partners[1].production = false;

  await run("20260301");

  expect([await read("A0326.ELG"), await outbound(logins.B)]).toEqual([["N M1"], []]);
  expect(alarms).toEqual([
    ["RosterIncomplete", "C"],
    ["RosterIncomplete", 1],
  ]);
});

test("a recipient gets its own items from every slice, in order, as each slice first gave them", async () => {
  const folder = `work/${uniqueName("")}/`;
  const plan = { slices: ["0", "1", "2"], recipients: ["a", "nobody", "b"], keyOf: (name) => folder + name };
  const sorting = new Sorting((await deployedStore()).archive, plan);

  await sorting.sort("2", [["a", "four"]]);
  await sorting.sort("1", []);
  await sorting.sort("0", Object.entries({ b: "één", a: "two\n" }).concat([["b", "three"]]));
  await sorting.sort("0", [["a", "late"]]);

  const byRecipient = await Promise.all(plan.recipients.map((each) => all(sorting.itemsFor(each))));
  expect(byRecipient).toEqual([["two\n", "four"], [], ["één", "three"]]);
  expect([await all(sorting.itemsIn("0")), await all(sorting.itemsIn("1"))]).toEqual([["two\n", "één", "three"], []]);
});
