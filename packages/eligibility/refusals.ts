import type { Finding } from "../x12/finding.ts";
import type { EligibilityTerms } from "./terms.ts";

/** Whose loop an AAA is in. `question` is the patient's loop 2110. */
export type Level = "source" | "receiver" | "subscriber" | "dependent" | "question";

/** AAA03, and the one for a dependent's loop if that differs. */
export type Codes = readonly [] | readonly [code: string, ofDependent?: string];

interface Reason {
  readonly codes: Codes;
  /** AAA04. The default is C: correct it, and send it again. */
  readonly action?: string;
}

/** Why an inquiry may get an AAA instead of an answer. */
const REASONS = {
  unavailable: { codes: ["42"], action: "R" },
  tooMany: { codes: ["04"] },
  wrongSource: { codes: ["79"] },
  ineligibleReceiver: { codes: ["50"] },
  receiverId: { codes: ["43"] },
  unknownReceiver: { codes: [] },
  receiverName: { codes: ["44"] },
  receiverData: { codes: ["15"] },
  missingId: { codes: ["72"] },
  malformedId: { codes: ["72"] },
  unknownId: { codes: ["75"] },
  wrongGroup: { codes: ["78"] },
  missingName: { codes: ["73", "65"] },
  wrongName: { codes: ["73", "65"] },
  missingBirthDate: { codes: ["58"] },
  malformedBirthDate: { codes: ["58"] },
  wrongBirthDate: { codes: ["71"] },
  unknownPerson: { codes: ["75", "67"] },
  ambiguous: { codes: ["76", "68"] },
  neverCovered: { codes: [], action: "N" },
  overlappingCoverage: { codes: [] },
  malformedDate: { codes: ["57"] },
  tooEarly: { codes: ["62"] },
  tooLate: { codes: ["62"] },
  otherData: { codes: ["15"] },
} as const satisfies Record<string, Reason>;

export type Condition = keyof typeof REASONS;

export type Fault = readonly [level: Level, condition: Condition];

/** An AAA. */
export interface Refusal {
  readonly level: Level;
  readonly code: string;
  readonly action: string;
}

/** Undefined if the payer does not hold this against an inquiry. */
export function refusalOf([level, condition]: Fault, terms: EligibilityTerms): Refusal | undefined {
  const { codes, action = "C" }: Reason = REASONS[condition];
  const [code, ofDependent = code] = terms.codes[condition] ?? codes;
  return code && ofDependent ? { level, code: level === "dependent" ? ofDependent : code, action } : undefined;
}

/** One for each error, but no code twice in a loop. */
export function refusalsOf(faults: readonly Fault[], terms: EligibilityTerms): Refusal[] {
  const refusals = faults.flatMap((fault) => refusalOf(fault, terms) ?? []);
  return [...new Map(refusals.map((refusal) => [refusal.level + refusal.code, refusal])).values()];
}

const isId = (element: number) => element === 8 || element === 9;

function aboutReceiver(segment: string | undefined, element: number): Condition {
  if (segment === "REF" || (segment === "NM1" && isId(element))) return "receiverId";
  if (segment !== "NM1") return "receiverData";
  return element === 1 ? "ineligibleReceiver" : "receiverName";
}

function aboutPerson(level: Level, { value, location: { segment, element = 0 } }: Finding): Condition {
  if (segment === "DTP") return "malformedDate";
  if (segment === "DMG" && element < 3) return "malformedBirthDate";
  if (segment !== "NM1") return "otherData";
  if (isId(element)) return level === "subscriber" ? "malformedId" : "otherData";
  return element < 3 ? "otherData" : value ? "wrongName" : "missingName";
}

/** What the validator found, by where it found it. `patient` is the level that the inquiry is about. */
export function faultOf(finding: Finding, patient: Level): Fault {
  const { loop = "", segment, element = 0 } = finding.location;
  const letter = /^2\d{3}([A-D])$/.exec(loop)?.[1];
  if (letter === "A") return ["source", "wrongSource"];
  if (letter === "B") return ["receiver", aboutReceiver(segment, element)];
  const person = letter === "C" ? "subscriber" : patient;
  const level = loop.startsWith("2110") && person === patient ? "question" : person;
  return [level, aboutPerson(level, finding)];
}
