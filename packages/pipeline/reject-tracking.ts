import { payerClaimNumber } from "../claims/entry.ts";
import type { ClaimRecord } from "../claims/record.ts";
import type { EncounterEvent } from "../rejects/ageing.ts";
import { type Sighting, sightingOf } from "../rejects/sighting.ts";
import { archiveKeys } from "../store/archive.ts";
import type { TransactionSet } from "../x12/envelopes.ts";
import type { Loop } from "../x12/loop.ts";
import type { Observer } from "../x12/observer.ts";
import { jsonLinesOf, Spool } from "../x12/spool.ts";
import { isDate } from "../x12/values.ts";
import type { Verdicts } from "../x12/verdicts.ts";
import type { Arrival, Job } from "./job.ts";
import { batchesOf } from "./loaders/batches.ts";

interface Placed extends Sighting {
  readonly ordinal: number;
  readonly group: number;
  readonly submittedOn: string;
}

/** Notes every encounter of a file as it is read. The chunks have only those whose sets get past the 999. */
export class Sightings implements Observer {
  private readonly spool = new Spool();
  private units = 0;

  constructor(private readonly arrival: Arrival) {}

  unit(claim: Loop, _: unknown, { guide, group }: TransactionSet): void {
    const ordinal = ++this.units;
    if (guide?.transaction !== "837") return;
    const { identifiers, profile, transmission } = this.arrival;
    const { sender, header } = group.interchange;
    const [stated, received] = [`20${header.value(9)}`, transmission.moment.date];
    const placed: Placed = {
      ...sightingOf(claim, sender, identifiers.icn ?? "CLM01", profile.chains.voiding),
      ...{ ordinal, group: group.index, submittedOn: isDate(stated) && stated < received ? stated : received },
    };
    this.spool.write(`${JSON.stringify(placed)}\n`);
  }

  /** An interchange that its TA1 rejects was never received, so a file that is sent twice does not undo the first. */
  async keep({ groups }: Verdicts): Promise<void> {
    const { spool, arrival } = this;
    function* received() {
      for (const placed of jsonLinesOf<Placed>(spool)) {
        const group = groups[placed.group];
        if (group?.production && !group.interchange.rejected) yield placed;
      }
    }
    await arrival.store.archive.writeLines(archiveKeys.sightings(arrival.transmission.number), received());
  }

  close(): void {
    this.spool.close();
  }
}

async function* acceptedNumbers({ store: { archive }, transmission }: Job): AsyncGenerator<string> {
  const register = archiveKeys.register(transmission.number, "claims");
  for await (const claim of (await archive.has(register)) ? archive.eachLine<ClaimRecord>(register) : [])
    if (claim.production && claim.rejections.length === 0) yield claim.number;
}

async function* eventsOf(job: Job): AsyncGenerator<EncounterEvent> {
  const { number: transmission, receivedAt, fileName } = job.transmission;
  // Both lists are in the order of the file.
  const accepted = acceptedNumbers(job);
  let next = (await accepted.next()).value;
  for await (const { ordinal, group, ...sighting } of job.store.archive.eachLine<Placed>(
    archiveKeys.sightings(transmission),
  )) {
    const number = payerClaimNumber(transmission, { ordinal });
    // Without any ICN it could never be removed.
    const event = { icn: sighting.icn || number, isVoid: sighting.isVoid, receivedAt, number };
    if (number !== next) yield { ...sighting, ...event, fileName, verdict: "rejected" };
    else {
      yield { ...event, verdict: "accepted" };
      next = (await accepted.next()).value;
    }
  }
}

/** Records the final verdict on each encounter, once the file's register is written. */
export async function trackRejects(job: Job): Promise<void> {
  const { store, transmission, profile } = job;
  if (!profile.rejectPolicy || !(await store.archive.has(archiveKeys.sightings(transmission.number)))) return;
  for await (const events of batchesOf(eventsOf(job)))
    await store.rejects.record(
      transmission,
      events.map(({ ordinal, ...event }) => event),
    );
}
