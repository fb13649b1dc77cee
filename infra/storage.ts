import { Duration, Stack, Validations } from "aws-cdk-lib";
import { AttributeType, BillingMode, Table, TableEncryption } from "aws-cdk-lib/aws-dynamodb";
import { type IRole, PolicyStatement, ServicePrincipal } from "aws-cdk-lib/aws-iam";
import { Key } from "aws-cdk-lib/aws-kms";
import { BlockPublicAccess, Bucket, BucketEncryption, type BucketProps, type CfnBucket } from "aws-cdk-lib/aws-s3";
import { Secret } from "aws-cdk-lib/aws-secretsmanager";
import type { Queue } from "aws-cdk-lib/aws-sqs";
import { Construct } from "constructs";
import { INDEXES, indexName } from "../packages/store/names.ts";
import { INBOUND, OUTBOUND, WORK, WORK_DAYS } from "../packages/store/prefixes.ts";
import { retainAs } from "./retention.ts";

/** Everything that holds data, and the key that encrypts it. */
export class Storage extends Construct {
  readonly key: Key;
  /** What partners see over SFTP. */
  readonly mailbox: Bucket;
  /** What was received, sent and handed off. */
  readonly archive: Bucket;
  readonly accessLogs: Bucket;
  readonly table: Table;
  /** The private key for encrypted uploads. */
  readonly pgpSecret: Secret;

  constructor(scope: Construct, id: string) {
    super(scope, id);
    this.key = retainAs("DataKey", new Key(this, "Key", { description: "payergate data", enableKeyRotation: true }));

    // S3 delivers access logs only to a bucket under its own keys.
    this.accessLogs = this.bucket("AccessLogs", { encryption: BucketEncryption.S3_MANAGED });
    const patientData = (serverAccessLogsPrefix: string): BucketProps => ({
      encryption: BucketEncryption.KMS,
      encryptionKey: this.key,
      bucketKeyEnabled: true,
      serverAccessLogsBucket: this.accessLogs,
      serverAccessLogsPrefix,
    });
    this.mailbox = this.bucket("Mailbox", patientData("mailbox/"));
    // What a partner or the housekeeping removes is still in the archive.
    this.mailbox.addLifecycleRule({
      id: "expire-collected",
      prefix: OUTBOUND,
      noncurrentVersionExpiration: Duration.days(1),
    });
    this.archive = this.bucket("Archive", patientData("archive/"));
    this.archive.addLifecycleRule({
      id: "expire-work",
      prefix: WORK,
      // A dead letter can still point at a chunk after 14 days.
      expiration: Duration.days(WORK_DAYS),
      noncurrentVersionExpiration: Duration.days(1),
    });

    this.table = retainAs(
      "Table",
      new Table(this, "Table", {
        partitionKey: { name: "pk", type: AttributeType.STRING },
        sortKey: { name: "sk", type: AttributeType.STRING },
        timeToLiveAttribute: "expiresAt",
        billingMode: BillingMode.PAY_PER_REQUEST,
        encryption: TableEncryption.CUSTOMER_MANAGED,
        encryptionKey: this.key,
        pointInTimeRecoverySpecification: { pointInTimeRecoveryEnabled: true },
        deletionProtection: true,
      }),
    );

    for (const index of INDEXES) {
      const key = (name: string) => ({ name: `${name}${index}`, type: AttributeType.STRING });
      this.table.addGlobalSecondaryIndex({ indexName: indexName(index), partitionKey: key("pk"), sortKey: key("sk") });
    }

    const description = "payergate's armored PGP private keys, the current one first";
    this.pgpSecret = retainAs("PgpSecret", new Secret(this, "PgpSecret", { description, encryptionKey: this.key }));
    Validations.of(this.pgpSecret).acknowledge({
      id: "AwsSolutions-SMG4",
      reason: "Every partner must import a new key before the old one goes, so it cannot be rotated unattended.",
    });
  }

  get indexArns(): string[] {
    return INDEXES.map((index) => `${this.table.tableArn}/index/${indexName(index)}`);
  }

  /** Sends S3's own notification of each upload. `Bucket.addEventNotification` would add a custom resource. */
  announceUploadsTo(queue: Queue): void {
    // Naming the bucket in these policies would make a cycle: S3 tests them when it creates the bucket.
    const s3 = {
      principals: [new ServicePrincipal("s3.amazonaws.com")],
      conditions: { StringEquals: { "aws:SourceAccount": Stack.of(this).account } },
    };
    this.key.addToResourcePolicy(
      new PolicyStatement({ ...s3, actions: ["kms:Decrypt", "kms:GenerateDataKey"], resources: ["*"] }),
    );
    const { policyDependable } = queue.addToResourcePolicy(
      new PolicyStatement({ ...s3, actions: ["sqs:SendMessage"], resources: [queue.queueArn] }),
    );

    const bucket = this.mailbox.node.defaultChild as CfnBucket;
    if (policyDependable !== undefined) bucket.node.addDependency(policyDependable);
    const filter = { s3Key: { rules: [{ name: "prefix", value: INBOUND }] } };
    bucket.notificationConfiguration = {
      queueConfigurations: [{ event: "s3:ObjectCreated:*", queue: queue.queueArn, filter }],
    };
  }

  /** Allows actions on the objects under some prefixes. CDK's own grants allow far more, by wildcard. */
  allow(role: IRole, actions: string[], bucket: Bucket, prefixes: string[]): void {
    const resources = prefixes.map((prefix) => bucket.arnForObjects(`${prefix}*`));
    role.addToPrincipalPolicy(new PolicyStatement({ actions, resources }));
    for (const prefix of prefixes) {
      Validations.of(role).acknowledge({
        id: `AwsSolutions-IAM5[Resource::<${bucket.node.id}.Arn>/${prefix}*]`,
        reason: `Objects are named at run time. The wildcard covers only ${prefix} in one bucket.`,
      });
    }
  }

  private bucket(id: string, props: BucketProps): Bucket {
    return retainAs(
      id,
      new Bucket(this, id, {
        versioned: true,
        enforceSSL: true,
        minimumTLSVersion: 1.2,
        blockPublicAccess: BlockPublicAccess.BLOCK_ALL,
        lifecycleRules: [
          {
            id: "clear-leftovers",
            abortIncompleteMultipartUploadAfter: Duration.days(7),
            expiredObjectDeleteMarker: true,
          },
        ],
        ...props,
      }),
    );
  }
}
