import { Size, Stack } from "aws-cdk-lib";
import { Metric } from "aws-cdk-lib/aws-cloudwatch";
import type { IEventBus } from "aws-cdk-lib/aws-events";
import { Construct } from "constructs";
import {
  SCHEDULED_WORKFLOWS,
  SUBJECTS,
  type SubjectName,
  TROUBLES,
  UPLOAD_WORKFLOWS,
} from "../packages/store/names.ts";
import {
  HAND_OFF,
  INBOUND,
  LOADED,
  OUTBOUND,
  RECEIVED,
  REFERENCE,
  REQUESTED,
  RUNS,
  SENT,
  WORK,
} from "../packages/store/prefixes.ts";
import type { Alarms } from "./alarms.ts";
import type { Deployment } from "./bundler.ts";
import { GatewayFunction } from "./gateway-function.ts";
import type { Mailer } from "./mailer.ts";
import { QueueWorker } from "./queue-worker.ts";
import type { Storage } from "./storage.ts";
import { Workflows } from "./workflows.ts";

export interface PipelineProps {
  readonly storage: Storage;
  readonly eventBus: IEventBus;
  readonly alarms: Alarms;
  readonly mailer: Mailer | undefined;
  readonly deployment: Deployment;
  readonly maxConcurrency: number;
  readonly schedules: boolean;
}

const READ = ["s3:GetObject"];
const WRITE = ["s3:PutObject", "s3:AbortMultipartUpload"];
const TAKE = ["s3:GetObjectVersion", "s3:DeleteObject", "s3:DeleteObjectVersion"];

/** A transaction needs the actions of its parts, and has none of its own. */
export const TABLE_ACTIONS = [
  "dynamodb:GetItem",
  "dynamodb:BatchGetItem",
  "dynamodb:Query",
  "dynamodb:PutItem",
  "dynamodb:UpdateItem",
  "dynamodb:DeleteItem",
  "dynamodb:BatchWriteItem",
];

const capitalized = (name: string) => name.charAt(0).toUpperCase() + name.slice(1);

/** The path of a file: mailbox → intake → a queue and worker for each kind of transaction, or a workflow. */
export class Pipeline extends Construct {
  readonly intake: QueueWorker;
  readonly workers: Readonly<Record<SubjectName, QueueWorker>>;
  readonly workflows: Workflows;
  /** Does what operators ask through the command line. */
  readonly operations: GatewayFunction;

  constructor(
    scope: Construct,
    id: string,
    private readonly props: PipelineProps,
  ) {
    super(scope, id);
    const { storage, alarms, deployment, maxConcurrency, schedules, mailer } = props;
    // What cannot be sent until a file's end waits in /tmp.
    const step = { key: storage.key, alarms, deployment, maxConcurrency, ephemeralStorageSize: Size.gibibytes(10) };
    const worker = (name: string) => new QueueWorker(this, capitalized(name), { ...step, name, entry: "worker" });
    this.intake = new QueueWorker(this, "Intake", { ...step, name: "intake" });
    this.workers = Object.fromEntries(SUBJECTS.map((name) => [name, worker(name)])) as Pipeline["workers"];
    this.workflows = new Workflows(this, "Workflows", { ...step, schedules });
    this.operations = new GatewayFunction(this, "Operations", { ...step, name: "operations" });

    const { intake, workflows, operations } = this;
    const workers = Object.values(this.workers);
    const queues = workers.map(({ queue }) => queue.queueArn);
    this.connectToTable(operations);
    for (const each of [intake, ...workers, workflows.steps]) {
      // Any of them may be the one that answers a file.
      this.connectToFiles(each);
      mailer?.allowSending(each.role);
      // To see whether an earlier upload is still on its way.
      each.allow(["s3:ListBucket"], storage.mailbox.bucketArn);
    }
    for (const each of [intake, ...workers]) each.allow(["sqs:SendMessage"], ...queues);
    for (const each of [intake, workflows.steps, operations])
      each.allow(["secretsmanager:GetSecretValue"], storage.pgpSecret.secretArn);
    workflows.allowStarting(intake.role, UPLOAD_WORKFLOWS);
    // Any worker may be the one that finds a file's last chunk done.
    for (const each of workers) workflows.allowStarting(each.role, ["audit"]);
    workflows.allowStarting(workflows.steps.role, SCHEDULED_WORKFLOWS);
    workflows.allowStarting(operations.role, [...SCHEDULED_WORKFLOWS, "audit-confirmation"]);

    for (const [metricName, description] of Object.entries(TROUBLES)) {
      const metric = new Metric({
        namespace: "PayerGate",
        metricName,
        dimensionsMap: { service: "gateway" },
        statistic: "Sum",
      });
      alarms.watch(this, metricName, { metric, description });
    }

    storage.announceUploadsTo(intake.queue);
    storage.allow(intake.role, [...READ, ...TAKE], storage.mailbox, [INBOUND]);

    storage.allow(workflows.steps.role, [...READ, ...WRITE], storage.archive, [RUNS]);
    storage.allow(workflows.steps.role, ["s3:DeleteObject"], storage.mailbox, [OUTBOUND]);

    storage.allow(operations.role, READ, storage.archive, [LOADED, RUNS, SENT]);
    storage.allow(operations.role, WRITE, storage.archive, [REFERENCE, REQUESTED]);
    for (const each of [workflows.steps, operations]) each.allow(["s3:ListBucketVersions"], storage.mailbox.bucketArn);
    workflows.steps.allow(["sqs:SendMessage"], intake.queue.queueArn);
    operations.allow(["sqs:SendMessage"], intake.queue.queueArn, ...queues);
    operations.allow(
      ["sqs:ReceiveMessage", "sqs:DeleteMessage"],
      ...this.consumers.map(({ deadLetters }) => deadLetters.queueArn),
    );
    operations.allow(["secretsmanager:PutSecretValue"], storage.pgpSecret.secretArn);
  }

  /** The functions that are fed by queues. */
  get consumers(): QueueWorker[] {
    return [this.intake, ...Object.values(this.workers)];
  }

  /** Tells a function where the store is, and allows it nothing. */
  nameResources(step: GatewayFunction): void {
    const { storage, eventBus } = this.props;
    const urlsOf = (which: "queue" | "deadLetters") =>
      Object.fromEntries(
        Object.entries({ ...this.workers, intake: this.intake }).map(([name, each]) => [name, each[which].queueUrl]),
      );
    const environment = {
      MAILBOX_BUCKET: storage.mailbox.bucketName,
      ARCHIVE_BUCKET: storage.archive.bucketName,
      TABLE_NAME: storage.table.tableName,
      QUEUE_URLS: Stack.of(this).toJsonString(urlsOf("queue")),
      DEAD_LETTER_URLS: Stack.of(this).toJsonString(urlsOf("deadLetters")),
      PGP_SECRET_ARN: storage.pgpSecret.secretArn,
      EVENT_BUS_NAME: eventBus.eventBusName,
      WORKFLOW_ARN_PREFIX: this.workflows.arnPrefix,
    };
    for (const [name, value] of Object.entries(environment)) step.lambda.addEnvironment(name, value);
  }

  /** Gives a function the store, the partners' outbound folders and the event bus. */
  connect(step: GatewayFunction): void {
    const { storage } = this.props;
    this.connectToFiles(step);
    storage.allow(step.role, WRITE, storage.mailbox, [OUTBOUND]);
  }

  /** The gateway's own functions put a file into a mailbox whole, so they have no upload to abort there. */
  private connectToFiles(step: GatewayFunction): void {
    const { storage, eventBus } = this.props;
    this.connectToTable(step);
    storage.allow(step.role, [...READ, ...WRITE], storage.archive, [RECEIVED, SENT, WORK, HAND_OFF]);
    step.allow(["events:PutEvents"], eventBus.eventBusArn);
  }

  /** With the reference data and the outbound folders. */
  private connectToTable(step: GatewayFunction): void {
    const { storage } = this.props;
    this.nameResources(step);
    storage.allow(step.role, READ, storage.archive, [REFERENCE]);
    storage.allow(step.role, ["s3:PutObject"], storage.mailbox, [OUTBOUND]);
    // On the whole bucket: S3 reports a missing object as 404 to those who may list, and as 403 to the rest.
    step.allow(["s3:ListBucket"], storage.archive.bucketArn);
    step.allow(TABLE_ACTIONS, storage.table.tableArn);
    step.allow(["dynamodb:Query"], ...storage.indexArns);
    step.allow(["kms:Decrypt", "kms:GenerateDataKey"], storage.key.keyArn);
  }
}
