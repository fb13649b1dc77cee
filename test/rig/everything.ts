import { asOperator, inTheConsole, overHttps } from "./desk.ts";
import { flows, follow } from "./flows.ts";

/** Every flow, route, endpoint and operation, in one world. */
export async function doEverything(world) {
  for (const flow of Object.values(flows)) await follow(flow, world);
  for (const use of [overHttps, inTheConsole, asOperator]) await use(world);
}
