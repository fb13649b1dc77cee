import { type LedgerEntry, type Reckoning, settle } from "../../../capitation/ledger.ts";
import { monthsFrom } from "../../../capitation/payday.ts";
import type { MemberException } from "../../../capitation/payments.ts";
import { RateTable } from "../../../capitation/rates.ts";
import type { Counted } from "../../../capitation/summary.ts";
import { idKey } from "../../../members/member.ts";
import { rowLine } from "../../../reports/delimited.ts";
import { hashOf } from "../../../store/member-items.ts";
import type { Slice } from "../../../store/members.ts";
import type { Step } from "../editions.ts";
import { shareOf } from "../shares.ts";
import type { Run } from "../workflow.ts";
import { type Contents, contentsOf, EXCEPTIONS, LEDGER, rulesOf, runOn, sortingOf } from "./contents.ts";

/** All that has been paid for a member. */
interface Account {
  readonly id: string;
  readonly ledger: readonly LedgerEntry[];
}

export interface Line extends Counted {
  readonly text: string;
}

/** In the order of the members, however the plan was sliced last time. */
async function* accountsIn(run: Run, { previous, slices }: Contents, slice: Slice): AsyncGenerator<Account> {
  if (!previous) return;
  const before = await contentsOf(runOn(run, previous));
  const own = before.slices.filter((each) => each.startsWith(slice) || slice.startsWith(each));
  for await (const account of sortingOf<Account>(runOn(run, previous), before).itemsFor(LEDGER, own))
    if (before.slices.length >= slices.length || hashOf(account.id).startsWith(slice)) yield account;
}

async function* settled(
  run: Run,
  contents: Contents,
  slice: Slice,
): AsyncGenerator<[string, Account | MemberException | Line]> {
  const { payday, firstMonth, rates, identifiers, providers } = contents;
  const { categories, isPaidMidMonth, detail, delimiter } = rulesOf(run);
  const directory = new Map(providers.map((provider) => [provider.id, provider]));
  const providerOf = (id = "") => directory.get(id);
  const reckoning: Reckoning = {
    payCode: payday.payCode,
    months: monthsFrom(firstMonth, payday.month),
    rates: new RateTable(rates),
    categoryOf: categories(identifiers),
    isKnown: (id, kind) => providerOf(id)?.kind === kind,
    isPaidMidMonth,
  };

  const accounts = accountsIn(run, contents, slice);
  let account = (await accounts.next()).value;
  // A merged record has no coverage, so what was paid under it is taken back.
  for await (const member of run.store.members.within({ plan: run.plan.id, production: true }, slice, {
    merged: true,
  })) {
    const id = idKey(member.id);
    const { adjustments, exceptions, ledger } = settle(member, account?.id === id ? account.ledger : [], reckoning);
    if (account?.id === id) account = (await accounts.next()).value;
    if (ledger.length > 0) yield [LEDGER, { id, ledger }];
    for (const each of exceptions) yield [EXCEPTIONS, { ...each, memberId: member.id, birthDate: member.birthDate }];
    for (const { month, enrollment, cents, payment } of adjustments) {
      const { provider, lineOfBusiness, category } = payment;
      const text = rowLine(detail, { month, enrollment, cents, payment, payday, member, providerOf }, delimiter);
      yield [provider, { month, enrollment, cents, lineOfBusiness, category, text }];
    }
  }
  // The gateway never deletes a member. To go on would pay those after this one a second time.
  if (account)
    throw new Error(`A member of the ledger's slice "${slice}" is missing from the table. Restore the table.`);
}

export const settleSlices: Step<Contents> = {
  over: ({ slices }) => slices,
  async work(run, contents, share) {
    for (const slice of shareOf(contents.slices, share))
      await sortingOf(run, contents).sort(slice, settled(run, contents, slice));
  },
};
