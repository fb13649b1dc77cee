import { spawnSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { build } from "esbuild";
import { guidesOnDemand, withoutSubprocesses } from "./packages/cli/quick-start.mjs";

const { dependencies } = JSON.parse(readFileSync("package.json", "utf8"));

/** `check` needs the first three at once, and finding a package takes longer than running it. The others are ESM only. */
const BUNDLED = ["commander", "csv-stringify", "iso-3166", "p-map"];

const common = {
  bundle: true,
  external: Object.keys(dependencies).filter((name) => !BUNDLED.includes(name)),
  platform: "node",
  target: "node20",
  logLevel: "warning",
};

// A cache is matched to its source by length alone, so an old one must never outlive it.
rmSync("dist/commands.cjs.cache", { force: true });

await Promise.all([
  build({ entryPoints: ["packages/cli/launcher.cjs"], outfile: "dist/payergate.cjs" }),
  build({ ...common, entryPoints: ["packages/local/daemon.ts"], outfile: "dist/local-gateway.js", format: "esm" }),
  // In this format a command and the packages that it needs are loaded only when it is called.
  build({
    ...common,
    entryPoints: ["packages/cli/main.ts"],
    outfile: "dist/commands.cjs",
    format: "cjs",
    minifySyntax: true,
    minifyWhitespace: true,
    plugins: [withoutSubprocesses, guidesOnDemand],
    supported: { "dynamic-import": false },
    define: { "import.meta.url": "importMetaUrl" },
  }),
  import("./build-library.mjs"),
  import("./build-console.mjs"),
]);

const out = mkdtempSync(join(tmpdir(), "payergate-build-"));
spawnSync(process.execPath, ["dist/payergate.cjs", "check", "test/samples/837p-mixed.837", "--out", out], {
  env: { ...process.env, PAYERGATE_BUILDING: "1" },
});
rmSync(out, { recursive: true });
