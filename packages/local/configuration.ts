import { readFileSync } from "node:fs";
import { exampleConfiguration } from "../../infra/example.ts";
import { type ConfigurationInput, parseConfiguration } from "../partners/configuration.ts";

/** The plans and partners in the JSON file that `PAYERGATE_CONFIGURATION` names, or else the example's. */
export function localConfiguration(path = process.env.PAYERGATE_CONFIGURATION): ConfigurationInput {
  if (!path) return exampleConfiguration;
  try {
    return parseConfiguration(JSON.parse(readFileSync(path, "utf8").replace(/^\uFEFF/, "")));
  } catch (cause) {
    throw new Error(`PAYERGATE_CONFIGURATION names ${path}, which cannot be used. ${(cause as Error).message}`, {
      cause,
    });
  }
}
