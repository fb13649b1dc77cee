import { asOperator, inTheConsole, neverAlike, overHttps } from "./desk.ts";
import { flows, follow } from "./flows.ts";

/** Every flow, route, endpoint and operation, in one world. */
export async function doEverything(world) {
  for (const flow of Object.values(flows)) await follow(flow, world);
  for (const use of [overHttps, inTheConsole, neverAlike, asOperator]) await use(world);
}

const { claims, members, providers, schools, assistedLiving } = flows;

/** The flows, and what is asked of the functions that somebody waits for. */
export const disturbable = {
  ...flows,
  realTime: { after: [claims, members], begin: overHttps },
  console: { after: [claims, members, providers, schools, assistedLiving], begin: inTheConsole },
  operations: { after: [claims, members, providers, schools], begin: asOperator },
};
