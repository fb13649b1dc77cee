import { createHash } from "node:crypto";
import { once } from "node:events";
import { rm } from "node:fs/promises";
import { createConnection, createServer } from "node:net";
import { join } from "node:path";
import { text } from "node:stream/consumers";
import type { Home } from "./home.ts";
import type { Outputs } from "./outputs.ts";

/** A local gateway that is ready for files. */
export interface RunningGateway {
  /** The emulator's URL. */
  readonly endpoint: string;
  readonly sftpPort: number;
  readonly httpsPort: number;
  readonly consolePort: number;
  readonly partners: readonly string[];
  readonly outputs: Outputs;
  /** Of the source that it was deployed from. */
  readonly sourceHash: string;
}

export interface DaemonStatus {
  readonly pid: number;
  /** Absent while it starts or stops. */
  readonly gateway?: RunningGateway | undefined;
}

const MAX_SOCKET_PATH_BYTES = 100;

/** A daemon is found by its socket. A process id in a file could outlive it, and come to name another process. */
function socketOf(home: Home): string {
  const inHome = join(home.root, "control.sock");
  if (Buffer.byteLength(inHome) <= MAX_SOCKET_PATH_BYTES) return inHome;
  return `/tmp/payergate-${createHash("sha256").update(home.root).digest("hex").slice(0, 32)}.sock`;
}

/** Undefined when no daemon runs in this home. */
export async function askDaemon(home: Home): Promise<DaemonStatus | undefined> {
  try {
    const reply = await text(createConnection(socketOf(home)));
    return reply === "" ? undefined : JSON.parse(reply);
  } catch (error) {
    if (["ENOENT", "ECONNREFUSED", "ECONNRESET"].includes((error as NodeJS.ErrnoException).code ?? ""))
      return undefined;
    throw error;
  }
}

/** Makes this process the home's daemon, which tells its status to whoever connects. False if there is one already. */
export async function claimHome(home: Home, status: () => DaemonStatus): Promise<boolean> {
  const server = createServer((socket) => socket.on("error", () => socket.destroy()).end(JSON.stringify(status())));
  const listen = () => once(server.listen(socketOf(home)), "listening");
  try {
    await listen();
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== "EADDRINUSE") throw error;
    if (await askDaemon(home)) return false;
    await rm(socketOf(home), { force: true });
    await listen();
  }
  process.once("exit", () => server.close());
  return true;
}
