import { paymentOutcomeOf } from "../claims/outcome.ts";
import { idsOf, type Member } from "../members/member.ts";
import { recordKinds } from "../members/records/index.ts";
import type { Circumstances, RecordKind } from "../members/records/kind.ts";
import { FOR_EVER } from "../members/timeline.ts";
import type { Plan } from "../partners/configuration.ts";
import type { Book } from "../store/claims.ts";
import type { Store } from "../store/index.ts";
import { type Deployed, partiesIn } from "./gateway.ts";

/** The tabs of a plan's members: those of every plan, and those that its partners' profiles bring. */
export const recordKindsIn = (deployed: Deployed, plan: Plan): RecordKind[] => [
  ...new Set([...recordKinds, ...partiesIn(deployed, plan).flatMap(({ profile }) => profile.memberRecords ?? [])]),
];

async function hasPaidClaim(
  { claims }: Store,
  book: Book,
  member: Member,
  from: string,
  to = FOR_EVER,
): Promise<boolean> {
  const isDependent = member.subscriberId !== member.id;
  for (const id of [...idsOf(member), ...(isDependent ? [member.subscriberId] : [])]) {
    const own = (await claims.byMember(book, id, ["0", to])).filter(
      ({ serviceFrom = "", serviceTo = serviceFrom, dependent }) =>
        serviceTo >= from &&
        (isDependent && id === member.subscriberId ? dependent?.birthDate === member.birthDate : !dependent),
    );
    if (
      (await claims.versions(book, own)).some(
        ({ successor, outcomes }) => !successor && paymentOutcomeOf(outcomes)?.status === "paid",
      )
    )
      return true;
  }
  return false;
}

/** What a rule may look up about a member. Each kind of record is read once. */
export function lookupsFor(
  store: Store,
  book: Book,
  member: Member,
): Pick<Circumstances, "recordsOf" | "hasPaidClaim"> {
  const read = new Map<string, ReturnType<Circumstances["recordsOf"]>>();
  const valuesOf = async (kind: string) =>
    (await store.memberRecords.sheet(book, member, kind)).records.map(({ values }) => values);
  return {
    recordsOf(kind) {
      const records = read.get(kind) ?? valuesOf(kind);
      read.set(kind, records);
      return records;
    },
    hasPaidClaim: (from, to) => hasPaidClaim(store, book, member, from, to),
  };
}
