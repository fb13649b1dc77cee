import { posix } from "node:path";
import { momentIn } from "../partners/time-zone.ts";
import { foldersFor, kindOfUpload } from "../profiles/uploads.ts";
import { archiveKeys, LARGEST_COPY_BYTES } from "../store/archive.ts";
import type { Upload } from "../store/mailbox.ts";
import { RunPointer } from "../store/runs.ts";
import type { Progress, Transmission } from "../store/transmissions.ts";
import { acknowledge } from "./acknowledging.ts";
import { finish } from "./finish.ts";
import { type Gateway, partiesOf } from "./gateway.ts";
import { handlerOf } from "./handlers/index.ts";
import { type Arrival, arrivalOf, jobOf } from "./job.ts";
import { isTemporary, transmissionNumber } from "./names.ts";
import { tellOfReceipt } from "./notices.ts";

/** Archives an upload, and starts on its answer. Any part of this may be repeated. */
export async function receive(upload: Upload, gateway: Gateway): Promise<Transmission | undefined> {
  if (isTemporary(upload.path)) return undefined;
  const { archive, mailbox, batches } = gateway.store;
  const transmission = await register(upload, gateway);
  if (transmission.stage !== "received") return transmission;

  const key = archiveKeys.upload(transmission.number);
  if (upload.batch) {
    await archive.keep(archive.locate(archiveKeys.posted(upload.partner, upload.batch.sha256)), key);
    await batches.markUncollected(upload.batch);
  } else if (upload.bytes <= LARGEST_COPY_BYTES) {
    // A file too large to copy is far too large to read. It is refused, and stays where it is.
    await archive.keep(mailbox.locate(upload), key);
    await mailbox.remove(upload);
  }
  await begin(arrivalOf(gateway, transmission));
  return transmission;
}

/** Goes on with a transmission that stopped, unless it stopped before it was archived: its upload is then still waiting. */
export async function resume(number: string, gateway: Gateway): Promise<void> {
  const { archive, transmissions } = gateway.store;
  const transmission = await transmissions.require(number);
  if (transmission.stage === "answered") return;
  if (transmission.bytes > LARGEST_COPY_BYTES || (await archive.has(archiveKeys.upload(number))))
    await begin(arrivalOf(gateway, transmission));
}

function register(upload: Upload, gateway: Gateway): Promise<Progress> {
  const { partner, plan, profile } = partiesOf(gateway, upload.partner);
  const moment = momentIn(plan.timeZone, new Date(upload.arrivedAt));
  return gateway.store.transmissions.register(upload, moment.date, (ordinal) => ({
    number: transmissionNumber(moment.date, ordinal),
    plan: plan.id,
    partner: partner.id,
    profile: profile.name,
    fileName: posix.basename(upload.path),
    folders: upload.batch
      ? foldersFor(profile.folders, upload.path).name
      : profile.folders.find(({ name }) => upload.path.startsWith(`${name}/`) && name)?.name,
    postedAs: upload.batch?.transaction,
    bytes: upload.bytes,
    receivedAt: upload.arrivedAt,
    moment,
  }));
}

/** Hands a file to the workflow that its name calls for, or else acknowledges it as X12 and fans its units out. */
async function begin(arrival: Arrival): Promise<void> {
  const { store, transmission, profile, identifiers } = arrival;
  const { number, plan, moment, fileName, postedAs } = transmission;
  await tellOfReceipt(arrival);
  const workflow = !postedAs && kindOfUpload(profile.uploads, fileName, identifiers)?.workflow;
  if (workflow) {
    await store.runs.start(RunPointer.parse({ workflow, plan, date: moment.date, transmission: number }));
  } else {
    const manifest = await acknowledge(arrival);
    if (manifest.chunks.length === 0) return finish(jobOf(arrival, manifest));
    for (const subject of new Set(manifest.chunks)) {
      const pointers = manifest.chunks.flatMap((each, chunk) =>
        each === subject ? { transmission: number, chunk } : [],
      );
      await store.queues.send(handlerOf(subject).subject.queue, pointers);
    }
  }
  await store.transmissions.markAcknowledged(transmission, new Date().toISOString());
}
