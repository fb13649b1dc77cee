import { straysOf, takeUp } from "../recovery.ts";
import { shareOf, sharesOf } from "./shares.ts";
import type { Run, Workflow } from "./workflow.ts";

const hoursAgo = (hours: number) => new Date(Date.now() - hours * 3_600_000).toISOString();

async function work({ store, partners, pointer, raise }: Run, share: string): Promise<void> {
  // A transmission may wait twelve hours for its turn.
  const before = { uploads: hoursAgo(1), transmissions: hoursAgo(12) };
  for (const { partner } of shareOf(partners, share)) {
    const strays = await straysOf(store, partner.id, before);
    const { uploads, transmissions } = strays;
    if (uploads.length + transmissions.length === 0 || pointer.dry) continue;
    raise?.("UploadUnanswered", {
      partner: partner.id,
      inMailbox: uploads.length,
      transmissions: transmissions.join(" "),
    });
    await takeUp(store, strays);
  }
}

/** Each morning, finds the uploads that were never answered, whatever became of their messages. */
export const sweep: Workflow = {
  name: "sweep",
  isDue: () => true,
  involves: () => true,
  phases: [{ shards: ({ partners }) => sharesOf(partners), work }],
};
