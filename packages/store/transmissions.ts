import { createHash } from "node:crypto";
import type { Moment } from "../x12/writer.ts";
import { allocate } from "./counter.ts";
import type { Upload } from "./mailbox.ts";
import { FORMAT_VERSION, type Key, keyOf, type Table } from "./table.ts";

/** One received file. These facts are fixed when it is first seen. */
export interface Transmission {
  readonly number: string;
  readonly plan: string;
  readonly partner: string;
  readonly profile: string;
  readonly fileName: string;
  /** The name of the profile's folders that it came through, if there are several. */
  readonly folders?: string;
  /** If it came over HTTPS: the one transaction that it may hold. Its name is then ours, and says nothing. */
  readonly postedAs?: string;
  readonly bytes: number;
  /** ISO 8601, in UTC. */
  readonly receivedAt: string;
  /** The same in the plan's time zone. */
  readonly moment: Moment;
}

/** Each follows the one before, and none is undone. */
export type Stage = "received" | "acknowledged" | "answered";

export interface Totals {
  readonly result: string;
  readonly errors: number;
  readonly warnings: number;
  readonly units: number;
  readonly acceptedUnits: number;
  /** The same for each kind of transaction or record in it. A set that has no units counts as one. */
  readonly tallies: readonly Tally[];
  /** How many errors it has of each code, for the commonest. */
  readonly reasons?: readonly Reason[];
  /** Its first ISA13s and GS06s, to find it by. */
  readonly controlNumbers?: readonly string[];
  /** ISO 8601. */
  readonly answeredAt: string;
}

export interface Reason {
  readonly code: string;
  readonly count: number;
}

export interface Tally {
  /** A guide's short name, or a layout's. */
  readonly kind: string;
  readonly production: boolean;
  readonly units: number;
  readonly acceptedUnits: number;
}

/** Which of a transmission's chunks are through their first step, and which have more to them. */
export interface ChunkProgress {
  readonly done?: ReadonlySet<number>;
  readonly reviewed?: ReadonlySet<number>;
  readonly ordered?: ReadonlySet<number>;
}

export interface Progress extends Transmission, Partial<Totals> {
  readonly stage: Stage;
  /** ISO 8601. One that was answered first has none. */
  readonly acknowledgedAt?: string;
}

const partition = (number: string) => keyOf("transmission", number);
const mainKey = (number: string): Key => ({ pk: partition(number), sk: "transmission" });

/** Lists a partner's unanswered transmissions in the order of their arrival. */
const openKey = ({ partner, receivedAt, number }: Transmission): Key => ({
  pk: keyOf("open", partner),
  sk: keyOf(receivedAt, number),
});

const indexKeys = ({ partner, plan, receivedAt, number }: Transmission) => ({
  pk1: keyOf("partner-transmissions", partner),
  sk1: keyOf(receivedAt, number),
  pk2: keyOf("plan-transmissions", plan),
  sk2: keyOf(receivedAt, number),
});

function uploadKey({ partner, path, versionId }: Upload): Key {
  return {
    pk: keyOf(
      "upload",
      createHash("sha256")
        .update(keyOf(partner, path, versionId))
        .digest("hex"),
    ),
    sk: "upload",
  };
}

export class Transmissions {
  constructor(private readonly table: Table) {}

  /** Gives an upload its number, or finds the one that it has. `describe` is given its place among those of `day`. */
  async register(upload: Upload, day: string, describe: (ordinal: number) => Transmission): Promise<Progress> {
    let fresh: Transmission | undefined;
    const { number } = await allocate(this.table, {
      counter: { pk: keyOf("counter", "transmissions", day), sk: "counter" },
      count: 1,
      owner: uploadKey(upload),
      record: (ordinal) => {
        fresh = describe(ordinal);
        return { number: fresh.number };
      },
      also: ({ number }) => [
        { put: { ...mainKey(number), ...fresh, ...indexKeys(fresh as Transmission), stage: "received" } },
        { put: { ...openKey(fresh as Transmission), number } },
      ],
    });
    return this.require(number);
  }

  find(number: string): Promise<Progress | undefined> {
    return this.table.get(mainKey(number));
  }

  async ofUpload(upload: Upload): Promise<Progress | undefined> {
    const { number } = (await this.table.get<{ number: string }>(uploadKey(upload))) ?? {};
    return number ? this.find(number) : undefined;
  }

  async require(number: string): Promise<Progress> {
    const transmission = await this.find(number);
    if (!transmission) throw new Error(`There is no transmission ${number}.`);
    return transmission;
  }

  async markAcknowledged({ number }: Transmission, at: string): Promise<void> {
    const values = { before: "received", after: "acknowledged", at };
    await this.table.update(mainKey(number), "SET #stage = :after, #acknowledgedAt = :at", {
      if: "#stage = :before",
      values,
    });
  }

  /** A partner's or a plan's, between two times in ISO 8601 or the starts of such. The very latest may be missing. */
  history(
    of: { partner: string } | { plan: string },
    [from, to] = ["0", "9"],
    descending = false,
  ): AsyncGenerator<Progress> {
    const key =
      "partner" in of
        ? ({ index: 1, pk: keyOf("partner-transmissions", of.partner) } as const)
        : ({ index: 2, pk: keyOf("plan-transmissions", of.plan) } as const);
    return this.table.query({ ...key, between: [from, `${to}~`], descending, pageSize: 200 });
  }

  /** The numbers of a partner's unanswered transmissions, the earliest first. */
  async unanswered(partner: string, most?: number): Promise<string[]> {
    return (await this.table.list<{ number: string }>({ pk: keyOf("open", partner) }, most)).map(
      ({ number }) => number,
    );
  }

  /** Gives an answered transmission a new place in its partner's line, for further work that must not run beside a file. */
  async rejoinLine(transmission: Transmission, at: string): Promise<void> {
    await this.table.put({ ...openKey({ ...transmission, receivedAt: at }), number: transmission.number });
  }

  async leaveLine(transmission: Transmission, at: string): Promise<void> {
    await this.table.transact([{ remove: openKey({ ...transmission, receivedAt: at }) }]);
  }

  async markChunk(
    { number }: Transmission,
    chunk: number,
    marks: readonly (keyof ChunkProgress)[],
  ): Promise<ChunkProgress> {
    const to = `SET formatVersion = :version ADD ${marks.map((mark) => `#${mark} :chunk`)}`;
    const values = { version: FORMAT_VERSION, chunk: new Set([chunk]) };
    return (await this.table.update<ChunkProgress>({ pk: partition(number), sk: "chunks" }, to, { values })) ?? {};
  }

  async chunkProgress({ number }: Transmission): Promise<ChunkProgress> {
    return (await this.table.get<ChunkProgress>({ pk: partition(number), sk: "chunks" })) ?? {};
  }

  async markAnswered(transmission: Transmission, totals: Totals): Promise<void> {
    const values = { ...totals, stage: "answered" };
    const to = `SET ${Object.keys(values).map((name) => `#${name} = ${name === "answeredAt" ? `if_not_exists(#${name}, :${name})` : `:${name}`}`)}`;
    await this.table.transact([
      { update: mainKey(transmission.number), to, values },
      { remove: openKey(transmission) },
    ]);
  }
}
