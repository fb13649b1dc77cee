import { createWriteStream } from "node:fs";
import { mkdir } from "node:fs/promises";
import { join } from "node:path";
import { pipeline } from "node:stream/promises";
import { Operator } from "../../local/operator.ts";
import { archiveKeys } from "../../store/archive.ts";

export interface ReportFlags {
  readonly partner: string;
  readonly from: string;
  readonly to: string;
  readonly sort?: string;
  readonly out?: string;
  readonly stack?: string;
}

export async function report(name: string, { partner, from, to, sort, out, stack }: ReportFlags): Promise<number> {
  const operator = await Operator.of(stack);
  const files = await operator.ask("report", { partner, values: { report: name, from, to, sort } });
  if (out) await mkdir(out, { recursive: true });
  for (const file of files) {
    console.log(`${file} is in the mailbox of ${partner}.`);
    if (out)
      await pipeline(operator.archive.read(archiveKeys.requested(partner, file)), createWriteStream(join(out, file)));
  }
  return 0;
}
