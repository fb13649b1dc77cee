// What each call to AWS needs, by the Service Authorization Reference, and what the synthesized stack allows.
import { App, Stack } from "aws-cdk-lib";
import { Template } from "aws-cdk-lib/assertions";
import cdkJson from "../../cdk.json" with { type: "json" };
import { exampleConfiguration } from "../../infra/example.ts";
import { PayerGate } from "../../infra/payergate.ts";

const skipped = { "aws:cdk:bundling-stacks": [], "@aws-cdk/core:validateAgainstDefaultRules": false };
const stack = new Stack(new App({ context: { ...cdkJson.context, ...skipped } }), "PayerGate");
new PayerGate(stack, "Gateway", exampleConfiguration);
export const resources = Template.fromStack(stack).toJSON().Resources;

/** A resource goes by its logical id, and an ARN by what follows its account. */
function nameOf(value) {
  if (typeof value === "string") return value;
  if (value["Fn::Join"])
    return value["Fn::Join"][1]
      .map(nameOf)
      .join("")
      .replace(/^arn:.*AWS::AccountId:/, "");
  const id = value.Ref ?? value["Fn::GetAtt"][0];
  return { "AWS::Events::EventBus": "Bus", "AWS::Logs::LogGroup": "Logs" }[resources[id]?.Type] ?? id;
}

/** The policies of each function's role, by the function's name. */
export const policies = Object.fromEntries(
  Object.values(resources).flatMap(({ Type, Properties: { Description = "", Role } = {} }) => {
    if (Type !== "AWS::Lambda::Function" || !Description.startsWith("payergate ")) return [];
    const own = Object.values(resources).filter(
      ({ Properties }) =>
        Properties?.PolicyDocument && Properties.Roles?.some(({ Ref }) => Ref === Role["Fn::GetAtt"][0]),
    );
    return [[Description.slice("payergate ".length), own]];
  }),
);

export const grantsOf = (role) =>
  policies[role]
    .flatMap(({ Properties }) => Properties.PolicyDocument.Statement)
    .flatMap(({ Effect, Action, Resource, Condition = {} }) => {
      const { "ForAllValues:StringLike": { "dynamodb:LeadingKeys": keys } = {}, ...unknown } = Condition;
      if (Effect !== "Allow" || Object.keys(unknown).length > 0)
        throw new Error("This test cannot judge such a statement.");
      return [Action]
        .flat()
        .flatMap((action) => [Resource].flat().map((each) => ({ action, resource: nameOf(each), keys })));
    });

const fits = (pattern, text) =>
  new RegExp(
    `^${pattern
      .split("*")
      .map((part) => part.replace(/\W/g, "\\$&"))
      .join(".*")}$`,
    "s",
  ).test(text);

export const covers = (grant, { action, resource, key = "" }) =>
  fits(grant.action, action) && fits(grant.resource, resource) && (grant.keys?.some((each) => fits(each, key)) ?? true);

const need = (action, resource, key) => ({ action, resource, key });
const [DECRYPT, ENCRYPT] = [need("kms:Decrypt", "DataKey"), need("kms:GenerateDataKey", "DataKey")];
const objectIn = (path) =>
  path.replace(/^[^/]*-(mailbox|archive)/, (_, name) => (name === "mailbox" ? "Mailbox" : "Archive"));

function ofS3(name, { Bucket, Key, VersionId, CopySource = "" }) {
  const [bucket, object] = [objectIn(Bucket), objectIn(`${Bucket}/${Key}`)];
  const [source, sourceVersion] = decodeURIComponent(CopySource).split("?versionId=");
  const versioned = (action, version) => `s3:${action}${version ? "Version" : ""}`;
  const put = [need("s3:PutObject", object), ENCRYPT];
  return {
    GetObject: [need(versioned("GetObject", VersionId), object), DECRYPT],
    // Without the second, a missing object is a 403.
    HeadObject: [need("s3:GetObject", object), need("s3:ListBucket", bucket)],
    PutObject: put,
    CopyObject: [need(versioned("GetObject", sourceVersion), objectIn(source)), DECRYPT, ...put],
    DeleteObject: [need(versioned("DeleteObject", VersionId), object)],
    ListObjectsV2: [need("s3:ListBucket", bucket)],
    ListObjectVersions: [need("s3:ListBucketVersions", bucket)],
  }[name];
}

function ofDynamoDb(name, { Key, Item, IndexName, TransactItems }) {
  const table = IndexName ? `Table/index/${IndexName}` : "Table";
  const parts = TransactItems?.flatMap(Object.entries).map(([verb, part]) =>
    need(`dynamodb:${verb}Item`, table, (part.Key ?? part.Item).pk),
  );
  return [...(parts ?? [need(`dynamodb:${name}`, table, (Key ?? Item)?.pk)]), DECRYPT];
}

function ofSqs(name, { QueueUrl }) {
  const [subject, dead] = QueueUrl.split(" ");
  const queue = `${subject[0].toUpperCase()}${subject.slice(1)}${dead ? "DeadLetters" : "Queue"}`;
  return [
    need(`sqs:${name.replace("Batch", "")}`, queue),
    ...({ Send: [ENCRYPT, DECRYPT], Rece: [DECRYPT] }[name.slice(0, 4)] ?? []),
  ];
}

const SERVICES = {
  S3: ofS3,
  DynamoDB: ofDynamoDb,
  SQS: ofSqs,
  EventBridge: (name) => [need(`events:${name}`, "Bus")],
  SFN: (name, { stateMachineArn, executionArn = stateMachineArn }) => [
    need(`states:${name}`, executionArn.replace(/^arn:.*?:\d{12}:/, "")),
  ],
  SESv2: (name, { FromEmailAddress }) => [need(`ses:${name}`, `identity/${FromEmailAddress}`)],
  SecretsManager: (name) => [need(`secretsmanager:${name}`, "PgpSecret"), name.startsWith("Put") ? ENCRYPT : DECRYPT],
  CognitoIdentityProvider: (name) => [need(`cognito-idp:${name}`, "ConsoleUsers")],
};

export function needsOf({ service, command, input }) {
  const needs = SERVICES[service.replace("Client", "")]?.(command.replace("Command", ""), input);
  if (!needs) throw new Error(`This test does not know what ${service} ${command} needs.`);
  return needs;
}
