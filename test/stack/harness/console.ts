import { randomUUID } from "node:crypto";
import { existsSync, readFileSync } from "node:fs";
import { delimiter, join } from "node:path";
import { CognitoIdentityProvider } from "@aws-sdk/client-cognito-identity-provider";
import { chromium } from "playwright-core";
import { afterAll, expect, inject, onTestFinished } from "vitest";
import { clientSettings } from "../../../packages/local/environment.ts";
import { Operator } from "../../../packages/local/operator.ts";

const { endpoint, outputs, console: site } = inject("gateway");

export const cognito = new CognitoIdentityProvider(clientSettings(endpoint));
export const operator = new Operator(outputs, clientSettings(endpoint));

export const [analyst, viewer] = site.users.map(({ name, passwordFile }) => ({
  name,
  password: readFileSync(passwordFile, "utf8").trim(),
}));

export const load = async (plan, kind, content) =>
  operator.ask("load", { kind, plan, sha256: await operator.upload(() => [Buffer.from(content)]) });

export async function userWith(roles, { Permanent = true } = {}) {
  const user = { name: `u${randomUUID().slice(0, 8)}`, password: `Pg-1${randomUUID()}` };
  await operator.ask("user", { name: user.name, email: `${user.name}@payer.example`, roles });
  await cognito.adminSetUserPassword({
    UserPoolId: outputs.ConsoleUserPool,
    Username: user.name,
    Password: user.password,
    Permanent,
  });
  return user;
}

export async function tokensOf({ name: USERNAME, password: PASSWORD }) {
  const request = {
    ClientId: outputs.ConsoleClient,
    AuthFlow: "USER_PASSWORD_AUTH",
    AuthParameters: { USERNAME, PASSWORD },
  };
  return (await cognito.initiateAuth(request)).AuthenticationResult;
}

export async function postToApi(name, input, token) {
  const headers = { "content-type": "application/json", ...(token && { authorization: `Bearer ${token}` }) };
  const response = await fetch(`${site.url}/api/${name}`, { method: "POST", headers, body: JSON.stringify(input) });
  return { status: response.status, body: await response.json() };
}

/** Asks the deployed API as a user. It gives the result, and throws any refusal as "409 and its message", with its `faults`. */
export async function apiFor(user, plan = "example") {
  const { AccessToken } = await tokensOf(user);
  return async (name, input = {}) => {
    const { status, body } = await postToApi(name, { plan, ...input }, AccessToken);
    if (status !== 200) throw Object.assign(new Error(`${status} ${body.message}`), { status, faults: body.faults });
    return body;
  };
}

function chromiumOnPath() {
  const names = ["chromium", "chromium-browser", "google-chrome"];
  const path = process.env.PATH.split(delimiter)
    .flatMap((folder) => names.map((name) => join(folder, name)))
    .find(existsSync);
  if (!path) throw new Error("The console's tests need Chromium on the PATH.");
  return path;
}

/** Call it once in a test file. What it returns opens the console for one test, signed in if a user is given. */
export function sharedBrowser() {
  let browser = null;
  afterAll(async () => (await browser)?.close());
  return async (path, user) => {
    const args = [
      "--disable-gpu",
      "--disable-quic",
      "--no-proxy-server",
      "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1",
    ];
    browser ??= chromium.launch({ executablePath: chromiumOnPath(), args });
    const context = await (await browser).newContext({
      viewport: { width: 1440, height: 900 },
      reducedMotion: "reduce",
    });
    context.setDefaultTimeout(60_000);
    const page = await context.newPage();
    const faults = [];
    page.on("pageerror", ({ message }) => faults.push(message));
    page.on("console", (message) => /Content Security Policy/.test(message.text()) && faults.push(message.text()));
    onTestFinished(async () => {
      await context.close();
      expect(faults).toEqual([]);
    });
    await page.goto(`${site.url}/#${path}`);
    if (user) await signIn(page, user);
    return page;
  };
}

export async function signIn(page, { name, password }) {
  await page.getByLabel("User name").fill(name);
  await page.getByLabel("Password").fill(password);
  await page.keyboard.press("Enter");
}

/** The words of an element, once it is there. */
export const wordsOf = async (locator) => (await locator.innerText()).replace(/\s+/g, " ").trim();

export async function downloaded(page, control) {
  const [download] = await Promise.all([page.waitForEvent("download"), control.click()]);
  return readFileSync(await download.path());
}
