import { setTimeout as sleep } from "node:timers/promises";
import {
  ConditionalCheckFailedException,
  type DynamoDBClient,
  TransactionCanceledException,
} from "@aws-sdk/client-dynamodb";
import {
  BatchGetCommand,
  BatchWriteCommand,
  DynamoDBDocumentClient,
  GetCommand,
  PutCommand,
  paginateQuery,
  TransactWriteCommand,
  UpdateCommand,
} from "@aws-sdk/lib-dynamodb";
import pMap from "p-map";
import { type INDEXES, indexName } from "./names.ts";

/** Every item says in which format it is written. */
export const FORMAT_VERSION = 1;

export interface Key {
  readonly pk: string;
  readonly sk: string;
}

type Values = Readonly<Record<string, unknown>>;

/** In an expression, `#name` stands for the attribute of that name and `:name` for `values.name`. */
export interface Condition {
  readonly if?: string;
  readonly values?: Values;
}

export type Write =
  | ({ readonly put: Key & (Values | object) } & Condition)
  | ({ readonly update: Key; readonly to: string } & Condition)
  | ({ readonly remove: Key } & Condition);

export interface Query {
  readonly pk: string;
  /** What the sort key begins with. */
  readonly prefix?: string;
  /** Or the first and last that it may be. */
  readonly between?: readonly [string, string];
  readonly descending?: boolean;
  /** Reads by `pk1` and `sk1`, and so on. An index may lag a moment behind the table. */
  readonly index?: (typeof INDEXES)[number];
  /** How many to fetch at a time, for a reader that stops early. */
  readonly pageSize?: number;
}

export const ABSENT = "attribute_not_exists(pk)";

const BATCH_WRITE_ITEMS = 25;
const BATCH_READ_ITEMS = 100;
const ATTEMPTS = 8;
const PARALLEL = { concurrency: 4 };

/** Joins the parts of a key so that no two lists of parts give the same one. */
export const keyOf = (...parts: readonly (string | number)[]): string =>
  parts.map((part) => String(part).replace(/[%#]/g, encodeURIComponent)).join("#");

export const backOff = (attempt: number): Promise<void> => sleep(Math.random() * Math.min(20 * 2 ** attempt, 2000));

export const inGroupsOf = <T>(size: number, items: readonly T[]): T[][] =>
  Array.from({ length: Math.ceil(items.length / size) }, (_, n) => items.slice(n * size, (n + 1) * size));

function expressionsOf({ if: condition, values }: Condition, update?: string) {
  const text = `${condition} ${update}`;
  const mapped = (pattern: RegExp, value: (name: string) => unknown) => {
    const tokens = text.match(pattern) ?? [];
    return tokens.length > 0 ? Object.fromEntries(tokens.map((token) => [token, value(token.slice(1))])) : undefined;
  };
  return {
    ConditionExpression: condition,
    ExpressionAttributeNames: mapped(/#\w+/g, (name) => name) as Record<string, string> | undefined,
    ExpressionAttributeValues: mapped(/:\w+/g, (name) => values?.[name]),
  };
}

const stamped = (item: Key) => ({ formatVersion: FORMAT_VERSION, ...item });

/** The one table. Reads are strongly consistent, and a failed condition is an answer, not an error. */
export class Table {
  private readonly client: DynamoDBDocumentClient;

  constructor(
    client: DynamoDBClient,
    private readonly name: string,
  ) {
    this.client = DynamoDBDocumentClient.from(client, { marshallOptions: { removeUndefinedValues: true } });
  }

  async get<Item>({ pk, sk }: Key): Promise<Item | undefined> {
    const command = new GetCommand({ TableName: this.name, Key: { pk, sk }, ConsistentRead: true });
    return (await this.client.send(command)).Item as Item | undefined;
  }

  /** The items that exist, in no order. */
  async getAll<Item>(keys: readonly Key[]): Promise<Item[]> {
    const distinct = [...new Map(keys.map(({ pk, sk }) => [keyOf(pk, sk), { pk, sk }])).values()];
    const items: Item[] = [];
    await this.untilProcessed(inGroupsOf(BATCH_READ_ITEMS, distinct), async (Keys) => {
      const command = new BatchGetCommand({ RequestItems: { [this.name]: { Keys, ConsistentRead: true } } });
      const { Responses, UnprocessedKeys } = await this.client.send(command);
      items.push(...((Responses?.[this.name] ?? []) as Item[]));
      return (UnprocessedKeys?.[this.name]?.Keys ?? []) as Key[];
    });
    return items;
  }

  async *query<Item>({ pk, prefix, between, descending, index, pageSize }: Query): AsyncGenerator<Item> {
    const sk = `sk${index ?? ""}`;
    const range = between ? ` AND ${sk} BETWEEN :from AND :to` : prefix ? ` AND begins_with(${sk}, :prefix)` : "";
    const KeyConditionExpression = `pk${index ?? ""} = :pk${range}`;
    const values = { pk, prefix, from: between?.[0], to: between?.[1] };
    const pages = paginateQuery(
      { client: this.client, pageSize },
      {
        TableName: this.name,
        IndexName: index && indexName(index),
        KeyConditionExpression,
        ExpressionAttributeValues: expressionsOf({ if: KeyConditionExpression, values }).ExpressionAttributeValues,
        ScanIndexForward: !descending,
        ConsistentRead: !index,
      },
    );
    for await (const { Items = [] } of pages) yield* Items as Item[];
  }

  /** For a query whose answer fits in memory. */
  async list<Item>(query: Query, most = Number.POSITIVE_INFINITY): Promise<Item[]> {
    const items: Item[] = [];
    for await (const item of this.query<Item>({ pageSize: most < 1000 ? most : undefined, ...query })) {
      if (items.push(item) === most) break;
    }
    return items;
  }

  /** False if the condition does not hold. */
  async put<Item extends Key>(item: Item, condition: Condition = {}): Promise<boolean> {
    const command = new PutCommand({ TableName: this.name, Item: stamped(item), ...expressionsOf(condition) });
    return (await this.conditionally(() => this.client.send(command))) !== undefined;
  }

  /** Returns the item as it is afterwards, or undefined if the condition does not hold. */
  async update<Item>(key: Key, to: string, condition: Condition = {}): Promise<Item | undefined> {
    const input = { TableName: this.name, Key: key, UpdateExpression: to, ...expressionsOf(condition, to) };
    const command = new UpdateCommand({ ...input, ReturnValues: "ALL_NEW" });
    return (await this.conditionally(() => this.client.send(command)))?.Attributes as Item | undefined;
  }

  /** Writes without conditions, so it is only for items that are the same whenever they are written. */
  async putAll<Item extends Key>(items: readonly Item[]): Promise<void> {
    await this.writeAll(items.map((item) => ({ PutRequest: { Item: stamped(item) } })));
  }

  async removeAll(keys: readonly Key[]): Promise<void> {
    await this.writeAll(keys.map(({ pk, sk }) => ({ DeleteRequest: { Key: { pk, sk } } })));
  }

  /** All or nothing. Returns the indexes of the writes whose conditions do not hold: none, if it took effect. */
  async transact(writes: readonly Write[]): Promise<number[]> {
    const TransactItems = writes.map((write) => {
      const common = { TableName: this.name, ...expressionsOf(write, "to" in write ? write.to : undefined) };
      if ("put" in write) return { Put: { ...common, Item: stamped(write.put) } };
      if ("update" in write) return { Update: { ...common, Key: write.update, UpdateExpression: write.to } };
      return { Delete: { ...common, Key: write.remove } };
    });
    for (let attempt = 1; ; attempt++) {
      try {
        await this.client.send(new TransactWriteCommand({ TransactItems }));
        return [];
      } catch (error) {
        if (!(error instanceof TransactionCanceledException)) throw error;
        const codes = error.CancellationReasons?.map(({ Code }) => Code) ?? [];
        const failed = codes.flatMap((code, index) => (code === "ConditionalCheckFailed" ? [index] : []));
        if (failed.length > 0) return failed;
        // The SDK does not retry a transaction that met another, or was throttled.
        if (attempt === ATTEMPTS || codes.includes("ValidationError")) throw error;
        await backOff(attempt);
      }
    }
  }

  private async writeAll(requests: readonly object[]): Promise<void> {
    await this.untilProcessed(inGroupsOf(BATCH_WRITE_ITEMS, requests), async (batch) => {
      const command = new BatchWriteCommand({ RequestItems: { [this.name]: batch } });
      return (await this.client.send(command)).UnprocessedItems?.[this.name] ?? [];
    });
  }

  private async conditionally<Output>(send: () => Promise<Output>): Promise<Output | undefined> {
    for (let attempt = 1; ; attempt++) {
      try {
        return await send();
      } catch (error) {
        if (error instanceof ConditionalCheckFailedException) return undefined;
        if (attempt === ATTEMPTS || (error as Error).name !== "TransactionConflictException") throw error;
        await backOff(attempt);
      }
    }
  }

  /** `send` returns what DynamoDB left unprocessed. */
  private async untilProcessed<T>(batches: T[][], send: (batch: T[]) => Promise<T[]>): Promise<void> {
    const complete = async (batch: T[]) => {
      let left = await send(batch);
      for (let stalls = 0; left.length > 0; ) {
        if (stalls === ATTEMPTS) throw new Error(`DynamoDB still leaves ${left.length} items of a batch unprocessed.`);
        await backOff(stalls + 1);
        const rest = await send(left);
        stalls = rest.length < left.length ? 0 : stalls + 1;
        left = rest;
      }
    };
    await pMap(batches, complete, PARALLEL);
  }
}

/** An item without its keys and format version. */
export function bare<Item extends object>(item: Item): Item {
  const { pk, sk, pk1, sk1, pk2, sk2, pk3, sk3, formatVersion, ...rest } = item as Record<string, unknown>;
  return rest as Item;
}
