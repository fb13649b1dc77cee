import { randomInt } from "node:crypto";
import { existsSync } from "node:fs";
import { readFile, writeFile } from "node:fs/promises";
import { createServer } from "node:net";
import { z } from "zod";
import { LOOPBACK } from "./environment.ts";
import type { Home } from "./home.ts";

const Ports = z.object({ emulator: z.number(), sftp: z.number(), https: z.number(), console: z.number() });
type Ports = z.output<typeof Ports>;

function isFree(port: number): Promise<boolean> {
  return new Promise((resolve) => {
    const server = createServer().once("error", () => resolve(false));
    server.listen(port, LOOPBACK, () => server.close(() => resolve(true)));
  });
}

/** Below the range that the system hands to outgoing connections, so that it is still free at the next start. */
async function freePort(taken: readonly number[]): Promise<number> {
  const port = randomInt(20_000, 32_000);
  return !taken.includes(port) && (await isFree(port)) ? port : freePort(taken);
}

/** A home keeps its ports for life: the deployed queue URLs contain the emulator's, and clients save the others. */
export async function portsOf(home: Home): Promise<Ports> {
  const kept: Record<string, number> = existsSync(home.ports) ? JSON.parse(await readFile(home.ports, "utf8")) : {};
  for (const name of Object.keys(Ports.shape)) kept[name] ??= await freePort(Object.values(kept));
  await writeFile(home.ports, JSON.stringify(kept));
  const ports = Ports.parse(kept);
  for (const port of Object.values(ports)) {
    if (!(await isFree(port))) {
      throw new Error(`Port ${port} is in use: free it, or delete ${home.root} to start afresh on other ports.`);
    }
  }
  return ports;
}
