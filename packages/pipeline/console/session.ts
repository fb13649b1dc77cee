import { crossReference, demographics } from "../../members/records/demographics.ts";
import { code, type Field, type Fields } from "../../members/records/fields.ts";
import { formOf, type RecordKind } from "../../members/records/kind.ts";
import { entryFormOf } from "../../members/records/rules.ts";
import { allows, partnersIn, type Role, rolesIn } from "../../partners/roles.ts";
import { entryRulesOf } from "../entries.ts";
import { type Deployed, type Parties, partiesIn } from "../gateway.ts";
import { recordKindsIn } from "../member-records.ts";
import { isDistrict } from "../workflows/school-health/districts.ts";
import { requestForm } from "../workflows/school-health/requests.ts";
import { type Endpoints, endpoints } from "./endpoints.ts";
import { familyForms } from "./family-cases.ts";
import { mayEdit, mayView } from "./member-records.ts";

/** What a page needs to draw a form. */
export type Form = Readonly<Record<string, Omit<Field, "read">>>;

const drawn = (fields: Fields): Form => fields;

const tabsFor = (roles: readonly Role[], kinds: readonly RecordKind[]) =>
  kinds
    .filter((kind) => mayView(roles, kind))
    .map((kind) => {
      const { name, title, shown, hasDocument, key } = kind;
      const keysFor = (isNew: boolean) => (mayEdit(roles, kind) ? Object.keys(formOf(kind, isNew)) : []);
      const forms = { fields: drawn(kind.fields), entered: keysFor(true), changeable: keysFor(false) };
      return { name, title, shown, hasDocument, isLoaded: key !== undefined, mayEdit: mayEdit(roles, kind), ...forms };
    });

function partnerFor(roles: readonly Role[], parties: Parties) {
  const { id } = parties.partner;
  const rules = partnersIn(roles).includes(id) ? entryRulesOf(parties) : undefined;
  return {
    ...{ id, profile: parties.profile.name },
    requestForm: isDistrict(parties) ? drawn(requestForm) : undefined,
    entries: rules && { title: rules.kind.title, shown: rules.kind.shown, form: drawn(entryFormOf(rules)) },
  };
}

/** What the console is to show a user. It decides nothing: each endpoint looks at the roles for itself. */
export function sessionOf(deployed: Deployed, user: string, all: readonly Role[]) {
  const plans = deployed.configuration.plans.flatMap((plan) => {
    const roles = rolesIn(all, plan.id);
    if (roles.length === 0) return [];
    const isAnalyst = allows(roles, { divisions: ["edi"] });
    const partners = partiesIn(deployed, plan)
      .filter(({ partner }) => isAnalyst || partnersIn(roles).includes(partner.id))
      .map((parties) => partnerFor(roles, parties));
    const may = Object.entries(endpoints).flatMap(([name, { needs }]) =>
      allows(roles, needs) ? (name as keyof Endpoints) : [],
    );
    return {
      id: plan.id,
      name: plan.name,
      timeZone: plan.timeZone,
      may,
      partners,
      tabs: tabsFor(roles, recordKindsIn(deployed, plan)),
    };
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
