import { accumulatorForm, withAccumulator } from "../../eligibility/accumulators.ts";
import { type Benefit, benefitForm, benefitPlansOf } from "../../eligibility/benefits.ts";
import { CORE_SERVICE_TYPES } from "../../eligibility/terms.ts";
import { countOf, listOf } from "../../x12/wording.ts";
import { BENEFITS } from "../eligibility.ts";
import { loader } from "./loader.ts";
import { applyRows } from "./members.ts";

function describe([id, rows]: [string, readonly Benefit[]]): string {
  const named = new Set(rows.flatMap(({ serviceTypes = [] }) => serviceTypes));
  const silent = CORE_SERVICE_TYPES.filter((type) => !named.has(type));
  const gap = silent.length > 0 ? ` It says nothing of service type ${listOf(silent, "or")}, so nor will a 271.` : "";
  return `The benefit plan ${id} now has ${countOf(rows.length, "row")}.${gap}`;
}

/** All of a plan's benefit plans are one table, so that an inquiry needs one request whichever of them it touches. */
export const benefits = loader({
  kind: BENEFITS,
  form: benefitForm,
  async store(rows, { store, plan, loadedAt }) {
    const all: Benefit[] = [];
    for await (const row of rows) all.push(row);
    const loaded = benefitPlansOf(all);
    await store.references.revise<Benefit>(plan.id, BENEFITS, loadedAt, (known) =>
      [...new Map([...benefitPlansOf(known), ...loaded]).values()].flat(),
    );
    return Array.from(loaded, describe);
  },
});

export const accumulators = loader({
  kind: "accumulators",
  form: accumulatorForm,
  store: (rows, loading) => applyRows(rows, loading, (member, row) => member && withAccumulator(member, row)),
});
