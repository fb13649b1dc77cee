import pMap from "p-map";
import { z } from "zod";
import { straysOf, takeUp } from "../recovery.ts";
import { operation, Refusal } from "./operation.ts";

/** Takes up one transmission, or else every dead letter and every upload that has no answer. */
export const replay = operation(
  z.object({ transmission: z.string().max(20).optional() }),
  async ({ transmission }, gateway) => {
    const { store, configuration } = gateway;
    if (transmission !== undefined) {
      const stage = (await store.transmissions.find(transmission))?.stage;
      if (!stage) throw new Refusal(`There is no transmission ${transmission}.`);
      if (stage === "answered")
        throw new Refusal(`${transmission} has been answered. To send its answers again, use restore.`);
    }
    const all = transmission
      ? [{ uploads: [], transmissions: [transmission] }]
      : await pMap(configuration.partners, ({ id }) => straysOf(store, id), { concurrency: 8 });
    const deadLetters = transmission ? 0 : await store.queues.redrive();
    for (const strays of all) await takeUp(store, strays);
    return {
      deadLetters,
      uploads: all.flatMap(({ uploads }) => uploads).length,
      transmissions: all.flatMap(({ transmissions }) => transmissions),
    };
  },
);
