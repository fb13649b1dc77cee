import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { projectRoot } from "../../local/project.ts";
import { listOf } from "../../x12/wording.ts";

/** It is an ES module whatever the folder's package.json says. */
const APP = "app.mts";

const SOURCE = `import { App, Stack } from "aws-cdk-lib";
import { PayerGate } from "payergate/cdk";

const stack = new Stack(new App(), "PayerGate");

new PayerGate(stack, "Gateway", {
  // alarmEmail: "edi@payer.example",
  plans: [{ id: "my-plan", name: "My Health Plan", receiverId: "PAYER01", timeZone: "America/Chicago" }],
  partners: [
    {
      id: "acme",
      plan: "my-plan",
      senderIds: ["SUBMITTER01"],
      // Until this is true, it may send only tests.
      production: false,
      // It cannot log in until it has a key: the line in its id_ed25519.pub.
      credentials: { publicKeys: [] },
    },
  ],
});
`;

const json = (value: object) => `${JSON.stringify(value, null, 2)}\n`;

/** Overwrites nothing. */
export async function init(): Promise<number> {
  const settings = JSON.parse(readFileSync(join(projectRoot, "cdk.json"), "utf8"));
  const files = {
    [APP]: SOURCE,
    "cdk.json": json({ ...settings, app: `node --import tsx ${APP}` }),
    "tsconfig.json": json({
      compilerOptions: { module: "nodenext", target: "es2023", strict: true, noEmit: true, skipLibCheck: true },
    }),
    ".gitignore": "node_modules/\ncdk.out/\n.payergate/\n",
  };
  const taken = [APP, "cdk.json"].filter((name) => existsSync(name));
  if (taken.length > 0) throw new Error(`This folder already has ${listOf(taken, "and")}. Use another.`);
  const fresh = Object.entries(files).filter(([name]) => !existsSync(name));
  for (const [name, text] of fresh) writeFileSync(name, text, { flag: "wx" });
  const names = listOf(
    fresh.map(([name]) => name),
    "and",
  );
  console.log(`Wrote ${names}. Put your plan and partners in ${APP}, and then:
  npx cdk synth                        checks it, with no AWS account
  npx cdk bootstrap && npx cdk deploy  deploys it`);
  return 0;
}
