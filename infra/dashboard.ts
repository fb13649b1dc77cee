import { Duration } from "aws-cdk-lib";
import {
  AlarmStatusWidget,
  AlarmStatusWidgetSortBy,
  Dashboard,
  GraphWidget,
  type IMetric,
  MathExpression,
} from "aws-cdk-lib/aws-cloudwatch";
import type { Construct } from "constructs";
import type { Alarms } from "./alarms.ts";
import { GatewayFunction } from "./gateway-function.ts";
import type { Pipeline } from "./pipeline.ts";
import type { Storage } from "./storage.ts";

/** The most that one widget lists. */
const ALARMS_PER_WIDGET = 100;

const graph = (title: string, left: IMetric[]) => new GraphWidget({ title, left, width: 8, height: 6 });

/** A line for each plan and kind of transaction. */
const inProduction = (metric: string, statistic: string) =>
  new MathExpression({
    expression: `SEARCH('{PayerGate,plan,service,transaction,usage} MetricName="${metric}" usage="production"', '${statistic}')`,
    label: "",
    period: Duration.minutes(5),
  });

/** How the gateway is doing, on one page. It must be made last, when all the functions and alarms in `scope` exist. */
export function addDashboard(
  scope: Construct,
  { alarms, pipeline, storage }: { alarms: Alarms; pipeline: Pipeline; storage: Storage },
): Dashboard {
  const functions = scope.node.findAll().filter((each) => each instanceof GatewayFunction);
  const ofFunctions = (metric: string, statistic: string) =>
    functions.map(({ lambda, name }) => lambda.metric(metric, { label: name, statistic }));
  const ofQueues = (which: "queue" | "deadLetters", metric: string) =>
    pipeline.consumers.map((each) => each[which].metric(metric, { label: each.name, statistic: "Maximum" }));
  const ofTable = (...metrics: string[]) => metrics.map((metric) => storage.table.metric(metric, { statistic: "Sum" }));
  const statuses = Array.from({ length: Math.ceil(alarms.all.length / ALARMS_PER_WIDGET) }, (_, n) => {
    const some = alarms.all.slice(n * ALARMS_PER_WIDGET, (n + 1) * ALARMS_PER_WIDGET);
    return new AlarmStatusWidget({
      title: "Alarms",
      alarms: some,
      sortBy: AlarmStatusWidgetSortBy.STATE_UPDATED_TIMESTAMP,
      width: 24,
      height: 4,
    });
  });
  return new Dashboard(scope, "Dashboard", {
    widgets: [
      statuses,
      [
        graph("Claims, members and inquiries answered", [inProduction("Units", "Sum")]),
        graph("Milliseconds from upload to answer, p95", [inProduction("ResponseTime", "p95")]),
        graph("Seconds that the oldest message has waited", ofQueues("queue", "ApproximateAgeOfOldestMessage")),
      ],
      [
        graph("Dead letters", ofQueues("deadLetters", "ApproximateNumberOfMessagesVisible")),
        graph("Function errors", ofFunctions("Errors", "Sum")),
        graph("Longest call, of 900,000 milliseconds", ofFunctions("Duration", "Maximum")),
      ],
      [
        graph("DynamoDB units", ofTable("ConsumedReadCapacityUnits", "ConsumedWriteCapacityUnits")),
        graph("DynamoDB throttling", ofTable("ReadThrottleEvents", "WriteThrottleEvents")),
      ],
    ],
  });
}
