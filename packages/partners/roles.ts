/** Those that keep members' records. Each sees its own tabs. */
export const MEMBER_DIVISIONS = ["benefits", "public-health", "mental-health"] as const;
export const DIVISIONS = ["edi", ...MEMBER_DIVISIONS] as const;
export type Division = (typeof DIVISIONS)[number];

/** What somebody may do in the console. The plan "*" is every plan. */
export type Role = { readonly plan: string } & (
  | { readonly division: Division; readonly updates: boolean }
  /** Somebody who works for a partner, and sees only what is that partner's. */
  | { readonly division: "partner"; readonly partner: string }
);

export const ROLE_FORM = `PLAN:DIVISION:view, PLAN:DIVISION:update or PLAN:partner:ID, where DIVISION is one of ${DIVISIONS.join(", ")}`;

/** A role is a Cognito group. One with any other name grants nothing. */
export function roleOf(group: string): Role | undefined {
  const [, plan, name, level = ""] = /^(\*|[\w-]+):([a-z-]+):([\w-]+)$/.exec(group) ?? [];
  if (!plan) return undefined;
  if (name === "partner") return plan === "*" ? undefined : { plan, division: name, partner: level };
  const division = DIVISIONS.find((each) => each === name);
  return division && ["view", "update"].includes(level) ? { plan, division, updates: level === "update" } : undefined;
}

export const rolesIn = (roles: readonly Role[], plan: string): Role[] =>
  roles.filter((role) => role.plan === plan || role.plan === "*");

/** Any one of the divisions will do. */
export interface Need {
  readonly divisions: readonly Role["division"][];
  readonly updates?: boolean;
}

export const allows = (roles: readonly Role[], { divisions, updates }: Need): boolean =>
  roles.some((role) => divisions.includes(role.division) && (!updates || ("updates" in role && role.updates)));

export const partnersIn = (roles: readonly Role[]): string[] =>
  roles.flatMap((role) => ("partner" in role ? role.partner : []));
