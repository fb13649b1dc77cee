import type { Provider } from "../../members/provider.ts";
import { providerForm, providerOf } from "../../members/provider-table.ts";
import { countOf, quoted } from "../../x12/wording.ts";
import { fileNpis } from "../eligibility.ts";
import { loader } from "./loader.ts";

const ROWS_AT_A_TIME = 500;

export const providers = loader({
  kind: "providers",
  form: providerForm,
  objectionTo: ({ partner }, { configuration, plan }) =>
    partner && !configuration.partners.some((each) => each.id === partner && each.plan === plan.id)
      ? `partner is ${quoted(partner)}, which is not a login of the plan ${plan.id}. Correct it, or deploy that partner first.`
      : undefined,
  async store(rows, { store, plan }) {
    const batch: Provider[] = [];
    let count = 0;
    for await (const row of rows) {
      count++;
      if (batch.push(providerOf(row)) === ROWS_AT_A_TIME) await store.providers.save(plan.id, batch.splice(0));
    }
    await store.providers.save(plan.id, batch);
    await fileNpis(store, plan.id);
    return [`Saved ${countOf(count, "provider")}.`];
  },
});
