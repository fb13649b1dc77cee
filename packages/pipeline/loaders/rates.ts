import { clashIn, type Rate, rateForm, withRates } from "../../capitation/rates.ts";
import { TableError } from "../../layouts/table.ts";
import { countOf, listOf } from "../../x12/wording.ts";
import { loader } from "./loader.ts";

export const RATES = "rates";

export const rates = loader({
  kind: RATES,
  form: rateForm,
  async store(rows, { store, plan, loadedAt }) {
    const loaded: Rate[] = [];
    for await (const row of rows) loaded.push(row);
    const clash = clashIn(loaded);
    if (clash) throw new TableError(`None of the file is used. ${clash}`);

    const named = loaded.flatMap(({ provider, paidTo = "ipa" }) => (provider ? { provider, paidTo } : []));
    const known = await store.providers.findAll(
      plan.id,
      named.map(({ provider }) => provider),
    );
    const strangers = named.filter(({ provider, paidTo }) => known.get(provider)?.kind !== paidTo);
    if (strangers.length > 0) {
      const list = listOf(
        [...new Set(strangers.map(({ provider, paidTo }) => `${paidTo} ${provider}`))].slice(0, 20),
        "or",
      );
      throw new TableError(
        `None of the file is used. The plan has no ${list}. Correct provider or paidTo, or load providers first.`,
      );
    }
    await store.references.revise<Rate>(plan.id, RATES, loadedAt, (before) => withRates(before, loaded));
    return [`Saved ${countOf(loaded.length, "rate")}. The next capitation run settles any month that they change.`];
  },
});
