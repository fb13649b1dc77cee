import { createHash } from "node:crypto";
import type { Archive } from "./archive.ts";
import { REFERENCE } from "./prefixes.ts";
import { ABSENT, backOff, keyOf, type Table } from "./table.ts";

interface Version {
  readonly name: string;
  readonly loadedAt: string;
  /** In the archive. */
  readonly key: string;
}

type Reading = <Row, Value>(build: (rows: Row[]) => Value) => Promise<Value>;

const ATTEMPTS = 10;

/** The sort key of a companion, which follows those of all versions. */
const COMPANION = "~companion";

const partition = (plan: string, kind: string) => keyOf("reference", plan, kind);
const itemOf = (pk: string, version: Version) => ({ pk, sk: keyOf(version.loadedAt, version.name), ...version });

/** A plan's small tables that are replaced as a whole, such as code lists. Every version is kept. Times are ISO 8601, in UTC. */
export class References {
  /** An object is named by its content, so what was read once stays true. */
  private readonly cache = new Map<string, { key: string; value: unknown }>();

  constructor(
    private readonly table: Table,
    private readonly archive: Archive,
  ) {}

  /** The tables of one kind, by name. */
  async save(
    plan: string,
    kind: string,
    tables: ReadonlyMap<string, readonly object[]>,
    loadedAt: string,
  ): Promise<void> {
    const versions: Version[] = [];
    for (const [name, rows] of tables) versions.push({ name, loadedAt, key: await this.write(plan, kind, rows) });
    await this.table.putAll(versions.map((version) => itemOf(partition(plan, kind), version)));
  }

  /** Makes the next version of a kind that has only one table. `change` is asked again if another load came between. */
  async revise<Row extends object>(
    plan: string,
    kind: string,
    now: string,
    change: (rows: Row[]) => readonly Row[],
  ): Promise<void> {
    const pk = partition(plan, kind);
    for (let attempt = 1; attempt <= ATTEMPTS; attempt++) {
      const { own } = await this.head(pk);
      const key = await this.write(plan, kind, change(own ? await this.archive.jsonLines<Row>(own.key) : []));
      if (key === own?.key) return;
      const loadedAt = own && own.loadedAt >= now ? new Date(Date.parse(own.loadedAt) + 1).toISOString() : now;
      const succession = { pk: keyOf("superseded", plan, kind), sk: own?.loadedAt ?? "none" };
      const writes = [{ put: succession, if: ABSENT }, { put: itemOf(pk, { name: kind, loadedAt, key }) }];
      if ((await this.table.transact(writes)).length === 0) return;
      await backOff(attempt);
    }
    throw new Error(`Too many loads of ${kind} are under way at once.`);
  }

  /** Keeps a second table beside a kind's only one, so that one request finds both. The one that was made last stands. */
  async saveCompanion(plan: string, kind: string, rows: readonly object[], loadedAt: string): Promise<void> {
    const version = { name: COMPANION, loadedAt, key: await this.write(plan, kind, rows) };
    await this.table.put(
      { pk: partition(plan, kind), sk: COMPANION, ...version },
      { if: `${ABSENT} OR #loadedAt <= :loadedAt`, values: { loadedAt } },
    );
  }

  /** The tables as they were at a moment, so that a step that is repeated after a load sees what it saw before. */
  async asOf<Row, Value>(
    plan: string,
    kind: string,
    moment: string,
    build: (rows: Row[]) => Value,
  ): Promise<Map<string, Value>> {
    const pk = partition(plan, kind);
    const versions = new Map<string, Version>();
    for await (const version of this.table.query<Version>({ pk })) {
      if (version.loadedAt <= moment) versions.set(version.name, version);
    }
    const tables = new Map<string, Value>();
    for (const [name, version] of versions) tables.set(name, await this.read(pk, version, build));
    return tables;
  }

  /** Of a kind that has only one table. It costs one small request, however many versions there are. */
  async latest(plan: string, kind: string): Promise<{ readonly own: Reading; readonly companion: Reading }> {
    const pk = partition(plan, kind);
    const { own, companion } = await this.head(pk);
    return { own: (build) => this.read(pk, own, build), companion: (build) => this.read(pk, companion, build) };
  }

  private async head(pk: string): Promise<{ own?: Version; companion?: Version }> {
    const [last, before] = await this.table.list<Version>({ pk, descending: true }, 2);
    return last?.name === COMPANION ? { own: before, companion: last } : { own: last };
  }

  private async write(plan: string, kind: string, rows: readonly object[]): Promise<string> {
    const text = rows.map((row) => `${JSON.stringify(row)}\n`).join("");
    const key = `${REFERENCE}${plan}/${kind}/${createHash("sha256").update(text).digest("hex")}.jsonl`;
    return (await this.archive.write(key, [text])).key;
  }

  private async read<Row, Value>(pk: string, version: Version | undefined, build: (rows: Row[]) => Value) {
    if (!version) return build([]);
    const { name, key } = version;
    const cached = this.cache.get(keyOf(pk, name));
    const value = cached?.key === key ? (cached.value as Value) : build(await this.archive.jsonLines<Row>(key));
    this.cache.set(keyOf(pk, name), { key, value });
    return value;
  }
}
