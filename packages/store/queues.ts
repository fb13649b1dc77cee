import {
  DeleteMessageCommand,
  GetQueueAttributesCommand,
  ReceiveMessageCommand,
  SendMessageBatchCommand,
  SendMessageCommand,
  type SQSClient,
} from "@aws-sdk/client-sqs";
import pMap from "p-map";
import { z } from "zod";
import type { Batch } from "./batches.ts";
import type { Upload } from "./mailbox.ts";
import { inGroupsOf } from "./table.ts";

/** A message points at work in the archive, and holds nothing from the file. */
export const ChunkPointer = z.object({
  transmission: z.string().regex(/^\d{12}$/),
  chunk: z.int().nonnegative(),
  /** Present for the part of a chunk's work that is done in order: how often it has waited for its turn. */
  waits: z.int().nonnegative().optional(),
});
export type ChunkPointer = z.infer<typeof ChunkPointer>;

const BATCH_MESSAGES = 10;

export class Queues {
  constructor(
    private readonly client: SQSClient,
    /** By subject, and under "intake". */
    private readonly urls: Readonly<Record<string, string>>,
    private readonly deadLetterUrls: Readonly<Record<string, string>>,
  ) {}

  /** Tells intake of a batch, as S3 tells it of a file. */
  announce(batch: Batch): Promise<void> {
    return this.post("intake", JSON.stringify({ batch }));
  }

  /** Tells intake of a file whose notification has been lost. */
  announceAgain(upload: Upload): Promise<void> {
    return this.post("intake", JSON.stringify({ upload }));
  }

  /** Asks intake to take up a transmission where it stopped. */
  askToResume(resume: string): Promise<void> {
    return this.post("intake", JSON.stringify({ resume }));
  }

  /** Puts every dead letter back in its queue, and counts them. */
  async redrive(): Promise<number> {
    const counts = await pMap(Object.entries(this.deadLetterUrls), async ([queue, QueueUrl]) => {
      // Only a long poll asks all of SQS's servers.
      const poll = { QueueUrl, MaxNumberOfMessages: BATCH_MESSAGES, WaitTimeSeconds: 1, VisibilityTimeout: 60 };
      for (let moved = 0; ; ) {
        const { Messages = [] } = await this.client.send(new ReceiveMessageCommand(poll));
        if (Messages.length === 0) return moved;
        moved += Messages.length;
        await pMap(Messages, async ({ Body = "", ReceiptHandle }) => {
          await this.post(queue, Body);
          await this.client.send(new DeleteMessageCommand({ QueueUrl, ReceiptHandle }));
        });
      }
    });
    return counts.reduce((sum, count) => sum + count, 0);
  }

  /** About how many each queue has. */
  async deadLetters(): Promise<{ queue: string; messages: number }[]> {
    return pMap(Object.entries(this.deadLetterUrls), async ([queue, QueueUrl]) => {
      const command = new GetQueueAttributesCommand({ QueueUrl, AttributeNames: ["ApproximateNumberOfMessages"] });
      return {
        queue,
        messages: Number((await this.client.send(command)).Attributes?.ApproximateNumberOfMessages ?? 0),
      };
    });
  }

  async send(subject: string, pointers: readonly ChunkPointer[], DelaySeconds = 0): Promise<void> {
    const send = async (batch: ChunkPointer[]) => {
      const Entries = batch.map((pointer, index) => ({
        Id: String(index),
        MessageBody: JSON.stringify(pointer),
        DelaySeconds,
      }));
      const { Failed = [] } = await this.client.send(
        new SendMessageBatchCommand({ QueueUrl: this.urls[subject], Entries }),
      );
      if (Failed.length > 0) throw new Error(`The ${subject} queue refused a message: ${Failed[0]?.Code}.`);
    };
    await pMap(inGroupsOf(BATCH_MESSAGES, pointers), send, { concurrency: 4 });
  }

  private async post(queue: string, MessageBody: string): Promise<void> {
    await this.client.send(new SendMessageCommand({ QueueUrl: this.urls[queue], MessageBody }));
  }
}
