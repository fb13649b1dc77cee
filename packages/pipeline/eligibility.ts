import pMap from "p-map";
import { answerTo, type EligibilityAnswer, type Knowledge, unavailableAnswer } from "../eligibility/answer.ts";
import { type BenefitPlans, benefitPlansOf } from "../eligibility/benefits.ts";
import type { EligibilityEntry } from "../eligibility/inquiry.ts";
import { responderUnder } from "../eligibility/response.ts";
import type { MemberIndex } from "../eligibility/search.ts";
import { idKey } from "../members/member.ts";
import { filled } from "../profiles/setting.ts";
import type { Book } from "../store/claims.ts";
import type { Store } from "../store/index.ts";
import type { Members } from "../store/members.ts";
import type { Receipt, Responder } from "../x12/response.ts";
import type { Parties } from "./gateway.ts";

export const BENEFITS = "benefits";

/** An inquiry has one request for all its tables, so the providers' NPIs are kept beside the benefit plans. */
export async function fileNpis({ providers, references }: Store, plan: string): Promise<void> {
  const listedAt = new Date().toISOString();
  const npis = new Set<string>();
  for await (const { npi } of providers.each(plan)) if (npi) npis.add(npi);
  const rows = [...npis].sort().map((npi) => ({ npi }));
  await references.saveCompanion(plan, BENEFITS, rows, listedAt);
}

const npisOf = (rows: { npi: string }[]) => new Set(rows.map(({ npi }) => npi));

/** With `consistent`, those whom an index gave are read again from the table, which the indexes follow a moment late. */
function memberIndexOf(members: Members, book: Book, idTypes: readonly string[], consistent: boolean): MemberIndex {
  const current = async (ids: readonly string[]) => {
    const versions = await members.versions(book, [...new Set(ids.map(idKey))]);
    return [...versions.values()].flatMap(({ member }) => (member.mergedInto ? [] : member));
  };
  return {
    async withId(id) {
      const all = await members.aliases(book, id);
      const type = idTypes.find((type) => all.some((alias) => alias.type === type));
      const aliases = all.filter((alias) => alias.type === type);
      const ids = aliases.map(({ memberId }) => idKey(memberId));
      const [subscriberId, other] = new Set(aliases.map(({ subscriberId }) => idKey(subscriberId)));
      if (!subscriberId) return { holders: [], family: [] };
      if (other) return { holders: await current(ids), family: [] };
      const indexed = await members.family(book, subscriberId);
      const latest = consistent ? await current([subscriberId, ...ids, ...indexed.map(({ id }) => id)]) : indexed;
      const family = latest.filter((member) => idKey(member.subscriberId) === subscriberId);
      return { holders: family.filter(({ id }) => ids.includes(idKey(id))), family };
    },
    async named(lastName, birthDate) {
      const indexed = await members.named(book, lastName, birthDate);
      return consistent && indexed.length > 0 ? current(indexed.map(({ id }) => id)) : indexed;
    },
  };
}

/**
 * Looks up what each of a partner's inquiries is to be told, faulty ones included. One inquiry costs at most three
 * requests of the table, and a fourth with `consistent`, which sees what was written an instant ago.
 */
export function answerEligibility(
  store: Pick<Store, "members" | "references">,
  { plan, profile: { eligibility: terms } }: Pick<Parties, "plan" | "profile">,
  entries: readonly EligibilityEntry[],
  { routeOf, moment }: Pick<Receipt, "routeOf" | "moment">,
  { consistent = false } = {},
): Promise<EligibilityAnswer[]> {
  let latest: ReturnType<Store["references"]["latest"]> | undefined;
  let plans: Promise<BenefitPlans> | undefined;
  let npis: Promise<ReadonlySet<string>> | undefined;
  const tables = () => (latest ??= store.references.latest(plan.id, BENEFITS));
  const knowledgeOf = (production: boolean): Knowledge => ({
    ...memberIndexOf(store.members, { plan: plan.id, production }, terms.idTypes, consistent),
    benefitPlans: () => (plans ??= tables().then(({ own }) => own(benefitPlansOf))),
    npisOnFile: () => (npis ??= tables().then(({ companion }) => companion(npisOf))),
  });
  const answer = (entry: EligibilityEntry) =>
    answerTo(entry, knowledgeOf(routeOf(entry.group).production), terms, moment.date);
  return pMap(entries, answer, { concurrency: 8 });
}

/** AAA 42 for each inquiry, for when the store fails or is too slow. */
export const unableToRespond = (
  { profile }: Pick<Parties, "profile">,
  entries: readonly EligibilityEntry[],
): EligibilityAnswer[] => entries.map((entry) => unavailableAnswer(entry, profile.eligibility));

/** Writes the 271. Give it each entry with its `answer`. */
export function eligibilityResponder(
  { profile: { eligibility: terms }, identifiers }: Pick<Parties, "profile" | "identifiers">,
  receipt: Receipt,
): Responder<EligibilityEntry> {
  const { name, contact } = terms.source;
  const source = {
    ...terms.source,
    name: name && filled(name, identifiers),
    contact: contact && { name: filled(contact.name, identifiers), phone: filled(contact.phone, identifiers) },
  };
  return responderUnder({ ...terms, source }, receipt);
}
