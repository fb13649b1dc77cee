import type { Name } from "../claims/summary.ts";
import { COVERAGE, idKey, isCoveredOn, type Member, OVERLAP, type PostalAddress, valueOn } from "../members/member.ts";
import { spanOn } from "../members/timeline.ts";
import type { BenefitPlans } from "./benefits.ts";
import { Coverage, firstCoveredDay, statedDates } from "./coverage.ts";
import {
  type AskedPerson,
  type EligibilityEntry,
  type EligibilityInquiry,
  type Qualified,
  type Question,
  withoutDependent,
} from "./inquiry.ts";
import { type BenefitLine, CANNOT_PROCESS } from "./lines.ts";
import { type DatedQuestion, questionsOf } from "./questions.ts";
import { type Fault, faultOf, type Level, type Refusal, refusalsOf } from "./refusals.ts";
import { type Found, type MemberIndex, Search } from "./search.ts";
import type { EligibilityTerms } from "./terms.ts";

const DATE_OF_SERVICE = "472";

/** A member as the plan knows them. */
export interface Identity {
  readonly name: Name;
  /** Whether the inquiry had any of it otherwise. */
  readonly corrected: boolean;
  /** The id that was asked about, if it is a former one. */
  readonly formerId?: string;
}

export interface Patient extends Identity {
  readonly relationship: string;
  readonly birthDate?: string;
  readonly sex?: string;
  readonly address?: PostalAddress;
  readonly group?: string;
  readonly dates: readonly Qualified[];
}

/** What one inquiry is told: why not, or else who the patient is and what they have. */
export interface EligibilityAnswer {
  readonly refusals: readonly Refusal[];
  readonly patient?: Patient;
  /** Only of a patient who is answered as a dependent. */
  readonly subscriber?: Identity;
  readonly lines: readonly BenefitLine[];
}

/** What a plan knows. Each table is asked for only if it is needed. */
export interface Knowledge extends MemberIndex {
  benefitPlans(): Promise<BenefitPlans>;
  /** Of the plan's providers. With none, any provider may ask. */
  npisOnFile(): Promise<ReadonlySet<string>>;
}

export const asUnderstood = (inquiry: EligibilityInquiry, { dependents }: EligibilityTerms): EligibilityInquiry =>
  dependents === "ignored" ? withoutDependent(inquiry) : inquiry;

const levelOf = ({ dependent }: EligibilityInquiry): Level => (dependent ? "dependent" : "subscriber");

const differs = (sent: string, stored = "") => sent.trim() !== "" && sent.trim().toUpperCase() !== stored.toUpperCase();

/** `sent` is what the inquiry said of this person, and `sentId` the id that it gave for them. */
function identityOf(member: Member, sent: AskedPerson | undefined, sentId: string): Identity {
  const { id, lastName: last, firstName: first = "", middleName: middle = "", suffix = "", identifiers } = member;
  const { name, birthDate = "" } = sent ?? {};
  const hasOtherId = idKey(sentId) !== "" && idKey(sentId) !== idKey(id);
  return {
    name: { person: true, last, first, middle, suffix, idQualifier: "MI", id },
    corrected:
      hasOtherId ||
      differs(name?.last ?? "", last) ||
      differs(name?.first ?? "", first) ||
      differs(birthDate, member.birthDate),
    formerId: identifiers.find(({ type, value }) => hasOtherId && type === "former" && idKey(value) === idKey(sentId))
      ?.value,
  };
}

function peopleOf({ patient, subscriber }: Found, inquiry: EligibilityInquiry, day: string, terms: EligibilityTerms) {
  const { id } = inquiry.subscriber.name;
  const { relationship, birthDate, sex, address, timelines } = patient;
  const showsGroup = terms.details.includes("group") && isCoveredOn(patient, day);
  return {
    subscriber: subscriber && identityOf(subscriber, inquiry.dependent && inquiry.subscriber, id),
    patient: {
      ...identityOf(patient, inquiry.dependent ?? inquiry.subscriber, subscriber ? "" : id),
      ...{ relationship, birthDate, sex, dates: statedDates(terms.patientDates, patient, day) },
      address: terms.details.includes("address") ? address : undefined,
      group: showsGroup ? spanOn(timelines[COVERAGE], day)?.detail?.group : undefined,
    },
  };
}

const unanswered = ({ serviceTypes, date }: Question): BenefitLine => ({
  kind: CANNOT_PROCESS,
  serviceTypes,
  dates: date ? [[DATE_OF_SERVICE, date]] : [],
});

/** The lines for each day that is asked about. If there are several days, every line says which it is for. */
function linesByDay(patient: Member, asked: readonly DatedQuestion[], plans: BenefitPlans, terms: EligibilityTerms) {
  const days = asked.map(({ period }) => firstCoveredDay(patient, period));
  const distinct = [...new Set(days)];
  return distinct.flatMap((day) => {
    const lines = new Coverage(patient, day, plans, terms).linesFor(asked.filter((_, n) => days[n] === day));
    if (distinct.length === 1) return lines;
    return lines.map(({ dates = [], ...line }): BenefitLine => {
      const others = dates.filter(([qualifier]) => qualifier !== DATE_OF_SERVICE);
      return { ...line, dates: [...others, [DATE_OF_SERVICE, day]] };
    });
  });
}

/** What can be said against an inquiry without looking at any member. */
function screened(entry: EligibilityEntry, search: Search, asked: readonly DatedQuestion[], terms: EligibilityTerms) {
  const level = levelOf(asUnderstood(entry.inquiry, terms));
  const heeded = entry.errors.filter(({ location }) => terms.dependents !== "ignored" || !location.loop?.endsWith("D"));
  const faults: Fault[] = [
    ...heeded.map((finding) => faultOf(finding, level)),
    ...search.faults(),
    ...asked.flatMap(({ fault, date }): Fault[] => (fault && date === undefined ? [[level, fault]] : [])),
  ];
  return faults.map(([at, condition]): Fault => {
    return [at === "question" && terms.serviceDate === "earliest" ? level : at, condition];
  });
}

async function receiverFaults({ receiver }: EligibilityInquiry, knowledge: Knowledge, terms: EligibilityTerms) {
  const refusals = refusalsOf([["receiver", "unknownReceiver"]], terms);
  if (refusals.length === 0 || receiver.name.idQualifier !== "XX") return [];
  const npis = await knowledge.npisOnFile();
  return npis.size === 0 || npis.has(receiver.name.id) ? [] : refusals;
}

function questionFaults(patient: Member, { fault, period }: DatedQuestion): Fault[] {
  if (fault) return [["question", fault]];
  return valueOn(patient, OVERLAP, firstCoveredDay(patient, period)) ? [["question", "overlappingCoverage"]] : [];
}

/** `today` is CCYYMMDD in the plan's time zone. */
export async function answerTo(
  entry: EligibilityEntry,
  knowledge: Knowledge,
  terms: EligibilityTerms,
  today: string,
): Promise<EligibilityAnswer> {
  const inquiry = asUnderstood(entry.inquiry, terms);
  const level = levelOf(inquiry);
  const search = new Search(inquiry, terms, today);
  const { asked, left } = questionsOf(inquiry, terms, today);
  const refused = (refusals: readonly Refusal[]): EligibilityAnswer => {
    const own = refusals.filter(({ level }) => level === "question");
    return { refusals, lines: own.length > 0 ? [{ kind: CANNOT_PROCESS, refusals: own }] : [] };
  };

  const objections = refusalsOf(screened(entry, search, asked, terms), terms);
  if (objections.length > 0) return refused(objections);
  const stranger = await receiverFaults(inquiry, knowledge, terms);
  if (stranger.length > 0) return refused(stranger);
  const found = await search.run(knowledge);
  if (Array.isArray(found)) {
    const refusals = refusalsOf(found, terms);
    // A patient who is not found needs an AAA, even where the profile has taken away the code for the reason.
    return refused(refusals.length > 0 ? refusals : [{ level, code: "15", action: "C" }]);
  }

  const { patient } = found;
  const outsider = refusalsOf(patient.timelines[COVERAGE]?.length ? [] : [["subscriber", "neverCovered"]], terms);
  if (outsider.length > 0) return refused(outsider);
  const refusals = asked.map((question) => refusalsOf(questionFaults(patient, question), terms));
  const sound = asked.filter((_, n) => !refusals[n]?.length);
  const day = sound[0] ? firstCoveredDay(patient, sound[0].period) : today;
  return {
    refusals: [],
    ...peopleOf(found, inquiry, day, terms),
    lines: [
      ...linesByDay(patient, sound, await knowledge.benefitPlans(), terms),
      ...asked.flatMap((each, n) => (refusals[n]?.length ? { ...unanswered(each), refusals: refusals[n] } : [])),
      ...(terms.unanswered ? left.map((each) => ({ ...unanswered(each), message: terms.unanswered })) : []),
    ],
  };
}

/** AAA 42, for when the members cannot be read. */
export function unavailableAnswer({ inquiry }: EligibilityEntry, terms: EligibilityTerms): EligibilityAnswer {
  const level = terms.unavailableIn === "source" ? "source" : levelOf(asUnderstood(inquiry, terms));
  return { refusals: refusalsOf([[level, "unavailable"]], terms), lines: [] };
}
