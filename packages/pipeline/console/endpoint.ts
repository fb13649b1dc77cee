import { z } from "zod";
import type { Faults } from "../../members/records/fields.ts";
import type { Plan } from "../../partners/configuration.ts";
import type { Need, Role } from "../../partners/roles.ts";
import type { Book } from "../../store/claims.ts";
import type { TrailEntry } from "../../store/trail.ts";
import type { Gateway } from "../gateway.ts";

/** One request of a user who has signed in, about one plan. */
export interface Visit extends Gateway {
  readonly user: string;
  readonly plan: Plan;
  /** The plan's real members and claims. */
  readonly book: Book;
  /** The user's, in this plan. */
  readonly roles: readonly Role[];
  /** ISO 8601, in UTC. */
  readonly now: string;
  /** CCYYMMDD. */
  readonly today: string;
}

/** Something that the console asks of the gateway. Nobody without what it `needs` in the plan reaches `run`. */
export interface Endpoint<Shape extends z.ZodRawShape = z.ZodRawShape, Result = unknown> {
  readonly needs: Need;
  readonly input: z.ZodObject<Shape>;
  run(input: z.output<z.ZodObject<Shape>>, visit: Visit): Promise<Result>;
}

export const endpoint = <Shape extends z.ZodRawShape, Result>(
  needs: Need,
  shape: Shape,
  run: Endpoint<Shape, Result>["run"],
): Endpoint<Shape, Result> => ({ needs, input: z.object(shape), run });

export const EDI: Need = { divisions: ["edi"] };
export const EDI_UPDATE: Need = { ...EDI, updates: true };

export const word = z.string().trim().min(1).max(300);
export const day = z.string().regex(/^\d{8}$/);

/** It goes back to the user, and is never logged. */
export class Objection extends Error {
  override readonly name = "Objection";

  constructor(
    readonly status: 400 | 403 | 404 | 409,
    message: string,
    readonly faults?: Faults,
  ) {
    super(message);
  }
}

export const forbidden = (): Objection => new Objection(403, "Your roles in this plan do not allow this.");

export const conflict = (): Objection =>
  new Objection(
    409,
    "Somebody else changed this record after you opened it, so nothing was saved. Reload it, and make your change again.",
  );

export function refuseFaults(faults: Faults): void {
  if (Object.values(faults).some(Boolean))
    throw new Objection(400, faults[""] || "Some fields need correcting.", faults);
}

/** What belongs to another plan is not found either. */
export function found<Value>(value: Value | undefined | false, what: string): Value {
  if (!value) throw new Objection(404, `This plan has no such ${what}.`);
  return value;
}

export type Deed = Omit<TrailEntry, "plan" | "at" | "user">;

export const entryOf = ({ plan, now, user }: Visit, deed: Deed): TrailEntry => ({
  plan: plan.id,
  at: now,
  user,
  ...deed,
});

/** It comes before the answer, so nothing is shown that could not be noted. */
export const note = (visit: Visit, ...deeds: Deed[]): Promise<void> =>
  visit.store.trail.note(deeds.map((deed) => entryOf(visit, deed)));
