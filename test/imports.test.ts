import { readdirSync, readFileSync } from "node:fs";
import { dirname, join, relative } from "node:path";
import { expect, test } from "vitest";

/** A folder may import only those in later rows, and in its own. */
const LAYERS = [
  ["infra", "functions", "cli", "local", "console"],
  ["pipeline"],
  ["store", "profiles"],
  [
    "capitation",
    "claims",
    "core",
    "eligibility",
    "explanation",
    "members",
    "partners",
    "rejects",
    "remittance",
    "rosters",
    "school-health",
  ],
  ["guides", "layouts", "reports", "wrappers"],
  ["x12"],
];

const folderOf = (path) => /^(?:packages\/)?([^/]+)\//.exec(path)?.[1];
const layerOf = (path) => LAYERS.findIndex((row) => row.includes(folderOf(path)));

const sources = ["infra", "functions", "packages"]
  .flatMap((root) => readdirSync(root, { recursive: true }).map((path) => join(root, path)))
  .filter((path) => /(?<!\.test)\.tsx?$/.test(path) && folderOf(path) !== "packages")
  .map((path) => ({ path, text: readFileSync(path, "utf8") }));

const importsOf = ({ text }) => [...text.matchAll(/(?:from |import\()"([^"]+)"/g)].map(([, name]) => name);

test("every folder has its place, and imports run one way", () => {
  const upward = sources.flatMap((source) =>
    importsOf(source)
      .filter((name) => name.startsWith("."))
      .map((name) => relative(".", join(dirname(source.path), name)))
      .filter((target) => layerOf(target) < layerOf(source.path))
      .map((target) => `${source.path} → ${target}`),
  );

  expect(sources.filter(({ path }) => layerOf(path) < 0).map(({ path }) => path)).toEqual([]);
  expect(upward).toEqual([]);
});

test("nothing below the store uses AWS or reads the clock", () => {
  const below = sources.filter(
    ({ path }) => layerOf(path) > layerOf("packages/store/") || folderOf(path) === "profiles",
  );

  const offenders = below.filter(({ text }) => /"@aws-|"aws-cdk|Date\.now\(|new Date\(\)/.test(text));

  expect(below.length).toBeGreaterThan(50);
  expect(offenders.map(({ path }) => path)).toEqual([]);
});
