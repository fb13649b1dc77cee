import { App, Stack } from "aws-cdk-lib";
import { Template } from "aws-cdk-lib/assertions";
import { expect, test } from "vitest";
import cdkJson from "../cdk.json" with { type: "json" };
import { exampleConfiguration } from "./example.ts";
import { PayerGate } from "./payergate.ts";

const certificateArn = "arn:aws:acm:us-east-1:111111111111:certificate/example";
const domains = [
  { name: "mtls.payer.example", certificateArn, trustStore: { bucket: "trust", key: "partners.pem", version: "7" } },
  { name: "edi.payer.example", certificateArn },
];

const skipped = { "aws:cdk:bundling-stacks": [], "@aws-cdk/core:validateAgainstDefaultRules": false };
const stack = new Stack(new App({ context: { ...cdkJson.context, ...skipped } }), "PayerGate");
new PayerGate(stack, "Gateway", { ...exampleConfiguration, console: false, https: { domains, requestsPerSecond: 10 } });
const template = Template.fromStack(stack);
const all = (type) => Object.values(template.findResources(type)).map(({ Properties }) => Properties);

test("with domains, the API has no address of its own, and only the one with a trust store asks for certificates", () => {
  const mutual = all("AWS::ApiGatewayV2::DomainName").map((each) => [each.DomainName, each.MutualTlsAuthentication]);

  expect(all("AWS::ApiGatewayV2::Api")).toMatchObject([{ DisableExecuteApiEndpoint: true }]);
  expect(Object.fromEntries(mutual)).toEqual({
    "mtls.payer.example": { TruststoreUri: "s3://trust/partners.pem", TruststoreVersion: "7" },
    "edi.payer.example": undefined,
  });
  expect(all("AWS::ApiGatewayV2::ApiMapping")).toHaveLength(2);
  expect(template.toJSON().Outputs.HttpsEndpoint.Value).toBe("https://mtls.payer.example");
});

test("every route is throttled and logged", () => {
  expect(all("AWS::ApiGatewayV2::Stage")).toMatchObject([
    {
      DefaultRouteSettings: { ThrottlingRateLimit: 10, ThrottlingBurstLimit: 20 },
      AccessLogSettings: { Format: expect.stringContaining("$context.identity.sourceIp") },
    },
  ]);
});

test("the function writes only its own objects and items", () => {
  const { Role } = all("AWS::Lambda::Function").find(({ Description }) => Description === "payergate https");
  const statements = all("AWS::IAM::Policy")
    .filter(({ Roles }) => Roles[0].Ref === Role["Fn::GetAtt"][0])
    .flatMap(({ PolicyDocument }) => PolicyDocument.Statement);
  const allowing = (pattern) => statements.filter(({ Action }) => [Action].flat().some((each) => pattern.test(each)));

  expect(
    JSON.stringify(allowing(/^s3:(Put|Delete)/))
      .match(/\/[\w/]+\*/g)
      .sort(),
  ).toEqual(["/https/*", "/work/posted/*"]);
  expect(allowing(/^dynamodb:(Put|Update|Delete|BatchWrite)/)).toMatchObject([
    { Condition: { "ForAllValues:StringLike": { "dynamodb:LeadingKeys": ["batch#*", "uncollected#*"] } } },
  ]);
  expect(allowing(/^(events|ses|states|secretsmanager):/)).toEqual([]);
});
