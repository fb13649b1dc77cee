// The gateway's handlers in this process, on a table and buckets of their own in the emulator. The test takes the
// place of SQS and Step Functions, and the clock moves only when it acts, so two worlds come to the same bytes.
import { AsyncLocalStorage } from "node:async_hooks";
import { createHash } from "node:crypto";
import { onTestFinished, vi } from "vitest";
import { exampleConfiguration } from "../../infra/example.ts";
import { parseConfiguration } from "../../packages/partners/configuration.ts";
import { hashPassword } from "../../packages/partners/password.ts";
import { serveConsole } from "../../packages/pipeline/console/index.ts";
import { partiesOf } from "../../packages/pipeline/gateway.ts";
import { serve } from "../../packages/pipeline/https/front-door.ts";
import { receive, resume } from "../../packages/pipeline/intake.ts";
import { perform } from "../../packages/pipeline/operations/index.ts";
import { work } from "../../packages/pipeline/work.ts";
import { drive, WorkflowEvent } from "../../packages/pipeline/workflows/driver.ts";
import { iehpRosters } from "../../packages/profiles/iehp-rosters/index.ts";
import { foldersFor } from "../../packages/profiles/uploads.ts";
import { openStore } from "../../packages/store/index.ts";
import { ChunkPointer } from "../../packages/store/queues.ts";
import { IntakeMessage } from "../../packages/store/upload-notification.ts";
import { settingsWith } from "../stack/harness/watching.ts";
import { conveniences, EVERY_ROLE } from "./conveniences.ts";
import { undisturbed } from "./disturbances.ts";
import { deployed, freshResources, s3 } from "./resources.ts";

const START = Date.parse("2026-03-20T17:00:00Z");
const PASSWORD = "open sesame";
const passwordHash = await hashPassword(PASSWORD);

const configuration = parseConfiguration({
  ...exampleConfiguration,
  partners: exampleConfiguration.partners.map((partner) => ({ ...partner, credentials: { passwordHash } })),
});
/** No two encryptions are alike. */
const profiles = [{ ...iehpRosters, encrypts: false }];

/** `actions` is where the clock starts, for a world that goes on from another. */
export async function openWorld({ actions = 0 } = {}) {
  let disturbance = undisturbed;
  const resources = await freshResources();
  const attempts = new AsyncLocalStorage();
  const [pending, calls, told, started, uploadedAt] = [[], [], [], new Set(), new Map()];
  vi.useFakeTimers({ toFake: ["Date"], now: START + actions * 60_000 });
  onTestFinished(() => {
    vi.useRealTimers();
    // Each one that stays enabled slows every promise of the process.
    attempts.disable();
  });

  /** What would leave the store: messages, executions, events and e-mails. */
  function takeOver({ command, input }) {
    const tell = (kind, value) => told.push(`${kind} ${JSON.stringify(value)}`);
    if (command.startsWith("SendMessage")) {
      for (const { MessageBody } of input.Entries ?? [input]) {
        tell("message", MessageBody);
        pending.push({ queue: input.QueueUrl, body: JSON.parse(MessageBody) });
      }
    } else if (command === "StartExecutionCommand") {
      if (!started.has(input.stateMachineArn + input.name)) pending.push({ place: JSON.parse(input.input) });
      started.add(input.stateMachineArn + input.name);
    } else if (command === "PutEventsCommand")
      tell(
        "event",
        input.Entries.map(({ DetailType, Detail }) => [DetailType, Detail]),
      );
    else if (command === "SendEmailCommand") tell("mail", input);
    else if (!/^(ReceiveMessage|GetQueueAttributes|DescribeExecution)Command/.test(command)) return undefined;
    return { output: {} };
  }

  async function carryOut(call, send) {
    const result = takeOver(call) ?? (await send(call.input));
    if (/^Admin(?!List)/.test(call.command)) told.push(`user ${call.command} ${call.input.GroupName}`);
    for (const object of result.output?.Contents ?? result.output?.Versions ?? [])
      object.LastModified = uploadedAt.get(object.Key) ?? new Date(START);
    return result;
  }

  async function around(call, send) {
    const attempt = attempts.getStore();
    if (!attempt) return send();
    if (attempt.isOver) throw new Error("The function has died.");
    calls.push({ ...call, role: attempt.role });
    const result = attempt.meddle(call, (input = call.input) => carryOut({ ...call, input }, send), attempt);
    attempt.underWay.push(result);
    return result;
  }

  const store = openStore(resources, settingsWith(deployed, around));
  const raise = (trouble, facts) => told.push(`alarm ${JSON.stringify([trouble, facts])}`);
  const gateway = { store, configuration, profiles, raise };

  /** One call of a function. It is tried again if a fault was injected, and only then. `handle` is told if it is. */
  async function invoke(role, event, handle) {
    const step = `${actions} ${role} ${JSON.stringify(event).replace(/"versionId":"[^"]*"/, "")}`;
    for (let tries = 1; ; tries++) {
      const attempt = { role, underWay: [], meddle: disturbance.meddler(step, tries) };
      const [outcome] = await Promise.allSettled([attempts.run(attempt, handle, tries > 1)]);
      attempt.isOver = true;
      await Promise.allSettled(attempt.underWay);
      // The https function answers a fault by asking its client to try again.
      if (outcome.status === "fulfilled" && !(role === "https" && attempt.wasFaulted)) return outcome.value;
      if (!attempt.wasFaulted)
        throw new Error(`The step ${step} failed by itself, at try ${tries}.`, { cause: outcome.reason });
      if (tries > 1000) throw new Error(`The tries of the step ${step} never end.`, { cause: outcome.reason });
    }
  }

  async function handleMessage(queue, body) {
    if (queue !== "intake") return work(ChunkPointer.parse(body), gateway);
    const message = IntakeMessage.parse(body);
    if ("resume" in message) return resume(message.resume, gateway);
    for (const upload of message) await receive(upload, gateway);
  }

  async function execute(first) {
    function task(event) {
      told.push(`state ${JSON.stringify(event)}`);
      return invoke("workflow", event, () => drive(WorkflowEvent.parse(event), gateway));
    }
    for (let place = await task({ next: first }); !place.finished; place = await task({ next: place })) {
      if (place.waits > 3) throw new Error(`${place.run.workflow} waits for a turn that will not come.`);
      const { run, phase, round, shards } = place;
      await disturbance.deliver(shards, (shard) => task({ work: { run, phase, round }, shard }));
    }
  }

  const handle = ({ queue, body, place }) =>
    place ? execute(place) : invoke(queue, body, () => handleMessage(queue, body));

  /** Until nothing is left to do. */
  async function settle() {
    const handled = [];
    for (let late = null; pending.length > 0 || !late; ) {
      if (pending.length === 0) {
        late = disturbance.stragglers(handled);
        pending.push(...late);
      }
      const batch = [...new Map(pending.splice(0).map((each) => [JSON.stringify(each), each])).values()];
      if (handled.push(...batch) > 500) throw new Error("The messages never end.");
      await disturbance.deliver(batch, handle);
    }
  }

  async function act(deed) {
    vi.setSystemTime(START + ++actions * 60_000);
    const result = await deed();
    await settle();
    return result;
  }

  const call = (role, handler) => act(() => invoke(role, {}, handler));

  async function put(partner, name, Body) {
    const folders = foldersFor(partiesOf(gateway, partner).profile.folders, name).name;
    const path = folders ? `${folders}/${name}` : name;
    const Key = `inbound/${partner}/${path}`;
    const { VersionId } = await s3.putObject({ Bucket: resources.MAILBOX_BUCKET, Key, Body });
    uploadedAt.set(Key, new Date());
    return { partner, path, versionId: VersionId, bytes: Buffer.byteLength(Body), arrivedAt: new Date().toISOString() };
  }

  return conveniences({
    ...{ resources, store, calls, told, today: "20260320" },
    actions: () => actions,
    disturb(next) {
      disturbance = next;
    },
    passwordOf: () => PASSWORD,

    async upload(partner, name, content) {
      const upload = await act(async () => {
        const upload = await put(partner, name, content);
        pending.push({ queue: "intake", body: { upload } });
        return upload;
      });
      return (await store.transmissions.ofUpload(upload)).number;
    },

    /** An upload of two hours ago, which S3 never announced. Gives what finds its transmission. */
    async lose(partner, name, content) {
      const upload = await act(() => put(partner, name, content));
      actions += 120;
      return () => store.transmissions.ofUpload(upload);
    },

    run: (workflow, plan, date) =>
      act(() => pending.push({ place: { run: { workflow, plan, date }, phase: -1, round: 0 } })),

    async ask(name, input = {}) {
      const { result, refusal } = await call("operations", () => perform({ name, input }, gateway));
      if (refusal) throw new Error(refusal);
      return result;
    },

    async keep(content) {
      const sha256 = createHash("sha256").update(content).digest("hex");
      await store.archive.write(`loaded/${sha256}`, [content]);
      return sha256;
    },

    async post(path, message) {
      const request = () => ({
        method: "POST",
        host: "edi",
        path,
        sourceIp: "192.0.2.1",
        receivedAt: new Date().toISOString(),
        ...message,
      });
      const { reply, facts } = await call("https", () => serve(request(), gateway));
      told.push(`log ${JSON.stringify(facts)}`);
      return reply;
    },

    view: (name, input, groups = EVERY_ROLE) =>
      call("console", async (isRepeat) => {
        const request = { user: "tester", groups, name, body: JSON.stringify(input), now: new Date().toISOString() };
        return { ...(await serveConsole(request, gateway)), isRepeat };
      }),
  });
}
