import { App, Stack } from "aws-cdk-lib";
import { Match, Template } from "aws-cdk-lib/assertions";
import { describe, expect, test } from "vitest";
import cdkJson from "../cdk.json" with { type: "json" };
import { exampleConfiguration } from "./example.ts";
import { PayerGate, type PayerGateProps } from "./payergate.ts";

function build(props: Partial<PayerGateProps> = {}, id = "Gateway"): Stack {
  // app.test.ts covers bundling and validation, which are slow.
  const skipped = { "aws:cdk:bundling-stacks": [], "@aws-cdk/core:validateAgainstDefaultRules": false };
  const stack = new Stack(new App({ context: { ...cdkJson.context, ...skipped } }), "PayerGate");
  new PayerGate(stack, id, { ...exampleConfiguration, ...props });
  return stack;
}

const QUEUES = ["Claims", "Eligibility", "Enrollment", "Intake", "Relay", "Remittance", "Status"];

const template = Template.fromStack(build({ alarmEmail: "edi@example.com" }));
const variant = Template.fromStack(build({ transferFamily: false, https: false, maxConcurrency: 3 }, "Renamed"));
const { Resources, Outputs } = template.toJSON();
const arnOf = (id: string) => ({ "Fn::GetAtt": [id, "Arn"] });
const idsOf = (type: string, Properties = {}) => Object.keys(template.findResources(type, { Properties }));
const functionId = (name: string) => idsOf("AWS::Lambda::Function", { Description: `payergate ${name}` })[0] ?? "";
const functionNamed = (name: string) => Resources[functionId(name)].Properties;
const thisAccount = { StringEquals: { "aws:SourceAccount": { Ref: "AWS::AccountId" } } };

/** The resources on which a role may take an action, written as `Mailbox/inbound/*`. */
function reach(role: string, action: string, within = template): string[] {
  type Reference = { "Fn::GetAtt": string[] } | { "Fn::Join": [string, Reference[]] } | string;
  const name = (reference: Reference): string => {
    if (typeof reference === "string") return reference;
    if ("Ref" in reference) return `${reference.Ref}`;
    return "Fn::Join" in reference ? reference["Fn::Join"][1].map(name).join("") : `${reference["Fn::GetAtt"][0]}`;
  };
  return Object.values(within.findResources("AWS::IAM::Policy", { Properties: { Roles: [{ Ref: role }] } }))
    .flatMap(({ Properties }) => Properties.PolicyDocument.Statement)
    .filter(({ Action }) => [Action].flat().includes(action))
    .flatMap(({ Resource }) => [Resource].flat().map(name))
    .sort();
}
const roleOf = (name: string): string => functionNamed(name).Role["Fn::GetAtt"][0];

describe("stored data", () => {
  test.each([
    ["AWS::KMS::Key", ["DataKey"]],
    ["AWS::S3::Bucket", ["AccessLogs", "Archive", "ConsoleFiles", "Mailbox"]],
    ["AWS::Cognito::UserPool", ["ConsoleUsers"]],
    ["AWS::DynamoDB::Table", ["Table"]],
    ["AWS::SecretsManager::Secret", ["PgpSecret"]],
    ["AWS::SQS::Queue", QUEUES.flatMap((id) => [`${id}DeadLetters`, `${id}Queue`])],
  ])("every %s is retained, under an id that survives renaming the construct", (type, ids) => {
    for (const each of [template, variant]) {
      expect(Object.keys(each.findResources(type)).sort()).toEqual(ids);
      each.allResources(type, { DeletionPolicy: "Retain", UpdateReplacePolicy: "Retain" });
    }
  });

  test.each(["Mailbox", "Archive"])("%s is versioned, under our key, and drops abandoned uploads", (id) => {
    expect(Resources[id].Properties).toMatchObject({
      VersioningConfiguration: { Status: "Enabled" },
      BucketEncryption: {
        ServerSideEncryptionConfiguration: [{ ServerSideEncryptionByDefault: { KMSMasterKeyID: arnOf("DataKey") } }],
      },
    });
    expect(Resources[id].Properties.LifecycleConfiguration.Rules).toContainEqual(
      expect.objectContaining({ AbortIncompleteMultipartUpload: { DaysAfterInitiation: 7 } }),
    );
  });

  test("only work in flight expires, and answers that have been removed", () => {
    const expiring = ["Mailbox", "Archive"]
      .flatMap((id) => Resources[id].Properties.LifecycleConfiguration.Rules)
      .filter((rule) => rule.ExpirationInDays || rule.NoncurrentVersionExpiration);

    expect(expiring).toMatchObject([{ Prefix: "outbound/" }, { Prefix: "work/", ExpirationInDays: 30 }]);
    expect(expiring[0].ExpirationInDays).toBeUndefined();
  });

  test.each([
    ["AWS::S3::BucketPolicy", 4],
    ["AWS::SQS::QueuePolicy", QUEUES.length * 2],
  ])("every %s refuses requests without TLS", (type, count) => {
    const denial = Match.objectLike({ Effect: "Deny", Condition: { Bool: { "aws:SecureTransport": "false" } } });

    expect(idsOf(type, { PolicyDocument: { Statement: Match.arrayWith([denial]) } })).toHaveLength(count);
  });

  test("the table has its keys, expiry, recovery and encryption", () => {
    expect(Resources.Table.Properties).toMatchObject({
      KeySchema: [
        { AttributeName: "pk", KeyType: "HASH" },
        { AttributeName: "sk", KeyType: "RANGE" },
      ],
      TimeToLiveSpecification: { AttributeName: "expiresAt", Enabled: true },
      PointInTimeRecoverySpecification: { PointInTimeRecoveryEnabled: true },
      SSESpecification: { KMSMasterKeyId: arnOf("DataKey") },
    });
  });
});

describe("the path of a file", () => {
  test("S3 itself announces uploads, and only uploads, to the intake queue", () => {
    expect(Resources.Mailbox.Properties.NotificationConfiguration).toEqual({
      QueueConfigurations: [
        {
          Event: "s3:ObjectCreated:*",
          Queue: arnOf("IntakeQueue"),
          Filter: { S3Key: { Rules: [{ Name: "prefix", Value: "inbound/" }] } },
        },
      ],
    });
    expect(JSON.stringify(Resources)).not.toMatch(/"Type":"(Custom::|AWS::CloudFormation::CustomResource)/);
  });

  test("the queue and its key admit S3 before the bucket is created", () => {
    const s3 = { Principal: { Service: "s3.amazonaws.com" }, Condition: thisAccount };
    const [policy] = idsOf("AWS::SQS::QueuePolicy", {
      Queues: [{ Ref: "IntakeQueue" }],
      PolicyDocument: { Statement: Match.arrayWith([Match.objectLike({ ...s3, Action: "sqs:SendMessage" })]) },
    });

    expect(Resources.Mailbox.DependsOn).toContain(policy);
    expect(Resources.DataKey.Properties.KeyPolicy.Statement).toContainEqual(
      expect.objectContaining({ ...s3, Action: ["kms:Decrypt", "kms:GenerateDataKey"] }),
    );
  });

  test.each(QUEUES)("%s takes one message at a time, hidden for longer than it can run", (id) => {
    const name = id.toLowerCase();
    template.hasResourceProperties("AWS::Lambda::EventSourceMapping", {
      EventSourceArn: arnOf(`${id}Queue`),
      FunctionName: { Ref: functionId(name) },
      BatchSize: 1,
      FunctionResponseTypes: ["ReportBatchItemFailures"],
    });
    const queue = Resources[`${id}Queue`].Properties;
    expect(functionNamed(name).Timeout).toBe(900);
    expect(queue.VisibilityTimeout).toBeGreaterThan(900);
    expect(queue.RedrivePolicy.deadLetterTargetArn).toEqual(arnOf(`${id}DeadLetters`));
    expect(functionNamed(name).Environment.Variables).toMatchObject({
      MAILBOX_BUCKET: { Ref: "Mailbox" },
      ARCHIVE_BUCKET: { Ref: "Archive" },
      TABLE_NAME: { Ref: "Table" },
      EVENT_BUS_NAME: Outputs.EventBusName.Value,
      POWERTOOLS_SERVICE_NAME: name,
    });
  });

  test("intake has 10 GB to spool to", () => {
    expect(functionNamed("intake").EphemeralStorage).toEqual({ Size: 10240 });
  });

  test("maxConcurrency caps every worker", () => {
    variant.allResourcesProperties("AWS::Lambda::EventSourceMapping", { ScalingConfig: { MaximumConcurrency: 3 } });
  });
});

describe("permissions", () => {
  const archive = ["Archive/hand-off/*", "Archive/received/*", "Archive/sent/*", "Archive/work/*"];
  const readable = [...archive, "Archive/reference/*"].sort();

  test.each(["intake", "claims"])("%s writes to the archive, the outbound folders, the table and the bus", (name) => {
    const role = roleOf(name);

    expect(reach(role, "s3:PutObject")).toEqual([...archive, "Mailbox/outbound/*"]);
    for (const action of ["PutItem", "UpdateItem", "DeleteItem", "BatchWriteItem"]) {
      expect(reach(role, `dynamodb:${action}`)).toEqual(["Table"]);
    }
    expect(reach(role, "dynamodb:Query")).toEqual([
      "Table",
      "Table/index/index1",
      "Table/index/index2",
      "Table/index/index3",
    ]);
    expect(reach(role, "kms:GenerateDataKey")).toEqual(["DataKey"]);
    expect(reach(role, "events:PutEvents")).toEqual(idsOf("AWS::Events::EventBus"));
  });

  test.each([
    ["s3:GetObject", [...readable, "Mailbox/inbound/*"], readable],
    ["s3:GetObjectVersion", ["Mailbox/inbound/*"], []],
    ["s3:DeleteObject", ["Mailbox/inbound/*"], []],
    ["s3:DeleteObjectVersion", ["Mailbox/inbound/*"], []],
    ["secretsmanager:GetSecretValue", ["PgpSecret"], []],
  ])("%s reaches further for intake than for claims", (action, intake, claims) => {
    expect(reach(roleOf("intake"), action)).toEqual(intake);
    expect(reach(roleOf("claims"), action)).toEqual(claims);
  });

  test("the identity function can only write its log", () => {
    const policies = idsOf("AWS::IAM::Policy", { Roles: [{ Ref: roleOf("identity") }] });

    expect(policies.flatMap((id) => Resources[id].Properties.PolicyDocument.Statement)).toMatchObject([
      { Action: ["logs:CreateLogStream", "logs:PutLogEvents"] },
    ]);
  });

  test("the partners' role is for Transfer Family, and reaches only the mailbox", () => {
    const [role] = functionNamed("identity").Environment.Variables.PARTNER_ROLE["Fn::GetAtt"];

    expect(Resources[role].Properties.AssumeRolePolicyDocument.Statement).toMatchObject([
      { Principal: { Service: "transfer.amazonaws.com" }, Condition: thisAccount },
    ]);
    expect(reach(role, "s3:PutObject")).toEqual(["Mailbox/inbound/*"]);
    expect(reach(role, "s3:GetObject")).toEqual(["Mailbox/inbound/*", "Mailbox/outbound/*"]);
    expect(reach(role, "kms:GenerateDataKey")).toEqual(["DataKey"]);
  });
});

describe("workflows", () => {
  test.each(idsOf("AWS::StepFunctions::StateMachine"))("a failure of %s raises an alarm", (id) => {
    const Dimensions = [{ Name: "StateMachineArn", Value: arnOf(id) }];

    expect(idsOf("AWS::CloudWatch::Alarm", { MetricName: "ExecutionsFailed", Dimensions })).toHaveLength(1);
  });

  test("each plan's time zone has a calendar", () => {
    const zones = idsOf("AWS::Scheduler::Schedule", { State: "ENABLED" }).map(
      (id) => Resources[id].Properties.ScheduleExpressionTimezone,
    );

    expect(new Set(zones)).toEqual(new Set(exampleConfiguration.plans.map(({ timeZone }) => timeZone)));
  });
});

describe("SFTP", () => {
  test("the server asks the identity function, which only that server may call", () => {
    expect(Resources.SftpServer.Properties).toMatchObject({
      Protocols: ["SFTP"],
      IdentityProviderType: "AWS_LAMBDA",
      IdentityProviderDetails: { Function: arnOf(functionId("identity")) },
      ProtocolDetails: { SetStatOption: "ENABLE_NO_OP" },
    });
    expect(
      idsOf("AWS::Lambda::Permission", { FunctionName: arnOf(functionId("identity")) }).map(
        (id) => Resources[id].Properties,
      ),
    ).toMatchObject([{ Principal: "transfer.amazonaws.com", SourceArn: arnOf("SftpServer") }]);
  });

  test("switching it and HTTPS off removes them and their outputs, and no other output", () => {
    const keys = [
      "ArchiveBucket",
      "ConsoleApiId",
      "ConsoleClient",
      "ConsoleUrl",
      "ConsoleUserPool",
      "EventBusName",
      "IdentityFunction",
      "IntakeQueueUrl",
      "MailboxBucket",
      "OperationsFunction",
      "TableName",
    ];

    variant.resourceCountIs("AWS::Transfer::Server", 0);
    variant.resourcePropertiesCountIs("AWS::ApiGatewayV2::Api", { Name: "payergate" }, 0);
    expect(Object.keys(variant.findOutputs("*")).sort()).toEqual(keys);
    expect(Object.keys(Outputs).sort()).toEqual([...keys, "SftpEndpoint", "HttpsEndpoint", "HttpsFunction"].sort());
  });
});

describe("alarms", () => {
  const alarmsOn = (MetricName: string, Value: object) =>
    idsOf("AWS::CloudWatch::Alarm", { MetricName, Dimensions: [Match.objectLike({ Value })] });

  test.each(idsOf("AWS::Lambda::Function"))("errors of %s raise one", (id) => {
    expect(alarmsOn("Errors", { Ref: id })).toHaveLength(1);
  });

  test.each(idsOf("AWS::SQS::Queue"))("messages left in %s raise one", (id) => {
    const metric = id.endsWith("DeadLetters") ? "ApproximateNumberOfMessagesVisible" : "ApproximateAgeOfOldestMessage";

    expect(alarmsOn(metric, { "Fn::GetAtt": [id, "QueueName"] })).toHaveLength(1);
  });

  test("all of them can reach the e-mail address through the encrypted topic", () => {
    const topic = { Ref: idsOf("AWS::SNS::Topic")[0] };
    const Statement = Match.arrayWith([
      Match.objectLike({ Effect: "Allow", Principal: { Service: "cloudwatch.amazonaws.com" } }),
    ]);

    template.allResourcesProperties("AWS::CloudWatch::Alarm", { AlarmActions: [topic] });
    template.hasResourceProperties("AWS::SNS::TopicPolicy", { PolicyDocument: { Statement } });
    template.hasResourceProperties("AWS::KMS::Key", { KeyPolicy: { Statement } });
    template.hasResourceProperties("AWS::SNS::Subscription", { TopicArn: topic, Endpoint: "edi@example.com" });
  });
});

describe("configuration", () => {
  const acme = { id: "acme", plan: "example", senderIds: ["ACME"] };

  test("the example creates no login", () => {
    expect(exampleConfiguration.partners.filter((partner) => partner.credentials)).toEqual([]);
  });

  test.each([
    [{ plan: "other" }, "Partner acme names the plan other, which is not defined."],
    [{ profile: "tenncare", identifiers: { withholdPercent: "ten" } }, 'withholdPercent is "ten". Use a percentage'],
    [{ credentials: { passwordHash: "scrypt$5" } }, "The password hash of partner acme is damaged."],
  ])("a partner with %j stops synthesis", (mistake, message) => {
    expect(() => build({ partners: [{ ...acme, ...mistake }] })).toThrow(message);
  });
});

test("the dashboard shows every alarm, function and queue", () => {
  const [dashboard] = idsOf("AWS::CloudWatch::Dashboard");
  const body = JSON.stringify(Resources[dashboard].Properties.DashboardBody);
  const ours = idsOf("AWS::Lambda::Function", { Description: Match.stringLikeRegexp("^payergate") });

  expect(
    [...idsOf("AWS::CloudWatch::Alarm"), ...ours, ...idsOf("AWS::SQS::Queue")].filter((id) => !body.includes(id)),
  ).toEqual([]);
});

test("the stack has room within CloudFormation's 500 resources and 1 MB", () => {
  expect(Object.keys(Resources).length).toBeLessThan(400);
  expect(JSON.stringify(template.toJSON(), null, 1).length).toBeLessThan(900_000);
});

describe("retention", () => {
  test("reaches every log group, the access logs and the uploads, and never what was sent", () => {
    const kept = Template.fromStack(build({ retention: { logDays: 90, accessLogDays: 731, uploadDays: 3653 } }));
    const expiryIn = (id) =>
      kept
        .toJSON()
        .Resources[id].Properties.LifecycleConfiguration.Rules.flatMap(({ Prefix = "", ExpirationInDays }) =>
          ExpirationInDays ? `${Prefix} ${ExpirationInDays}` : [],
        );

    template.allResourcesProperties("AWS::Logs::LogGroup", { RetentionInDays: 365 });
    kept.allResourcesProperties("AWS::Logs::LogGroup", { RetentionInDays: 90 });
    expect(["AccessLogs", "Archive"].map(expiryIn)).toEqual([
      [" 731"],
      ["work/ 30", "received/ 3653", "hand-off/ 3653", "https/ 3653"],
    ]);
  });

  test.each([
    [{ logDays: 100 }, /CloudWatch takes 1, 3, 5/],
    [{ uploadDays: 30 }, /at least 400 days/],
  ])("%j stops synthesis", (retention, words) => {
    expect(() => build({ retention })).toThrow(words);
  });
});

test("a function that is connected to the pipeline may abort an upload to a mailbox, as the gateway's own may not", () => {
  const stack = build();
  const { pipeline } = stack.node.findChild("Gateway") as PayerGate;
  const [role] = functionNamed("intake").Role["Fn::GetAtt"];

  pipeline.connect(pipeline.intake);

  expect(reach(role, "s3:AbortMultipartUpload", Template.fromStack(stack))).toContain("Mailbox/outbound/*");
  expect(reach(role, "s3:AbortMultipartUpload")).not.toContain("Mailbox/outbound/*");
});
