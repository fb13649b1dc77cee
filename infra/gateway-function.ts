import { Duration, type Size, Validations } from "aws-cdk-lib";
import { PolicyStatement, Role, ServicePrincipal } from "aws-cdk-lib/aws-iam";
import { Architecture, Function as LambdaFunction, type RecursiveLoop, Runtime } from "aws-cdk-lib/aws-lambda";
import { LogGroup, RetentionDays } from "aws-cdk-lib/aws-logs";
import { Construct } from "constructs";
import type { Alarms } from "./alarms.ts";
import { bundle, type Deployment } from "./bundler.ts";

export interface GatewayFunctionProps {
  readonly name: string;
  /** The code is `functions/<entry>.ts`, which exports `handler`. The default is the name. */
  readonly entry?: string;
  readonly deployment: Deployment;
  readonly alarms: Alarms;
  readonly timeout?: Duration;
  /** In MB. The default, 1,769, is where Lambda gives one whole vCPU. */
  readonly memorySize?: number;
  readonly ephemeralStorageSize?: Size;
  readonly recursiveLoop?: RecursiveLoop;
  readonly environment?: Readonly<Record<string, string>>;
}

/** A Lambda with its log group, its alarms, and a role that can at first only write to that log group. */
export class GatewayFunction extends Construct {
  readonly name: string;
  readonly lambda: LambdaFunction;
  readonly role: Role;

  constructor(scope: Construct, id: string, props: GatewayFunctionProps) {
    super(scope, id);
    const { name, alarms } = props;
    this.name = name;
    const logGroup = new LogGroup(this, "Logs", { retention: RetentionDays.ONE_YEAR });
    this.role = new Role(this, "Role", { assumedBy: new ServicePrincipal("lambda.amazonaws.com") });
    logGroup.grantWrite(this.role);

    this.lambda = new LambdaFunction(this, "Function", {
      description: `payergate ${name}`,
      runtime: Runtime.NODEJS_24_X,
      architecture: Architecture.ARM_64,
      code: bundle(this, props.entry ?? name, props.deployment),
      handler: "index.handler",
      role: this.role,
      logGroup,
      timeout: props.timeout ?? Duration.minutes(15),
      memorySize: props.memorySize ?? 1769,
      ephemeralStorageSize: props.ephemeralStorageSize,
      recursiveLoop: props.recursiveLoop,
      environment: { POWERTOOLS_SERVICE_NAME: name, POWERTOOLS_METRICS_NAMESPACE: "PayerGate", ...props.environment },
    });
    Validations.of(this.lambda).acknowledge({
      id: "AwsSolutions-L1",
      reason: "The runtime is pinned to a long-term-support Node.js, and moves only together with the tests.",
    });

    alarms.watch(this, "Errors", {
      metric: this.lambda.metricErrors(),
      description: `The ${name} function crashed or timed out. Read its log.`,
    });
    alarms.watch(this, "Throttles", {
      metric: this.lambda.metricThrottles(),
      description: `The ${name} function was throttled. Raise the account's Lambda concurrency quota.`,
    });
  }

  allow(actions: readonly string[], ...resources: string[]): void {
    this.role.addToPrincipalPolicy(new PolicyStatement({ actions: [...actions], resources }));
  }
}
