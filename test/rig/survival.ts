import { expect } from "vitest";
import { follow } from "./flows.ts";
import { stateOf } from "./resources.ts";
import { openWorld } from "./world.ts";

export const stateAfter = async (flow, disturbance) => stateOf(await follow(flow, await openWorld({ disturbance })));

/** Shows only the lines that differ. */
export function expectSame(state, undisturbed) {
  const only = (these, those) =>
    these.filter(
      (line, n) => !those.includes(line) || (these[n - 1] === line && count(these, line) > count(those, line)),
    );
  expect(only(state, undisturbed)).toEqual(only(undisturbed, state));
}

const count = (lines, line) => lines.filter((each) => each === line).length;
