// Usage: capitation-worker GATEWAY_JSON PLAN MEMBERS DAY. Runs every step of one payday in this one process.
import "../../functions/heap.ts";
import { parseConfiguration } from "../../packages/partners/configuration.ts";
import { drive } from "../../packages/pipeline/workflows/driver.ts";
import { openStore } from "../../packages/store/index.ts";
import { hashOf } from "../../packages/store/member-items.ts";
import { resourcesOf, settingsWith } from "../stack/harness/watching.ts";

const [facts, plan, size, date] = process.argv.slice(2);
const deployed = JSON.parse(facts);
const since = (value, from = "20250101", more = {}) => [{ from, value, ...more }];

/** By the second payday, one in 50 has been terminated, one in 50 has moved, and one in 50 has a new score, all for January. */
function memberOf(n) {
  const change = date > "20260201" ? n % 50 : -1;
  const detail = { lineOfBusiness: n % 7 === 0 ? "Medicare" : "Medi-Cal", group: "RVC-MED" };
  return {
    ...{
      id: String(20250100000000 + n),
      lastName: `NAME${n}`,
      firstName: "SAM",
      sex: "F",
      birthDate: `${1940 + (n % 85)}0214`,
    },
    identifiers: [{ type: "ssn", value: String(900000000 + n) }],
    timelines: {
      coverage: since("MED", "20250101", { detail, to: change === 0 ? "20251231" : undefined }),
      ...{
        aid: since(n % 5 ? "30" : "60"),
        pcp: since(`P${n % 500}`),
        ipa: since(`I${(n + Number(change === 1)) % 20}`),
      },
      risk: since((0.5 + (n % 200) / 100 + Number(change === 2)).toFixed(2)),
    },
  };
}

// The emulator is too slow to store and page through a million members, so they are made as they are read.
const hashes = Uint16Array.from({ length: Number(size) }, (_, n) =>
  Number.parseInt(hashOf(String(20250100000000 + n)), 16),
);
const store = openStore(
  await resourcesOf(deployed),
  settingsWith(deployed, (_, send) => send()),
);
store.members.within = async function* (_, slice) {
  const [prefix, shift] = [Number.parseInt(slice || "0", 16), 16 - 4 * slice.length];
  for (let n = 0; n < hashes.length; n++) if (hashes[n] >> shift === prefix) yield memberOf(n);
};

const configuration = parseConfiguration({
  plans: [{ id: plan, name: "Benchmark", receiverId: "PAYER01", timeZone: "UTC" }],
  partners: [{ id: plan, plan, profile: "iehp-capitation", senderIds: ["IPA"], production: true }],
});
const gateway = { store, configuration, profiles: [] };
for (let place = { run: { workflow: "capitation", plan, date }, phase: -1, round: 0, waits: 0 }; !place.finished; ) {
  place = await drive({ next: place }, gateway);
  for (const shard of place.shards) await drive({ work: place, shard }, gateway);
}
