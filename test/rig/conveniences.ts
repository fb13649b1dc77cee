import { text } from "node:stream/consumers";
import { expect } from "vitest";
import { LOCAL_USERS } from "../../packages/local/console/roles.ts";
import { planted } from "./markers.ts";

export const EVERY_ROLE = [...LOCAL_USERS.analyst, ...LOCAL_USERS.district];

/** What the flows use, whether their world is in this process or deployed. */
export function conveniences(world) {
  const read = (key) => text(world.store.archive.read(key));
  return {
    ...world,
    read,

    /** `claim(n)` is the number of the file's nth claim, and `answer(kind)` the text of a response. */
    async send(partner, name, content, expected = "accepted") {
      const number = await world.upload(partner, name, typeof content === "string" ? planted(content) : content);
      const answer = (kind) => read(`sent/${number}/${kind}`);
      expect((await world.store.transmissions.require(number)).result, await answer("txt")).toBe(expected);
      return { number, answer, claim: (n) => number + String(n).padStart(6, "0") };
    },

    load: async (plan, kind, content) =>
      world.ask("load", { plan, kind, sha256: await world.keep(Buffer.from(planted(content))) }),

    /** The keys below a prefix of the archive. */
    async keys(prefix) {
      const keys = [];
      for await (const { key } of world.store.archive.list(prefix)) keys.push(key);
      return keys;
    },
  };
}
