import {
  GetQueueAttributesCommand,
  SendMessageBatchCommand,
  SendMessageCommand,
  type SQSClient,
} from "@aws-sdk/client-sqs";
import pMap from "p-map";
import { z } from "zod";
import type { Batch } from "./batches.ts";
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
  async announce(batch: Batch): Promise<void> {
    await this.client.send(
      new SendMessageCommand({ QueueUrl: this.urls.intake, MessageBody: JSON.stringify({ batch }) }),
    );
  }

  /** Asks intake to take up a transmission where it stopped. */
  async askToResume(resume: string): Promise<void> {
    await this.client.send(
      new SendMessageCommand({ QueueUrl: this.urls.intake, MessageBody: JSON.stringify({ resume }) }),
    );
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
}
