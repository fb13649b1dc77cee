// These need a gateway on which nothing has run.
import { CloudWatchLogs, paginateDescribeLogGroups, paginateFilterLogEvents } from "@aws-sdk/client-cloudwatch-logs";
import { IAM } from "@aws-sdk/client-iam";
import { Lambda } from "@aws-sdk/client-lambda";
import { paginateGetExecutionHistory } from "@aws-sdk/client-sfn";
import { expect, test } from "vitest";
import { clientSettings } from "../../packages/local/environment.ts";
import { WORKFLOWS } from "../../packages/store/names.ts";
import { deployedWorld, executions, sfn } from "../rig/deployed.ts";
import { doEverything } from "../rig/everything.ts";
import { claimsOf } from "../rig/flows.ts";
import { MARKERS, markersIn, planted } from "../rig/markers.ts";
import {
  eventually,
  gateway,
  mailsTo,
  Partner,
  payergate,
  s3,
  sandbox,
  sqs,
  untilIdle,
} from "../stack/harness/index.ts";

const { ArchiveBucket: Bucket, IntakeQueueUrl: QueueUrl } = gateway.outputs;
const world = await deployedWorld();

test("every flow, route, endpoint and operation works on the deployed stack, with IAM enforced", async () => {
  await doEverything(world);

  const all = await executions();
  expect(all.filter(({ status }) => status !== "SUCCEEDED")).toEqual([]);
  expect(
    WORKFLOWS.filter((name) => !all.some(({ stateMachineArn }) => stateMachineArn.endsWith(`PayerGate-${name}`))),
  ).toEqual([]);
});

test("the emulator did hold each function to its role", async () => {
  const iam = new IAM(clientSettings(gateway.endpoint));
  const { Role } = await new Lambda(clientSettings(gateway.endpoint)).getFunctionConfiguration({
    FunctionName: gateway.outputs.OperationsFunction,
  });
  const denial = { RoleName: Role.split("/").at(-1), PolicyName: "denial" };
  const Statement = [{ Effect: "Deny", Action: "dynamodb:Query", Resource: "*" }];

  await iam.putRolePolicy({ ...denial, PolicyDocument: JSON.stringify({ Version: "2012-10-17", Statement }) });
  const { code } = await payergate("claim", "ZQACCOUNT1");
  await iam.deleteRolePolicy(denial);

  expect([code, (await payergate("claim", "ZQACCOUNT1")).code]).toEqual([2, 0]);
});

test("a poison message reaches its dead-letter queue, holds up nobody else, and is recovered by replay", async () => {
  await world.load("medicare", "code-lists", "list,code\nndc,00002143380");
  const [Key] = await world.keys("reference/medicare/code-lists/");
  const sound = await world.read(Key);
  await s3.putObject({ Bucket, Key, Body: "ZQLAST is not JSON\n" });
  // Five tries take a quarter of an hour.
  const { RedrivePolicy } = (await sqs.getQueueAttributes({ QueueUrl, AttributeNames: ["All"] })).Attributes;
  await sqs.setQueueAttributes({
    QueueUrl,
    Attributes: { RedrivePolicy: JSON.stringify({ ...JSON.parse(RedrivePolicy), maxReceiveCount: 1 }) },
  });
  const deadLetters = async () =>
    (await world.store.queues.deadLetters()).reduce((sum, { messages }) => sum + messages, 0);
  const rides = new Partner("rides");

  await (await rides.logIn()).write(
    "/inbound/stuck.837",
    planted(claimsOf(9201, ["ZQACCOUNT201"], { sender: "RIDES01" })),
  );
  await eventually(async () => expect(await world.store.transmissions.unanswered("rides")).toHaveLength(1));
  const other = await sandbox.send(planted(claimsOf(9202, ["ZQACCOUNT202"])));
  await eventually(async () => expect(await deadLetters()).toBe(1));
  await s3.putObject({ Bucket, Key, Body: sound });
  const { stdout } = await payergate("replay");

  const [answer] = await rides.answers("stuck.837");
  await untilIdle();
  expect([other.accepted, answer.accepted, await deadLetters()]).toEqual([true, true, 0]);
  expect(stdout).toBe(`Put 1 dead letter back.\nTook up the transmission ${answer.transmission}.\n`);
  expect(
    await world
      .keys(`hand-off/medicare/claims/`)
      .then((keys) => keys.filter((key) => key.includes(answer.transmission))),
  ).toHaveLength(2);
  expect((await payergate("replay")).stdout).toContain("Every upload has been answered");
});

test("after all that, no marker is in a log, a workflow's history or an e-mail", async () => {
  const client = new CloudWatchLogs(clientSettings(gateway.endpoint));
  const [logs, history] = [[], []];
  for await (const { logGroups } of paginateDescribeLogGroups({ client }, {}))
    for (const { logGroupName } of logGroups)
      for await (const { events } of paginateFilterLogEvents({ client }, { logGroupName }))
        logs.push(...events.map(({ message }) => message));
  for (const { executionArn } of await executions())
    for await (const { events } of paginateGetExecutionHistory({ client: sfn }, { executionArn }))
      history.push(...events);
  const mails = await mailsTo("@");
  let stored = "";
  for (const key of await world.keys(""))
    if (/^(received|loaded|sent)\//.test(key)) stored += `${await world.read(key)}\n`;
  console.log(
    `${MARKERS.length} markers, sought in ${logs.length} log events, ${history.length} history events and ${mails.length} e-mails.`,
  );

  expect.soft(MARKERS.filter((marker) => !stored.includes(marker))).toEqual([]);
  expect(logs.join()).toContain("Chunk handled");
  expect(logs.join()).toContain("A message failed");
  expect(Math.min(history.length, mails.length)).toBeGreaterThan(3);
  expect([logs.join("\n"), JSON.stringify(history), JSON.stringify(mails)].map(markersIn)).toEqual([[], [], []]);
});
