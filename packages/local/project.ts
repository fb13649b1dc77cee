import { createHash } from "node:crypto";
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { dirname, join, relative } from "node:path";
import { fileURLToPath } from "node:url";
import { enforcesIam } from "./enforcement.ts";

function packageAbove(path: string): string {
  const folder = dirname(path);
  if (folder === path) throw new Error("payergate cannot find its own package.json.");
  return existsSync(join(folder, "package.json")) ? folder : packageAbove(folder);
}

/** Found by searching, because this module runs both from its source folder and from `dist/`. */
export const projectRoot = packageAbove(fileURLToPath(import.meta.url));

const SOURCE_FOLDERS = ["infra", "functions", "packages"];
const SETTINGS = ["cdk.json", "tsconfig.json", "package-lock.json"];

/** A hash of every file that goes into the stack or the local gateway. */
export function sourceHash(root = projectRoot): string {
  const sources = SOURCE_FOLDERS.flatMap((name) =>
    readdirSync(join(root, name), { recursive: true, withFileTypes: true }),
  )
    .filter((entry) => entry.isFile() && !entry.name.endsWith(".test.ts"))
    .map((entry) => join(entry.parentPath, entry.name))
    // The console's pages are served from disk as they are built.
    .filter((path) => !path.startsWith(join(root, "packages", "console")));
  const hash = createHash("sha256");
  for (const path of [...sources, ...SETTINGS.map((name) => join(root, name)).filter(existsSync)].sort()) {
    const content = readFileSync(path);
    hash.update(`${relative(root, path)}\0${content.length}\0`).update(content);
  }
  const own = process.env.PAYERGATE_CONFIGURATION;
  if (own && existsSync(own)) hash.update(readFileSync(own));
  if (enforcesIam()) hash.update("IAM");
  return hash.digest("hex");
}
