import { archiveKeys } from "../../store/archive.ts";
import type { Run } from "./workflow.ts";

/** Where a run keeps what must outlast scratch. Nothing of a dry run does. */
export const decisionKey = ({ id, pointer }: Run, name: string): string =>
  (pointer.dry ? archiveKeys.scratch : archiveKeys.decisions)(id, name);

/** What the first attempt found stands, whatever has changed since. It must fit in memory. */
export async function decided<Value>(run: Run, name: string, decide: () => Promise<Value>): Promise<Value> {
  const { archive } = run.store;
  const key = decisionKey(run, name);
  if (!(await archive.has(key))) await archive.writeLines(key, [await decide()]);
  return archive.json<Value>(key);
}
