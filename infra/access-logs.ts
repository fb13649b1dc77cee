import { AccessLogFormat } from "aws-cdk-lib/aws-apigateway";
import { type IAccessLogSettings, LogGroupLogDestination } from "aws-cdk-lib/aws-apigatewayv2";
import { LogGroup, RetentionDays } from "aws-cdk-lib/aws-logs";
import type { Construct } from "constructs";

/** Neither the path nor a header is logged, since a caller could put anything there. */
const ACCESS_LOG = {
  requestId: "$context.requestId",
  time: "$context.requestTime",
  sourceIp: "$context.identity.sourceIp",
  route: "$context.routeKey",
  status: "$context.status",
  milliseconds: "$context.responseLatency",
  bytes: "$context.responseLength",
  error: "$context.error.message",
};

/** `caller` says who it was. */
export const accessLogsIn = (scope: Construct, caller: Record<string, string>): IAccessLogSettings => ({
  destination: new LogGroupLogDestination(new LogGroup(scope, "AccessLogs", { retention: RetentionDays.ONE_YEAR })),
  format: AccessLogFormat.custom(JSON.stringify({ ...ACCESS_LOG, ...caller })),
});
