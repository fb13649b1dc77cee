import { z } from "zod";
import { allows, roleOf, rolesIn } from "../../partners/roles.ts";
import { momentIn } from "../../partners/time-zone.ts";
import type { Gateway } from "../gateway.ts";
import { Refusal } from "../operations/operation.ts";
import { type Endpoint, forbidden, found, Objection } from "./endpoint.ts";
import { type Endpoints, endpoints } from "./endpoints.ts";
import { sessionOf } from "./session.ts";

/** A request whose token has been verified. */
export interface ConsoleRequest {
  readonly user: string;
  readonly groups: readonly string[];
  readonly name: string;
  readonly body: string;
  /** ISO 8601, in UTC. */
  readonly now: string;
}

function parsed<Value>(schema: z.ZodType<Value>, body: unknown): Value {
  const result = schema.safeParse(body);
  if (!result.success) throw new Objection(400, z.prettifyError(result.error));
  return result.data;
}

function jsonIn(body: string): unknown {
  try {
    return JSON.parse(body);
  } catch {
    throw new Objection(400, "The request is not JSON.");
  }
}

async function resultOf({ user, groups, name, body, now }: ConsoleRequest, gateway: Gateway): Promise<unknown> {
  const all = groups.flatMap((group) => roleOf(group) ?? []);
  if (name === "session") return sessionOf(gateway, user, all);
  const endpoint: Endpoint = found(Object.hasOwn(endpoints, name) && endpoints[name as keyof Endpoints], "page");
  const json = jsonIn(body);
  const { plan: id } = parsed(z.object({ plan: z.string() }), json);
  const plan = gateway.configuration.plans.find((each) => each.id === id);
  const roles = rolesIn(all, id);
  if (!plan || !allows(roles, endpoint.needs)) throw forbidden();
  const today = momentIn(plan.timeZone, new Date(now)).date;
  return endpoint.run(parsed(endpoint.input, json), {
    ...gateway,
    user,
    plan,
    roles,
    now,
    today,
    book: { plan: id, production: true },
  });
}

export async function serveConsole(
  request: ConsoleRequest,
  gateway: Gateway,
): Promise<{ status: number; body: unknown }> {
  try {
    return { status: 200, body: await resultOf(request, gateway) };
  } catch (error) {
    if (error instanceof Objection)
      return { status: error.status, body: { message: error.message, faults: error.faults } };
    if (error instanceof Refusal) return { status: 400, body: { message: error.message } };
    throw error;
  }
}
