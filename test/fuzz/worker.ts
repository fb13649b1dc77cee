// Tells its parent each case before it tries it, so that one which ends the process is known.
import { damaged } from "./damage.ts";
import { readers } from "./readers.ts";

const [reader, seed, first] = process.argv.slice(2);

for (let n = Number(first); ; n++) {
  const { bytes, read } = readers[reader][n % readers[reader].length];
  await new Promise((sent) => process.send(n, sent));
  await read(damaged(bytes, `${seed} ${n}`));
}
