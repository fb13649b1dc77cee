import {
  date,
  digits,
  identifier,
  oneOf,
  optional,
  type RowOf,
  several,
  text,
  wholeNumber,
  yesOrNo,
} from "../layouts/columns.ts";
import { tableForm } from "../layouts/table.ts";
import { npi, phone, zip } from "./columns.ts";
import { PROVIDER_KINDS, type Provider } from "./provider.ts";

/** A specialty or a language may be several words. */
const BETWEEN_PHRASES = /\s*[,;|]\s*/;

const columns = {
  id: identifier(),
  kind: oneOf(...PROVIDER_KINDS),
  name: text(100),
  firstName: optional(text(35)),
  npi: optional(npi),
  taxId: optional(digits(9)),
  address1: optional(text(55)),
  address2: optional(text(55)),
  city: optional(text(30)),
  state: optional(identifier(2)),
  zip: optional(zip),
  phone: optional(phone),
  specialties: optional(several(text(100), BETWEEN_PHRASES)),
  languages: optional(several(identifier(50), BETWEEN_PHRASES)),
  ageFrom: optional(wholeNumber),
  ageTo: optional(wholeNumber),
  zips: optional(several(digits(5))),
  takesNewMembers: optional(yesOrNo),
  ipa: optional(identifier()),
  hospital: optional(identifier()),
  enrolledFrom: optional(date),
  enrolledTo: optional(date),
  code: optional(identifier(20)),
  partner: optional(text(64)),
};

/** What `payergate load providers` takes. */
export const providerForm = tableForm({
  columns,
  check({ ageFrom = 0, ageTo = ageFrom, enrolledFrom = "", enrolledTo = enrolledFrom }) {
    if (ageFrom > ageTo) return "ageFrom is above ageTo. Swap them.";
    return enrolledFrom > enrolledTo ? "enrolledFrom is after enrolledTo. Swap them." : undefined;
  },
});

export function providerOf({ address1, address2, city, state, zip, ...rest }: RowOf<typeof columns>): Provider {
  const address = { line1: address1, line2: address2, city, state, zip };
  return { ...rest, address: Object.values(address).some(Boolean) ? address : undefined };
}
