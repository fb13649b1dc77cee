import { DIVISIONS } from "../../../packages/partners/roles.ts";
import { serveConsole } from "../../../packages/pipeline/console/index.ts";
import { privateParties } from "./steps.ts";
import { ownWorkflows } from "./workflow-steps.ts";

/** A plan of the test's own, whose `ask` does what the console's function does for a user with every role, or with `groups`. */
export async function ownConsole({ profile, now, ...options } = {}) {
  const { id, configuration } = privateParties(profile);
  const steps = await ownWorkflows({ configuration, ...options });
  async function ask(name, input = {}, groups = DIVISIONS.map((division) => `*:${division}:update`)) {
    const plan = steps.gateway.configuration.plans[0].id;
    const request = {
      user: "tester",
      groups,
      name,
      body: JSON.stringify({ plan, ...input }),
      now: now ?? new Date().toISOString(),
    };
    const { status, body } = await serveConsole(request, steps.gateway);
    if (status !== 200) throw Object.assign(new Error(`${status} ${body.message}`), { status, faults: body.faults });
    return JSON.parse(JSON.stringify(body));
  }
  return { ...steps, id, ask };
}
