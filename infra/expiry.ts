import { Duration } from "aws-cdk-lib";
import { CfnLogGroup, RetentionDays } from "aws-cdk-lib/aws-logs";
import type { Construct } from "constructs";
import { HAND_OFF, HTTPS, RECEIVED } from "../packages/store/prefixes.ts";
import type { Storage } from "./storage.ts";

/** After how many days things are deleted. */
export interface RetentionSettings {
  /** Every log in CloudWatch. It is one of the periods that CloudWatch offers, and by default 365. */
  readonly logDays?: number;
  /** S3's access logs. By default they stay. */
  readonly accessLogDays?: number;
  /** Uploads with their findings, hand-offs and real-time exchanges. At least 400, and by default they stay. */
  readonly uploadDays?: number;
}

/** The adequacy report looks back a year. */
const FEWEST_UPLOAD_DAYS = 400;

/** It must come last, when all the log groups in `scope` exist. */
export function applyRetention(scope: Construct, storage: Storage, settings: RetentionSettings): void {
  const { logDays, accessLogDays, uploadDays } = settings;
  const periods = Object.values(RetentionDays).filter(
    (days) => typeof days === "number" && days !== RetentionDays.INFINITE,
  );
  if (logDays !== undefined && !periods.includes(logDays))
    throw new Error(`retention.logDays is ${logDays}. CloudWatch takes ${periods.join(", ")}.`);
  if (uploadDays !== undefined && !(uploadDays >= FEWEST_UPLOAD_DAYS))
    throw new Error(`retention.uploadDays is ${uploadDays}. Keep uploads for at least ${FEWEST_UPLOAD_DAYS} days.`);

  for (const each of scope.node.findAll()) if (logDays && each instanceof CfnLogGroup) each.retentionInDays = logDays;
  const after = (days: number) => ({ expiration: Duration.days(days), noncurrentVersionExpiration: Duration.days(1) });
  if (accessLogDays) storage.accessLogs.addLifecycleRule({ id: "expire", ...after(accessLogDays) });
  // What was sent stays, since the ledgers are among it.
  for (const prefix of [RECEIVED, HAND_OFF, HTTPS])
    if (uploadDays)
      storage.archive.addLifecycleRule({ id: `expire-${prefix.slice(0, -1)}`, prefix, ...after(uploadDays) });
}
