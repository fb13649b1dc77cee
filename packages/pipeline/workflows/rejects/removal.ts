import pMap from "p-map";
import type { EncounterEvent } from "../../../rejects/ageing.ts";
import { objectionTo, type Removal, refusalLine, removalOf } from "../../../rejects/removal.ts";
import type { RejectPolicy } from "../../../rejects/rules.ts";
import { zipped } from "../../../wrappers/zipping.ts";
import { countOf } from "../../../x12/wording.ts";
import type { Arrival } from "../../job.ts";
import { notify } from "../../notices.ts";
import { isItsTurn } from "../../turn.ts";
import { answerTable, type PlacedRow } from "../../uploaded-table.ts";
import { arrivalFor } from "../publishing.ts";
import type { Run, Workflow } from "../workflow.ts";
import { policyOf } from "./open-rejects.ts";

/** Each row costs a read, and all must be done within one call. */
const removalTable = { name: "removals", mostRows: 100_000 };

/** What was known of each encounter when the file arrived, so that a repeat comes to the same verdicts. */
async function historiesBefore({ store, transmission }: Arrival, removals: readonly Removal[]) {
  const isEarlier = ({ receivedAt, number }: EncounterEvent) =>
    receivedAt + number < transmission.receivedAt + transmission.number;
  const named = new Map(
    removals.flatMap(({ encounter }) => (encounter ? [[JSON.stringify(encounter), encounter]] : [])),
  );
  return new Map(
    await pMap(
      named,
      async ([key, encounter]) =>
        [key, (await store.rejects.history(transmission, encounter)).filter(isEarlier)] as const,
      { concurrency: 16 },
    ),
  );
}

async function review(arrival: Arrival, rows: readonly PlacedRow<Removal>[], policy: RejectPolicy) {
  const { number, receivedAt } = arrival.transmission;
  const histories = await historiesBefore(
    arrival,
    rows.map(({ row }) => row),
  );
  const events: EncounterEvent[] = [];
  const refused = rows.flatMap(({ row, location }, n) => {
    const history = histories.get(JSON.stringify(row.encounter)) ?? [];
    const error = objectionTo(row, history);
    if (error)
      return { location, line: refusalLine(row, error, policy), error: policy.removals.errorOf(error, row.subject) };
    const place = { receivedAt, number: number + String(n + 1).padStart(6, "0") };
    const event = row.encounter && ({ ...row.encounter, ...place, verdict: "removed", reason: row.reason } as const);
    if (event) for (const list of [history, events]) list.push(event);
    return [];
  });
  return { events, refused };
}

async function acknowledge(run: Run): Promise<void> {
  const arrival = await arrivalFor(run);
  const { number, receivedAt } = arrival.transmission;
  const text = `Your removal file of ${receivedAt} was received as transmission ${number}.`;
  await notify(run, arrival, `${number} removals received`, `removal file received (${number})`, text);
}

async function answer(run: Run): Promise<void> {
  const arrival = await arrivalFor(run);
  const { store, transmission, identifiers } = arrival;
  const { number, fileName, moment } = transmission;
  const policy = policyOf(arrival);
  let result = "could not be read. Its report says why";
  await answerTable(arrival, removalTable, async (table) => {
    const rows: PlacedRow<Removal>[] = [];
    for await (const { row, location } of table.records())
      rows.push({ row: removalOf(row, policy.senderOf(identifiers), policy), location });
    // An empty rejects file would say that all was well.
    if (table.refused) return { acceptedRows: 0 };

    const { events, refused } = await review(arrival, rows, policy);
    await store.rejects.record(transmission, events);
    for (const {
      error: [code, text],
      location,
    } of refused)
      table.object({ code: `removal-${code}`, snip: 7 }, text, location);
    result = `removed ${countOf(events.length, "encounter")}. Its rejects file has been posted, with ${countOf(refused.length, "record")}`;
    const name = policy.removals.answerTo(fileName);
    const content = zipped({ [name]: refused.map(({ line }) => line) }, moment);
    return { acceptedRows: events.length, files: [{ kind: "rejects", name: `${name}.zip`, content }] };
  });
  await notify(
    run,
    arrival,
    `${number} removals answered`,
    `removal file answered (${number})`,
    `Transmission ${number} ${result}.`,
  );
}

/** Answers a partner's list of the rejected encounters that it will not send again. */
export const rejectRemoval: Workflow = {
  name: "reject-removal",
  phases: [{ work: acknowledge }, { isReady: async (run) => isItsTurn(await arrivalFor(run)), work: answer }],
};
