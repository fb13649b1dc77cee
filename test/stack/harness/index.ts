import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { inject, onTestFinished } from "vitest";
import { commandIn } from "./command.ts";

export * from "./command.ts";
export * from "./follow-ups.ts";
export * from "./own-console.ts";
export * from "./partner.ts";
export * from "./payer.ts";
export * from "./steps.ts";
export * from "./x12.ts";

/** The shared gateway, as `payergate status --json` describes it. */
export const gateway = inject("gateway");

/** Runs the command against the shared gateway. */
export const payergate = commandIn(gateway.home);

/** A folder that lasts until the end of the test. */
export function temporaryFolder() {
  const folder = mkdtempSync(join(tmpdir(), "payergate-test-"));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

export function temporaryFile(name, content) {
  const path = join(temporaryFolder(), name);
  writeFileSync(path, content, { mode: 0o600 });
  return path;
}
export * from "./workflow-steps.ts";
