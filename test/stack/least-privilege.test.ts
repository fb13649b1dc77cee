import { expect, test } from "vitest";
import { workflows } from "../../packages/pipeline/workflows/index.ts";
import { SCHEDULED_WORKFLOWS, SUBJECTS, WORKFLOWS } from "../../packages/store/names.ts";
import { doEverything } from "../rig/everything.ts";
import { markersIn } from "../rig/markers.ts";
import { covers, grantsOf, needsOf, resources } from "../rig/policies.ts";
import { openWorld } from "../rig/world.ts";

const ANSWERERS = `(intake|${SUBJECTS.join("|")})`;

/** What a role allows although the flows do not call for it, as "role action resource", and why. */
const SPARE = {
  "Lambda writes the log": /^\w+ logs:\w+ Logs$/,
  "Lambda reads the function's own queue":
    /^(\w+) sqs:(ReceiveMessage|DeleteMessage|ChangeMessageVisibility|GetQueue\w+) \1Queue$/i,
  "An upload of over 5 MB may fail midway": /^\w+ s3:AbortMultipartUpload Archive\//,
  "AWS may ask for the plain action beside that for a version": /^intake s3:(Get|Delete)Object Mailbox\/inbound\/\*$/,
  "The functions share the code of one table":
    /^\w+ dynamodb:(Query|BatchGetItem|BatchWriteItem|UpdateItem|DeleteItem) Table/,
  "A file may mix transactions, and whoever has its last chunk answers them all": new RegExp(
    `^${ANSWERERS} (events:|ses:|sqs:SendMessage \\w+Queue|states:\\w+ \\w+:PayerGate-audit(:\\*)?$|s3:ListBucket |s3:(Get|Put)Object Archive/(hand-off|received|work|reference)/)`,
  ),
  "The calendar or an operator may start any job, and a start may find an earlier one":
    /^((workflow|operations) states:\w+|intake states:DescribeExecution) /,
  "Replay, when there is something to replay":
    /^(operations sqs:(SendMessage \w+Queue|DeleteMessage \w+DeadLetters)|console sqs:SendMessage IntakeQueue)$/,
  "Restoring or showing other kinds of file":
    /^((operations|console|https) s3:GetObject Archive\/(runs|loaded|reference)\/\*|console secretsmanager:GetSecretValue PgpSecret)$/,
  "Two posts of one batch at once": /^https s3:(ListBucket Archive|GetObject Archive\/(https|work\/posted)\/\*)$/,
};

test("each role allows all that its function does and little more, and no patient's data leaves the store", async () => {
  const world = await openWorld();
  await doEverything(world);
  const { calls, told } = world;
  const needs = calls.flatMap((call) => needsOf(call).map((need) => ({ ...need, role: call.role })));
  const roles = [...new Set(needs.map(({ role }) => role))];
  const grants = roles.flatMap((role) => grantsOf(role).map((grant) => ({ ...grant, role })));
  const meets = (grant, need) => grant.role === need.role && covers(grant, need);
  const inWords = (list) => [...new Set(list.map(({ role, action, resource }) => `${role} ${action} ${resource}`))];
  const distinct = [...new Map(needs.map((need) => [JSON.stringify(need), need])).values()];

  const refused = inWords(distinct.filter((need) => !grants.some((grant) => meets(grant, need))));
  const unused = inWords(grants.filter((grant) => !distinct.some((need) => meets(grant, need))));

  console.log(
    `${calls.length} calls of ${roles.length} roles; ${unused.length} of ${inWords(grants).length} grants are spare.`,
  );
  expect(roles.sort()).toEqual([...SUBJECTS, "console", "https", "intake", "operations", "workflow"].sort());
  expect(WORKFLOWS.filter((name) => !told.some((line) => line.includes(`"workflow":"${name}"`)))).toEqual([]);
  expect.soft(refused).toEqual([]);
  expect.soft(unused.filter((grant) => !Object.values(SPARE).some((pattern) => pattern.test(grant)))).toEqual([]);
  expect.soft(markersIn(told.join("\n"))).toEqual([]);
  expect
    .soft(
      markersIn(calls.flatMap(({ service, input }) => (service === "S3Client" ? (input.Key ?? []) : [])).join("\n")),
    )
    .toEqual([]);
}, 400_000);

test("the key's own policy leaves it to the roles' policies", () => {
  const { Statement } = resources.DataKey.Properties.KeyPolicy;

  expect(Statement.filter(({ Effect }) => Effect !== "Allow")).toEqual([]);
  expect(JSON.stringify(Statement.find(({ Action }) => Action === "kms:*").Principal)).toContain(":root");
});

test("the jobs that the calendar may start are those that have one", () => {
  expect(workflows.flatMap(({ name, isDue }) => (isDue ? name : [])).sort()).toEqual(SCHEDULED_WORKFLOWS.toSorted());
});
