import { expect, test } from "vitest";
import { endpoints } from "../../packages/pipeline/console/endpoints.ts";
import { analyst, apiFor, load, operator, postToApi, tokensOf, userWith, viewer } from "./harness/console.ts";
import { claimsOf, freshId, gateway, payergate, sandbox, sandbox2 } from "./harness/index.ts";

const names = Object.keys(endpoints);
const CHANGES = [
  "replay",
  "restore",
  "saveRecord",
  "changeFamilyCase",
  "addMember",
  "changeDemographics",
  "addCrossReference",
  "removeCrossReference",
  "markDistinct",
  "combine",
  "makeEntry",
];

/** The endpoints that get as far as reading their input. */
async function openTo(user, plan = "example") {
  const { AccessToken } = await tokensOf(user);
  const open = [];
  for (const name of names) if ((await postToApi(name, { plan }, AccessToken)).status !== 403) open.push(name);
  return open;
}

test("nothing is answered without an access token of the console's own pool", async () => {
  const { AccessToken, IdToken } = await tokensOf(viewer);
  const [head, claims, signature] = AccessToken.split(".");
  const raised = Buffer.from(Buffer.from(claims, "base64url").toString().replaceAll(":view", ":update")).toString(
    "base64url",
  );

  for (const token of [undefined, IdToken, [head, raised, signature].join(".")])
    expect((await postToApi("partners", { plan: "example" }, token)).status).toBe(401);
});

test("a viewer reaches every endpoint but those that change something", async () => {
  expect(await openTo(viewer)).toEqual(names.filter((name) => !CHANGES.includes(name)));
});

test("every role of one plan opens no endpoint of another", async () => {
  const user = await userWith(
    ["edi", "benefits", "public-health", "mental-health"].map((division) => `utah:${division}:update`),
  );

  expect(await openTo(user)).toEqual([]);
  expect((await (await apiFor(user))("session")).plans.map(({ id }) => id)).toEqual(["utah"]);
});

test("what belongs to one plan is not found through another, by any endpoint that takes an id", async () => {
  const id = freshId();
  await load("example", "members", `id,lastName,birthDate\n${id},SEALED,1970-01-01`);
  const { transmission: number, responses } = await sandbox.send(claimsOf(id, [id]));
  const [own, other] = [await apiFor(analyst), await apiFor(analyst, "utah")];
  const { at } = (await own("transmission", { number })).responses[0];
  const run = "capitation/iehp/20260201";
  const asked = {
    ...Object.fromEntries(
      ["transmission", "findings", "filePage", "downloadUpload", "replay", "restore"].map((name) => [name, { number }]),
    ),
    ...Object.fromEntries(["member", "revealSsn", "memberTrail", "familyCase"].map((name) => [name, { id }])),
    records: { id, kind: "premiums" },
    compare: { ids: [id, id] },
    chain: { number: `${number}000001`, production: true },
    partner: { id: "sandbox" },
    deliveries: { partner: "sandbox" },
    downloadDelivery: { partner: "sandbox", at, name: responses[0] },
    runFiles: { run },
    downloadRunFile: { run, name: "payments.csv" },
  };

  for (const [name, input] of Object.entries(asked)) await expect(other(name, input), name).rejects.toThrow(/^404/);
  expect((await other("transmissions", { partner: "sandbox" })).rows).toEqual([]);
  expect((await other("claims", { text: id })).rows).toEqual([]);
  expect((await other("findMembersById", { id, type: "member" })).rows).toEqual([]);
  await expect(
    other("downloadRunFile", { run: "capitation/utah/x", name: "../../iehp/20260201/payments.csv" }),
  ).rejects.toThrow(/^404/);
});

test("a division sees and changes only its own tabs", async () => {
  const id = freshId();
  await load("example", "members", `id,lastName,birthDate\n${id},TABS,1970-01-01`);
  const api = await apiFor(await userWith(["example:mental-health:update", "example:benefits:view"]));
  const narrow = await apiFor(await userWith(["example:mental-health:view"]));

  expect((await narrow("session")).plans[0].tabs.map(({ name }) => name)).toEqual([
    "individual",
    "case-history",
    "service-limits",
  ]);
  await expect(narrow("records", { id, kind: "premiums" })).rejects.toThrow(/^403/);
  await expect(narrow("transmissions")).rejects.toThrow(/^403/);
  await expect(api("saveRecord", { id, kind: "dialysis", version: 0, values: {} })).rejects.toThrow(/^403/);
});

test("somebody who works for a partner gets that partner's files and nothing else", async () => {
  const user = await userWith(["example:partner:sandbox2"]);
  await sandbox2.send("not X12");
  const api = await apiFor(user);

  const [{ at, name }] = await api("deliveries", { partner: "sandbox2" });

  expect(await openTo(user)).toEqual(expect.not.arrayContaining(["transmissions", "claims", "member", "runs"]));
  expect(await api("downloadDelivery", { partner: "sandbox2", at, name })).toMatchObject({ name });
  await expect(api("deliveries", { partner: "sandbox" })).rejects.toThrow(/^404/);
});

test("an SSN is masked everywhere until it is revealed, and each look is in the trail", async () => {
  const id = freshId();
  await load("example", "members", `id,lastName,firstName,birthDate,ssn\n${id},MASKED,MO,1970-01-01,900554321`);
  const edit = (text) => text.replace("NM1*PR", "REF*SY*900554321~REF*SY*900554321~NM1*PR");
  const { transmission: number } = await sandbox.send(claimsOf(id, [id], { edit }));
  const api = await apiFor(viewer);

  const shown = JSON.stringify([
    await api("findMembersById", { id: "900-55-4321", type: "ssn" }),
    await api("member", { id }),
    await api("compare", { ids: [id, id] }),
    await api("findings", { number }),
    await api("filePage", { number }),
  ]);

  expect(shown).toContain("REF*SY*•••••4321");
  expect(shown).not.toContain("90055");
  expect(await api("revealSsn", { id })).toEqual({ ssn: "900554321" });
  expect(JSON.stringify(await api("filePage", { number, reveal: true }))).toContain("REF*SY*900554321");
  const trail = (await api("memberTrail", { id })).entries.map(({ user, action }) => `${user} ${action}`);
  expect([...new Set(trail)].reverse()).toEqual([
    ...["a load added the member", "viewer found in a search", "viewer viewed the summary"],
    ...["viewer compared with another member", "viewer revealed the SSN", "viewer viewed the audit trail"],
  ]);
  expect((await api("fileTrail", { file: number }))[0]).toMatchObject({
    user: "viewer",
    action: "viewed the file with its SSNs",
  });
});

test("`payergate user` sets and revokes roles, and refuses one that does not exist", async () => {
  const name = `u${freshId()}`.toLowerCase();

  const added = await payergate(
    "user",
    name,
    "--email",
    "new@payer.example",
    "--role",
    "example:edi:view",
    "iehp:benefits:update",
  );

  expect(added.stdout).toContain("has the roles example:edi:view, iehp:benefits:update");
  await expect(operator.ask("user", { name, roles: ["example:edi:admin"] })).rejects.toThrow(/is not a role/);
  await expect(operator.ask("user", { name, roles: ["utah:partner:sandbox"] })).rejects.toThrow(
    /not a partner of the plan utah/,
  );
  expect((await payergate("user", name, "--revoke")).stdout).toContain("has no roles");
});

test("the local site passes on to Cognito only what signs somebody in", async () => {
  const headers = { "x-amz-target": "AWSCognitoIdentityProviderService.ListUsers" };

  expect((await fetch(`${gateway.console.url}/sign-in`, { method: "POST", headers, body: "{}" })).status).toBe(403);
});
