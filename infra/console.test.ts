import { App, Stack } from "aws-cdk-lib";
import { Match, Template } from "aws-cdk-lib/assertions";
import { expect, test } from "vitest";
import { exampleConfiguration } from "./example.ts";
import { PayerGate } from "./payergate.ts";

function templateWith(console) {
  const stack = new Stack(new App({ context: { "aws:cdk:bundling-stacks": [] } }), "PayerGate");
  const plans = exampleConfiguration.plans.slice(0, 1);
  new PayerGate(stack, "Gateway", { plans, partners: [], https: false, console });
  return Template.fromStack(stack);
}

const deployed = templateWith({
  domain: { name: "edi.payer.example", certificateArn: "arn:aws:acm:us-east-1:111111111111:certificate/x" },
});
const local = templateWith({ site: false });
const propertiesOf = (template, type) =>
  Object.values(template.findResources(type)).map(({ Properties }) => Properties);

test("the pool demands an authenticator, lets nobody sign up, and starts empty", () => {
  deployed.hasResourceProperties("AWS::Cognito::UserPool", {
    MfaConfiguration: "ON",
    EnabledMfas: ["SOFTWARE_TOKEN_MFA"],
    AdminCreateUserConfig: { AllowAdminCreateUserOnly: true },
  });
  deployed.resourceCountIs("AWS::Cognito::UserPoolUser", 0);
  expect(JSON.stringify(deployed.toJSON())).not.toContain("AdminSetUserPassword");
});

test("a local gateway has the same sign-in and the same guard on its API, so there is nothing to switch on", () => {
  for (const type of [
    "Cognito::UserPool",
    "Cognito::UserPoolClient",
    "ApiGatewayV2::Route",
    "ApiGatewayV2::Authorizer",
    "Lambda::Function",
  ])
    expect(propertiesOf(local, `AWS::${type}`)).toEqual(propertiesOf(deployed, `AWS::${type}`));
  expect(propertiesOf(deployed, "AWS::ApiGatewayV2::Route").map(({ AuthorizationType }) => AuthorizationType)).toEqual([
    "JWT",
  ]);
});

test("the site runs only its own scripts, and the API's answers are never cached", () => {
  const [{ ResponseHeadersPolicyConfig }] = propertiesOf(deployed, "AWS::CloudFront::ResponseHeadersPolicy");

  expect(JSON.stringify(ResponseHeadersPolicyConfig)).toContain("default-src 'none'; script-src 'self';");
  deployed.hasResourceProperties("AWS::CloudFront::Distribution", {
    DistributionConfig: {
      Aliases: ["edi.payer.example"],
      CacheBehaviors: [
        Match.objectLike({ PathPattern: "/api/*", CachePolicyId: "4135ea2d-6df8-44a3-9df3-4b5a84be39ad" }),
      ],
    },
  });
});

test("without the console there are no users and no site", () => {
  expect(JSON.stringify(templateWith(false).toJSON())).not.toMatch(/AWS::(Cognito|CloudFront)::/);
});
