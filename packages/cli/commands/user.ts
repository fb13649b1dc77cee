import { Operator } from "../../local/operator.ts";

export interface UserFlags {
  readonly email?: string;
  readonly role?: string[];
  readonly revoke?: boolean;
  readonly stack?: string;
}

export async function user(name: string, { email, role, revoke, stack }: UserFlags): Promise<number> {
  const { isNew, roles } = await (await Operator.of(stack)).ask("user", { name, email, roles: revoke ? [] : role });
  if (isNew) console.log(`${name} has been added. Cognito sends their first password to ${email}.`);
  console.log(roles.length > 0 ? `${name} has the roles ${roles.join(", ")}.` : `${name} has no roles.`);
  return 0;
}
