// A disturbance has a `meddler` for each try of a step, which wraps its calls to AWS; a way to `deliver` messages and
// shards; and the `stragglers` that come again when all seems done.
import { ProvisionedThroughputExceededException, TransactionCanceledException } from "@aws-sdk/client-dynamodb";
import fc from "fast-check";

export const undisturbed = {
  meddler: () => (_, send) => send(),
  async deliver(all, handle) {
    for (const each of all) await handle(each);
  },
  stragglers: () => [],
};

/** Numbers from 0 to 1, the same for the same seed. */
export function randomFrom(seed) {
  const numbers = fc.sample(fc.noBias(fc.nat(9999)), { seed, numRuns: 9973 });
  let n = 0;
  return () => numbers[n++ % numbers.length] / 10_000;
}

function fail(attempt, error = new Error("An injected fault.")) {
  attempt.wasFaulted = true;
  throw error;
}

function targetOf({ Key, Item, Prefix, ExpressionAttributeValues: values }) {
  const target = typeof Key === "string" ? Key : ((Key ?? Item)?.pk ?? Prefix ?? values?.[":pk"] ?? "");
  return target.replace(/upload#.*/, "upload").replace(/[\da-f]{8}-[\da-f-]{27}/g, "uuid");
}

/**
 * Fails each try of a step at the first point that `isDue`. A point is just before a call, which then fails, or just
 * after it took effect, when the function dies.
 */
export const faulting = (isDue) => ({
  ...undisturbed,
  meddler(step) {
    const seen = new Map();
    return async ({ command, input }, send, attempt) => {
      const call = `${step} ${command} ${targetOf(input)}`;
      seen.set(call, (seen.get(call) ?? 0) + 1);
      const point = `${call} ${seen.get(call)}`;
      if (!attempt.wasFaulted && isDue(`${point} before`)) fail(attempt);
      // A refusal, such as of a condition, is an answer too.
      const [{ value, reason }] = await Promise.allSettled([send()]);
      if (!attempt.wasFaulted && isDue(`${point} after`)) {
        value?.output?.Body?.destroy();
        attempt.isOver = true;
        fail(attempt);
      }
      if (reason) throw reason;
      return value;
    };
  },
});

/** Everything comes twice at once, in reverse, and once more when all is done. */
export const repeating = {
  ...undisturbed,
  async deliver(all, handle) {
    for (const each of all.toReversed()) await Promise.all([handle(each), handle(each)]);
  },
  stragglers: (handled) => handled.toReversed(),
};

async function halved({ RequestItems }, send, left) {
  const [[table, request]] = Object.entries(RequestItems);
  const list = request.Keys ?? request;
  const of = (some) => ({ [table]: request.Keys ? { ...request, Keys: some } : some });
  const half = Math.ceil(list.length / 2);
  const result = await send({ RequestItems: of(list.slice(half - 1)) });
  return half > 1 ? { ...result, output: { ...result.output, [left]: of(list.slice(0, half - 1)) } } : result;
}

const throttled = (command) =>
  command.startsWith("Transact")
    ? new TransactionCanceledException({
        message: "",
        $metadata: {},
        CancellationReasons: [{ Code: "ThrottlingError" }],
      })
    : new ProvisionedThroughputExceededException({ message: "Throttled.", $metadata: {} });

/** AWS on a bad day: every page is short, every batch is half done, and some calls are throttled or refused in part. */
export const grudging = (random) => ({
  ...undisturbed,
  meddler:
    (_, tries) =>
    async ({ command, input }, send, attempt) => {
      const isRefused = tries <= 2 && random() < (/Message|Events|Transact/.test(command) ? 0.5 : 0.05);
      attempt.wasFaulted ||= isRefused;
      if (isRefused && command === "SendMessageBatchCommand") {
        await send({ ...input, Entries: input.Entries.slice(1) });
        return { output: { Failed: [{ Id: "0", Code: "RequestThrottled" }] } };
      }
      if (isRefused && command === "PutEventsCommand") return { output: { FailedEntryCount: 1 } };
      if (isRefused) throw throttled(command);
      if (command === "QueryCommand") return send({ ...input, Limit: 1 });
      if (command.startsWith("ListObject")) return send({ ...input, MaxKeys: 1 });
      if (command === "BatchWriteItemCommand") return halved(input, send, "UnprocessedItems");
      return command === "BatchGetItemCommand" ? halved(input, send, "UnprocessedKeys") : send();
    },
});
