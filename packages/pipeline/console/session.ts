import { crossReference, demographics } from "../../members/records/demographics.ts";
import { code, type Field, type Fields } from "../../members/records/fields.ts";
import { recordKinds } from "../../members/records/index.ts";
import { formOf } from "../../members/records/kind.ts";
import { allows, partnersIn, type Role, rolesIn } from "../../partners/roles.ts";
import { type Deployed, partiesIn } from "../gateway.ts";
import { type Endpoints, endpoints } from "./endpoints.ts";
import { familyForms } from "./family-cases.ts";
import { mayEdit, mayView } from "./member-records.ts";

/** What a page needs to draw a form. */
export type Form = Readonly<Record<string, Omit<Field, "read">>>;

const drawn = (fields: Fields): Form => fields;

const tabsFor = (roles: readonly Role[]) =>
  recordKinds
    .filter((kind) => mayView(roles, kind))
    .map((kind) => {
      const { name, title, shown, hasDocument, key } = kind;
      const keysFor = (isNew: boolean) => (mayEdit(roles, kind) ? Object.keys(formOf(kind, isNew)) : []);
      const forms = { fields: drawn(kind.fields), entered: keysFor(true), changeable: keysFor(false) };
      return { name, title, shown, hasDocument, isLoaded: key !== undefined, mayEdit: mayEdit(roles, kind), ...forms };
    });

/** What the console is to show a user. It decides nothing: each endpoint looks at the roles for itself. */
export function sessionOf(deployed: Deployed, user: string, all: readonly Role[]) {
  const plans = deployed.configuration.plans.flatMap((plan) => {
    const roles = rolesIn(all, plan.id);
    if (roles.length === 0) return [];
    const isAnalyst = allows(roles, { divisions: ["edi"] });
    const partners = partiesIn(deployed, plan)
      .filter(({ partner }) => isAnalyst || partnersIn(roles).includes(partner.id))
      .map(({ partner, profile }) => ({ id: partner.id, profile: profile.name }));
    const may = Object.entries(endpoints).flatMap(([name, { needs }]) =>
      allows(roles, needs) ? (name as keyof Endpoints) : [],
    );
    return { id: plan.id, name: plan.name, timeZone: plan.timeZone, may, partners, tabs: tabsFor(roles) };
  });
  const forms = {
    newMember: drawn({ id: code("Member id, if they have one"), ...demographics }),
    demographics: drawn(demographics),
    crossReference: drawn(crossReference),
    create: drawn(familyForms.create),
    link: drawn(familyForms.link),
    delink: drawn(familyForms.delink),
  };
  return { user, plans, forms };
}

export type Session = ReturnType<typeof sessionOf>;
