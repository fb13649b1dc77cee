import { expect, test } from "vitest";
import { claimFile } from "../claim-file.ts";
import { covered, enrollee, enrollmentFile } from "../enrollment-file.ts";
import { contentsOf } from "../rig/resources.ts";
import { openWorld } from "../rig/world.ts";

const many = (count, each) => Array.from({ length: count }, (_, n) => each(n));

test("the most faulty claim and the most elaborate member that the guides allow fit in DynamoDB's items and keys", async () => {
  const { send, resources, told } = await openWorld();
  const line = (n) =>
    `LX*${n + 7}~SV1*HC:${"É".repeat(48)}:ZZ:ZZ*-1*UN*0***9:9~DTP*472*D8*20991231~NM1*82*1*DOE*PAT****XX*123456789${n % 3}~`;
  const edit = (text) => text.replace(/LX\*1~.*/, many(50, line).join("")).replace("MI*M1", `MI*${"É".repeat(80)}`);
  const providers = (n) =>
    many(30, (k) => [`LX*${k + 1}`, `NM1*P3*1*${"L".repeat(60)}*${"F".repeat(35)}****SV*P${n}-${k}*72`]).flat();
  const coverage = many(99, (n) =>
    covered("021", {
      plan: `${n}`.padEnd(50, "P"),
      from: `${1926 + n}0101`,
      to: `${1926 + n}0630`,
      more: providers(n),
    }),
  );

  await send("sandbox", "faulty.837", claimFile({ edit }), "rejected");
  await send(
    "sponsor",
    "elaborate.834",
    enrollmentFile([enrollee("021", "M1", { born: "19200101", coverage: coverage.flat() })]),
  );

  const { items } = await contentsOf(resources);
  const bytesOf = (value) => Buffer.byteLength(JSON.stringify(value));
  const largest = (kind) => Math.max(...items.filter(({ pk }) => pk.S.startsWith(kind)).map(bytesOf));
  // An ordinary one of either has under 1,000.
  expect(Math.min(largest("claim#"), largest("members#"))).toBeGreaterThan(3000);
  expect(largest("")).toBeLessThan(400 * 1024);
  expect(
    Math.max(
      ...items.flatMap((item) =>
        Object.keys(item).flatMap((key) => (/^[ps]k\d?$/.test(key) ? bytesOf(item[key].S) : [])),
      ),
    ),
  ).toBeLessThan(1024);
  expect(Math.max(...told.map(bytesOf))).toBeLessThan(1024);
});
