import { column, digits, Unreadable } from "../../layouts/columns.ts";
import { type Member, withIdentifiers } from "../member.ts";
import { choice, code, date, type Faults, type Fields, fieldOf, required, text, type Values } from "./fields.ts";

/** Typed by hand, it has lost no zeros. */
export const ssn = fieldOf(
  "text",
  column((cell) =>
    cell.replace(/\D/g, "").length === 9 ? digits(9).read(cell) : new Unreadable("but must be nine digits."),
  ),
)("SSN");

export const demographics: Fields = {
  lastName: required(text("Last name")),
  firstName: required(text("First name", 35)),
  middleName: text("Middle name", 25),
  suffix: text("Suffix", 10),
  birthDate: required(date("Date of birth")),
  sex: required(choice("Sex", { F: "Female", M: "Male", U: "Unknown" })),
  ssn,
  language: code("Language", 3),
  race: code("Race", 10),
  ethnicity: code("Ethnicity", 10),
  county: code("County", 30),
};

export const demographicFaults = ({ birthDate = "" }: Values, today: string): Faults => ({
  birthDate: birthDate > today && "The date of birth is in the future. Correct it.",
});

/** The form never shows an SSN, so an empty one leaves it as it is. Any other empty field is cleared. */
export function withDemographics(member: Member, values: Values): Member {
  const { lastName = "", firstName, middleName, suffix, birthDate, sex, language, race, ethnicity, county } = values;
  const identifiers = withIdentifiers(member.identifiers, values.ssn ? [{ type: "ssn", value: values.ssn }] : []);
  return {
    ...member,
    lastName,
    firstName,
    middleName,
    suffix,
    birthDate,
    sex,
    language,
    race,
    ethnicity,
    county,
    identifiers,
  };
}

/** The ids that an analyst may add and remove. */
export const CROSS_REFERENCES = {
  medicaid: "Medicaid id",
  medicare: "Medicare id",
  case: "Eligibility case",
  lme: "Local managing entity id",
  institution: "Institutional id",
  "mental-health": "Mental health id",
  "at-risk": "At-risk children id",
  other: "Other",
} as const;

export const crossReference: Fields = {
  type: required(choice("Type", CROSS_REFERENCES)),
  value: required(code("Id", 80)),
};
