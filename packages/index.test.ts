import { createReadStream, readFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import { build } from "esbuild";
import { expect, test } from "vitest";
import { claimFile } from "../test/claim-file.ts";
import * as library from "./index.ts";

const { defineProfile, hipaa, validate } = library;
const today = "2026-03-09";

test("the library exports these names and no others", () => {
  expect(Object.keys(library).sort()).toEqual([
    "ReadError",
    "companionGuideOf",
    "defineProfile",
    "element",
    "fileName",
    "flatFiles",
    "fromJson",
    "guides",
    "hipaa",
    "layouts",
    "nameParts",
    "onEachClaim",
    "readSegments",
    "toJson",
    "validate",
    "whenEmpty",
  ]);
});

test("the manual lists every name that the package exports, types included", () => {
  const manual = readFileSync("docs/library.md", "utf8");
  const sources = ["packages", "infra"].map((folder) => readFileSync(`${folder}/index.ts`, "utf8")).join();
  const lists = Array.from(sources.matchAll(/export (?:type )?\{([^}]*)\}/g), ([, list]) =>
    list.match(/\b(?!type\b)\w+/g),
  );
  const names = [...Object.keys(library), ...lists.flat()];

  expect(names).toContain("PayerGateProps");
  expect(names.filter((name) => !new RegExp(`\`${name}[\`(]`).test(manual))).toEqual([]);
});

test("nothing that the library can load is the AWS SDK or the CDK", async () => {
  const options = { bundle: true, write: false, metafile: true, packages: "external", platform: "node", format: "esm" };
  const { metafile } = await build({ ...options, entryPoints: ["packages/index.ts"] });

  const imported = Object.values(metafile.inputs).flatMap(({ imports }) => imports.map(({ path }) => path));

  expect(imported).toContain("packages/x12/validator.ts");
  expect(imported.filter((name) => /^(@aws-|aws-cdk|cdk-nag|constructs)/.test(name))).toEqual([]);
});

test("a stream is validated into a verdict, findings and responses", async () => {
  const stream = createReadStream("test/samples/837p-mixed.837");

  const { result, interchanges, findings, responses } = await validate(stream, { today, fileName: "march.837" });

  expect(result).toBe("partly accepted");
  expect(interchanges[0].groups).toMatchObject([{ guide: "837P", units: 4, acceptedUnits: 2 }]);
  expect(findings.map(({ location }) => location.unit.id)).toEqual(["VISIT-1002", "VISIT-1004"]);
  expect(responses.map(({ kind }) => kind)).toEqual(["ta1", "999", "277", "txt"]);
  expect(responses[1].name).toMatch(/^march\.837\.\d{12}\.999$/);
  expect(responses[1].content.toString()).toContain("AK9*A*1*1*1~");
});

test("a compressed file is opened, and responses can be left out", async () => {
  const validation = await validate(gzipSync(claimFile()), { today, respond: false });

  expect(validation).toMatchObject({ result: "accepted", responses: [] });
});

test("what is not X12 is a rejection, not an exception", async () => {
  expect(await validate("name,amount")).toMatchObject({ result: "rejected", findings: [{ code: "file-unreadable" }] });
});

test("a day that does not exist is the caller's mistake", async () => {
  await expect(validate(claimFile(), { today: "2026-02-30" })).rejects.toThrow(RangeError);
});

test("a user's own rule rejects its claim under its own status", async () => {
  const edit = { code: "charge-too-high", snip: 7, STC: "A7:178" };
  const rule = ({ report }) => ({ 2300: ({ head }) => report(edit, { segment: head, element: 2 }, "Too high.") });
  const profile = defineProfile({ extends: hipaa, name: "own", title: "Our own", rules: [rule] });

  const { findings, responses } = await validate(claimFile(), { profile, today });

  expect(findings).toMatchObject([{ code: "charge-too-high", scope: "unit", value: "150" }]);
  expect(responses.find(({ kind }) => kind === "277").content.toString()).toContain("STC*A7:178*20260309*U*150");
});
