import { Duration } from "aws-cdk-lib";
import type { IKey } from "aws-cdk-lib/aws-kms";
import { RecursiveLoop } from "aws-cdk-lib/aws-lambda";
import { SqsEventSource } from "aws-cdk-lib/aws-lambda-event-sources";
import { Queue, QueueEncryption } from "aws-cdk-lib/aws-sqs";
import type { Construct } from "constructs";
import { GatewayFunction, type GatewayFunctionProps } from "./gateway-function.ts";
import { retainAs } from "./retention.ts";

export interface QueueWorkerProps extends GatewayFunctionProps {
  readonly key: IKey;
  readonly maxConcurrency: number;
}

const ATTEMPTS = 5;
const BACKLOG = Duration.minutes(30);

/** A function fed by its own queue, with a dead-letter queue and alarms. Its id is part of the queues' logical ids. */
export class QueueWorker extends GatewayFunction {
  readonly queue: Queue;
  readonly deadLetters: Queue;

  constructor(scope: Construct, id: string, props: QueueWorkerProps) {
    // Ordered chunks, and waits for a turn, are chains of messages to a worker's own queue. Lambda would cut them at 16.
    super(scope, id, { ...props, recursiveLoop: RecursiveLoop.ALLOW });
    const { name, alarms, key, maxConcurrency } = props;
    const settings = {
      encryption: QueueEncryption.KMS,
      encryptionMasterKey: key,
      enforceSSL: true,
      retentionPeriod: Duration.days(14),
    };
    this.deadLetters = retainAs(`${id}DeadLetters`, new Queue(this, "DeadLetters", settings));
    this.queue = retainAs(
      `${id}Queue`,
      new Queue(this, "Queue", {
        ...settings,
        // AWS suggests six timeouts, to ride out throttling. Concurrency is capped here, so a retry need not wait so long.
        visibilityTimeout: Duration.minutes(1).plus(this.lambda.timeout ?? Duration.minutes(15)),
        deadLetterQueue: { queue: this.deadLetters, maxReceiveCount: ATTEMPTS },
      }),
    );
    this.lambda.addEnvironment("QUEUE_URL", this.queue.queueUrl);
    // One message is already a whole file, or a chunk of hundreds of claims.
    this.lambda.addEventSource(
      new SqsEventSource(this.queue, { batchSize: 1, maxConcurrency, reportBatchItemFailures: true }),
    );

    alarms.watch(this, "DeadLettersWaiting", {
      metric: this.deadLetters.metricApproximateNumberOfMessagesVisible(),
      description: `A ${name} message failed ${ATTEMPTS} times, so a file is unanswered. Fix the cause, then run \`payergate replay\`.`,
    });
    alarms.watch(this, "Backlog", {
      metric: this.queue.metricApproximateAgeOfOldestMessage(),
      threshold: BACKLOG.toSeconds(),
      description: `A ${name} message has waited ${BACKLOG.toHumanString()}. Look for failures in the log, or raise maxConcurrency.`,
    });
  }
}
