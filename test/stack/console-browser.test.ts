import { readFileSync } from "node:fs";
import axe from "axe-core";
import { TOTP } from "otpauth";
import { expect, test } from "vitest";
import {
  analyst,
  apiFor,
  cognito,
  downloaded,
  load,
  sharedBrowser,
  signIn,
  tokensOf,
  userWith,
  viewer,
  wordsOf,
} from "./harness/console.ts";
import { claimsOf, freshClaims, freshId, sandbox } from "./harness/index.ts";

const open = sharedBrowser();

const lettersOf = (id) => id.replace(/[\d-]/g, (sign) => "GHIJKLMNOP"[sign] ?? "");

/** Members of the example plan, each given as "last,first,birth date". */
async function enrolled(...people) {
  const ids = people.map(() => freshId());
  const rows = people.map((person, n) => `${ids[n]},${person},F,2025-01-01,SILVER`);
  await load("example", "members", ["id,lastName,firstName,birthDate,sex,from,benefitPlan", ...rows].join("\n"));
  return ids;
}

async function expectAccessible(page) {
  await page.locator("[aria-busy]").last().waitFor({ state: "detached" });
  await page.evaluate(axe.source);
  const { violations } = await page.evaluate(() =>
    window.axe.run({ runOnly: ["wcag2a", "wcag2aa", "wcag21a", "wcag21aa"] }),
  );
  expect(
    violations.flatMap(({ id, nodes }) => nodes.map(({ html, failureSummary }) => `${id}: ${html} ${failureSummary}`)),
  ).toEqual([]);
}

test("a rejected claim is traced from its number to its segment, far into its file", async () => {
  const account = freshId();
  await sandbox.send(freshClaims({ claims: 60, edit: (text) => text.replace("CLM*PCN55*150", `CLM*${account}*151`) }));
  const page = await open("/example/claims", analyst);

  await page.getByLabel("Claim number, CLM01 or member id").fill(account);
  await page.keyboard.press("Enter");
  await page
    .getByRole("row", { name: /Rejected/ })
    .getByRole("link")
    .click();
  expect(await wordsOf(page.getByRole("region", { name: "Why it was rejected" }))).toContain(
    "The claim total is 151.00",
  );
  await page.getByRole("link", { name: "Show in its file" }).click();

  const segment = page.locator(".listing [aria-current]");
  expect(await wordsOf(segment)).toMatch(new RegExp(`^828 CLM\\*${account}\\*151.* add up to 150.00.* STC A7:400`));
  expect(await wordsOf(segment.locator("mark"))).toBe("151");
  await expectAccessible(page);

  await page.getByRole("region", { name: "File" }).getByRole("button", { name: "Previous" }).click();
  await segment.waitFor({ state: "detached" });
  await page.getByRole("button", { name: new RegExp(`claim ${account}`) }).click();
  expect(await wordsOf(segment)).toContain(account);
});

test("a name that is spelled otherwise is found only with Soundex", async () => {
  const [id] = await enrolled("Schmidtke,Katherine,1961-07-04");
  const page = await open("/example/members", analyst);

  await page.getByLabel("Last name").fill("Shmitke");
  await page.getByLabel("First name").fill("Kathryn");
  await page.getByLabel("Date of birth").fill("1961-07-04");
  await page.getByRole("button", { name: "Find by name" }).click();
  await page.getByText("Nobody fits").waitFor();
  await page.getByLabel("Soundex").check();
  await page.getByRole("button", { name: "Find by name" }).click();

  expect(await wordsOf(page.getByRole("row", { name: id }))).toContain("Schmidtke, Katherine F 1961-07-04");
  await expectAccessible(page);
});

test("an update shows each fault on its field, is saved once mended, and does not overwrite another's", async () => {
  const [id] = await enrolled("Updike,Noor,1975-03-02");
  const page = await open(`/example/members/${id}/temporary-addresses`, analyst);
  const dialog = page.getByRole("dialog");

  await page.getByRole("button", { name: "Add", exact: true }).click();
  const typed = {
    "Begin date": "2026-03-01",
    "Address *": "4 Shelter Row",
    City: "Raleigh",
    State: "NC",
    "ZIP code": "27x01",
  };
  for (const [label, value] of Object.entries(typed)) await dialog.getByLabel(label).fill(value);
  await page.keyboard.press("Enter");
  await dialog.getByText('ZIP code is "27x01"').waitFor();
  expect(await dialog.getByLabel("ZIP code").getAttribute("aria-invalid")).toBe("true");
  await expectAccessible(page);
  await dialog.getByLabel("ZIP code").fill("27601");
  await page.keyboard.press("Enter");
  expect(await wordsOf(page.getByRole("row", { name: /Shelter/ }))).toContain(
    "4 Shelter Row Raleigh NC 27601 2026-03-01",
  );

  await page.getByRole("button", { name: "Edit" }).click();
  const [api, sheet] = [await apiFor(analyst), { id, kind: "temporary-addresses" }];
  const { version, records } = await api("records", sheet);
  await api("saveRecord", { ...sheet, version, record: records[0].id, values: { to: "2026-04-30" } });
  await dialog.getByLabel("End date").fill("2026-12-31");
  await dialog.getByRole("button", { name: "Save" }).click();
  expect(await wordsOf(dialog.getByRole("alert"))).toContain("Somebody else changed this record");
  await dialog.getByRole("button", { name: "Reload" }).click();
  await page.getByRole("cell", { name: "2026-04-30" }).waitFor();
});

test("a member who is added twice is reviewed side by side, and combined", async () => {
  const lastName = lettersOf(freshId());
  const [id] = await enrolled(`${lastName},Marisol,1990-10-12`);
  const twin = freshId();
  const page = await open("/example/members", analyst);

  await page.getByRole("button", { name: "Add a member" }).click();
  const typed = { "Member id": twin, "Last name": lastName, "First name": "Maricel", "Date of birth": "1990-10-12" };
  for (const [label, value] of Object.entries(typed)) await page.getByRole("dialog").getByLabel(label).fill(value);
  await page.getByRole("dialog").getByLabel("Sex").selectOption("F");
  await page.getByRole("button", { name: "Save" }).click();
  await page.getByRole("row", { name: twin }).getByRole("link", { name: "Compare" }).click();
  expect(await wordsOf(page.getByRole("row", { name: /^Name/ }))).toBe(
    `Name (differs) ${lastName}, Marisol ${lastName}, Maricel`,
  );
  await expectAccessible(page);
  await page.getByRole("button", { name: `Keep ${id}` }).click();
  await page.getByRole("button", { name: "Combine" }).click();
  await page.getByRole("tab", { name: "Cross-references" }).click();

  expect(await wordsOf(page.getByRole("row", { name: twin }))).toMatch(/Former member id .* Active/);
});

test("a view-only user is offered no change, and the API refuses one that their page sends regardless", async () => {
  const [id] = await enrolled("Vance,Ida,1950-05-05");
  const page = await open(`/example/members/${id}/lock-in`, viewer);
  await page.getByText("The member has none").waitFor();
  expect(await page.getByRole("button", { name: "Add" }).count()).toBe(0);

  const values = { from: "2026-01-01", providerType: "PH1", npi: "1234567893", status: "A" };
  const status = await page.evaluate(
    async (input) => {
      const headers = { authorization: `Bearer ${JSON.parse(sessionStorage.getItem("payergate-tokens")).access}` };
      return (await fetch("api/saveRecord", { method: "POST", headers, body: JSON.stringify(input) })).status;
    },
    { plan: "example", id, kind: "lock-in", version: 0, values },
  );

  expect(status).toBe(403);
  expect((await (await apiFor(analyst))("records", { id, kind: "lock-in" })).records).toEqual([]);
});

test("markup in a name stays text, and a formula stays text in an export", async () => {
  const markup = "<img src=x onerror=alert(1)>";
  const [id] = await enrolled(`${markup},<b>Bo</b>,1980-01-01`);
  const stem = freshId();
  await sandbox.send(claimsOf(id, [stem], { edit: (text) => text.replace("RIVERA", markup) }), `=1+1<i>${stem}.837`);
  const page = await open(`/example/members/${id}`, analyst);

  await page.getByRole("heading", { name: `${markup}, <b>Bo</b>` }).waitFor();
  expect(await page.locator("main img, main b").count()).toBe(0);
  await page.getByRole("link", { name: "Transmissions" }).click();
  await page.getByLabel("File name or control number").fill(stem);
  await page.keyboard.press("Enter");
  await page.getByRole("row").nth(2).waitFor({ state: "detached" });
  expect(String(await downloaded(page, page.getByRole("button", { name: "Export CSV" })))).toContain(
    `,'=1+1<i>${stem}.837,`,
  );
  await page.getByRole("row", { name: stem }).getByRole("link").click();
  await page.getByText(`NM1*IL*1*${markup}*SAM`).waitFor();
  expect(await page.locator("main img, main i").count()).toBe(0);
});

test("a file that is dropped on the page is checked, and the overview counts what was sent", async () => {
  const page = await open("/example/check", analyst);
  await page.getByText("Drop an X12").waitFor();

  await page.evaluate(
    (content) => {
      const dataTransfer = new DataTransfer();
      dataTransfer.items.add(new File([content], "mixed.837"));
      document.body.dispatchEvent(new DragEvent("drop", { dataTransfer, bubbles: true, cancelable: true }));
    },
    readFileSync("test/samples/837p-mixed.837", "utf8"),
  );

  expect(await wordsOf(page.getByRole("status").filter({ hasText: "mixed.837" }))).toContain("accepted: 2 of 4");
  expect(await wordsOf(page.locator(".listing [aria-current]"))).toContain("CLM*VISIT-1002");
  await page.getByRole("link", { name: "Overview" }).click();
  await page.getByRole("cell", { name: "claim-unbalanced" }).first().waitFor();
  await expectAccessible(page);
});

test("a new user chooses a password, and one with an authenticator is asked for its code", async () => {
  const user = await userWith(["example:edi:view"], { Permanent: false });
  const page = await open("/example/partners", user);
  user.password += "x";
  await page.getByLabel("New password").fill(user.password);
  await page.keyboard.press("Enter");
  await page.getByRole("link", { name: "sandbox2" }).waitFor();
  expect(await page.getByRole("link", { name: "Members" }).count()).toBe(0);
  const { AccessToken } = await tokensOf(user);
  const authenticator = new TOTP({ secret: (await cognito.associateSoftwareToken({ AccessToken })).SecretCode });
  await cognito.verifySoftwareToken({ AccessToken, UserCode: authenticator.generate() });

  await page.getByRole("button", { name: /Sign out/ }).click();
  await signIn(page, user);
  await page.getByLabel("Code from your authenticator").fill("000000");
  await page.keyboard.press("Enter");
  expect(await wordsOf(page.getByRole("alert"))).toMatch(/code/i);
  await page.getByLabel("Code from your authenticator").fill(authenticator.generate());
  await page.keyboard.press("Enter");

  await page.getByRole("link", { name: "sandbox2" }).waitFor();
});

// The emulator never demands that an authenticator be set up, so its first answer is replaced by the one that AWS gives.
test("a user who has no authenticator yet is shown its key, and signs in with its first code", async () => {
  const page = await open("/example/partners");
  await page.route(
    "**/sign-in/",
    (route) => route.fulfill({ json: { ChallengeName: "MFA_SETUP", Session: "s".repeat(20) } }),
    { times: 1 },
  );
  await signIn(page, await userWith(["example:edi:view"]));

  const secret = await wordsOf(page.locator("code"));
  await page.getByLabel("Code from your authenticator").fill(new TOTP({ secret }).generate());
  await page.keyboard.press("Enter");

  expect(await wordsOf(page.getByRole("row", { name: /^sandbox2/ }))).toContain("SUBMITTER02");
});
