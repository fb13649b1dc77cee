// List prices of us-east-1, in dollars. They are second-hand, so what follows from them is an estimate.
export const PRICES = {
  "DynamoDB write units": 0.625e-6,
  "DynamoDB read units": 0.125e-6,
  "S3 writes and lists": 5e-6,
  "S3 reads": 0.4e-6,
  "SQS requests": 0.4e-6,
  events: 1e-6,
  "KMS requests, at most": 3e-6,
  "Lambda calls": 0.2e-6,
  "Lambda GB-seconds": 0.0000133334,
  "MB over SFTP": 0.04 / 1024,
  "MB in S3 for a month": 0.023 / 1024,
  // With point-in-time recovery.
  "MB in DynamoDB for a month": 0.45 / 1024,
};

const MB = 1024 ** 2;
const bytesOf = (value) => Buffer.byteLength(JSON.stringify(value ?? ""));

/** Adds up what calls to AWS would be billed for. An item's JSON is a little longer than DynamoDB counts it. */
export class Meter {
  requests = 0;
  used = Object.fromEntries(Object.keys(PRICES).map((name) => [name, 0]));

  add(name, amount = 1) {
    this.used[name] += amount;
  }

  write(item, factor = 1) {
    const copies = 1 + ["pk1", "pk2", "pk3"].filter((key) => key in item).length;
    this.add("DynamoDB write units", Math.ceil(bytesOf(item) / 1024) * (factor + copies - 1));
    this.add("MB in DynamoDB for a month", (copies * (bytesOf(item) + 100)) / MB);
  }

  count({ service, command, input }, output) {
    this.requests++;
    if (service === "DynamoDBClient") return this.countDynamoDb(command, input, output);
    this.add("KMS requests, at most");
    if (command === "PutEventsCommand") this.add("events");
    else if (service === "SQSClient") this.add("SQS requests");
    else this.add(/^(Get|Head)/.test(command) ? "S3 reads" : "S3 writes and lists");
    this.add("MB in S3 for a month", (input.Body?.length ?? 0) / MB);
    // The partner collects each answer.
    if (/^sent\//.test(input.Key)) this.add("MB over SFTP", (input.Body?.length ?? 0) / MB);
  }

  countDynamoDb(command, input, output) {
    // An update may rewrite an item that is in two indexes.
    const itemOf = (request) => request.Item ?? { ...request, pk1: "", pk2: "" };
    if (command.startsWith("BatchWrite"))
      for (const { PutRequest } of Object.values(input.RequestItems)[0]) this.write(PutRequest.Item);
    else if (command.startsWith("Transact"))
      for (const each of input.TransactItems) this.write(itemOf(Object.values(each)[0]), 2);
    else if (/^(Put|Update)/.test(command)) this.write(itemOf(input));
    else
      this.add(
        "DynamoDB read units",
        Math.max(Object.values(input.RequestItems ?? {})[0]?.Keys.length ?? 0, Math.ceil(bytesOf(output) / 4096)),
      );
  }

  /** A function of 1,769 MB and 10 GB of /tmp that took a message from its queue. */
  invocation(seconds) {
    this.add("Lambda calls");
    this.add("SQS requests", 2);
    this.add("Lambda GB-seconds", seconds * (1769 / 1024) * 1.02);
  }

  upload(bytes) {
    this.add("S3 writes and lists");
    this.add("SQS requests");
    this.add("MB over SFTP", bytes / MB);
    this.add("MB in S3 for a month", bytes / MB);
  }

  get dollars() {
    return Object.entries(this.used).reduce((sum, [name, amount]) => sum + amount * PRICES[name], 0);
  }
}
