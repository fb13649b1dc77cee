// The quick part of test/trust/faults.test.ts. PAYERGATE_SEED chooses other points.
import { expect, test } from "vitest";
import { faulting, grudging, randomFrom, repeating } from "../rig/disturbances.ts";
import { flows } from "../rig/flows.ts";
import { expectSame, stateAfter } from "../rig/survival.ts";

const SEED = Number(process.env.PAYERGATE_SEED ?? 1);

const both =
  (...disturbances) =>
  (...step) => {
    const [outer, inner] = disturbances.map(({ meddler }) => meddler(...step));
    return (call, send, attempt) => outer(call, () => inner(call, send, attempt), attempt);
  };

test.each(["claims", "assistedLiving"])(
  "%s comes to the same state through faults, repeats and throttling",
  async (name) => {
    const [random, met] = [randomFrom(SEED), new Map()];
    const sometimes = faulting((point) => !met.has(point) && met.set(point, random() < 0.05).get(point));
    const expected = await stateAfter(flows[name]);

    const state = await stateAfter(flows[name], { ...repeating, meddler: both(sometimes, grudging(random)) });

    expect([...met.values()].filter(Boolean).length).toBeGreaterThan(5);
    expectSame(state, expected);
  },
);
