import { createHash, randomUUID } from "node:crypto";
import { DynamoDB, paginateScan } from "@aws-sdk/client-dynamodb";
import { paginateListObjectsV2, S3 } from "@aws-sdk/client-s3";
import pMap from "p-map";
import { inject, onTestFinished } from "vitest";
import { clientSettings } from "../../packages/local/environment.ts";
import { SUBJECTS } from "../../packages/store/names.ts";
import { resourcesOf } from "../stack/harness/watching.ts";

export const deployed = inject("gateway");
export const s3 = new S3({ ...clientSettings(deployed.endpoint), forcePathStyle: true });
const dynamo = new DynamoDB(clientSettings(deployed.endpoint));

const PARALLEL = { concurrency: 8 };
const urls = (ending) =>
  JSON.stringify(Object.fromEntries([...SUBJECTS, "intake"].map((name) => [name, name + ending])));

/** An empty table like the deployed one, and empty buckets. A queue's URL is just its name. */
export async function freshResources() {
  const id = `rig-${randomUUID()}`;
  const real = await resourcesOf(deployed);
  const { KeySchema, AttributeDefinitions, GlobalSecondaryIndexes } = (
    await dynamo.describeTable({ TableName: real.TABLE_NAME })
  ).Table;
  await dynamo.createTable({
    ...{ TableName: id, BillingMode: "PAY_PER_REQUEST", KeySchema, AttributeDefinitions },
    GlobalSecondaryIndexes: GlobalSecondaryIndexes.map(({ IndexName, KeySchema, Projection }) => ({
      IndexName,
      KeySchema,
      Projection,
    })),
  });
  onTestFinished(() => dynamo.deleteTable({ TableName: id }));
  const buckets = { MAILBOX_BUCKET: `${id}-mailbox`, ARCHIVE_BUCKET: `${id}-archive` };
  for (const Bucket of Object.values(buckets)) await s3.createBucket({ Bucket });
  await s3.putBucketVersioning({ Bucket: buckets.MAILBOX_BUCKET, VersioningConfiguration: { Status: "Enabled" } });
  return { ...real, ...buckets, TABLE_NAME: id, QUEUE_URLS: urls(""), DEAD_LETTER_URLS: urls(" dead letters") };
}

async function objectsIn(Bucket) {
  const keys = [];
  for await (const { Contents = [] } of paginateListObjectsV2({ client: s3 }, { Bucket }))
    keys.push(...Contents.map(({ Key }) => Key));
  const read = async (Key) => [
    Key,
    Buffer.from(await (await s3.getObject({ Bucket, Key })).Body.transformToByteArray()),
  ];
  return Object.fromEntries(await pMap(keys, read, PARALLEL));
}

/** Everything that is stored. The items are in DynamoDB's own notation. */
export async function contentsOf({ TABLE_NAME, ARCHIVE_BUCKET, MAILBOX_BUCKET }) {
  const items = [];
  for await (const { Items } of paginateScan({ client: dynamo }, { TableName: TABLE_NAME })) items.push(...Items);
  return { items, archive: await objectsIn(ARCHIVE_BUCKET), mailbox: await objectsIn(MAILBOX_BUCKET) };
}

export async function restore({ TABLE_NAME, ARCHIVE_BUCKET }, { items, archive }) {
  await pMap(items, (Item) => dynamo.putItem({ TableName: TABLE_NAME, Item }), PARALLEL);
  await pMap(Object.entries(archive), ([Key, Body]) => s3.putObject({ Bucket: ARCHIVE_BUCKET, Key, Body }), PARALLEL);
}

/** Names that are random by design: of a mailbox object's version, of a world, and of an entry in the audit trail. */
const anonymous = (text) => text.replace(/upload#\w{64}|[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}/g, "…");

const inOrder = (key, value) => {
  if (Array.isArray(value)) return key === "NS" || key === "SS" ? value.toSorted() : value;
  return value && typeof value === "object" ? Object.fromEntries(Object.entries(value).sort()) : value;
};

/** A request that is made again is on record again: a real-time exchange, and in the trail whatever changes no member. */
const RECORD_OF_ASKING =
  /^https\/real-time\/|^\{"action":\{"S":"(viewed|found|seen|compared|revealed|downloaded|asked for|restored) /;

/** All that a world has come to, as lines that can be compared. Events and e-mails may be sent twice, so each counts once. */
export async function stateOf({ resources, told }) {
  const { items, archive, mailbox } = await contentsOf(resources);
  const files = Object.entries({ ...archive, ...mailbox }).map(([key, bytes]) => {
    const isShort = bytes.length < 20_000 && !/\.(pdf|zip)$/i.test(key);
    return `${key} ${isShort ? bytes : createHash("sha256").update(bytes).digest("hex")}`;
  });
  // An HTTPS request that meets a fault is meant to raise its alarm, and to keep its apology.
  const news = told.filter((line) => /^(event|mail|user|alarm (?!\["(HttpsFailed|RealTimeUnavailable)))/.test(line));
  const stored = [...files, ...items.map((item) => JSON.stringify(item, inOrder))]
    .map(anonymous)
    .filter((line) => !/^https\/real-time\/\S+\/unavailable /.test(line));
  const once = new Set([...stored.filter((line) => RECORD_OF_ASKING.test(line)), ...news.map(anonymous)]);
  return [...stored.filter((line) => !RECORD_OF_ASKING.test(line)), ...once].sort();
}
