// Usage: npm run fuzz [-- SECONDS [SEED]]. Each reader has that long. An input that fails is kept in ./failures.
import { fork } from "node:child_process";
import { once } from "node:events";
import { mkdirSync, writeFileSync } from "node:fs";
import { damaged } from "./damage.ts";
import { readers } from "./readers.ts";

const [seconds = 60, seed = String(Date.now())] = process.argv.slice(2);
const HEAP_MIB = 256;
const STALL_MS = 20_000;
const MOST_FAILURES = 5;

/** Until the deadline or a failure. Gives the last case that was begun. */
async function fuzz(reader, first, deadline) {
  const execArgv = [...process.execArgv, `--max-old-space-size=${HEAP_MIB}`];
  const child = fork(new URL("worker.ts", import.meta.url), [reader, seed, first], { execArgv });
  const stall = setTimeout(() => child.kill("SIGKILL"), STALL_MS);
  let [last, hasFailed] = [first, true];
  child.on("message", (n) => {
    last = n;
    stall.refresh();
    if (Date.now() < deadline) return;
    hasFailed = false;
    child.kill("SIGKILL");
  });
  await once(child, "close");
  clearTimeout(stall);
  return { last, hasFailed };
}

console.log(`Seed ${seed}, ${seconds} s for each reader, a heap of ${HEAP_MIB} MiB.`);
for (const [reader, samples] of Object.entries(readers)) {
  const deadline = Date.now() + seconds * 1000;
  let [tried, failures] = [0, 0];
  while (Date.now() < deadline && failures < MOST_FAILURES) {
    const { last, hasFailed } = await fuzz(reader, tried, deadline);
    tried = last + Number(hasFailed);
    if (!hasFailed) break;
    const { name, bytes } = samples[last % samples.length];
    const folder = `test/fuzz/failures/${reader}/${name}`;
    mkdirSync(folder, { recursive: true });
    writeFileSync(`${folder}/${seed}-${last}`, damaged(bytes, `${seed} ${last}`));
    failures++;
    process.exitCode = 1;
  }
  console.log(
    `  ${reader.padEnd(10)}${String(tried).padStart(9)} inputs from ${samples.length} samples, ${failures} failures`,
  );
}
