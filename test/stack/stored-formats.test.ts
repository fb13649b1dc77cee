// Each file in test/formats is all that one release stored in the first halves of the flows, and is never changed.
// PAYERGATE_NEW_FORMAT=2 writes test/formats/2.json.gz from the code as it is.
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { gunzipSync, gzipSync } from "node:zlib";
import { expect, test } from "vitest";
import { flows } from "../rig/flows.ts";
import { contentsOf, restore } from "../rig/resources.ts";
import { openWorld } from "../rig/world.ts";

const FOLDER = "test/formats";
const { PAYERGATE_NEW_FORMAT: fresh } = process.env;

const recoded = (objects, code) =>
  Object.fromEntries(Object.entries(objects).map(([key, value]) => [key, code(value)]));

test.runIf(fresh)("a new fixture is written", async () => {
  const world = await openWorld();
  const notes = {};
  for (const [name, { begin, goOn }] of Object.entries(flows)) if (goOn) notes[name] = (await begin(world)) ?? null;
  const { items, archive } = await contentsOf(world.resources);
  // No code reads a PDF.
  const kept = Object.fromEntries(Object.entries(archive).filter(([key]) => !key.endsWith(".pdf")));
  const fixture = {
    actions: world.actions(),
    notes,
    items,
    archive: recoded(kept, (bytes) => bytes.toString("latin1")),
  };

  expect(items.length).toBeGreaterThan(100);
  writeFileSync(`${FOLDER}/${fresh}.json.gz`, gzipSync(JSON.stringify(fixture), { level: 9 }), { flag: "wx" });
});

test.each(readdirSync(FOLDER))("every flow goes on from what %s holds", async (file) => {
  const { actions, notes, items, archive } = JSON.parse(gunzipSync(readFileSync(`${FOLDER}/${file}`)));
  const world = await openWorld({ actions });
  await restore(world.resources, { items, archive: recoded(archive, (text) => Buffer.from(text, "latin1")) });

  expect(Object.keys(notes).length).toBeGreaterThan(8);
  for (const [name, note] of Object.entries(notes)) await flows[name].goOn(world, note);
});
