import { existsSync, readdirSync, readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { damaged } from "./damage.ts";
import { readers } from "./readers.ts";

const keptFor = (folder) =>
  existsSync(folder) ? readdirSync(folder).map((name) => readFileSync(`${folder}/${name}`)) : [];

test.each(Object.keys(readers))(
  "the %s reader survives every input that has failed, and a few seeded ones",
  async (reader) => {
    const failures = [];
    for (const { name, bytes, read } of readers[reader]) {
      const inputs = [
        ...keptFor(`test/fuzz/failures/${reader}/${name}`),
        ...["a", "b", "c"].map((seed) => damaged(bytes, seed + name)),
      ];
      for (const input of inputs)
        await (async () => read(input))().catch((error) => failures.push(`${name}: ${error.stack}`));
    }

    expect(readers[reader].length).toBeGreaterThan(3);
    expect(failures).toEqual([]);
  },
);
