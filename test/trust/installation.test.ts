// These install from the npm registry. The git URL is this checkout, so they see only what is committed.
import { copyFileSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { projectRoot } from "../../packages/local/project.ts";
import { runProgram, temporaryFolder } from "../stack/harness/index.ts";

const env = { AWS_EC2_METADATA_DISABLED: "true", CDK_DISABLE_CLI_TELEMETRY: "true", PAYERGATE_HOME: "", NO_COLOR: "1" };

const shellIn =
  (cwd, more = {}) =>
  async (line, expected = 0) => {
    const [program, ...args] = line.split(" ");
    const { code, stdout, stderr } = await runProgram(program, args, { cwd, env: { ...env, ...more } });
    expect(code, `${line}\n${stdout}\n${stderr}`).toBe(expected);
    return stdout + stderr;
  };

/** From a clone, so that building it disturbs no other test. */
async function packed() {
  const clone = temporaryFolder();
  const sh = shellIn(clone);
  await sh(`git clone --quiet ${projectRoot} .`);
  await sh("npm ci --include=dev --ignore-scripts --no-audit --no-fund");
  return join(clone, /^payergate-.*tgz$/m.exec(await sh("npm pack"))[0]);
}

test.each([
  ["npm pack", packed],
  ["a git URL", () => `git+file://${projectRoot}`],
])(
  "installed from %s in an empty folder, it checks, shows its demo, and synthesizes a typed app",
  async (_, source) => {
    const folder = temporaryFolder();
    const nowhere = join(folder, "none");
    const sh = shellIn(folder, {
      AWS_CONFIG_FILE: nowhere,
      AWS_SHARED_CREDENTIALS_FILE: nowhere,
      AWS_ACCESS_KEY_ID: "",
      AWS_PROFILE: "",
    });
    await sh("npm init --yes");
    await sh(`npm install --no-audit --no-fund ${await source()} typescript @types/node@20`);
    copyFileSync("test/samples/837p-mixed.837", join(folder, "claims.837"));

    expect(await sh("npx payergate check claims.837", 1)).toContain("claim-unbalanced");

    onTestFinished(() => sh("npx payergate down"));
    expect(await sh("npx payergate demo")).toMatch(/partly accepted[\s\S]*277CA/);

    await sh("npx payergate init");
    expect(await sh("npx payergate init", 2)).toContain("already has app.mts and cdk.json");
    const app = join(folder, "app.mts");
    const written = readFileSync(app, "utf8");
    writeFileSync(app, written.replace("partners: [", 'partners: [{ id: "second", plan: "my-plan", senderIds: 7 },'));
    expect(await sh("npx tsc", 2)).toContain("Type 'number' is not assignable to type 'string[]'");
    writeFileSync(
      app,
      written.replace("partners: [", 'partners: [{ id: "second", plan: "my-plan", senderIds: ["SECOND"] },'),
    );
    await sh("npx tsc");
    await sh("npx cdk synth --quiet");
    expect(readFileSync(join(folder, "cdk.out", "PayerGate.template.json"), "utf8")).toContain("AWS::Transfer::Server");
  },
);
