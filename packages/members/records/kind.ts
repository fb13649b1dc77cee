import type { Division } from "../../partners/roles.ts";
import type { Member } from "../member.ts";
import { FOR_EVER } from "../timeline.ts";
import { type Faults, type Field, type Fields, hasFaults, readForm, type Values } from "./fields.ts";

/** One dated fact about a member, such as a lock-in. Unlike the spans of a timeline, those of one kind may overlap. */
export interface MemberRecord {
  readonly id: string;
  readonly values: Values & { readonly from: string };
  readonly by: string;
  /** ISO 8601, in UTC. */
  readonly at: string;
}

/** What a rule may know beside the record. */
export interface Circumstances {
  readonly member: Member;
  readonly today: string;
  /** Its values until now, unless it is new. */
  readonly before?: Values;
  /** The member's other records of this kind. */
  readonly others: readonly Values[];
  recordsOf(kind: string): Promise<readonly Values[]>;
  /** Whether a claim has been paid for a service on one of these days. */
  hasPaidClaim(from: string, to?: string): Promise<boolean>;
}

/** A tab of a member's record. Its form, its table and the file that `payergate load` takes all follow from this. */
export interface RecordKind {
  readonly name: string;
  readonly title: string;
  readonly fields: Fields & { readonly from: Field };
  /** The fields in its table. A row opens to show the rest. */
  readonly shown: readonly string[];
  readonly viewers: readonly Division[];
  readonly editors?: readonly Division[];
  /** The fields that a form has for a new record, and for one that exists. The default is all. */
  readonly entered?: readonly string[];
  readonly changeable?: readonly string[];
  /** With these it can be loaded. A row takes the place of the record that has the same. */
  readonly key?: readonly string[];
  /** Whether a new record comes with a document. */
  readonly hasDocument?: boolean;
  /** The values that follow from the others. */
  derive?(values: Values, circumstances: Pick<Circumstances, "today" | "before">): Values;
  check?(values: Values, circumstances: Circumstances): Faults | Promise<Faults>;
  /** What it does to the member. */
  effect?(values: Values, circumstances: Circumstances): Member;
}

export const overlap = (a: Values, b: Values): boolean =>
  (a.from ?? "") <= (b.to ?? FOR_EVER) && (b.from ?? "") <= (a.to ?? FOR_EVER);

export const backwards = ({ from = "", to = from }: Values, { fields }: RecordKind): string | undefined =>
  to < from ? `${fields.to?.label} is before ${fields.from.label.toLowerCase()}. Correct one of them.` : undefined;

/** The fields of the form for a new record, or for one that exists. */
export function formOf({ fields, entered, changeable }: RecordKind, isNew: boolean): Fields {
  const keys = isNew ? entered : (changeable ?? entered);
  return Object.fromEntries(Object.entries(fields).filter(([key]) => keys?.includes(key) ?? true));
}

/** What somebody typed, as it is to be kept, or what is wrong with it. What the form does not have stays as it was. */
export async function reviewed(
  kind: RecordKind,
  typed: Values,
  circumstances: Circumstances,
): Promise<{ values: Values; faults: Faults }> {
  const { before } = circumstances;
  const form = formOf(kind, !before);
  const read = readForm(form, typed);
  if (hasFaults(read.faults)) return read;
  const kept = Object.entries(before ?? {}).filter(([key]) => !(key in form));
  const entered = { ...Object.fromEntries(kept), ...read.values };
  const values = { ...entered, ...kind.derive?.(entered, circumstances) };
  const to = backwards(values, kind);
  return { values, faults: to ? { to } : ((await kind.check?.(values, circumstances)) ?? {}) };
}
