import { type Payday, paydayFrom } from "../../../capitation/payday.ts";
import type { Withhold } from "../../../capitation/payments.ts";
import type { Rate } from "../../../capitation/rates.ts";
import type { CapitationRules, Payee } from "../../../capitation/rules.ts";
import type { Slice } from "../../../store/members.ts";
import { runId } from "../../../store/runs.ts";
import { lastDayOf } from "../../../x12/calendar.ts";
import { RATES } from "../../loaders/rates.ts";
import { decided, decisionKey } from "../decisions.ts";
import { Sorting } from "../sorting.ts";
import type { Run } from "../workflow.ts";

const MEMBERS_PER_SLICE = 25_000;

/** Beside the payees, whose ids are in capitals. */
export const LEDGER = "ledger";
export const EXCEPTIONS = "exceptions";

/** All that a payday depends on, but for the members. It is fixed before the first of them is read. */
export interface Contents {
  readonly formatVersion: 1;
  readonly payday: Payday;
  /** The day of the run whose ledger this one goes on from. */
  readonly previous?: string;
  /** CCYYMM. Earlier months were the business of another system. */
  readonly firstMonth: string;
  readonly slices: readonly Slice[];
  readonly rates: readonly Rate[];
  readonly identifiers: Readonly<Record<string, string>>;
  readonly providers: readonly Payee[];
  /** The ids of those that have a rate, or ever had. */
  readonly payees: readonly string[];
  /** By login. */
  readonly withholds: Readonly<Record<string, Withhold>>;
}

/** A plan pays all its providers in one way. */
export function rulesOf({ partners, plan }: Run): CapitationRules {
  const rules = partners[0]?.profile.capitation;
  if (!rules) throw new Error(`No profile of the plan ${plan.id} has rules for capitation.`);
  return rules;
}

/** The real run before this one, which a dry run goes on from too. */
export function runOn(run: Run, date: string): Run {
  const pointer = { ...run.pointer, date, dry: undefined };
  return { ...run, pointer, id: runId(pointer), date };
}

async function previousDay({ store: { paydays }, plan, date }: Run): Promise<string | undefined> {
  const own = await paydays.edition(plan.id, date);
  if (own) return own.previous;
  const latest = await paydays.latest(plan.id);
  return latest?.isFinished ? latest.date : latest?.previous;
}

async function withholdsFor({ store, plan, configuration }: Run, { month, payCode }: Payday) {
  const withholds: Record<string, Withhold> = {};
  for (const { id } of configuration.partners.filter((partner) => partner.plan === plan.id)) {
    const sanction = await store.rejects.latestSanction(
      plan.id,
      id,
      payCode === "P2" ? lastDayOf(month) : `${month}16`,
    );
    if (!sanction) continue;
    const damagesCents = payCode === "P2" && sanction.date.startsWith(month) ? sanction.damagesCents : 0;
    withholds[id] = { percent: sanction.withholdPercent, isInForce: sanction.withholding > 0, damagesCents };
  }
  return withholds;
}

export function contentsOf(run: Run): Promise<Contents> {
  return decided(run, "contents.json", async (): Promise<Contents> => {
    const { store, plan, partners } = run;
    const payday = paydayFrom(run.date);
    const previous = await previousDay(run);
    const before = previous ? await contentsOf(runOn(run, previous)) : undefined;
    const identifiers = { ...partners[0]?.profile.identifiers, ...plan.identifiers };
    const rates = await (await store.references.latest(plan.id, RATES)).own((rows: Rate[]) => rows);
    const providers = (await store.providers.list(plan.id)).flatMap(({ id, kind, name, firstName, taxId, partner }) =>
      kind === "other" ? [] : { id, kind, name, firstName, taxId, partner },
    );
    const contracts = new Set(rates.map(({ paidTo = "ipa", provider = "" }) => `${paidTo} ${provider}`));
    const capitated = providers.filter(({ id, kind }) => contracts.has(`${kind} `) || contracts.has(`${kind} ${id}`));
    return {
      formatVersion: 1,
      ...{ payday, previous, rates, identifiers, providers },
      firstMonth: plan.identifiers.capitationFrom?.replace("-", "") ?? before?.firstMonth ?? payday.month,
      slices: await store.members.slices({ plan: plan.id, production: true }, MEMBERS_PER_SLICE),
      payees: [...new Set([...capitated.map(({ id }) => id), ...(before?.payees ?? [])])].sort(),
      withholds: await withholdsFor(run, payday),
    };
  });
}

/** A slice's lines, exceptions and new ledger are one object that is written once, so they can never disagree. */
export const sortingOf = <Item>(run: Run, { slices, payees }: Contents): Sorting<Item> =>
  new Sorting(run.store.archive, {
    slices,
    recipients: [LEDGER, EXCEPTIONS, ...payees],
    keyOf: (name) => decisionKey(run, name),
  });
