import { spawn } from "node:child_process";
import { once } from "node:events";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { enforcesIam } from "./enforcement.ts";
import { cleanEnvironment, LOOPBACK } from "./environment.ts";
import type { Home } from "./home.ts";
import { signalGroup } from "./program.ts";

const START_LIMIT_MS = 120_000;
const STOP_LIMIT_MS = 60_000;

/** Runs MiniStack until its input closes, which happens however we end. So it is never orphaned, and always saves. */
const LAUNCHER = `
import os, runpy, signal, threading
def stop_at_end_of_input():
    os.read(0, 1)
    os.kill(os.getpid(), signal.SIGTERM)
threading.Thread(target=stop_at_end_of_input, daemon=True).start()
runpy.run_module("ministack", run_name="__main__")
`;

export interface Emulator {
  readonly exited: Promise<unknown>;
  /** Saves the emulator's state and ends it, with its Lambda workers. */
  stop(): Promise<void>;
}

export function startEmulator(python: string, home: Home, endpoint: string): Emulator {
  const child = spawn(python, ["-c", LAUNCHER], {
    cwd: home.scratch,
    detached: true,
    stdio: ["pipe", "inherit", "inherit"],
    env: {
      ...cleanEnvironment(home, endpoint),
      GATEWAY_PORT: new URL(endpoint).port,
      BIND_HOST: LOOPBACK,
      MINISTACK_HOST: LOOPBACK,
      AUTH: String(enforcesIam()),
      SFTP_ENABLED: "0",
      IOT_MTLS_ENABLED: "0",
      PERSIST_STATE: "1",
      STATE_DIR: home.emulatorState,
      S3_PERSIST: "1",
      S3_DATA_DIR: join(home.emulatorState, "s3"),
    },
  });
  const exited = once(child, "exit").catch(console.error);
  return {
    exited,
    async stop() {
      child.stdin.destroy();
      await Promise.race([exited, sleep(STOP_LIMIT_MS, undefined, { ref: false })]);
      signalGroup(child, "SIGKILL");
    },
  };
}

/** MiniStack answers LocalStack's health check too. */
export async function isHealthy(endpoint: string): Promise<boolean> {
  try {
    const response = await fetch(`${endpoint}/_localstack/health`, { signal: AbortSignal.timeout(10_000) });
    await response.body?.cancel();
    return response.ok;
  } catch {
    return false;
  }
}

export async function untilHealthy(endpoint: string, signal: AbortSignal): Promise<void> {
  const deadline = Date.now() + START_LIMIT_MS;
  while (!(await isHealthy(endpoint))) {
    if (Date.now() > deadline) throw new Error("The AWS emulator did not start.");
    await sleep(100, undefined, { signal });
  }
}
