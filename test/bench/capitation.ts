import { join } from "node:path";
import { text } from "node:stream/consumers";
import { bundleInto } from "../../infra/bundler.ts";
import { openStore } from "../../packages/store/index.ts";
import { rowsOf } from "../capitation.ts";
import { temporaryHome } from "../stack/harness/command.ts";
import { resourcesOf, settingsWith } from "../stack/harness/watching.ts";
import { bar, beside, show, sideBySide } from "./measure.ts";

const LARGE = Number(process.env.PAYERGATE_BENCH_MEMBERS ?? 1_000_000);

async function prepare({ providers, references }, plan) {
  const listed = (count, kind, letter) =>
    Array.from({ length: count }, (_, n) => ({
      id: letter + n,
      kind,
      name: `PROVIDER ${n}`,
      taxId: "990000001",
      partner: plan,
    }));
  await providers.save(plan, [...listed(20, "ipa", "I"), ...listed(500, "pcp", "P")]);
  const rates = [["Medi-Cal", "Child/Adult"], ["Medi-Cal", "SPD"], ["Medicare"]].flatMap(
    ([lineOfBusiness, category], n) =>
      [0, 20, 40, 60, 80].map((ageFrom) => ({
        lineOfBusiness,
        category,
        ageFrom,
        ageTo: ageFrom + 19,
        from: "20250101",
        rate: 50_00 * (n + 1) + ageFrom,
      })),
  );
  await references.revise(plan, "rates", new Date().toISOString(), () => rates);
}

export default async function capitation(folder) {
  // Bundled as for Lambda, so that no compiler is weighed with it.
  bundleInto(folder, beside("capitation-worker.ts"));
  const worker = join(folder, "index.mjs");
  const { payergate, discard } = temporaryHome();
  try {
    await payergate("up");
    const { endpoint, outputs } = JSON.parse((await payergate("status", "--json")).stdout);
    const deployed = { endpoint, outputs };
    const store = openStore(
      await resourcesOf(deployed),
      settingsWith(deployed, (_, send) => send()),
    );
    const results = [];
    for (const size of [LARGE / 10, LARGE]) {
      const plan = `bench${size}`;
      await prepare(store, plan);
      const paydays = ["20260201", "20260301"].map((day) => ({
        args: [worker, JSON.stringify(deployed), plan, size, day],
      }));
      const [first, second] = sideBySide(1, paydays);
      const payments = rowsOf(await text(store.archive.read(`runs/capitation/${plan}/20260301/payments.csv`)), ",");
      const enrollment = payments.reduce((sum, row) => sum + Number(row.enrollment), 0);
      if (enrollment !== size * 0.96) throw new Error(`The second payday has a net enrollment of ${enrollment}.`);
      show(`${size.toLocaleString("en-US")} members, first payday`, first);
      show("  and the next, against that ledger", second);
      results.push([first, second]);
    }
    const [small, large] = results;
    bar("MiB", Math.max(...results.flat().map(({ mebibytes }) => mebibytes)), 256);
    for (const [n, name] of ["first", "next"].entries())
      bar(`time of ten times the members, ${name} payday`, large[n].seconds / small[n].seconds, 11);
  } finally {
    discard();
  }
}
