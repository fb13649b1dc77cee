import { expect } from "vitest";
import { undisturbed } from "./disturbances.ts";
import { follow } from "./flows.ts";
import { stateOf } from "./resources.ts";
import { openWorld } from "./world.ts";

/** The flows that it comes `after` are left in peace. */
export async function stateAfter(flow, disturbance = undisturbed) {
  const world = await openWorld();
  for (const earlier of flow.after ?? []) await follow(earlier, world);
  world.disturb(disturbance);
  return stateOf(await follow(flow, world));
}

/** Shows only the lines that differ. */
export function expectSame(state, expected) {
  const only = (these, those) =>
    these.filter(
      (line, n) => !those.includes(line) || (these[n - 1] === line && count(these, line) > count(those, line)),
    );
  expect(only(state, expected)).toEqual(only(expected, state));
}

const count = (lines, line) => lines.filter((each) => each === line).length;
