import { pMapIterable } from "p-map";
import { archiveKeys } from "../store/archive.ts";
import type { ChunkProgress } from "../store/transmissions.ts";
import type { Finding } from "../x12/finding.ts";
import type { Draft, Entry } from "../x12/response.ts";
import { Spool } from "../x12/spool.ts";
import { isoDateOf } from "../x12/values.ts";
import { type Amended, readChunk } from "./amendments.ts";
import { send, stamp } from "./delivery.ts";
import { partiesOf } from "./gateway.ts";
import type { Handler, HandOff } from "./handler.ts";
import type { Arrival, Job } from "./job.ts";
import type { LaterVerdicts } from "./outcome.ts";
import { Responses } from "./responses.ts";

/** Gathers what was found after a file was read. */
export class LaterFindings implements LaterVerdicts {
  /** As JSON Lines. */
  readonly spool = new Spool();
  readonly rejected = new Map<number, number>();
  errors = 0;
  warnings = 0;

  add(finding: Finding): void {
    this.spool.write(`${JSON.stringify(finding)}\n`);
    this[finding.severity === "error" ? "errors" : "warnings"]++;
  }

  addUnit({ later, errors, group, closing }: Amended): void {
    for (const finding of later?.findings ?? []) this.add(finding);
    if (later?.passed && errors.length > 0 && !closing) this.rejected.set(group, (this.rejected.get(group) ?? 0) + 1);
  }
}

/** Goes through a subject's units once more, and sends all that is made of them. Returns the names of the sender's files. */
export async function answerSubject(
  handler: Handler,
  job: Job,
  progress: ChunkProgress,
  later: LaterFindings,
): Promise<string[]> {
  const { store, transmission, manifest, profile, receipt } = job;
  const { name } = handler.subject;
  const [handOff, forwarding, register] = [handler.handOff?.(job), handler.forwarding?.(job), new Spool()];
  const forPartner = new Responses([
    ...(handler.subject.responders?.(profile, receipt) ?? []),
    ...(handler.responders?.(job) ?? []),
  ]);
  const forPayer = new Responses(handOff?.responders ?? []);
  const outputs = [forPartner, forPayer, ...(forwarding ? [forwarding] : [])];
  try {
    let set: number | undefined;
    const closeSet = () => {
      if (set !== undefined) for (const each of outputs) each.closeSet(true);
    };
    const chunks = manifest.chunks.flatMap((each, chunk) => (each === name ? [chunk] : []));
    for await (const units of pMapIterable(chunks, (chunk) => readChunk(job, chunk, progress), { concurrency: 3 })) {
      for (const unit of units) {
        if (unit.set !== set) closeSet();
        set = unit.set;
        later.addUnit(unit);
        for (const each of outputs) if (each !== forPayer || receipt.routeOf(unit.group).production) each.add(unit);
        const line = handler.register?.(unit, job);
        if (line) register.write(`${JSON.stringify(line)}\n`);
      }
    }
    closeSet();

    const groups = manifest.routes.map((_, group) => group);
    if (register.size > 0) await store.archive.write(archiveKeys.register(transmission.number, name), register.read());
    // Work is with the core system before its sender is told that it was accepted.
    const keys = handOff && (await handOver(job, name, forPayer.drafts(groups), handOff.announcement));
    if (keys) await handOff.followUp?.(keys);
    for (const [partner, drafts] of forwarding?.drafts(groups) ?? [])
      await send(job, `${name} forwarded`, drafts, partiesOf(job, partner));
    for (const finding of forwarding?.findings?.() ?? []) later.add(finding);
    return await send(job, name, forPartner.drafts(groups));
  } finally {
    for (const each of [...outputs, register]) each.close();
  }
}

/** Puts files under the hand-off prefix, and announces them. Returns their keys by kind, if there are any. */
export async function handOver(
  { store, transmission }: Arrival,
  subject: string,
  drafts: readonly Draft[],
  announce: HandOff<Entry>["announcement"],
  { name, moment } = { name: transmission.number, moment: transmission.moment },
): Promise<Record<string, string> | undefined> {
  if (drafts.length === 0) return undefined;
  const { plan, partner } = transmission;
  const keys: Record<string, string> = {};
  const stamping = { reader: { core: plan }, owner: name, purpose: subject, moment };
  for (const { kind, content } of await stamp(store, stamping, drafts)) {
    const key = archiveKeys.handOff(plan, subject, isoDateOf(moment.date), `${name}.${kind}`);
    keys[kind] = (await store.archive.write(key, content)).key;
  }
  const { type, detail } = announce(keys);
  // The core system tells repeated events by this, so a claim that is released later has its own.
  await store.events.publish(type, { plan, partner, transmission: name, bucket: store.archive.name, ...detail });
  return keys;
}
