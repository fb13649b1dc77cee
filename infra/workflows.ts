import { ArnFormat, Duration, Stack, Validations } from "aws-cdk-lib";
import { Metric } from "aws-cdk-lib/aws-cloudwatch";
import { type IRole, PolicyStatement, Role, ServicePrincipal } from "aws-cdk-lib/aws-iam";
import { LogGroup, RetentionDays } from "aws-cdk-lib/aws-logs";
import { CfnSchedule } from "aws-cdk-lib/aws-scheduler";
import { CfnStateMachine } from "aws-cdk-lib/aws-stepfunctions";
import { Construct } from "constructs";
import { WORKFLOWS, type WorkflowName } from "../packages/store/names.ts";
import { GatewayFunction, type GatewayFunctionProps } from "./gateway-function.ts";
import { workflowDefinition } from "./workflow-definition.ts";

export interface WorkflowsProps extends Omit<GatewayFunctionProps, "name"> {
  readonly maxConcurrency: number;
  readonly schedules: boolean;
}

const LOG_DELIVERY = [
  "CreateLogDelivery",
  "GetLogDelivery",
  "UpdateLogDelivery",
  "DeleteLogDelivery",
  "ListLogDeliveries",
];
const LOG_POLICY = ["PutResourcePolicy", "DescribeResourcePolicies", "DescribeLogGroups"];

/** A state machine for each workflow, the function that does their steps, and the calendar that starts them. */
export class Workflows extends Construct {
  readonly steps: GatewayFunction;
  /** The machines have fixed names, because their function starts them too and could not otherwise name them. */
  readonly arnPrefix: string;

  constructor(scope: Construct, id: string, props: WorkflowsProps) {
    super(scope, id);
    this.steps = new GatewayFunction(this, "Steps", { ...props, name: "workflow" });
    this.arnPrefix = this.arnOf("stateMachine", "");
    const { functionArn } = this.steps.lambda;

    const logs = new LogGroup(this, "Logs", { retention: RetentionDays.ONE_YEAR });
    const role = this.caller("Role", "states.amazonaws.com");
    role.addToPolicy(
      new PolicyStatement({
        actions: [...LOG_DELIVERY, ...LOG_POLICY].map((name) => `logs:${name}`),
        resources: ["*"],
      }),
    );
    Validations.of(role).acknowledge({
      id: "AwsSolutions-IAM5[Resource::*]",
      reason: "CloudWatch Logs has no resource for these actions.",
    });

    for (const name of WORKFLOWS) {
      const machine = new CfnStateMachine(this, name, {
        stateMachineName: `${Stack.of(this).stackName}-${name}`,
        roleArn: role.roleArn,
        definitionString: Stack.of(this).toJsonString(workflowDefinition(functionArn, props.maxConcurrency)),
        loggingConfiguration: {
          level: "ALL",
          destinations: [{ cloudWatchLogsLogGroup: { logGroupArn: logs.logGroupArn } }],
        },
      });
      machine.node.addDependency(role);
      Validations.of(machine).acknowledge({
        id: "AwsSolutions-SF2",
        reason: "Every step is one function, whose log names the run.",
      });
      const dimensionsMap = { StateMachineArn: machine.attrArn };
      props.alarms.watch(this, `${name}Failed`, {
        metric: new Metric({
          namespace: "AWS/States",
          metricName: "ExecutionsFailed",
          dimensionsMap,
          statistic: "Sum",
          period: Duration.minutes(5),
        }),
        description: `The ${name} workflow failed. Read the workflow function's log, fix the cause, and use \`payergate run\`, or for an upload \`payergate replay\`.`,
      });
    }

    const scheduler = this.caller("SchedulerRole", "scheduler.amazonaws.com");
    for (const timeZone of new Set(props.deployment.configuration.plans.map((plan) => plan.timeZone))) {
      new CfnSchedule(this, `Calendar${timeZone.replace(/\W/g, "")}`, {
        description: "Starts the payergate workflows that are due today",
        // After the hour that daylight saving skips or repeats.
        scheduleExpression: "cron(0 4 * * ? *)",
        scheduleExpressionTimezone: timeZone,
        flexibleTimeWindow: { mode: "OFF" },
        state: props.schedules ? "ENABLED" : "DISABLED",
        target: {
          arn: functionArn,
          roleArn: scheduler.roleArn,
          input: JSON.stringify({ timeZone, time: "<aws.scheduler.scheduled-time>" }),
        },
      });
    }
  }

  allowStarting(role: IRole, names: readonly WorkflowName[] = WORKFLOWS): void {
    const { stackName } = Stack.of(this);
    const allow = (action: string, resources: string[]) =>
      role.addToPrincipalPolicy(new PolicyStatement({ actions: [action], resources }));
    allow(
      "states:StartExecution",
      names.map((name) => this.arnOf("stateMachine", name)),
    );
    // To see whether a run that was started before has failed.
    allow(
      "states:DescribeExecution",
      names.map((name) => this.arnOf("execution", `${name}:*`)),
    );
    for (const name of names) {
      const account = "arn:<AWS::Partition>:states:<AWS::Region>:<AWS::AccountId>";
      Validations.of(role).acknowledge({
        id: `AwsSolutions-IAM5[Resource::${account}:execution:${stackName}-${name}:*]`,
        reason: "Executions are named at run time. The wildcard covers only those of one of our machines.",
      });
    }
  }

  private arnOf(resource: string, name: string): string {
    const stack = Stack.of(this);
    return stack.formatArn({
      service: "states",
      resource,
      resourceName: `${stack.stackName}-${name}`,
      arnFormat: ArnFormat.COLON_RESOURCE_NAME,
    });
  }

  private caller(id: string, service: string): Role {
    const conditions = { StringEquals: { "aws:SourceAccount": Stack.of(this).account } };
    const role = new Role(this, id, { assumedBy: new ServicePrincipal(service).withConditions(conditions) });
    role.addToPolicy(
      new PolicyStatement({ actions: ["lambda:InvokeFunction"], resources: [this.steps.lambda.functionArn] }),
    );
    return role;
  }
}
