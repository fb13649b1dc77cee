import {
  column,
  date,
  digits,
  identifier,
  oneOf,
  optional,
  type RowOf,
  several,
  text,
  Unreadable,
  yesOrNo,
} from "../layouts/columns.ts";
import { tableForm } from "../layouts/table.ts";
import { type Directory, withAffiliation } from "./assignment.ts";
import { zip } from "./columns.ts";
import { AFFILIATIONS, COVERAGE, type Member, stated, withIdentifiers, withTimeline } from "./member.ts";
import { cleared, overlaid, type Span } from "./timeline.ts";

const SELF = "18";
const CHILD = "19";

const backwards = ({ from, to }: { from?: string; to?: string }) =>
  from && to && from > to ? "from is after to. Put the earlier day first." : undefined;

/** A row is a member, and perhaps one period of what they have. A member may have several rows. */
export const memberForm = tableForm({
  columns: {
    id: identifier(),
    lastName: text(60),
    firstName: optional(text(35)),
    middleName: optional(text(25)),
    suffix: optional(text(10)),
    birthDate: date,
    deathDate: optional(date),
    sex: optional(oneOf("F", "M", "U")),
    subscriberId: optional(identifier()),
    relationship: optional(digits(2)),
    ssn: optional(digits(9)),
    caseId: optional(identifier()),
    medicaidId: optional(identifier()),
    medicareId: optional(identifier()),
    formerIds: optional(several(identifier())),
    race: optional(identifier(10)),
    ethnicity: optional(identifier(10)),
    language: optional(identifier(3)),
    writtenLanguage: optional(identifier(3)),
    phone: optional(column((cell) => digits(10).read(cell.replace(/[().]|^\+?1[- ]/g, "")))),
    address: optional(text(55)),
    address2: optional(text(55)),
    city: optional(text(30)),
    state: optional(identifier(2)),
    zip: optional(zip),
    county: optional(identifier(30)),
    from: optional(date),
    to: optional(date),
    benefitPlan: optional(identifier(50)),
    group: optional(identifier(50)),
    lineOfBusiness: optional(text(30)),
    aidCode: optional(column((cell) => identifier(4).read(cell.padStart(2, "0")))),
    pcp: optional(identifier()),
    ipa: optional(identifier()),
    hospital: optional(identifier()),
    sponsor: optional(text(64)),
    test: optional(yesOrNo),
  },
  check(row) {
    const isDated = row.benefitPlan || row.aidCode || row.pcp || row.ipa || row.hospital || row.to;
    if (isDated && !row.from)
      return "from is empty, but the row has a plan, an aid code or a provider. Say when it begins.";
    if ((row.group || row.lineOfBusiness) && !row.benefitPlan)
      return "benefitPlan is empty, but the row has a group or a line of business. Fill it in.";
    return backwards(row);
  },
});

export type MemberRow = RowOf<typeof memberForm.columns>;

/** What a row leaves empty stays as it is. */
export function withMemberRow(known: Member | undefined, row: MemberRow, directory: Directory): Member {
  const {
    id,
    lastName,
    firstName,
    middleName,
    suffix,
    birthDate,
    deathDate,
    sex,
    race,
    ethnicity,
    language,
    writtenLanguage,
    from,
    to,
  } = row;
  const ids = Object.entries({ ssn: row.ssn, case: row.caseId, medicaid: row.medicaidId, medicare: row.medicareId });
  const added = [...ids, ...(row.formerIds ?? []).map((value) => ["former", value] as const)].flatMap(
    ([type, value]) => (value ? { type, value } : []),
  );
  const address = stated({ line1: row.address, line2: row.address2, city: row.city, state: row.state, zip: row.zip });
  const subscriberId = row.subscriberId ?? known?.subscriberId ?? id;
  let member: Member = {
    id,
    timelines: {},
    ...known,
    ...stated({ firstName, middleName, suffix, birthDate, deathDate, sex, race, ethnicity, language, writtenLanguage }),
    ...stated({
      sponsor: row.sponsor,
      county: row.county,
      phones: row.phone ? [row.phone] : undefined,
      address: Object.keys(address).length > 0 ? address : undefined,
    }),
    lastName,
    subscriberId,
    relationship: row.relationship ?? known?.relationship ?? (subscriberId === id ? SELF : CHILD),
    identifiers: withIdentifiers(known?.identifiers ?? [], added),
  };
  if (!from) return member;
  const detail = stated({ group: row.group, lineOfBusiness: row.lineOfBusiness }) as Record<string, string>;
  if (row.benefitPlan)
    member = withTimeline(
      member,
      COVERAGE,
      overlaid(member.timelines[COVERAGE], { from, to, value: row.benefitPlan, detail }),
    );
  if (row.aidCode)
    member = withTimeline(member, "aid", overlaid(member.timelines.aid, { from, to, value: row.aidCode }));
  for (const kind of AFFILIATIONS) {
    const value = row[kind];
    if (value) member = withAffiliation(member, kind, { from, to, value }, directory);
  }
  return member;
}

const kind = column((cell) => {
  const [, name, line] = /^([a-z][a-z0-9-]{1,30})(?: (\w{2,3}))?$/i.exec(cell) ?? [];
  return name
    ? [name.toLowerCase(), line?.toUpperCase()].filter(Boolean).join(" ")
    : new Unreadable("but must be one word, such as coverage, pcp or risk.");
});

/** A row says what a member has of one kind in one period. An empty value clears the period. */
export const spanForm = tableForm({
  columns: {
    id: identifier(),
    kind,
    value: optional(text(200)),
    from: date,
    to: optional(date),
    test: optional(yesOrNo),
  },
  check: backwards,
});

export function withSpanRow(
  member: Member,
  { kind, value, from, to }: RowOf<typeof spanForm.columns>,
  directory: Directory,
): Member {
  const timeline = member.timelines[kind];
  const described = (span: Span) => (AFFILIATIONS.some((each) => each === kind) ? directory.described(span) : span);
  return withTimeline(
    member,
    kind,
    value ? overlaid(timeline, described({ from, to, value })) : cleared(timeline, from, to),
  );
}
