import { CognitoIdentityProviderClient } from "@aws-sdk/client-cognito-identity-provider";
import { DynamoDBClient } from "@aws-sdk/client-dynamodb";
import { EventBridgeClient } from "@aws-sdk/client-eventbridge";
import { S3Client } from "@aws-sdk/client-s3";
import { SecretsManagerClient } from "@aws-sdk/client-secrets-manager";
import { SESv2Client } from "@aws-sdk/client-sesv2";
import { SFNClient } from "@aws-sdk/client-sfn";
import { SQSClient } from "@aws-sdk/client-sqs";
import { z } from "zod";
import { Archive } from "./archive.ts";
import { Audits } from "./audits.ts";
import { Batches } from "./batches.ts";
import { Bookmarks } from "./bookmarks.ts";
import { Bucket } from "./bucket.ts";
import { Chains } from "./chains.ts";
import { Claims } from "./claims.ts";
import { ControlNumbers } from "./control-numbers.ts";
import { Duplicates } from "./duplicates.ts";
import { Editions } from "./editions.ts";
import { Encounters } from "./encounters.ts";
import { Events } from "./events.ts";
import { Loads } from "./loads.ts";
import { Mail } from "./mail.ts";
import { Mailbox } from "./mailbox.ts";
import { MemberChanges } from "./member-changes.ts";
import { MemberRecords } from "./member-records.ts";
import { Members } from "./members.ts";
import { Outbox } from "./outbox.ts";
import { PgpSecret } from "./pgp-secret.ts";
import { Providers } from "./providers.ts";
import { Queues } from "./queues.ts";
import { Records } from "./records.ts";
import { References } from "./references.ts";
import { Rejects } from "./rejects.ts";
import { Rosters } from "./rosters.ts";
import { Runs } from "./runs.ts";
import { SuspectedDuplicates } from "./suspects.ts";
import { Table } from "./table.ts";
import { Trail } from "./trail.ts";
import { Transmissions } from "./transmissions.ts";
import { Users } from "./users.ts";
import { Worklists } from "./worklists.ts";

/** The names of a deployed stack's resources, as its functions find them in their environment. */
export const Resources = z.object({
  MAILBOX_BUCKET: z.string(),
  ARCHIVE_BUCKET: z.string(),
  TABLE_NAME: z.string(),
  EVENT_BUS_NAME: z.string(),
  /** A JSON object, by subject. */
  QUEUE_URLS: z.string(),
  DEAD_LETTER_URLS: z.string().default("{}"),
  /** Only the operations function has it, and only if there is a console. */
  USER_POOL_ID: z.string().optional(),
  PGP_SECRET_ARN: z.string(),
  WORKFLOW_ARN_PREFIX: z.string(),
});

/** Settings for every AWS client, and perhaps a plugin that watches their calls. */
export interface ClientSettings {
  readonly plugin?: Parameters<S3Client["middlewareStack"]["use"]>[0];
}

export function openStore(resources: z.infer<typeof Resources>, { plugin, ...settings }: ClientSettings = {}) {
  function open<Client extends { middlewareStack: object }>(Service: new (settings: object) => Client): Client {
    const client = new Service(settings);
    plugin?.applyToStack(client.middlewareStack as S3Client["middlewareStack"]);
    return client;
  }
  const s3 = open(S3Client);
  const table = new Table(open(DynamoDBClient), resources.TABLE_NAME);
  const archive = new Archive(new Bucket(s3, resources.ARCHIVE_BUCKET));
  const mailbox = new Mailbox(new Bucket(s3, resources.MAILBOX_BUCKET));
  const claims = new Claims(table);
  return {
    archive,
    mailbox,
    outbox: new Outbox(table, archive, mailbox),
    batches: new Batches(table),
    transmissions: new Transmissions(table),
    controlNumbers: new ControlNumbers(table),
    duplicates: new Duplicates(table),
    claims,
    chains: new Chains(table, claims),
    encounters: new Encounters(table),
    providers: new Providers(table),
    records: new Records(table),
    loads: new Loads(table),
    members: new Members(table),
    memberChanges: new MemberChanges(table),
    memberRecords: new MemberRecords(table),
    suspects: new SuspectedDuplicates(table),
    trail: new Trail(table),
    users: resources.USER_POOL_ID ? new Users(open(CognitoIdentityProviderClient), resources.USER_POOL_ID) : undefined,
    audits: new Audits(table),
    bookmarks: new Bookmarks(table),
    rosters: new Rosters(table),
    paydays: new Editions(table, "capitation"),
    schoolCycles: new Editions(table, "school-health"),
    worklists: new Worklists(table),
    rejects: new Rejects(table),
    references: new References(table, archive),
    pgpSecret: new PgpSecret(open(SecretsManagerClient), table, resources.PGP_SECRET_ARN),
    queues: new Queues(open(SQSClient), JSON.parse(resources.QUEUE_URLS), JSON.parse(resources.DEAD_LETTER_URLS)),
    runs: new Runs(open(SFNClient), table, resources.WORKFLOW_ARN_PREFIX),
    events: new Events(open(EventBridgeClient), resources.EVENT_BUS_NAME),
    mail: new Mail(open(SESv2Client), table),
  };
}

export type Store = ReturnType<typeof openStore>;
