import pMap from "p-map";
import {
  exceptionsReport,
  type MemberException,
  netOf,
  type ProviderPayment,
  paymentOf,
  paymentsReport,
} from "../../../capitation/payments.ts";
import type { Payee } from "../../../capitation/rules.ts";
import { Summary, summaryReport } from "../../../capitation/summary.ts";
import { delimited, headingLine } from "../../../reports/delimited.ts";
import { Spool } from "../../../x12/spool.ts";
import { decisionKey } from "../decisions.ts";
import type { Step } from "../editions.ts";
import { approvedParties, handOff, publish, publishToPayer } from "../publishing.ts";
import { shareOf, sharesOf } from "../shares.ts";
import type { Run } from "../workflow.ts";
import { type Contents, EXCEPTIONS, rulesOf, runOn, sortingOf } from "./contents.ts";
import type { Line } from "./settling.ts";

type Earned = Pick<ProviderPayment, "payee" | "enrollment" | "capitationCents">;

const PAYMENTS = "payments.jsonl";
const earningsKey = (run: Run, share: string) => decisionKey(run, `earned-${share}.jsonl`);

/** No two ids give the same name. */
const inName = (id: string) => id.replace(/[^A-Z0-9-]/gu, (sign) => `.${sign.codePointAt(0)?.toString(16)}.`);

/** A provider that has no login yet gets its files from the payer. */
async function tell(run: Run, contents: Contents, payee: Payee): Promise<Earned> {
  const { detail, delimiter, nameOf } = rulesOf(run);
  const [lines, summary] = [new Spool(), new Summary()];
  try {
    lines.write(headingLine(detail, delimiter));
    for await (const line of sortingOf<Line>(run, contents).itemsFor(payee.id)) {
      lines.write(line.text);
      summary.add(line);
    }
    const parties = approvedParties(run, payee.partner);
    const files = {
      detail: () => lines.read(),
      summary: () => delimited(summaryReport(payee.id, contents.payday), summary.rows, delimiter),
    };
    for (const file of ["detail", "summary"] as const) {
      const name = nameOf(inName(payee.id), file, contents.payday);
      await (parties ? publish(run, parties, name, files[file]()) : handOff(run, name, files[file]()));
    }
    const { added, removed, cents } = summary.total;
    return { payee, enrollment: added - removed, capitationCents: cents };
  } finally {
    lines.close();
  }
}

export const tellProviders: Step<Contents> = {
  over: ({ payees }) => payees,
  async work(run, contents, share) {
    const ids = new Set(shareOf(contents.payees, share));
    const payees = contents.providers.filter(({ id }) => ids.has(id));
    const earnings = await pMap(payees, (payee) => tell(run, contents, payee), { concurrency: 1 });
    await run.store.archive.writeLines(earningsKey(run, share), earnings);
  },
};

async function paymentsOf(run: Run, { payees, previous, withholds }: Contents): Promise<ProviderPayment[]> {
  const { archive } = run.store;
  const before = previous ? await archive.jsonLines<ProviderPayment>(decisionKey(runOn(run, previous), PAYMENTS)) : [];
  const held = new Map(before.map(({ payee, heldCents }) => [payee.id, heldCents]));
  const read = (share: string) => archive.jsonLines<Earned>(earningsKey(run, share));
  const earnings = (await pMap(sharesOf(payees), read, { concurrency: 16 })).flat();
  const charged = new Set<string>();
  return earnings
    .sort((a, b) => (a.payee.id < b.payee.id ? -1 : 1))
    .map((earned) => {
      const { id, partner = "" } = earned.payee;
      const withhold = Object.hasOwn(withholds, partner) ? withholds[partner] : undefined;
      // A login may stand for several providers. Its damages are stated once.
      const own = withhold && charged.has(partner) ? { ...withhold, damagesCents: 0 } : withhold;
      charged.add(partner);
      return paymentOf(earned, held.get(id) ?? 0, own);
    });
}

export const tellPayer: Step<Contents> = {
  over: () => ["the payments"],
  async work(run, contents) {
    const { store, plan, date, pointer } = run;
    const latest = await store.paydays.latest(plan.id);
    // The event is an order to pay, so a payday that is over is not announced again.
    if (!pointer.dry && (latest?.date !== date || latest.isFinished)) return;
    const payments = await paymentsOf(run, contents);
    await store.archive.writeLines(decisionKey(run, PAYMENTS), payments);

    let exceptions = 0;
    async function* counted() {
      for await (const exception of sortingOf<MemberException>(run, contents).itemsFor(EXCEPTIONS)) {
        exceptions++;
        yield exception;
      }
    }
    const exceptionsKey = await handOff(run, "exceptions.csv", delimited(exceptionsReport, counted()));
    if (exceptions > 0 && !pointer.dry) run.raise?.("CapitationExceptions", { plan: plan.id, date, exceptions });
    const { month: capitationMonth, payCode } = contents.payday;
    const totalCents = payments.reduce((sum, payment) => sum + netOf(payment), 0);
    const files = { "payments.csv": delimited(paymentsReport(contents.payday), payments) };
    const detail = { capitationMonth, payCode, providers: payments.length, totalCents, exceptions, exceptionsKey };
    await publishToPayer(run, "Capitation due", files, detail);
  },
};
