import { z } from "zod";
import { ROLE_FORM, roleOf } from "../../partners/roles.ts";
import { operation, partnerNamed, planNamed, Refusal } from "./operation.ts";

const Input = z.object({
  name: z
    .string()
    .regex(/^[a-z][\w.@+-]{2,63}$/i, "A user name has 3 to 64 characters, begins with a letter, and has no spaces."),
  email: z.email().optional(),
  /** All that the user is to have. Without it, they stay as they are. */
  roles: z.array(z.string()).max(50).optional(),
});

/** Adds a user of the console, or sets their roles. Returns those that they then have. */
export const user = operation(Input, async ({ name, email, roles }, gateway) => {
  const { users } = gateway.store;
  if (!users) throw new Refusal("This gateway was deployed without the console.");
  for (const group of roles ?? []) {
    const role = roleOf(group);
    if (!role) throw new Refusal(`${group} is not a role. Use ${ROLE_FORM}.`);
    if (role.plan !== "*") planNamed(gateway, role.plan);
    if ("partner" in role && partnerNamed(gateway, role.partner).plan.id !== role.plan)
      throw new Refusal(`${role.partner} is not a partner of the plan ${role.plan}.`);
  }
  const isNew = !(await users.groupsOf(name));
  if (isNew && !email) throw new Refusal(`There is no user ${name}. To add one, give --email.`);
  if (isNew && email) await users.invite(name, email);
  if (roles) await users.setGroups(name, roles);
  return { isNew, roles: ((await users.groupsOf(name)) ?? []).sort() };
});
