import { copyFileSync, existsSync, mkdirSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { Stack, Stage } from "aws-cdk-lib";
import { Code } from "aws-cdk-lib/aws-lambda";
import type { Construct } from "constructs";
import { buildSync } from "esbuild";
import type { Configuration } from "../packages/partners/configuration.ts";

/** What a function can import from "payergate-deployment". */
export interface Deployment {
  readonly configuration: Configuration;
  /** The path of the user's module that exports `profiles`. */
  readonly profiles?: string | undefined;
}

const PACKAGE_ROOT = fileURLToPath(new URL("..", import.meta.url));

// CommonJS dependencies call `require` for Node's own modules, and an ES module has none.
const REQUIRE =
  'import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);';

/** A dependency of pdfkit reads this file from beside its code. */
const UNICODE_TABLE = { reader: "unicode-properties/binaryTrie.node.js", name: "data.trie" };

/** The folders of the bundles made so far, since several functions may share one. */
const built = new WeakMap<Deployment, Set<string>>();

function deploymentModule({ configuration, profiles }: Deployment): string {
  const lines = [`export const configuration = ${JSON.stringify(configuration)};`];
  if (profiles === undefined) return [...lines, "export const profiles = [];"].join("\n");
  const path = resolve(profiles);
  if (!existsSync(path)) throw new Error(`The profiles module ${path} does not exist.`);
  return [...lines, `export { profiles } from ${JSON.stringify(path)};`].join("\n");
}

/** Writes a module with all that it imports, the AWS SDK included, as one `index.mjs`. */
export function bundleInto(folder: string, entry: string, alias: Record<string, string> = {}): void {
  const { metafile } = buildSync({
    absWorkingDir: PACKAGE_ROOT,
    entryPoints: [entry],
    outfile: join(folder, "index.mjs"),
    alias,
    bundle: true,
    platform: "node",
    target: "node20",
    format: "esm",
    mainFields: ["module", "main"],
    banner: { js: REQUIRE },
    metafile: true,
    logLevel: "silent",
  });
  for (const input of Object.keys(metafile.inputs).filter((path) => path.endsWith(UNICODE_TABLE.reader)))
    copyFileSync(resolve(PACKAGE_ROOT, input, "..", UNICODE_TABLE.name), join(folder, UNICODE_TABLE.name));
}

/** The code of `functions/<name>.ts`. */
export function bundle(scope: Construct, name: string, deployment: Deployment): Code {
  // The CDK CLI asks for no bundles when it only lists or destroys stacks.
  if (!Stack.of(scope).bundlingRequired) return Code.fromInline("// not bundled");

  const folder = resolve(Stage.of(scope)?.outdir ?? "cdk.out", "bundles", `${name}-${Stack.of(scope).node.addr}`);
  const done = built.get(deployment) ?? new Set();
  if (done.has(folder)) return Code.fromAsset(join(folder, "code"));
  built.set(deployment, done.add(folder));
  const generated = join(folder, "deployment.mjs");
  mkdirSync(folder, { recursive: true });
  writeFileSync(generated, deploymentModule(deployment));
  // A user's profile must use the function's own copy of the engine.
  const alias = { "payergate-deployment": generated, payergate: join(PACKAGE_ROOT, "packages", "index.ts") };
  bundleInto(join(folder, "code"), join(PACKAGE_ROOT, "functions", `${name}.ts`), alias);
  return Code.fromAsset(join(folder, "code"));
}
