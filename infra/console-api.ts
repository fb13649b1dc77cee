import { Duration, Stack, Validations } from "aws-cdk-lib";
import { HttpApi, HttpMethod, HttpStage } from "aws-cdk-lib/aws-apigatewayv2";
import { HttpJwtAuthorizer } from "aws-cdk-lib/aws-apigatewayv2-authorizers";
import { HttpLambdaIntegration } from "aws-cdk-lib/aws-apigatewayv2-integrations";
import { AccountRecovery, Mfa, UserPool, type UserPoolClient } from "aws-cdk-lib/aws-cognito";
import { Construct } from "constructs";
import { DOCUMENTS, LOADED, OUTBOUND, RECEIVED, REFERENCE, REQUESTED, RUNS, SENT } from "../packages/store/prefixes.ts";
import { accessLogsIn } from "./access-logs.ts";
import type { Alarms } from "./alarms.ts";
import type { Deployment } from "./bundler.ts";
import { GatewayFunction } from "./gateway-function.ts";
import { type Pipeline, TABLE_ACTIONS } from "./pipeline.ts";
import { retainAs } from "./retention.ts";
import type { Storage } from "./storage.ts";

export interface ConsoleApiProps {
  readonly storage: Storage;
  readonly alarms: Alarms;
  readonly pipeline: Pipeline;
  readonly deployment: Deployment;
}

const USER_ACTIONS = [
  "AdminCreateUser",
  "AdminListGroupsForUser",
  "AdminAddUserToGroup",
  "AdminRemoveUserFromGroup",
  "AdminUserGlobalSignOut",
  "CreateGroup",
];

export const cognitoUrlOf = (scope: Construct): string => `https://cognito-idp.${Stack.of(scope).region}.amazonaws.com`;

/** The console's users, and the API that answers them. It has no setting that lets anybody in otherwise. */
export class ConsoleApi extends Construct {
  readonly users: UserPool;
  readonly client: UserPoolClient;
  readonly api: HttpApi;
  readonly handler: GatewayFunction;

  constructor(scope: Construct, id: string, props: ConsoleApiProps) {
    super(scope, id);
    const { alarms, deployment, pipeline } = props;
    this.users = retainAs(
      "ConsoleUsers",
      new UserPool(this, "Users", {
        selfSignUpEnabled: false,
        signInCaseSensitive: false,
        mfa: Mfa.REQUIRED,
        mfaSecondFactor: { otp: true, sms: false },
        passwordPolicy: {
          minLength: 14,
          requireDigits: true,
          requireLowercase: true,
          requireSymbols: true,
          requireUppercase: true,
        },
        accountRecovery: AccountRecovery.NONE,
        deletionProtection: true,
      }),
    );
    Validations.of(this.users).acknowledge({
      id: "AwsSolutions-COG8",
      reason: "Every user has a second factor, and none can sign up. The Plus plan is a payer's own choice.",
    });
    this.client = this.users.addClient("Client", {
      authFlows: { userPassword: true },
      disableOAuth: true,
      preventUserExistenceErrors: true,
      // A role that is taken away lasts as long as an access token.
      accessTokenValidity: Duration.minutes(15),
      idTokenValidity: Duration.minutes(15),
      refreshTokenValidity: Duration.hours(10),
    });
    pipeline.operations.lambda.addEnvironment("USER_POOL_ID", this.users.userPoolId);
    pipeline.operations.allow(
      USER_ACTIONS.map((action) => `cognito-idp:${action}`),
      this.users.userPoolArn,
    );

    // API Gateway waits 30 seconds.
    this.handler = new GatewayFunction(this, "Handler", {
      name: "console",
      alarms,
      deployment,
      timeout: Duration.seconds(28),
    });
    this.connect(props);
    this.api = new HttpApi(this, "Api", { apiName: "payergate-console", createDefaultStage: false });
    new HttpStage(this, "Stage", {
      httpApi: this.api,
      autoDeploy: true,
      throttle: { rateLimit: 100, burstLimit: 200 },
      accessLogSettings: accessLogsIn(this, { user: "$context.authorizer.claims.username" }),
    });
    this.api.addRoutes({
      path: "/api/{name}",
      methods: [HttpMethod.POST],
      integration: new HttpLambdaIntegration("Handler", this.handler.lambda),
      authorizer: new HttpJwtAuthorizer("Users", `${cognitoUrlOf(this)}/${this.users.userPoolId}`, {
        jwtAudience: [this.client.userPoolClientId],
      }),
    });
  }

  /** It can hand nothing off, and change nothing that was received or sent. */
  private connect({ storage, pipeline }: ConsoleApiProps): void {
    const { handler } = this;
    const { archive, mailbox, table, key, pgpSecret } = storage;
    pipeline.nameResources(handler);
    storage.allow(handler.role, ["s3:GetObject"], archive, [RECEIVED, SENT, RUNS, REFERENCE, LOADED, DOCUMENTS]);
    storage.allow(handler.role, ["s3:PutObject"], archive, [DOCUMENTS, REQUESTED]);
    storage.allow(handler.role, ["s3:PutObject"], mailbox, [OUTBOUND]);
    handler.allow(["s3:ListBucket"], archive.bucketArn);
    handler.allow(TABLE_ACTIONS, table.tableArn);
    handler.allow(["dynamodb:Query"], ...storage.indexArns);
    handler.allow(["kms:Decrypt", "kms:GenerateDataKey"], key.keyArn);
    handler.allow(["secretsmanager:GetSecretValue"], pgpSecret.secretArn);
    handler.allow(["sqs:SendMessage"], pipeline.intake.queue.queueArn);
    handler.allow(["sqs:GetQueueAttributes"], ...pipeline.consumers.map(({ deadLetters }) => deadLetters.queueArn));
  }
}
