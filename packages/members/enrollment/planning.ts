import { listOf, quoted } from "../../x12/wording.ts";
import { withPcpAssigned } from "../assignment.ts";
import { maintenanceEdits as edits, type Remark } from "../edits.ts";
import { idKey, type Member, withIdentifiers } from "../member.ts";
import { storesAlike } from "../stored.ts";
import { lastDayLeftBy } from "./coverage.ts";
import { differencesBetween, NOT_IN_PLAN } from "./differences.ts";
import { isForeign, type Maintained, maintained, refused, type Terms, terminated } from "./maintenance.ts";
import type { Effect, EnrollmentEntry, EnrollmentRecord } from "./record.ts";
import type { Roll, Whereabouts } from "./roll.ts";

/** What a record does to one stored member. A change of id or a subscriber's termination takes several. Plain data. */
export type Step = { readonly id: string } & (
  | { readonly does: "maintain"; readonly subscriberId: string; readonly arrivingAs?: Member }
  | { readonly does: "leave"; readonly into: string }
  | { readonly does: "follow"; readonly subscriberId: string; readonly lastDay?: string }
);

/** What is to become of a record. */
export interface Intention {
  readonly steps: readonly Step[];
  readonly remarks: readonly Remark[];
  readonly effect: Effect;
}

export function afterStep(member: Member | undefined, step: Step, entry: EnrollmentEntry, terms: Terms): Maintained {
  const { record, asOf } = entry;
  if (step.does === "maintain" && record) {
    if (step.arrivingAs && member && !member.mergedInto)
      return refused(edits.idInUse, `The id ${quoted(step.id)} has just been given to another member. Correct it.`);
    const known = step.arrivingAs ?? member;
    const result = maintained(known, { ...step, record, asOf }, terms);
    return { ...result, member: result.member && withPcpAssigned(result.member, known, terms.directory, terms.today) };
  }
  if (!member || isForeign(member, terms.sponsor) || step.does === "maintain") return { member, remarks: [] };
  if (step.does === "leave") return { member: { ...member, mergedInto: step.into, timelines: {} }, remarks: [] };
  const following = { ...member, subscriberId: step.subscriberId };
  return { member: step.lastDay ? terminated(following, step.lastDay) : following, remarks: [] };
}

function renamed(member: Member, id: string): Member {
  const others = member.identifiers.filter(({ type, value }) => type !== "former" || idKey(value) !== idKey(id));
  return { ...member, id, identifiers: withIdentifiers(others, [{ type: "former", value: member.id }]) };
}

function stepsFor(record: EnrollmentRecord, { known, id, subscriberId }: Whereabouts, roll: Roll): Step[] {
  const moves = known !== undefined && known.id !== id;
  const steps: Step[] = [{ does: "maintain", id, subscriberId, arrivingAs: moves ? renamed(known, id) : undefined }];
  if (moves) steps.push({ does: "leave", id: known.id, into: id });
  const ends = lastDayLeftBy(record);
  if (!known || !record.isSubscriber || !(moves || ends)) return steps;
  // Dependents stay as long as any line of their subscriber's does.
  const lastDay = ends && [ends, ...record.coverages.flatMap(({ to }) => to ?? [])].sort().at(-1);
  for (const dependent of roll.dependentsOf(known.id))
    steps.push({ does: "follow", id: dependent.id, subscriberId, lastDay });
  return steps;
}

const isNotInPlan = ({ remarks }: Maintained) =>
  remarks.some(({ edit }) => edit === edits.unknown || edit === edits.subscriberUnknown);

/** Decides on one record, and leaves the roll as the record would leave the plan. */
export function intentionFor(entry: EnrollmentEntry, roll: Roll, terms: Terms): Intention {
  const { record, purpose, asOf, errors } = entry;
  if (!record) return { steps: [], remarks: [], effect: {} };
  const place = roll.place(record, terms.sponsor);
  const memberId = "remarks" in place ? roll.find(record.id)?.id : place.known?.id;
  if (errors.length > 0) return { steps: [], remarks: [], effect: { memberId } };

  const onlyCompares = purpose === "verify" || (purpose === "change" && record.action === "audit");
  const known = "remarks" in place ? undefined : place.known;
  const result = "remarks" in place ? place : maintained(known, { ...place, record, asOf }, terms);
  if (!result.member && !(onlyCompares && isNotInPlan(result)))
    return { steps: [], remarks: result.remarks, effect: { memberId } };
  const differences = known && result.member ? differencesBetween(known, result.member) : [NOT_IN_PLAN];
  if (onlyCompares || "remarks" in place) {
    if (purpose === "verify") return { steps: [], remarks: [], effect: { memberId, differences } };
    const fields = listOf(
      differences.map(({ field }) => field),
      "and",
    );
    const message = `INS03 = 030 only compares, and the plan ${known ? `differs in ${fields}` : "does not have this member"}. Send a change or an addition.`;
    return {
      steps: [],
      remarks: differences.length > 0 ? [{ edit: edits.differs, message }] : [],
      effect: { memberId },
    };
  }

  const steps = stepsFor(record, place, roll);
  const members: Member[] = [];
  for (const step of steps) {
    const before =
      step.does === "maintain"
        ? step.arrivingAs
          ? undefined
          : known
        : step.does === "leave"
          ? known
          : roll.find(step.id);
    const { member } = afterStep(before, step, entry, terms);
    if (!member || storesAlike(member, before)) continue;
    roll.put(member);
    if (!member.mergedInto) members.push(member);
  }
  return {
    // Most of a full file says what the plan has, and must cost no write.
    steps: purpose === "replace" && members.length === 0 ? [] : steps,
    remarks: result.remarks,
    effect: { memberId: place.id, members, differences: purpose === "replace" ? differences : undefined },
  };
}
