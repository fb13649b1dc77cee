import type { Cover } from "../../reports/pdf.ts";
import { date, type Report, text } from "../../reports/report.ts";
import { isoDateOf } from "../../x12/values.ts";
import type { Member } from "../member.ts";
import type { Span } from "../timeline.ts";
import type { Values } from "./fields.ts";
import { overlap } from "./kind.ts";

/** The coverage within the days that a request is about. */
export const certificateReport = ({ from = "", to = "" }: Values): Report<Span> => ({
  title: "Certificate of creditable coverage",
  columns: [
    date("Covered from", (span) => (span.from > from ? span.from : from)),
    date("Covered to", (span) => (span.to && span.to < to ? span.to : to)),
    text("Benefit plan", (span) => span.value, 60),
  ],
  whenEmpty: "The member had no coverage on these days.",
});

export function certificateCover(
  issuer: string,
  member: Member,
  request: Values,
  temporaryAddresses: readonly Values[],
): Cover {
  const { from = "", to = "", requestedOn = to, addressType } = request;
  const temporary = temporaryAddresses.find((each) => overlap(each, { from: requestedOn, to: requestedOn }));
  const own = addressType === "M" ? member.mailingAddress : member.address;
  const lines =
    addressType === "T"
      ? [
          temporary?.attention,
          temporary?.address,
          temporary?.address2,
          temporary?.city,
          temporary?.state,
          temporary?.zip,
        ]
      : [own?.line1, own?.line2, own?.city, own?.state, own?.zip];
  return {
    issuer,
    date: requestedOn,
    subject: `${[member.firstName, member.lastName].filter(Boolean).join(" ")}, member ${member.id}`,
    notes: [
      `Send to: ${lines.filter(Boolean).join(", ")}`,
      `Requested on ${isoDateOf(requestedOn)}. It shows the member's coverage from ${isoDateOf(from)} to ${isoDateOf(to)}.`,
    ],
  };
}
