import { TableError } from "../../layouts/table.ts";
import { serviceCodeOf, type Tariff, tariffForm } from "../../school-health/forms.ts";
import { isoDateOf } from "../../x12/values.ts";
import { countOf } from "../../x12/wording.ts";
import { loader } from "./loader.ts";

export const SCHOOL_RATES = "school-rates";

export const schoolRates = loader({
  kind: SCHOOL_RATES,
  form: tariffForm,
  async store(rows, { store, plan, loadedAt }) {
    const loaded = new Map<string, Tariff>();
    for await (const row of rows) {
      const key = `${serviceCodeOf(row)} from ${isoDateOf(row.from)}`;
      if (loaded.has(key)) throw new TableError(`None of the file is used. It has two rates for ${key}.`);
      loaded.set(key, row);
    }
    await store.references.revise<Tariff>(plan.id, SCHOOL_RATES, loadedAt, () => [...loaded.values()]);
    return [
      `Saved ${countOf(loaded.size, "rate")}, in the place of all earlier ones. What has been billed stays as it is.`,
    ];
  },
});
