import { afterAll, describe, expect, test } from "vitest";
import { faulting, grudging, randomFrom, repeating } from "../rig/disturbances.ts";
import { disturbable } from "../rig/everything.ts";
import { expectSame, stateAfter } from "../rig/survival.ts";

const totals = { points: 0, faults: 0, runs: 0 };
afterAll(() =>
  console.log(
    `${totals.faults} faults in ${totals.runs} runs covered all ${totals.points} points of the undisturbed runs.`,
  ),
);

describe.each(Object.entries(disturbable))("%s comes to the same state", (_, flow) => {
  const points = new Set();
  let baseline = null;
  const undisturbed = () =>
    (baseline ??= stateAfter(
      flow,
      faulting((point) => !points.add(point)),
    ));

  test("when it fails before and after every call in turn", async () => {
    const expected = await undisturbed();
    const faulted = new Set();
    const left = () => [...points].filter((point) => !faulted.has(point));
    // A retry skips what its step has done, so some points are reached only by starting afresh.
    for (let before = Number.POSITIVE_INFINITY; left().length > 0 && left().length < before; totals.runs++) {
      before = left().length;
      expectSame(
        await stateAfter(
          flow,
          faulting((point) => !faulted.has(point) && faulted.add(point)),
        ),
        expected,
      );
    }

    expect(left()).toEqual([]);
    totals.points += points.size;
    totals.faults += faulted.size;
  });

  test("when every message and step comes twice at once, in reverse, and again afterwards", async () => {
    const expected = await undisturbed();
    expectSame(await stateAfter(flow, repeating), expected);
  });

  test("when calls are throttled, batches are half done and pages are short", async () => {
    const expected = await undisturbed();
    expectSame(await stateAfter(flow, grudging(randomFrom(1))), expected);
  });
});
