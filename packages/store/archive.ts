import { type Bucket, type ByteRange, type Content, isMissing, type ObjectLocation } from "./bucket.ts";
import { DOCUMENTS, HAND_OFF, HTTPS, LOADED, POSTED, RECEIVED, REQUESTED, RUNS, SENT, WORK } from "./prefixes.ts";

/** The most that S3 copies in one request. */
export const LARGEST_COPY_BYTES = 5 * 1024 ** 3;

/** The objects of one transmission. No key holds a partner's text. */
export const archiveKeys = {
  upload: (number: string) => `${RECEIVED}${number}/upload`,
  findings: (number: string) => `${RECEIVED}${number}/findings.jsonl`,
  manifest: (number: string) => `${RECEIVED}${number}/manifest.json`,
  response: (number: string, kind: string) => `${SENT}${number}/${kind}`,
  chunk: (number: string, index: number) => `${WORK}${number}/${index}.jsonl`,
  /** What the store had to say about a chunk's units, at one step. */
  amendments: (number: string, index: number, step: string) => `${WORK}${number}/${index}.${step}.jsonl`,
  /** Every production encounter of a file whose rejects are followed, those that the 999 rejects included. */
  sightings: (number: string) => `${WORK}${number}/sightings.jsonl`,
  /** The findings of all those steps, and a line for each unit with its final verdict. */
  laterFindings: (number: string) => `${RECEIVED}${number}/later-findings.jsonl`,
  register: (number: string, subject: string) => `${RECEIVED}${number}/${subject}.jsonl`,
  /** A claim that is kept from the core system, and what became of it. */
  pended: (claim: string, part: "claim" | "verdict") => `${RECEIVED}${claim.slice(0, 12)}/pended/${claim}.${part}.json`,
  requested: (partner: string, name: string) => `${REQUESTED}${partner}/${name}`,
  /** What a workflow's run keeps, and what it passes between its steps. `run` is from `runId`. */
  published: (run: string, name = "") => `${RUNS}${run}/${name}`,
  scratch: (run: string, name: string) => `${WORK}${run}/${name}`,
  /** What a run decided, where that must outlast scratch: the claims held back from a regulator, the lines of rosters. */
  decisions: (run: string, name: string) => `${SENT}${run}/${name}`,
  /** The folder of one real-time request and its answer. */
  realTime: (plan: string, partner: string, day: string, id: string) =>
    `${HTTPS}real-time/${plan}/${partner}/${day}/${id}/`,
  posted: (partner: string, sha256: string) => `${POSTED}${partner}/${sha256}`,
  confirmation: (number: string) => `${HTTPS}confirmations/${number}`,
  document: (plan: string, sha256: string) => `${DOCUMENTS}${plan}/${sha256}`,
  loaded: (sha256: string) => LOADED + sha256,
  handOff: (plan: string, subject: string, day: string, name: string) => `${HAND_OFF}${plan}/${subject}/${day}/${name}`,
};

/** What was received, sent and handed off. Each object is written once. */
export class Archive {
  constructor(private readonly bucket: Bucket) {}

  get name(): string {
    return this.bucket.name;
  }

  /** The source may be gone, if an earlier attempt has kept it. */
  async keep(source: ObjectLocation, key: string): Promise<void> {
    if (await this.bucket.exists(key)) return;
    await this.bucket.copy(source, key).catch(async (error) => {
      if (!isMissing(error) || !(await this.bucket.exists(key))) throw error;
    });
  }

  async write(key: string, parts: Content): Promise<ObjectLocation> {
    await this.bucket.writeOnce(key, parts);
    return this.bucket.locate(key);
  }

  locate(key: string): ObjectLocation {
    return this.bucket.locate(key);
  }

  has(key: string): Promise<boolean> {
    return this.bucket.exists(key);
  }

  sizeOf(key: string): Promise<number> {
    return this.bucket.sizeOf(key);
  }

  list(prefix: string): AsyncIterable<{ key: string; bytes: number }> {
    return this.bucket.list(prefix);
  }

  async writeLines(key: string, values: Iterable<unknown>): Promise<void> {
    function* lines() {
      for (const value of values) yield `${JSON.stringify(value)}\n`;
    }
    await this.write(key, lines());
  }

  /** For JSON Lines of any size. */
  async *eachLine<Value>(key: string, range?: ByteRange): AsyncGenerator<Value> {
    let rest: Buffer = Buffer.alloc(0);
    for await (const chunk of this.read(key, range)) {
      const bytes = Buffer.concat([rest, chunk]);
      const end = bytes.lastIndexOf("\n") + 1;
      for (const line of bytes.toString("utf8", 0, end).split("\n")) if (line) yield JSON.parse(line);
      rest = bytes.subarray(end);
    }
  }

  read(key: string, range?: ByteRange): AsyncIterable<Buffer> {
    return this.bucket.read(key, range);
  }

  async json<Value>(key: string): Promise<Value> {
    return JSON.parse(await this.bucket.text(key));
  }

  /** For an object that fits in memory, such as a chunk. */
  async jsonLines<Value>(key: string): Promise<Value[]> {
    const lines = (await this.bucket.text(key)).split("\n");
    return lines.filter(Boolean).map((line) => JSON.parse(line));
  }
}
