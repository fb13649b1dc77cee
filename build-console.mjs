import { existsSync } from "node:fs";
import { readdir, rm } from "node:fs/promises";
import { build } from "esbuild";

const FOLDER = "dist/console";

// The site ships built, so its libraries are only for development. `npm ci --omit=dev` has none of them.
if (existsSync("node_modules/@mantine/core")) {
  const { metafile } = await build({
    entryPoints: ["main.tsx", "index.html", "icon.svg"].map((name) => `packages/console/${name}`),
    outdir: FOLDER,
    loader: { ".html": "copy", ".svg": "copy" },
    bundle: true,
    splitting: true,
    minify: true,
    format: "esm",
    target: "es2022",
    jsx: "automatic",
    metafile: true,
    logLevel: "warning",
  });
  // Chunks are named by their content, so those of earlier builds would pile up.
  for (const name of await readdir(FOLDER))
    if (!(`${FOLDER}/${name}` in metafile.outputs)) await rm(`${FOLDER}/${name}`, { force: true });
}
