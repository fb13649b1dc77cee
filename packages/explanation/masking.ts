import type { Finding } from "../x12/finding.ts";
import type { Segment } from "../x12/segment.ts";

/** The qualifiers that say that the element after them is an SSN. A sponsor's subscriber number often is one too. */
const SSN_QUALIFIERS: Readonly<Record<string, readonly [element: number, ...codes: string[]]>> = {
  REF: [1, "SY", "0F"],
  NM1: [8, "34"],
  N1: [3, "34"],
  ENT: [3, "34"],
};

/** All but the last four. */
export const masked = (ssn: string): string => ssn.replace(/\w(?=(\W*\w){4})/g, "•");

/** For text whose fields are not known: whatever could be an SSN, or could hold one. */
export const withoutNumbers = (text: string): string => text.replace(/\d{9,}|\d{3}-\d\d-\d{4}/g, masked);

/** It is as long as the segment's own text. */
export function maskedText(segment: Segment): string {
  const [element, ...codes] = (Object.hasOwn(SSN_QUALIFIERS, segment.id) && SSN_QUALIFIERS[segment.id]) || [0, "none"];
  if (!codes.includes(segment.value(element))) return segment.text;
  const values = segment.text.split(segment.delimiters.element);
  return values.map((value, n) => (n === element + 1 ? masked(value) : value)).join(segment.delimiters.element);
}

/** A finding may quote any value, so it loses all that is as long as an SSN, unless it is known to be about something else. */
export function maskedFinding(finding: Finding): Finding {
  const { message, value, excerpt, location } = finding;
  if (
    location.segment &&
    !Object.hasOwn(SSN_QUALIFIERS, location.segment) &&
    !location.unit?.reference.startsWith("REF")
  )
    return finding;
  const hidden = (text: string) =>
    text.replace(/\d{9,}|\d{3}-\d\d-\d{4}/g, (digits) =>
      location.segment && digits.length === 10 ? digits : masked(digits),
    );
  return {
    ...finding,
    message: hidden(message),
    value: value && hidden(value),
    excerpt: excerpt && { ...excerpt, text: hidden(excerpt.text) },
    location: { ...location, unit: location.unit && { ...location.unit, id: hidden(location.unit.id) } },
  };
}
