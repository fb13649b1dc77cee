import { execFile } from "node:child_process";
import { cpSync, mkdtempSync, readdirSync, readFileSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { promisify } from "node:util";
import { afterAll, beforeAll, expect, test } from "vitest";
import { Resources } from "../packages/store/index.ts";

// The user's three files are the manual's own, so the manual is tested too.
const blocks = readFileSync("docs/profiles.md", "utf8").matchAll(/^```ts\n(.*?)^```/gms);
const [profiles, trial, app] = Array.from(blocks, ([, code]) => code);

const project = mkdtempSync(join(tmpdir(), "payergate-own-profile-"));
afterAll(() => rmSync(project, { recursive: true }));

const node = async (args, { cwd = project, env = {} } = {}) =>
  (await promisify(execFile)(process.execPath, args, { cwd, env })).stdout;

/** The package as `npm install` leaves it. The checkout's own lib/ may be old, or missing. */
async function install() {
  const installed = join(project, "node_modules", "payergate");
  const filter = (path) => !path.endsWith(".test.ts");
  for (const part of ["infra", "functions", "packages", "dist/console", "package.json", "tsconfig.json"])
    cpSync(part, join(installed, part), { recursive: true, filter });
  for (const name of readdirSync("node_modules"))
    symlinkSync(resolve("node_modules", name), join(project, "node_modules", name));
  await node([resolve("build-library.mjs")], { cwd: installed });
}

beforeAll(async () => {
  await install();
  const files = { "package.json": '{ "type": "module" }', "profiles.ts": profiles, "trial.ts": trial, "app.ts": app };
  for (const [name, text] of Object.entries(files)) writeFileSync(join(project, name), text);
  cpSync("test/samples/837p-mixed.837", join(project, "claims.837"));
  await node(["--import", "tsx", "app.ts"], { env: { CDK_OUTDIR: "cdk.out" } });
});

/** Gives events to a function of the synthesized stack. None of them needs AWS. */
async function invoke(name, ...events) {
  const template = JSON.parse(readFileSync(join(project, "cdk.out", "Lakeside.template.json"), "utf8"));
  const { Properties } = Object.values(template.Resources).find(
    ({ Properties }) => Properties?.Description === `payergate ${name}`,
  );
  const bundle = join(project, "cdk.out", `asset.${Properties.Code.S3Key.replace(".zip", "")}`, "index.mjs");
  const script = `const { handler } = await import(process.argv[1]);
    console.log("\\n" + JSON.stringify(await Promise.all(JSON.parse(process.argv[2]).map((event) => handler(event, {})))));`;
  const env = {
    ...Object.fromEntries(Object.keys(Resources.shape).map((variable) => [variable, "{}"])),
    AWS_REGION: "us-east-1",
    AWS_ACCESS_KEY_ID: "test",
    AWS_SECRET_ACCESS_KEY: "test",
    AWS_EC2_METADATA_DISABLED: "true",
  };
  const output = await node(["--input-type=module", "--eval", script, bundle, JSON.stringify(events)], { env });
  return JSON.parse(output.trimEnd().split("\n").at(-1));
}

test("a profile written outside the package finds what the manual says", async () => {
  const promised = Array.from(trial.matchAll(/^\/\/ (.*)$/gm), ([, line]) => line);

  const output = await node(["--import", "tsx", "trial.ts"]);

  expect(promised).toContain("error authorization-missing");
  expect(output.trimEnd().split("\n")).toEqual(promised);
});

test("a function of the user's stack serves its partner by that profile", async () => {
  const [guide, folders] = await invoke(
    "operations",
    { name: "guide", input: { partner: "acme" } },
    { name: "folders", input: { partner: "acme", fileName: "acme-20260309.837" } },
  );

  expect(folders.result).toEqual({ inbound: "/claims", outbound: "/answers" });
  expect(guide.result).toMatch(/^# Lakeside Health Plan\n/);
  expect(guide.result).toContain("| 2010BB NM109 | The payer id is LAKE7. |");
  expect(guide.result).toContain("99214 needs prior authorization.");
});
