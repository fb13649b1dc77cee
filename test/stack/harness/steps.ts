import { createHash, randomUUID } from "node:crypto";
import { inject, onTestFinished } from "vitest";
import { exampleConfiguration } from "../../../infra/example.ts";
import { parseConfiguration } from "../../../packages/partners/configuration.ts";
import { receive } from "../../../packages/pipeline/intake.ts";
import { load } from "../../../packages/pipeline/operations/load.ts";
import { work } from "../../../packages/pipeline/work.ts";
import { openStore } from "../../../packages/store/index.ts";
import { SUBJECTS } from "../../../packages/store/names.ts";
import { archived, s3, sqs } from "./payer.ts";
import { resourcesOf, settingsWith } from "./watching.ts";

const deployed = inject("gateway");

/** The deployed gateway's own store, in this process. */
export const deployedStore = async (around = (_, send) => send()) =>
  openStore(await resourcesOf(deployed), settingsWith(deployed, around));

/**
 * The gateway's steps in this process, on the emulator's table and archive but with a mailbox and a queue of their
 * own, so that a test decides what runs when.
 */
export async function ownSteps({
  around = (_, send) => send(),
  configuration = exampleConfiguration,
  profiles = [],
} = {}) {
  const Bucket = `test-${randomUUID()}`;
  await s3.createBucket({ Bucket });
  await s3.putBucketVersioning({ Bucket, VersioningConfiguration: { Status: "Enabled" } });
  const { QueueUrl } = await sqs.createQueue({ QueueName: Bucket });
  onTestFinished(() => sqs.deleteQueue({ QueueUrl }));
  const QUEUE_URLS = JSON.stringify(Object.fromEntries(SUBJECTS.map((subject) => [subject, QueueUrl])));
  const store = openStore(
    { ...(await resourcesOf(deployed)), MAILBOX_BUCKET: Bucket, QUEUE_URLS },
    settingsWith(deployed, around),
  );
  const gateway = { store, profiles, configuration: parseConfiguration(configuration) };

  return {
    gateway,

    /** Returns what S3 would announce. */
    async upload(partner, content, path = "file.837") {
      const { VersionId } = await s3.putObject({ Bucket, Key: `inbound/${partner}/${path}`, Body: content });
      return {
        partner,
        path,
        versionId: VersionId,
        bytes: Buffer.byteLength(content),
        arrivedAt: new Date().toISOString(),
      };
    },

    /** Does what `payergate load` does. */
    async load(plan, kind, content) {
      const sha256 = createHash("sha256").update(content).digest("hex");
      await store.archive.write(`loaded/${sha256}`, [content]);
      return load.run({ kind, plan, sha256 }, gateway);
    },

    receive: (upload) => receive(upload, gateway),

    /** Works off the queue until these transmissions are answered. `handle` is given each batch of pointers. */
    async drain(transmissions, handle = (pointers) => Promise.all(pointers.map((pointer) => work(pointer, gateway)))) {
      const open = await deployedStore();
      for (const { number } of transmissions) {
        while ((await open.transmissions.require(number)).stage !== "answered") {
          const { Messages = [] } = await sqs.receiveMessage({ QueueUrl, MaxNumberOfMessages: 10, WaitTimeSeconds: 1 });
          for (const { ReceiptHandle } of Messages) await sqs.deleteMessage({ QueueUrl, ReceiptHandle });
          await handle(Messages.map(({ Body }) => JSON.parse(Body)));
        }
      }
    },

    /** The names in a partner's outbound folder. */
    async outbound(partner) {
      const Prefix = `outbound/${partner}/`;
      const { Contents = [] } = await s3.listObjectsV2({ Bucket, Prefix });
      return Contents.map(({ Key }) => Key.slice(Prefix.length));
    },

    /** The text of an answer, from the archive. */
    answer: ({ number }, kind) => archived(`sent/${number}/${kind}`),
  };
}

/** A configuration with one partner and plan that no other test has. */
export function privateParties(profile = "hipaa", more = {}) {
  const id = `p${randomUUID().slice(0, 8)}`;
  const plans = [{ id, name: "Private Plan", receiverId: "PAYER01", timeZone: "America/Chicago" }];
  return {
    id,
    configuration: {
      plans,
      partners: [{ id, plan: id, profile, senderIds: ["SUBMITTER01"], production: true, ...more }],
    },
  };
}
