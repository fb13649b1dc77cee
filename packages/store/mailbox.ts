import type { Batch } from "./batches.ts";
import type { Bucket, ObjectLocation } from "./bucket.ts";
import { INBOUND, inboundPrefix, outboundPrefix } from "./prefixes.ts";

/** One version of a file in a partner's inbound folder, or a batch that it posted. */
export interface Upload {
  readonly partner: string;
  /** Below that folder. */
  readonly path: string;
  readonly versionId: string;
  readonly bytes: number;
  /** ISO 8601, in UTC. */
  readonly arrivedAt: string;
  readonly batch?: Batch;
}

/** The partner and path of a key in the mailbox. Undefined for one that is not a file in an inbound folder. */
export function placeOfUpload(key: string): Pick<Upload, "partner" | "path"> | undefined {
  const [, partner, path] = key.startsWith(INBOUND)
    ? (/^([^/]+)\/(.*[^/])$/s.exec(key.slice(INBOUND.length)) ?? [])
    : [];
  return partner && path ? { partner, path } : undefined;
}

/** What partners see. */
export class Mailbox {
  constructor(private readonly bucket: Bucket) {}

  locate({ partner, path, versionId }: Upload): ObjectLocation {
    return this.bucket.locate(inboundPrefix(partner) + path, versionId);
  }

  /** Removes that version alone: a later upload of the same name stays. */
  async remove(upload: Upload): Promise<void> {
    await this.bucket.remove(this.locate(upload).key, upload.versionId);
  }

  /** `path` is below the partner's outbound prefix. */
  async deliver(source: ObjectLocation, partner: string, path: string, further?: string): Promise<void> {
    await this.bucket.copy(source, outboundPrefix(partner, further) + path);
  }

  /** What intake has not taken yet. S3 gives the time to the second. */
  async *waiting(partner: string): AsyncGenerator<{ path: string; bytes: number; modified: Date }> {
    const prefix = inboundPrefix(partner);
    for await (const { key, ...rest } of this.bucket.list(prefix)) {
      if (!key.endsWith("/")) yield { path: key.slice(prefix.length), ...rest };
    }
  }

  /** The same as intake would be told of them, with those that a later upload of the same name hides. */
  async *uploads(partner: string): AsyncGenerator<Upload> {
    for await (const { key, modified, ...rest } of this.bucket.versions(inboundPrefix(partner))) {
      const place = placeOfUpload(key);
      if (place) yield { ...place, ...rest, arrivedAt: modified.toISOString() };
    }
  }

  /** Removes the answers that have been in a partner's outbound folders since before a moment, and counts them. */
  async purge(partner: string, before: Date): Promise<number> {
    let removed = 0;
    for await (const { key, modified } of this.bucket.list(outboundPrefix(partner))) {
      if (modified >= before) continue;
      await this.bucket.remove(key);
      removed++;
    }
    return removed;
  }
}
