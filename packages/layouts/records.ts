import { pipeline, Readable } from "node:stream";
import { CsvError, parse } from "csv-parse";
import { parse as parseAll } from "csv-parse/sync";
import type { Bytes } from "../wrappers/wrapper.ts";
import { decodeBytes } from "../x12/encoding.ts";
import { listOf } from "../x12/wording.ts";
import { byteTextOf, headingKey } from "./text.ts";

/** One row with its cells by `headingKey`, or why the line is not a row. */
export type Cells = { readonly line: number } & (
  | {
      readonly cells: ReadonlyMap<string, string>;
      /** The object itself, if the file is JSON Lines. */
      readonly json?: Record<string, unknown>;
      readonly fault?: undefined;
    }
  | { readonly fault: string }
);

/** The names by which the row of headings is found. */
export interface Headings {
  /** All of these must be there. */
  readonly wanted?: readonly string[];
  /** If there are any, one of them must. */
  readonly anyOf?: readonly string[];
  /** Whether a file may have no headings, and just the wanted columns in their order. */
  readonly mayLackHeadings?: boolean;
}

const DELIMITERS = [",", ";", "\t", "|"];
const LINE_ENDS = ["\r\n", "\n", "\r"];
const LONGEST_ROW = 64 * 1024;
const MOST_TITLE_LINES = 20;

export async function* linesOf(text: AsyncIterable<string>, end: string | RegExp = "\n"): AsyncGenerator<string> {
  let rest = "";
  for await (const part of text) {
    const lines = (rest + part).split(end);
    rest = (lines.pop() ?? "").slice(0, LONGEST_ROW);
    yield* lines;
  }
  yield rest;
}

function readJson(text: string) {
  try {
    const json: Record<string, unknown> = JSON.parse(decodeBytes(text));
    return {
      json,
      cells: new Map(Object.entries(json).map(([name, value]) => [headingKey(name), String(value ?? "")])),
    };
  } catch {
    return undefined;
  }
}

async function* jsonRecords(text: AsyncIterable<string>): AsyncGenerator<Cells> {
  let line = 0;
  for await (const each of linesOf(text)) {
    line++;
    if (!each.trim()) continue;
    const read = each.trimStart().startsWith("{") ? readJson(each) : undefined;
    yield read ? { line, ...read } : { line, fault: "The line is not one JSON object. Put each on a line of its own." };
  }
}

/** The line and delimiter that give the most of the wanted headings. Headings that are implied are on line 0. */
function findHeader(start: string, { wanted = [], anyOf = [], mayLackHeadings }: Headings) {
  const others = new Set(anyOf.map(headingKey));
  const lines = start.split(/\r\n|\n|\r/, MOST_TITLE_LINES + 1);
  const readings = lines.flatMap((text, skipped) =>
    DELIMITERS.map((delimiter) => {
      const [cells = []] = parseAll(text, { delimiter, relax_quotes: true, trim: true, skip_records_with_error: true });
      const keys = cells.map(headingKey);
      const missing = wanted.filter((name) => !keys.includes(headingKey(name)));
      const known = keys.filter((key) => others.has(key)).length;
      const score = known - missing.length;
      return { skipped, delimiter, keys, score, missing: known > 0 ? missing : [...missing, ...anyOf.slice(0, 3)] };
    }),
  );
  const best = readings.reduce((best, each) => (each.score > best.score ? each : best));
  if (!mayLackHeadings || best.missing.length < wanted.length) return best;
  const firstRow = readings.find(({ skipped, keys }) => skipped === 0 && keys.length === wanted.length);
  return firstRow ? { ...firstRow, skipped: -1, keys: wanted.map(headingKey), missing: [] } : best;
}

async function* delimitedRecords(
  start: string,
  text: AsyncIterable<string>,
  headings: Headings,
): AsyncGenerator<Cells> {
  const { skipped, delimiter, keys, missing } = findHeader(start, headings);
  const twice = keys.find((key, index) => key && keys.indexOf(key) !== index);
  if (missing.length > 0 || twice) {
    const fault = twice
      ? `Two columns have the heading ${twice}. Remove one.`
      : `No column is headed ${listOf(missing, "or")}. Begin with a row of headings, in CSV or text.`;
    return yield { line: skipped + 1, fault };
  }
  // Rows that were parsed before a fault are lost with it, so the parser itself keeps the place.
  let lastLine = skipped + 1;
  const parser = parse({
    delimiter,
    record_delimiter: LINE_ENDS,
    from_line: skipped + 2,
    on_record(cells, { lines }) {
      lastLine = lines;
      return [String(lines), ...cells];
    },
    relax_quotes: true,
    relax_column_count: true,
    max_record_size: LONGEST_ROW,
  });
  try {
    // An error reaches the reader of the stream, so the callback has nothing to do.
    for await (const [number, ...record] of pipeline(Readable.from(text), parser, () => {})) {
      const values = (record as string[]).map((cell) =>
        decodeBytes(cell)
          .trim()
          .replace(/^"(.*)"$/s, "$1"),
      );
      const line = Number(number);
      if (values.every((cell) => !cell || cell === "\x1a")) continue;
      if (values.slice(keys.length).some(Boolean)) {
        yield {
          line,
          fault: `The row has more cells than headings. Put quotes around a value that holds "${delimiter}".`,
        };
      } else yield { line, cells: new Map(values.map((cell, index) => [keys[index] ?? "", cell])) };
    }
  } catch (error) {
    if (!(error instanceof CsvError)) throw error;
    yield {
      line: lastLine + 1,
      fault: "A quote opens on this line and does not close, or the row is too long. Correct it.",
    };
  }
}

/** Reads JSON Lines, or delimited text as spreadsheets save it. */
export async function* recordsOf(content: Bytes, headings: Headings): AsyncGenerator<Cells> {
  const parts = byteTextOf(content);
  let start = "";
  while (start.length < LONGEST_ROW) {
    const { done, value } = await parts.next();
    if (done) break;
    start += value;
  }
  async function* text() {
    yield start;
    yield* parts;
  }
  if (/^(PK[^ -~]|\xd0\xcf)/.test(start))
    yield { line: 1, fault: "The file is a workbook or an archive. Save it as CSV." };
  else if (/^\s*(\{|\[\s*\{)/.test(start)) yield* jsonRecords(text());
  else yield* delimitedRecords(start.slice(0, LONGEST_ROW), text(), headings);
}

/** Reads delimited text that has no headings, and in which no value runs over a line. Empty lines are left out. */
export async function* fieldsOf(content: Bytes): AsyncGenerator<{ line: number; fields: string[] }> {
  const options = { delimiter: DELIMITERS, relax_quotes: true, trim: true, skip_records_with_error: true };
  let line = 0;
  for await (const lines of linesOf(byteTextOf(content), /\r\n|\n|\r(?!$)/)) {
    line++;
    const text = decodeBytes(lines).replace("\x1a", "").trim();
    const [fields = [text]] = parseAll(text, options);
    if (fields.some(Boolean)) yield { line, fields };
  }
}
