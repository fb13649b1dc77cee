import { Readable } from "node:stream";
import {
  CopyObjectCommand,
  DeleteObjectCommand,
  GetObjectCommand,
  HeadObjectCommand,
  ListObjectVersionsCommand,
  type ListObjectVersionsOutput,
  paginateListObjectsV2,
  type S3Client,
} from "@aws-sdk/client-s3";
import { Upload } from "@aws-sdk/lib-storage";
import { batched, type Parts } from "../x12/parts.ts";

/** One version of an object, or its latest. */
export interface ObjectLocation {
  readonly bucket: string;
  readonly key: string;
  readonly versionId?: string;
}

const statusOf = (error: unknown) => (error as { $metadata?: { httpStatusCode?: number } }).$metadata?.httpStatusCode;

export const isMissing = (error: unknown): boolean => statusOf(error) === 404;

export type Content = Parts | AsyncIterable<string | Uint8Array>;

/** From one offset up to another, or to the end. It must not be empty. */
export type ByteRange = readonly [start: number, end?: number];

export async function* bytesOf(content: Content): AsyncGenerator<Uint8Array> {
  for await (const part of Symbol.asyncIterator in content ? content : batched(content))
    yield typeof part === "string" ? Buffer.from(part) : part;
}

export class Bucket {
  constructor(
    private readonly client: S3Client,
    readonly name: string,
  ) {}

  locate(key: string, versionId?: string): ObjectLocation {
    return { bucket: this.name, key, versionId };
  }

  async exists(Key: string): Promise<boolean> {
    return this.client.send(new HeadObjectCommand({ Bucket: this.name, Key })).then(
      () => true,
      (error) => (isMissing(error) ? false : Promise.reject(error)),
    );
  }

  async sizeOf(Key: string): Promise<number> {
    return (await this.client.send(new HeadObjectCommand({ Bucket: this.name, Key }))).ContentLength ?? 0;
  }

  /** In the order of their keys. */
  async *list(Prefix: string): AsyncGenerator<{ key: string; bytes: number; modified: Date }> {
    for await (const { Contents = [] } of paginateListObjectsV2(
      { client: this.client },
      { Bucket: this.name, Prefix },
    )) {
      for (const { Key = "", Size = 0, LastModified = new Date(0) } of Contents)
        yield { key: Key, bytes: Size, modified: LastModified };
    }
  }

  /** Those that have been overwritten or deleted too. */
  async *versions(Prefix: string): AsyncGenerator<{ key: string; versionId: string; bytes: number; modified: Date }> {
    for (let markers: object | undefined = {}; markers; ) {
      const page: ListObjectVersionsOutput = await this.client.send(
        new ListObjectVersionsCommand({ Bucket: this.name, Prefix, ...markers }),
      );
      for (const { Key = "", VersionId = "", Size = 0, LastModified = new Date(0) } of page.Versions ?? [])
        yield { key: Key, versionId: VersionId, bytes: Size, modified: LastModified };
      markers = page.IsTruncated
        ? { KeyMarker: page.NextKeyMarker, VersionIdMarker: page.NextVersionIdMarker }
        : undefined;
    }
  }

  async *read(Key: string, range?: ByteRange): AsyncGenerator<Buffer> {
    const Range = range && `bytes=${range[0]}-${range[1] === undefined ? "" : range[1] - 1}`;
    const { Body } = await this.client.send(new GetObjectCommand({ Bucket: this.name, Key, Range }));
    yield* Body as Readable;
  }

  async text(Key: string): Promise<string> {
    const { Body } = await this.client.send(new GetObjectCommand({ Bucket: this.name, Key }));
    return (await Body?.transformToString()) ?? "";
  }

  /** Leaves an object that exists as it is: a repeated step would write the same bytes, and must not announce them twice. */
  async writeOnce(Key: string, parts: Content): Promise<void> {
    const params = { Bucket: this.name, Key, Body: Readable.from(bytesOf(parts)), IfNoneMatch: "*" };
    await new Upload({ client: this.client, params, queueSize: 2 }).done().catch(async (error) => {
      // 409 says that another write of the same key was under way.
      if (statusOf(error) !== 412 && !(statusOf(error) === 409 && (await this.exists(Key)))) throw error;
    });
  }

  async copy({ bucket, key, versionId }: ObjectLocation, Key: string): Promise<void> {
    const path = `${bucket}/${key}`.split("/").map(encodeURIComponent).join("/");
    const CopySource = versionId ? `${path}?versionId=${encodeURIComponent(versionId)}` : path;
    await this.client.send(new CopyObjectCommand({ Bucket: this.name, Key, CopySource }));
  }

  async remove(Key: string, VersionId?: string): Promise<void> {
    await this.client.send(new DeleteObjectCommand({ Bucket: this.name, Key, VersionId }));
  }
}
