// Usage: npm run bench [-- NAME...]
import { mkdtempSync, rmSync } from "node:fs";
import { cpus, tmpdir } from "node:os";
import { join } from "node:path";

process.env.AWS_SDK_JS_NODE_VERSION_SUPPORT_WARNING_DISABLED = "true";

const BENCHMARKS = ["capitation", "check", "flat-file", "flat-workflow", "gateway", "real-time"];

const names = process.argv.length > 2 ? process.argv.slice(2) : BENCHMARKS;
const unknown = names.find((name) => !BENCHMARKS.includes(name));
if (unknown) throw new Error(`There is no benchmark ${unknown}. Use ${BENCHMARKS.join(", ")}.`);

console.log(`Node ${process.version} on ${cpus().length} × ${cpus()[0].model}`);
for (const name of names) {
  const folder = mkdtempSync(join(tmpdir(), "payergate-bench-"));
  try {
    console.log(`\n${name}`);
    await (await import(`./${name}.ts`)).default(folder);
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}
