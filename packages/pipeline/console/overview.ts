import { z } from "zod";
import { momentIn } from "../../partners/time-zone.ts";
import { aged, unresolvedIn } from "../../rejects/ageing.ts";
import { nextReportDay } from "../../rejects/calendar.ts";
import { LEAD_SHARES } from "../../store/rejects.ts";
import type { Progress } from "../../store/transmissions.ts";
import { addDays } from "../../x12/calendar.ts";
import { isoDateOf } from "../../x12/values.ts";
import { partiesIn } from "../gateway.ts";
import { historiesIn, senderOf } from "../workflows/rejects/open-rejects.ts";
import { EDI, endpoint } from "./endpoint.ts";

/** So that a page is answered in seconds. It says so when it stops short. */
const MOST_TRANSMISSIONS = 20_000;
const MOST_ENCOUNTERS = 5000;

export function secondsToAcknowledge({ receivedAt, acknowledgedAt, answeredAt }: Progress): number | undefined {
  const at = acknowledgedAt ?? answeredAt;
  return at === undefined ? undefined : Math.max(0, Date.parse(at) - Date.parse(receivedAt)) / 1000;
}

const quantile = (values: readonly number[], share: number) =>
  values.toSorted((a, b) => a - b)[Math.ceil(share * values.length) - 1];

/** Volume, acceptance and reasons are those of production, unless `tests` asks for the rest. */
export const overview = endpoint(
  EDI,
  { days: z.int().min(1).max(366), tests: z.boolean().default(false) },
  async ({ days, tests }, visit) => {
    const { store, plan, today } = visit;
    const dates = Array.from({ length: days }, (_, n) => addDays(today, n + 1 - days));
    const daily = new Map(
      dates.map((date) => [date, { date, files: 0, accepted: 0, rejected: 0, waits: [] as number[] }]),
    );
    const reasons = new Map<string, number>();
    let seen = 0;
    for await (const each of store.transmissions.history(
      { plan: plan.id },
      [isoDateOf(addDays(today, -days)), "9"],
      true,
    )) {
      if (++seen > MOST_TRANSMISSIONS) break;
      const day = daily.get(each.moment.date);
      const tallies = each.tallies?.filter(({ production }) => production !== tests) ?? [];
      // A file of which nothing could be read has no tallies, and counts as production.
      if (!day || (each.tallies?.length ? tallies.length === 0 : tests)) continue;
      day.files++;
      for (const { units, acceptedUnits } of tallies) {
        day.accepted += acceptedUnits;
        day.rejected += units - acceptedUnits;
      }
      day.waits.push(...[secondsToAcknowledge(each) ?? []].flat());
      for (const { code, count } of each.reasons ?? []) reasons.set(code, (reasons.get(code) ?? 0) + count);
    }
    const waits = [...daily.values()].flatMap((day) => day.waits);
    return {
      isPartial: seen > MOST_TRANSMISSIONS,
      daily: Array.from(daily.values(), ({ waits, ...day }) => ({ ...day, seconds: quantile(waits, 0.5) })),
      seconds: { median: quantile(waits, 0.5), p95: quantile(waits, 0.95) },
      reasons: Array.from(reasons, ([code, count]) => ({ code, count }))
        .sort((a, b) => b.count - a.count)
        .slice(0, 8),
    };
  },
);

/** The queues serve all plans, so their counts say nothing of whose messages they are. */
export const backlog = endpoint(EDI, {}, async (_, visit) => {
  const { queues, transmissions } = visit.store;
  const numbers = await Promise.all(
    partiesIn(visit, visit.plan).map(({ partner }) => transmissions.unanswered(partner.id, 100)),
  );
  return { deadLetters: await queues.deadLetters(), unanswered: numbers.flat().length };
});

/** The rejects that are open now, by age, with what they will cost on the next report. Undefined if the plan follows none. */
export const ageing = endpoint(EDI, {}, async (_, visit) => {
  const followed = partiesIn(visit, visit.plan).flatMap((parties) => {
    const policy = parties.profile.rejectPolicy;
    return policy ? { parties, policy } : [];
  });
  const [first] = followed;
  if (!first) return { bands: [] };
  const { damages, withholdFromDay, cutOff } = first.policy;
  const today = momentIn(cutOff.timeZone, new Date(visit.now)).date;
  const reportDay = nextReportDay(today, first.policy, visit.plan.holidays);
  const starts = [
    0,
    Math.round(damages.fromDay / 3),
    Math.round((2 * damages.fromDay) / 3),
    damages.fromDay,
    withholdFromDay,
  ];
  const bands = starts.map((from, n) => ({ from, until: starts[n + 1], encounters: 0, paidCents: 0, damagesCents: 0 }));
  let seen = 0;
  for (const { parties, policy } of followed) {
    for (const share of LEAD_SHARES) {
      for await (const { history } of historiesIn(visit.store, senderOf(parties), share)) {
        if (++seen > MOST_ENCOUNTERS) return { bands, reportDay, isPartial: true };
        const open = unresolvedIn(history);
        const band = open && bands.findLast(({ from }) => from <= aged(open, "", today, policy).days);
        if (!open || !band) continue;
        band.encounters++;
        band.paidCents += open.paidCents ?? 0;
        band.damagesCents += aged(open, "", reportDay, policy).damagesCents;
      }
    }
  }
  return { bands, reportDay, isPartial: false };
});
