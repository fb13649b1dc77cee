import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { exampleConfiguration } from "../../infra/example.ts";
import { report } from "../../packages/pipeline/operations/reports.ts";
import { startRuns } from "../../packages/pipeline/operations/runs.ts";
import { biographies, cellsOf, services, tableOf } from "../school.ts";
import { archived, ownWorkflows, privateParties } from "./harness/index.ts";

const sample = (kind) => readFileSync(`test/samples/example/newyork/${kind}.csv`, "utf8");
const { identifiers } = exampleConfiguration.partners.find(({ id }) => id === "district01");

async function ownDistrict(more = {}, kinds = ["members", "school-rates"]) {
  const { id, configuration } = privateParties("ny-sshsp", { identifiers, ...more });
  configuration.plans[0].identifiers = { contactPhone: "5185550100" };
  configuration.partners.push({
    id: `${id}-agent`,
    plan: id,
    profile: "ny-sshsp",
    senderIds: ["AGENT"],
    maySend: ["277CA"],
  });
  const steps = await ownWorkflows({ configuration });
  for (const kind of kinds) await steps.load(id, kind, sample(kind));
  return {
    ...{ ...steps, id },
    async send(name, content) {
      const transmission = await steps.receive(await steps.upload(id, content, name));
      await steps.run({
        workflow: "school-upload",
        plan: id,
        date: transmission.moment.date,
        transmission: transmission.number,
      });
      return steps.answer(transmission, "txt");
    },
    /** Gives what reads one of the cycle's reports. */
    async cycle(date, dry) {
      await steps.run({ workflow: "school-health", plan: id, date, dry });
      const folder = `runs/school-health/${id}/${date}${dry ? `-dry-${dry}` : ""}/${id}`;
      return async (name) => tableOf(await archived(`${folder}/${name}_${id}_${date}.csv`));
    },
  };
}

test("the templates are billed as they are, once, and a dry run takes nothing from the cycle", async () => {
  const { id, send, cycle, outbound } = await ownDistrict();
  for (const name of ["bio.csv", "services.csv"]) await send(name, readFileSync(`docs/templates/${name}`));

  const dry = await cycle("20260201", "a");
  expect(await outbound(`${id}-agent`)).toEqual([]);
  const [real, next] = [await cycle("20260201"), await cycle("20260301")];

  expect(cellsOf(await real("BILLSUM"), "Amount claimed")).toEqual(["66.57", "61.37"]);
  expect(await dry("BILLSUM")).toEqual(await real("BILLSUM"));
  expect(await next("SRVUPDT")).toEqual([]);
  expect(await outbound(`${id}-agent`)).toEqual([`${id}.20260201.1.837`]);
});

test("a claim that our own validator would reject is held, until the district's identifiers are mended", async () => {
  const { id, send, cycle, gateway, outbound } = await ownDistrict({
    identifiers: { ...identifiers, npi: "1234567890" },
  });
  await send("bio.csv", biographies("1,Rivera,Sam,2015-02-14,F,"));
  await send("services.csv", services("1,2026-01-12,92507,,1"));
  const own = gateway.configuration.partners[0].identifiers;

  const [wrong] = await (await cycle("20260201"))("NONBILL");
  Object.assign(own, identifiers, { city: "" });
  const [missing] = await (await cycle("20260301"))("NONBILL");
  expect(await outbound(`${id}-agent`)).toEqual([]);
  Object.assign(own, identifiers);

  expect(wrong).toMatchObject({
    Record: "kept",
    Message: expect.stringMatching(/^Its claim is not valid.*1234567890/),
  });
  expect(missing.Message).toContain("needs the identifier city");
  expect(await (await cycle("20260501"))("BILLSUM")).toHaveLength(1);
});

test("the files of a district that is still testing are checked, and never billed", async () => {
  const { send, cycle } = await ownDistrict({ production: false });

  expect(await send("bio.csv", biographies("1,Rivera,Sam,2015-02-14,F,"))).toMatch(/test/i);
  expect(await (await cycle("20260201"))("BIOUPDT")).toEqual([]);
});

test("a cycle without rates or out of order, and a request that cannot be met, are refused in words", async () => {
  const { id, gateway, cycle, load } = await ownDistrict({}, []);
  const start = (date) => startRuns.run({ workflow: "school-health", date }, gateway);
  const ask = (values) =>
    report.run({ partner: id, values: { report: "MATRIX", from: "2024-01-01", to: "2025-12-31", ...values } }, gateway);

  await expect(start("2026-02-01")).rejects.toThrow("has no school-rates");
  await expect(ask()).rejects.toThrow("has not had its first cycle");
  await load(id, "school-rates", sample("school-rates"));
  await cycle("20260201");

  await expect(start("2026-01-01")).rejects.toThrow("has had its cycle of 2026-02-01");
  await expect(ask({ to: "2026-01-01" })).rejects.toThrow("MATRIX takes at most 24 months.");
  await expect(ask({ to: "2023-12-31" })).rejects.toThrow("To is before from.");
  await expect(ask({ report: "BILLSUM" })).rejects.toThrow("but must be SERVTOT, PROVDTL");
  expect(await ask()).toHaveLength(2);
});
