import { z } from "zod";
import { allows, type Need, partnersIn } from "../../partners/roles.ts";
import { archiveKeys } from "../../store/archive.ts";
import type { Delivery } from "../../store/outbox.ts";
import { runId } from "../../store/runs.ts";
import { addDays } from "../../x12/calendar.ts";
import { isoDateOf } from "../../x12/values.ts";
import { type Parties, partiesIn } from "../gateway.ts";
import { certification } from "../operations/partners.ts";
import { offset, pieceOf } from "./downloads.ts";
import { EDI, endpoint, found, type Visit, word } from "./endpoint.ts";

const VALIDITY_DAYS = 90;

/** An analyst for any of the plan's partners, or somebody who works for one. */
export const FOR_A_PARTNER: Need = { divisions: ["edi", "partner"] };

export function partiesFor(visit: Visit, id: string): Parties {
  const isAllowed = allows(visit.roles, EDI) || partnersIn(visit.roles).includes(id);
  return found(isAllowed && partiesIn(visit, visit.plan).find(({ partner }) => partner.id === id), "partner");
}

const outlineOf = ({
  partner: { id, senderIds, production, alsoGets, contacts, maySend },
  profile: { name, title },
}: Parties) => ({
  ...{ id, senderIds, production, alsoGets, contacts, maySend, title },
  profile: name,
});

export const partners = endpoint(EDI, {}, async (_, visit) => partiesIn(visit, visit.plan).map(outlineOf));

export const partner = endpoint(EDI, { id: word }, async ({ id }, visit) => {
  const parties = partiesFor(visit, id);
  const validity = {
    days: VALIDITY_DAYS,
    units: 0,
    accepted: 0,
    standard: parties.profile.encounterStandards?.validPercent,
  };
  const since = isoDateOf(addDays(visit.today, -VALIDITY_DAYS));
  for await (const { tallies = [] } of visit.store.transmissions.history({ partner: id }, [since, "9"])) {
    for (const { units, acceptedUnits } of tallies.filter(({ production }) => production)) {
      validity.units += units;
      validity.accepted += acceptedUnits;
    }
  }
  return {
    ...outlineOf(parties),
    validity,
    certification: (await certification.run({ partner: id }, visit)).transactions,
  };
});

/** What a partner has been given, the latest first. Reports are the files that answer no upload. */
export const deliveries = endpoint(
  FOR_A_PARTNER,
  { partner: word, reports: z.boolean().default(false) },
  async (input, visit) => {
    const rows: Pick<Delivery, "name" | "kind" | "at" | "transmission">[] = [];
    let read = 0;
    for await (const { name, kind, at, transmission } of visit.store.outbox.deliveries(
      partiesFor(visit, input.partner).partner.id,
    )) {
      if (!(input.reports && transmission)) rows.push({ name, kind, at, transmission });
      if (rows.length === 500 || ++read === 10_000) break;
    }
    return rows;
  },
);

export const downloadDelivery = endpoint(
  FOR_A_PARTNER,
  { partner: word, at: word, name: word, offset },
  async (input, visit) => {
    const { id } = partiesFor(visit, input.partner).partner;
    const { key, name, transmission } = found(await visit.store.outbox.find(id, input.at, input.name), "file");
    return pieceOf(visit, key, name, input.offset, {
      action: `downloaded ${name}`,
      file: transmission ?? `${id}/${name}`,
    });
  },
);

export const runs = endpoint(EDI, {}, async (_, { store, plan }) =>
  (await store.runs.recent(plan.id, 300)).map((run) => ({ ...run, id: runId(run) })),
);

const run = z.string().regex(/^[\w-]+\/[\w-]+\/[\w-]+$/);
const prefixOf = ({ plan }: Visit, id: string) =>
  archiveKeys.published(found(id.split("/")[1] === plan.id && id, "run"));

export const runFiles = endpoint(EDI, { run }, async ({ run }, visit) => {
  const prefix = prefixOf(visit, run);
  const files: { name: string; bytes: number }[] = [];
  for await (const { key, bytes } of visit.store.archive.list(prefix))
    if (files.push({ name: key.slice(prefix.length), bytes }) === 2000) break;
  return files;
});

export const downloadRunFile = endpoint(EDI, { run, name: word, offset }, async ({ run, name, offset }, visit) => {
  const key = prefixOf(visit, run) + name;
  found(!name.split("/").includes("..") && (await visit.store.archive.has(key)), "file");
  return pieceOf(visit, key, name.split("/").at(-1) ?? name, offset, { action: `downloaded ${name}`, file: run });
});
