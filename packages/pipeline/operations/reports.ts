import { z } from "zod";
import { requestReport } from "../workflows/school-health/requests.ts";
import { operation, partnerNamed, Refusal } from "./operation.ts";

/** What is printed well within a function's time. */
const MOST_ROWS = 300_000;

const Input = z.object({ partner: z.string(), values: z.record(z.string(), z.string().optional()) });

export const report = operation(Input, async ({ partner, values }, gateway) => {
  const request = {
    district: partnerNamed(gateway, partner),
    values,
    at: new Date().toISOString(),
    mostRows: MOST_ROWS,
  };
  const { names, faults } = await requestReport(gateway.store, request);
  if (faults) throw new Refusal(Object.values(faults).join("\n"));
  return names;
});
