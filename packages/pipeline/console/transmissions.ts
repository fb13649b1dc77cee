import { z } from "zod";
import { count, type Report, text } from "../../reports/report.ts";
import { archiveKeys } from "../../store/archive.ts";
import type { Delivery } from "../../store/outbox.ts";
import type { Progress } from "../../store/transmissions.ts";
import { addDays } from "../../x12/calendar.ts";
import { isoDateOf } from "../../x12/values.ts";
import { controlNumbersOf } from "../conclusion.ts";
import type { Manifest } from "../job.ts";
import { restore as restoring } from "../operations/partners.ts";
import { csvOf, offset, pieceOf } from "./downloads.ts";
import { day, EDI, EDI_UPDATE, endpoint, found, note, Objection, type Visit, word } from "./endpoint.ts";
import { secondsToAcknowledge } from "./overview.ts";

export const number = z.string().max(20);

export async function ownTransmission({ store, plan }: Visit, number: string): Promise<Progress> {
  const transmission = await store.transmissions.find(number);
  return found(transmission?.plan === plan.id && transmission, "transmission");
}

function rowOf(transmission: Progress) {
  const {
    number,
    partner,
    profile,
    fileName,
    bytes,
    receivedAt,
    acknowledgedAt,
    answeredAt,
    units,
    acceptedUnits,
    errors,
    warnings,
    tallies = [],
  } = transmission;
  return {
    ...{
      number,
      partner,
      profile,
      fileName,
      bytes,
      receivedAt,
      acknowledgedAt,
      answeredAt,
      units,
      acceptedUnits,
      errors,
      warnings,
    },
    status: transmission.result ?? "unanswered",
    kinds: [...new Set(tallies.map(({ kind }) => kind))].join(", "),
    isTest: tallies.length > 0 && tallies.every(({ production }) => !production),
    seconds: secondsToAcknowledge(transmission),
  };
}

const filter = {
  partner: word.optional(),
  from: day.optional(),
  to: day.optional(),
  status: z.enum(["accepted", "partly accepted", "rejected", "unanswered"]).optional(),
  /** Part of a file's name, a control number or a transmission's number. */
  text: word.optional(),
};
type Filter = z.output<z.ZodObject<typeof filter>>;

/** A transmission whose totals lack them has them in its manifest, if it is X12. */
async function controlNumbersIn({ store: { archive } }: Visit, { number, controlNumbers }: Progress) {
  const key = archiveKeys.manifest(number);
  return (
    controlNumbers ??
    ((await archive.has(key))
      ? controlNumbersOf((await archive.json<Manifest>(key)).outcome ?? { interchanges: [] })
      : [])
  );
}

async function fits(visit: Visit, each: Progress, { from = "0", to = "9", status, text }: Filter): Promise<boolean> {
  const { date } = each.moment;
  if (each.plan !== visit.plan.id || date < from || date > to || (status && status !== (each.result ?? "unanswered")))
    return false;
  if (!text || each.number === text || each.fileName.toLowerCase().includes(text.toLowerCase())) return true;
  return /^\d{1,9}$/.test(text) && (await controlNumbersIn(visit, each)).some((used) => Number(used) === Number(text));
}

/** A search that has read this many stops, and says where to go on. */
const MOST_READ = 5000;

async function search(visit: Visit, wanted: Filter, most: number, before?: string) {
  const { partner, from, to } = wanted;
  // Times are in UTC, and the plan's days lie a little to one side of them.
  const [first, last] = [
    from ? isoDateOf(addDays(from, -1)) : "0",
    before?.split(" ")[0] ?? (to ? isoDateOf(addDays(to, 1)) : "9"),
  ];
  const rows: ReturnType<typeof rowOf>[] = [];
  if (first > last) return { rows };
  let [read, place] = [0, ""];
  for await (const each of visit.store.transmissions.history(
    partner ? { partner } : { plan: visit.plan.id },
    [first, last],
    true,
  )) {
    if (before && `${each.receivedAt} ${each.number}` >= before) continue;
    if (rows.length === most || ++read > MOST_READ) return { rows, next: place };
    if (each.plan === visit.plan.id) place = `${each.receivedAt} ${each.number}`;
    if (await fits(visit, each, wanted)) rows.push(rowOf(each));
  }
  return { rows };
}

export const transmissions = endpoint(EDI, { ...filter, before: word.optional() }, (input, visit) =>
  search(visit, input, 50, input.before),
);

const listing: Report<ReturnType<typeof rowOf>> = {
  title: "Transmissions",
  columns: [
    text("Transmission", (row) => row.number),
    text("Received", (row) => row.receivedAt),
    text("Partner", (row) => row.partner),
    text("File", (row) => row.fileName),
    text("Holds", (row) => row.kinds),
    text("Status", (row) => row.status),
    count("Units", (row) => row.units),
    count("Accepted", (row) => row.acceptedUnits),
  ],
};

export const exportTransmissions = endpoint(EDI, filter, async (input, visit) => {
  const { rows, next } = await search(visit, input, MOST_READ);
  if (next) throw new Objection(400, "An export reads at most 5,000 transmissions. Choose a partner, or fewer days.");
  return csvOf("transmissions.csv", listing, rows);
});

export const transmission = endpoint(EDI, { number }, async (input, visit) => {
  const own = await ownTransmission(visit, input.number);
  const responses: Pick<Delivery, "name" | "kind" | "at">[] = [];
  for await (const { name, kind, at, transmission } of visit.store.outbox.deliveries(own.partner, [
    own.receivedAt,
    own.receivedAt,
  ]))
    if (transmission === own.number) responses.push({ name, kind, at });
  return { ...rowOf(own), controlNumbers: await controlNumbersIn(visit, own), responses };
});

export const downloadUpload = endpoint(EDI, { number, offset }, async (input, visit) => {
  const { number, fileName } = await ownTransmission(visit, input.number);
  return pieceOf(visit, archiveKeys.upload(number), fileName, input.offset, {
    action: "downloaded the upload",
    file: number,
  });
});

export const replay = endpoint(EDI_UPDATE, { number }, async (input, visit) => {
  const { number, stage } = await ownTransmission(visit, input.number);
  if (stage === "answered")
    throw new Objection(
      400,
      "This transmission has been answered, so there is nothing to replay. Restore its responses instead.",
    );
  await note(visit, { action: "replayed", file: number });
  await visit.store.queues.askToResume(number);
  return {};
});

export const restore = endpoint(EDI_UPDATE, { number }, async (input, visit) => {
  const { number, partner } = await ownTransmission(visit, input.number);
  await note(visit, { action: "restored the responses", file: number });
  return restoring.run({ partner, what: number }, visit);
});
