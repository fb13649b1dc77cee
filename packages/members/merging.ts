import { type Identifier, idKey, type Member, stated, withIdentifiers } from "./member.ts";
import { overlaid } from "./timeline.ts";

/** A partner may still ask for the member by one of these. */
const ASKED_BY = ["member", "former", "medicaid", "medicare"];

export function objectionToMerging(source: Member, target: Member): string | undefined {
  if (idKey(source.id) === idKey(target.id)) return "These ids are of one record already.";
  if (source.sponsor && target.sponsor && source.sponsor !== target.sponsor)
    return `${source.sponsor} enrolled one of these members, and ${target.sponsor} the other. Only one sponsor's 834 can speak for a member.`;
  return undefined;
}

/** Two records of one person as one. The target's facts and days stand, and the source fills in what it lacks. */
export function merged(source: Member, target: Member): { readonly survivor: Member; readonly retired: Member } {
  const inherited = source.identifiers.flatMap(({ type, value }): Identifier[] => {
    const own = type === "former" ? undefined : target.identifiers.find((each) => each.type === type);
    if (!own) return idKey(value) === idKey(target.id) ? [] : [{ type, value }];
    return ASKED_BY.includes(type) && idKey(own.value) !== idKey(value) ? [{ type: "former", value }] : [];
  });
  const kinds = Object.keys({ ...source.timelines, ...target.timelines });
  const wasUnderSource = idKey(target.subscriberId) === idKey(source.id);
  const survivor: Member = {
    ...source,
    ...stated(target),
    ...(wasUnderSource && { subscriberId: target.id, relationship: "18" }),
    identifiers: withIdentifiers(target.identifiers, [...inherited, { type: "former", value: source.id }]),
    timelines: Object.fromEntries(
      kinds.map((kind) => [kind, (target.timelines[kind] ?? []).reduce(overlaid, source.timelines[kind] ?? [])]),
    ),
  };
  return { survivor, retired: { ...source, mergedInto: target.id, timelines: {} } };
}
