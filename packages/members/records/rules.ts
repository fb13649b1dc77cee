import type { Member } from "../member.ts";
import { code, type Fields, required, type Values } from "./fields.ts";
import type { Circumstances, RecordKind } from "./kind.ts";

type Identifiers = Readonly<Record<string, string>>;

/** Records that partners keep about members, by form or by file. An entry takes the place of one with the same `from`. */
export interface EntryRules {
  readonly kind: RecordKind;
  /** The label of the member's id. */
  readonly idLabel: string;
  /** Whether a partner makes entries at all, and whether it may for this member. */
  takesPart(identifiers: Identifiers): boolean;
  isResponsible(identifiers: Identifiers, member: Member, today: string): boolean;
  /** For a member who is not the partner's, and for one who does not exist: it must not tell which. */
  readonly refusal: string;
  readonly confirmation: string;
  /** Whether an entry still counts, and so belongs in the extract. */
  stands(entry: Values, recordsOf: Circumstances["recordsOf"]): Promise<boolean>;
}

export const entryFormOf = ({ idLabel, kind }: EntryRules): Fields => ({
  id: required(code(idLabel, 80)),
  ...kind.fields,
});

/** What a rule may know of an accepted claim. Days are CCYYMMDD. */
export interface Stay {
  readonly providerId: string;
  readonly from: string;
  readonly to: string;
}

/** Keeps a claim from the core system until a member's records bear it out. After the identifier `pendDays`, it is denied. */
export interface PendingRule {
  /** For the partner's guide. */
  readonly says: readonly string[];
  /** The claim status code that a 277 gives, under P2 while it waits and under F2 once it is denied. */
  readonly statusCode: string;
  /** Why the claim must wait, if it must. */
  objectionTo(
    stay: Stay,
    member: Member | undefined,
    recordsOf: Circumstances["recordsOf"],
  ): Promise<string | undefined>;
}
