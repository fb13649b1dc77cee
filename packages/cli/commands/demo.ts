import { randomInt } from "node:crypto";
import { readFile, writeFile } from "node:fs/promises";
import { extname, join, relative } from "node:path";
import { startGateway } from "../../local/gateway.ts";
import { gatewayHome } from "../../local/home.ts";
import { localLogin, sftpCommand } from "../../local/login.ts";
import { projectRoot } from "../../local/project.ts";
import { SftpClient } from "../../local/sftp/client.ts";
import { saveAnswer, sendFile } from "../../local/submission.ts";
import { showStep } from "./up.ts";

const PARTNER = "sandbox";
const SAMPLE = "837p-mixed.837";

const MEANINGS: Readonly<Record<string, string>> = {
  ".ta1": "TA1: did the envelope arrive whole, from a known sender, for the first time?",
  ".999": "999: does the file follow the 837P's syntax?",
  ".277": "277CA: which claims were accepted, and why were the others not?",
  ".txt": "the report above",
};

/** A control number that the gateway has seen would make the sample a duplicate. */
function withFreshControlNumber(sample: string): string {
  const fresh = String(randomInt(100_000_000, 1_000_000_000));
  return sample.replace(/^(ISA(?:\*[^*]*){12}\*|IEA\*\d+\*)\d{9}/gm, (_, before) => before + fresh);
}

const nearby = (path: string) => (relative(".", path).startsWith("..") ? path : relative(".", path));

/** Exits 0 although claims are rejected: that is what the sample is for. */
export async function demo(): Promise<number> {
  const home = gatewayHome();
  const gateway = await startGateway(home, showStep);
  const sample = join(projectRoot, "test", "samples", SAMPLE);
  const file = join(home.scratch, SAMPLE);
  await writeFile(file, withFreshControlNumber(await readFile(sample, "utf8")));

  console.log(`\nThe gateway is up. Its partner ${PARTNER} uploads ${nearby(sample)} over SFTP:`);
  console.log("a batch of professional claims, some of them wrong. This is the report that it gets back.\n");
  const client = await SftpClient.connect(localLogin(home, gateway, PARTNER));
  try {
    const answer = await sendFile(client, file);
    console.log(answer.report.trimEnd().replace(/^(?=.)/gm, "    "));
    console.log("\nThe partner's billing software reads the same in X12. These came from its /outbound folder:");
    for (const path of await saveAnswer(client, answer, home.answers)) {
      console.log(`  ${nearby(path)}  ${MEANINGS[extname(path)] ?? ""}`);
    }
  } finally {
    client.close();
  }

  console.log(`
The gateway is still running.
  Send a file   npx payergate submit FILE --partner ${PARTNER}
  Log in        ${sftpCommand(home, gateway, PARTNER)}
  Stop it       npx payergate down`);
  return 0;
}
