import { type Condition, type Level, refusalOf } from "../eligibility/refusals.ts";
import type { EligibilityTerms, SearchField } from "../eligibility/terms.ts";
import { countOf, listOf } from "../x12/wording.ts";
import { bullets, markdownTable } from "./markdown.ts";
import type { Profile } from "./profile.ts";

const FIELDS: Readonly<Record<SearchField, string>> = {
  id: "member id",
  lastName: "last name",
  firstName: "first name",
  birthDate: "birth date",
  group: "group number",
};

const LOOPS: Readonly<Record<Level, string>> = {
  source: "2100A",
  receiver: "2100B",
  subscriber: "2100C",
  dependent: "2100D",
  question: "2110",
};

type Circumstance = readonly [levels: readonly Level[], words: string];

/** Where each condition can arise under a profile. */
function circumstancesUnder({ eligibility: terms, https: { realTime } }: Profile): Record<Condition, Circumstance> {
  const { searches, window, dependents, serviceDate, unavailableIn, limits } = terms;
  const canExceed = realTime && realTime.mostInquiries < (limits.inquiriesPerSet ?? Number.POSITIVE_INFINITY);
  const patient: Level[] = dependents === "ignored" ? ["subscriber"] : ["subscriber", "dependent"];
  const anywhere: Level[] = serviceDate === "earliest" ? patient : [...patient, "question"];
  const uses = (...fields: SearchField[]) => searches.flat().some((field) => fields.includes(field));
  const byName = searches.some((fields) => !fields.includes("id"));
  const where = (applies: unknown, levels: readonly Level[]) => (applies ? levels : []);
  return {
    unavailable: [unavailableIn === "source" ? ["source"] : patient, "the system is down, so send it again later"],
    tooMany: [where(canExceed, ["source"]), "a real-time request asks about too many patients"],
    wrongSource: [["source"], "the payer is not named as required"],
    ineligibleReceiver: [["receiver"], "this kind of entity may not ask"],
    receiverId: [["receiver"], "the provider's id is missing or invalid"],
    unknownReceiver: [["receiver"], "the provider's NPI is not on file"],
    receiverName: [["receiver"], "the provider's name is missing or invalid"],
    receiverData: [["receiver"], "other data about the provider is faulty"],
    missingId: [["subscriber"], "the search lacks the member id"],
    malformedId: [["subscriber"], "the member id is malformed"],
    unknownId: [["subscriber"], "nobody has the member id"],
    wrongGroup: [where(uses("group"), ["subscriber"]), "the member is not in the group"],
    missingName: [patient, "a name that is needed is missing"],
    wrongName: [where(uses("lastName", "firstName"), patient), "the name does not match"],
    missingBirthDate: [where(uses("birthDate"), patient), "the search lacks the birth date"],
    malformedBirthDate: [patient, "the birth date is not real, or is in the future"],
    wrongBirthDate: [where(uses("birthDate"), patient), "the birth date does not match"],
    unknownPerson: [byName ? patient : patient.slice(1), "nobody fits the name and birth date"],
    ambiguous: [patient, "several members fit"],
    neverCovered: [["subscriber"], "the member has never been covered"],
    overlappingCoverage: [["question"], "the member has overlapping coverage on that day, so call the payer"],
    malformedDate: [anywhere, "the date of service is malformed"],
    tooEarly: [where(window.monthsBack !== undefined, anywhere), "the date of service is too long ago"],
    tooLate: [where(window.ahead, anywhere), "the date of service is too far ahead"],
    otherData: [anywhere, "other data is faulty"],
  };
}

/** A row for each code in each loop. */
function refusalRows(profile: Profile): string[][] {
  const reasons = new Map<string, string[]>();
  for (const [condition, [levels, words]] of Object.entries(circumstancesUnder(profile))) {
    for (const level of levels) {
      const code = refusalOf([level, condition as Condition], profile.eligibility)?.code;
      const key = `${LOOPS[level]} ${code}`;
      if (code) reasons.set(key, [...(reasons.get(key) ?? []), words]);
    }
  }
  return [...reasons].sort().map(([key, words]) => [...key.split(" "), words.join("; ")]);
}

function windowInWords({ monthsBack, ahead }: EligibilityTerms["window"]): string {
  const back = monthsBack === undefined ? "any past day" : `${countOf(monthsBack, "month")} ago`;
  if (!ahead) return monthsBack === undefined ? "any day" : `any day from ${back}`;
  return `from ${back} to ${ahead === "this month" ? "the end of this month" : `${countOf(ahead.days, "day")} ahead`}`;
}

const ANSWERS: Readonly<Record<EligibilityTerms["answers"], string>> = {
  all: "Every service type is answered.",
  first: "Only the first service type of the first EQ is answered.",
  none: "Every inquiry is taken for service type 30.",
};

/** For the partner's guide. */
export function eligibilityInWords(profile: Profile): string[] {
  const { searches, idForm, dependents, window, serviceDate, dayOfRange, answers, generic, statusOnly } =
    profile.eligibility;
  const named = (fields: readonly SearchField[]) =>
    listOf(
      fields.map((field) => FIELDS[field]),
      "and",
    );
  const standsFor = generic === "all" ? "all that the member's plan names" : listOf(generic, "and");
  return [
    markdownTable(
      ["Search option", "Send"],
      searches.map((fields, n) => [String(n + 1), named(fields)]),
    ),
    bullets(
      `Each of these must match if it is sent: ${named([...new Set(searches.flat())])}.`,
      "Last names are compared without punctuation and titles. An INS with 001 and 25 says that the 271 corrects a name, id or birth date.",
      idForm && `A member id is ${idForm[1]}.`,
      dependents === "ignored"
        ? "Put the patient in the subscriber's loop. A dependent's loop is ignored."
        : "For a dependent, put the member id in the subscriber's loop and the rest in the dependent's.",
      `The date of service may be ${windowInWords(window)}. The default is today.`,
      serviceDate === "earliest" && "Of several dates, the earliest is used.",
      `A range is answered for its ${dayOfRange} day.`,
      ANSWERS[answers],
      standsFor && `Service type 30, or one that the member's plan does not name, stands for ${standsFor}.`,
      statusOnly.length > 0 && `Service type ${listOf(statusOnly, "or")} gets only "active" or "inactive".`,
    ),
    markdownTable(["Loop", "AAA03", "When"], refusalRows(profile)),
  ];
}
