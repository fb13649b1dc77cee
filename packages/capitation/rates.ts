import {
  column,
  date,
  identifier,
  money,
  oneOf,
  optional,
  type RowOf,
  text,
  Unreadable,
  wholeNumber,
  yesOrNo,
} from "../layouts/columns.ts";
import { tableForm } from "../layouts/table.ts";
import { headingKey } from "../layouts/text.ts";
import { AFFILIATIONS, type Affiliation } from "../members/member.ts";
import { FOR_EVER } from "../members/timeline.ts";
import { isoDateOf } from "../x12/values.ts";

export const OLDEST = 999;

const monthlyRate = column((cell) => {
  const cents = money.read(cell);
  if (cents instanceof Unreadable) return cents;
  return cents >= 0 && cents < 100_000_000 ? cents : new Unreadable("but must be from 0 to 999,999.99.");
});

/** What `payergate load rates` takes. */
export const rateForm = tableForm({
  columns: {
    lineOfBusiness: text(30),
    category: optional(text(30)),
    ageFrom: optional(wholeNumber),
    ageTo: optional(wholeNumber),
    from: date,
    to: optional(date),
    rate: monthlyRate,
    riskAdjusted: optional(yesOrNo),
    paidTo: optional(oneOf(...AFFILIATIONS)),
    provider: optional(identifier()),
  },
  check({ ageFrom = 0, ageTo = OLDEST, from, to = from }) {
    if (ageFrom > ageTo) return "ageFrom is above ageTo. Swap them.";
    return from > to ? "from is after to. Put the earlier day first." : undefined;
  },
});

/** `rate` is in cents a month. */
export type Rate = RowOf<typeof rateForm.columns>;

/** Line of business and category are words that people type, so only their letters and digits count. */
export const isSame = (a = "", b = ""): boolean => headingKey(a) === headingKey(b);

const contractOf = (lineOfBusiness: string, paidTo = "ipa", provider = "") =>
  `${headingKey(lineOfBusiness)} ${paidTo} ${provider}`;
const cellOf = (rate: Rate) =>
  `${contractOf(rate.lineOfBusiness, rate.paidTo, rate.provider)} ${headingKey(rate.category ?? "")}`;
const bandOf = ({ ageFrom = 0, ageTo = OLDEST }: Rate) => `${ageFrom} to ${ageTo}`;

function groupedBy(keyOf: (rate: Rate) => string, rates: readonly Rate[]): Map<string, Rate[]> {
  const groups = new Map<string, Rate[]>();
  for (const rate of rates) groups.get(keyOf(rate))?.push(rate) ?? groups.set(keyOf(rate), [rate]);
  return groups;
}

/** Two rows of one file that would both apply to somebody from the same day. */
export function clashIn(rates: readonly Rate[]): string | undefined {
  for (const rivals of groupedBy((rate) => `${cellOf(rate)} ${rate.from}`, rates).values()) {
    rivals.sort((a, b) => (a.ageFrom ?? 0) - (b.ageFrom ?? 0));
    for (const [n, rate] of rivals.entries()) {
      const younger = rivals[n - 1];
      if (!younger || (younger.ageTo ?? OLDEST) < (rate.ageFrom ?? 0)) continue;
      const what = [rate.lineOfBusiness, rate.category, rate.provider].filter(Boolean).join(", ");
      return `${what} has two rates from ${isoDateOf(rate.from)} whose ages overlap: ${bandOf(younger)}, and ${bandOf(rate)}. Make the bands meet without overlapping.`;
    }
  }
  return undefined;
}

/** A row takes the place of one for the same members from the same day. */
export function withRates(known: readonly Rate[], loaded: readonly Rate[]): Rate[] {
  const keyOf = (rate: Rate) => `${cellOf(rate)} ${bandOf(rate)} ${rate.from}`;
  const replaced = new Set(loaded.map(keyOf));
  return [...known.filter((rate) => !replaced.has(keyOf(rate))), ...loaded];
}

/** What a provider is paid for one line of business on one day. */
export type Schedule = (category: string, age: number) => Rate | undefined;

export class RateTable {
  /** Each list has first the rows that count first: those of a category, then the latest to begin, then the latest loaded. */
  private readonly contracts: ReadonlyMap<string, readonly Rate[]>;
  private readonly schedules = new Map<string, Schedule | undefined>();

  constructor(rates: readonly Rate[]) {
    const ranked = rates
      .toReversed()
      .sort((a, b) => Number(!a.category) - Number(!b.category) || b.from.localeCompare(a.from));
    this.contracts = groupedBy((rate) => contractOf(rate.lineOfBusiness, rate.paidTo, rate.provider), ranked);
  }

  /** Undefined if such a provider is not capitated. Its own rates count before the general ones. */
  scheduleOf(
    lineOfBusiness: string,
    paidTo: Affiliation,
    provider: string | undefined,
    day: string,
  ): Schedule | undefined {
    const general = contractOf(lineOfBusiness, paidTo);
    const own = provider && this.contracts.has(general + provider) ? [general + provider] : [];
    const key = `${day} ${own[0] ?? general}`;
    if (!this.schedules.has(key)) {
      const rates = [...own, general]
        .flatMap((contract) => this.contracts.get(contract) ?? [])
        .filter(({ from, to = FOR_EVER }) => from <= day && day <= to)
        .map((rate) => ({ rate, category: headingKey(rate.category ?? "") }));
      const schedule: Schedule = (category, age) => {
        const wanted = headingKey(category);
        const fits = ({ ageFrom = 0, ageTo = OLDEST }: Rate) => ageFrom <= age && age <= ageTo;
        return rates.find((each) => (each.category === wanted || each.category === "") && fits(each.rate))?.rate;
      };
      this.schedules.set(key, rates.length > 0 ? schedule : undefined);
    }
    return this.schedules.get(key);
  }
}
