import { Command, CommanderError, Option } from "commander";

const COULD_NOT_RUN = 2;

// Each command is imported when it is called, so that `check` does not wait for the AWS SDK to load.
const program = new Command("payergate")
  .description("An EDI gateway for health plans and Medicaid agencies.")
  .exitOverride()
  .showHelpAfterError("Add --help for usage.");

const exitWith = (code: number): void => {
  process.exitCode = code;
};

program
  .command("check <file>")
  .description("validate a file offline")
  .option("--profile <name>", "the companion guide to apply", "hipaa")
  .option("--today <date>", "the day of receipt, as YYYY-MM-DD")
  .option("--out <dir>", "write the responses that the gateway would send here")
  .option("--codes <file>", "the payer's code lists, as `load code-lists` takes them")
  .option("--key <file>", "the private PGP key; PAYERGATE_PGP_PASSPHRASE unlocks it")
  .option("--json", "print the result as JSON")
  .action(async (file, options) => exitWith(await (await import("./commands/check.ts")).check(file, options)));

program
  .command("explain <file> [original]")
  .description("put an X12 file into plain words; give an acknowledgement's original to see each error in it")
  .option("--all", "tell an acknowledgement segment by segment too")
  .action(async (file, original, options) =>
    exitWith(await (await import("./commands/explain.ts")).explain(file, original, options)),
  );

program
  .command("convert <file>")
  .description("turn a flat file into JSON Lines or CSV, or either of those into a flat file")
  .requiredOption("--profile <name>", "the profile that has the layout")
  .option("--layout <name>", "the layout, if the file does not tell it")
  .addOption(new Option("--to <format>", "what to write").choices(["jsonl", "csv", "flat"]).makeOptionMandatory())
  .option("--out <file>", "write here, not to standard output")
  .action(async (file, options) => exitWith(await (await import("./commands/convert.ts")).convert(file, options)));

program
  .command("submit <file>")
  .description("upload a file over SFTP and wait for its answer")
  .requiredOption("--partner <id>", "the partner to log in as")
  .option("--out <dir>", "download the responses here")
  .option("--stack <name>", "use a deployed stack, not the local gateway")
  .option("--key <file>", "the partner's private key")
  .action(async (file, options) => exitWith(await (await import("./commands/submit.ts")).submit(file, options)));

/** A command that works on the local gateway or on a deployed one. */
const operatorCommand = (usage: string, description: string) =>
  program
    .command(usage)
    .description(description)
    .option("--stack <name>", "use a deployed stack, not the local gateway");

operatorCommand("load <kind> <file>", "load a plan's reference data from CSV or JSON Lines")
  .requiredOption("--plan <id>", "the plan that it belongs to")
  .action(async (kind, file, options) =>
    exitWith(await (await import("./commands/load.ts")).load(kind, file, options)),
  );

operatorCommand("pgp-key", "print the public key that partners encrypt uploads to").action(async (options) =>
  exitWith(await (await import("./commands/pgp-key.ts")).pgpKey(options)),
);

operatorCommand("run <job>", "run a scheduled workflow for a date, and wait for it")
  .requiredOption("--date <date>", "the day to run it for, as YYYY-MM-DD")
  .option("--plan <id>", "only for this plan")
  .option("--dry-run", "deliver nothing and change nothing")
  .option("--early", "on a deployed stack, move money before its day has come")
  .option("--out <dir>", "copy what it published here")
  .action(async (job, options) => exitWith(await (await import("./commands/run.ts")).run(job, options)));

operatorCommand("report <name>", "put a report on a period in a school district's mailbox")
  .requiredOption("--partner <id>", "the district")
  .requiredOption("--from <date>", "the first day, as YYYY-MM-DD")
  .requiredOption("--to <date>", "the last day")
  .option("--sort <order>", "name or cin, for PROVDTL and SERVNOS")
  .option("--out <dir>", "copy it here too")
  .action(async (name, options) => exitWith(await (await import("./commands/report.ts")).report(name, options)));

operatorCommand("claim <id>", "show a claim's chain, by the payer's number or its CLM01")
  .option("--plan <id>", "look only in this plan")
  .option("--json", "print the result as JSON")
  .action(async (id, options) => exitWith(await (await import("./commands/claim.ts")).claim(id, options)));

operatorCommand("member <id>", "show a member, by a present or a former id")
  .option("--plan <id>", "look only in this plan")
  .option("--as-of <time>", "as the plan knew them then, such as 2026-03-09T14:30Z")
  .option("--on <date>", "only what holds on this day, as YYYY-MM-DD")
  .option("--json", "print the result as JSON")
  .action(async (id, options) => exitWith(await (await import("./commands/member.ts")).member(id, options)));

operatorCommand("audit <transmission>", "show whom a full 834 leaves out")
  .option("--confirm", "terminate those who were held back")
  .action(async (number, options) => exitWith(await (await import("./commands/audit.ts")).audit(number, options)));

operatorCommand("guide [profile]", "print a profile's companion guide for partners, in Markdown")
  .option("--partner <id>", "that of this partner's profile, with its own identifiers")
  .action(async (profile, options) => exitWith(await (await import("./commands/guide.ts")).guide(profile, options)));

operatorCommand("certify", "show how far a partner's tests have come")
  .requiredOption("--partner <id>", "the partner")
  .option("--json", "print the result as JSON")
  .action(async (options) => exitWith(await (await import("./commands/certify.ts")).certify(options)));

operatorCommand("restore <name-or-transmission>", "put archived answers back in a partner's outbound folder")
  .requiredOption("--partner <id>", "the partner")
  .action(async (what, options) => exitWith(await (await import("./commands/outbox.ts")).restore(what, options)));

operatorCommand(
  "replay [transmission]",
  "take up an unanswered transmission, or all of them and every dead letter",
).action(async (number, options) => exitWith(await (await import("./commands/replay.ts")).replay(number, options)));

operatorCommand("deliver <file>", "put a file in a partner's outbound folder")
  .requiredOption("--partner <id>", "the partner")
  .action(async (file, options) => exitWith(await (await import("./commands/outbox.ts")).deliver(file, options)));

operatorCommand("user <name>", "add a user of the console, or show or set their roles")
  .option("--email <address>", "where a new user's first password goes")
  .option("--role <role...>", "all that they are to have, such as example:edi:view")
  .option("--revoke", "take away all their roles, and sign them out")
  .action(async (name, options) => exitWith(await (await import("./commands/user.ts")).user(name, options)));

program
  .command("init")
  .description("write a CDK app that deploys a gateway, in this folder")
  .action(async () => exitWith(await (await import("./commands/init.ts")).init()));

program
  .command("up")
  .description("start the local gateway")
  .action(async () => exitWith(await (await import("./commands/up.ts")).up()));

program
  .command("status")
  .description("say whether the gateway runs, and where")
  .option("--stack <name>", "use a deployed stack, not the local gateway")
  .option("--json", "print the result as JSON")
  .action(async (options) => exitWith(await (await import("./commands/status.ts")).status(options)));

program
  .command("down")
  .description("stop the local gateway")
  .action(async () => exitWith(await (await import("./commands/down.ts")).down()));

program
  .command("demo")
  .description("start the local gateway, send it the samples and show the answers")
  .action(async () => exitWith(await (await import("./commands/demo.ts")).demo()));

program
  .command("password")
  .description("hash a partner's password for the configuration")
  .action(async () => exitWith(await (await import("./commands/password.ts")).password()));

program.parseAsync().catch((error) => {
  if (error instanceof CommanderError) {
    exitWith(error.exitCode === 0 ? 0 : COULD_NOT_RUN);
  } else {
    console.error(process.env.PAYERGATE_DEBUG || !(error instanceof Error) ? error : error.message);
    exitWith(COULD_NOT_RUN);
  }
});
