import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { S3 } from "@aws-sdk/client-s3";
import { clientSettings } from "../../packages/local/environment.ts";
import { gatewayHome } from "../../packages/local/home.ts";
import { SftpClient } from "../../packages/local/sftp/client.ts";
import { sendFile } from "../../packages/local/submission.ts";
import { parseConfiguration } from "../../packages/partners/configuration.ts";
import { receive } from "../../packages/pipeline/intake.ts";
import { work } from "../../packages/pipeline/work.ts";
import { openStore } from "../../packages/store/index.ts";
import { claimFile } from "../claim-file.ts";
import { commandIn, temporaryHome } from "../stack/harness/command.ts";
import { resourcesOf, settingsWith } from "../stack/harness/watching.ts";
import { Meter, PRICES } from "./cost.ts";
import { bar, show } from "./measure.ts";

const [FEW, MANY] = [5000, 50_000];
const ids = Array.from({ length: 20 }, (_, n) => `partner${n + 1}`);
const configuration = {
  plans: [{ id: "bench", name: "Example Health Plan", receiverId: "PAYER01", timeZone: "America/Chicago" }],
  partners: ids.map((id) => ({ id, plan: "bench", senderIds: [id.toUpperCase()], production: true })),
};

let controlNumber = 0;

/** Production claims, 5,000 to an interchange. */
const claimsOf = (partner, claims) =>
  Array.from({ length: Math.ceil(claims / FEW) }, () =>
    claimFile({ claims: Math.min(claims, FEW), sender: partner.toUpperCase(), controlNumber: ++controlNumber }),
  ).join("");

function requireAccepted(acknowledgement, claims) {
  const accepted = acknowledgement.match(/STC\*A2:20/g)?.length;
  if (accepted !== claims) throw new Error(`The 277CA accepts ${accepted} claims, not ${claims}.`);
}

/** The most that any of this gateway's functions has held so far. Only Linux tells. */
function peakMebibytes(home) {
  const peakOf = (pid) => {
    try {
      const isOurs = readFileSync(`/proc/${pid}/cmdline`, "utf8").includes(
        join(gatewayHome(home).scratch, "ministack-lambda"),
      );
      return isOurs ? Number(/VmHWM:\s+(\d+)/.exec(readFileSync(`/proc/${pid}/status`, "utf8"))[1]) / 1024 : 0;
    } catch {
      return 0;
    }
  };
  return Math.max(...readdirSync("/proc").filter(Number).map(peakOf));
}

/** From the first byte over SFTP until the last partner has downloaded its 277CA. */
async function timed(label, gateway, folder, partners, claims) {
  const senders = [];
  for (const username of partners) {
    const path = join(folder, `${username}-${controlNumber}.837`);
    writeFileSync(path, claimsOf(username, claims));
    const privateKey = readFileSync(gatewayHome(gateway.home).privateKey(username), "utf8");
    senders.push([await SftpClient.connect({ ...gateway.sftp, username, privateKey }), path]);
  }
  const start = performance.now();
  await Promise.all(
    senders.map(async ([client, path]) => {
      const { responses, outbound } = await sendFile(client, path);
      requireAccepted(
        String(await client.read(`${outbound}/${responses.find((name) => name.endsWith(".277"))}`)),
        claims,
      );
      client.close();
    }),
  );
  const figures = { seconds: (performance.now() - start) / 1000, mebibytes: peakMebibytes(gateway.home) };
  show(label, figures);
  return figures;
}

/** Takes a file through the same steps in this process, where each request can be counted. */
async function metered(gateway, claims) {
  const [meter, pointers] = [new Meter(), []];
  async function around(call, send) {
    const isQueued = call.command === "SendMessageBatchCommand";
    if (isQueued) pointers.push(...call.input.Entries.map(({ MessageBody }) => JSON.parse(MessageBody)));
    const sending = isQueued ? Promise.resolve({ output: {} }) : send();
    meter.count(call, (await sending.catch(() => ({}))).output);
    return sending;
  }
  // A mailbox of its own keeps the deployed intake from taking the file.
  const [s3, Bucket] = [new S3({ ...clientSettings(gateway.endpoint), forcePathStyle: true }), `counted-${claims}`];
  await s3.createBucket({ Bucket });
  await s3.putBucketVersioning({ Bucket, VersioningConfiguration: { Status: "Enabled" } });
  const [partner] = ids;
  const Body = claimsOf(partner, claims);
  const { VersionId: versionId } = await s3.putObject({ Bucket, Key: `inbound/${partner}/counted.837`, Body });
  meter.upload(Body.length);
  const resources = { ...(await resourcesOf(gateway)), MAILBOX_BUCKET: Bucket };
  const store = openStore(resources, settingsWith(gateway, around));
  const steps = { store, profiles: [], configuration: parseConfiguration(configuration) };
  async function invoke(step) {
    const start = performance.now();
    const result = await step();
    meter.invocation((performance.now() - start) / 1000);
    return result;
  }
  const upload = { partner, path: "counted.837", versionId, bytes: Body.length, arrivedAt: new Date().toISOString() };
  const { number } = await invoke(() => receive(upload, steps));
  for (const pointer of pointers) await invoke(() => work(pointer, steps));
  const { Body: answer } = await s3.getObject({ Bucket: resources.ARCHIVE_BUCKET, Key: `sent/${number}/277` });
  requireAccepted(await answer.transformToString(), claims);
  return meter;
}

function showCosts(sizes, meters) {
  const row = (label, values) =>
    console.log(`  ${label.padEnd(30)}${values.map((value) => String(value).padStart(12)).join("")}`);
  row("claims in the file", sizes);
  row(
    "requests of ours",
    meters.map(({ requests }) => requests),
  );
  for (const name of Object.keys(PRICES))
    row(
      name,
      meters.map(({ used }) => Number(used[name].toFixed(2))),
    );
  row(
    "dollars for 1,000 claims",
    meters.map(({ dollars }, n) => ((dollars / sizes[n]) * 1000).toFixed(4)),
  );
}

export default async function benchmark(folder) {
  const PAYERGATE_CONFIGURATION = join(folder, "configuration.json");
  writeFileSync(PAYERGATE_CONFIGURATION, JSON.stringify(configuration));
  const { home, discard } = temporaryHome();
  const payergate = commandIn(home, { PAYERGATE_CONFIGURATION });
  try {
    const up = await payergate("up");
    if (up.code !== 0) throw new Error(up.stderr);
    const gateway = JSON.parse((await payergate("status", "--json")).stdout);

    await timed("one claim, to start the functions", gateway, folder, ids.slice(0, 1), 1);
    const few = await timed("5,000 claims", gateway, folder, ids.slice(0, 1), FEW);
    const many = await timed("50,000 claims", gateway, folder, ids.slice(0, 1), MANY);
    await timed("20 partners at once, 2,500 claims each", gateway, folder, ids, MANY / ids.length);
    const sizes = [1, 100, FEW, MANY];
    const meters = [];
    for (const claims of sizes) meters.push(await metered(gateway, claims));
    showCosts(sizes, meters);

    bar("requests of ten times the claims", meters[3].requests / meters[2].requests, 10);
    bar("memory of ten times the claims", many.mebibytes / few.mebibytes, 10);
    bar("dollars for 1,000 claims, in files of 5,000", (meters[2].dollars / FEW) * 1000, 0.01);
  } finally {
    discard();
  }
}
