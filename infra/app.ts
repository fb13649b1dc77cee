import { readFileSync } from "node:fs";
import { App, Stack, Validations } from "aws-cdk-lib";
import { AwsSolutionsChecks } from "cdk-nag";
import { exampleConfiguration } from "./example.ts";
import { PayerGate, type PayerGateProps } from "./payergate.ts";

// `payergate up` sets this. The emulator has no Transfer Family and cannot copy a site, each of its workers is a process, and its schedules pass no date.
const localConfiguration = process.env.PAYERGATE_LOCAL_CONFIGURATION;
const props: PayerGateProps = localConfiguration
  ? {
      ...JSON.parse(readFileSync(localConfiguration, "utf8")),
      transferFamily: false,
      console: { site: false },
      maxConcurrency: 2,
      schedules: false,
    }
  : exampleConfiguration;

const app = new App();
const stack = new Stack(app, "PayerGate", { description: "payergate: an EDI gateway for health plans" });
new PayerGate(stack, "Gateway", props);
Validations.of(app).addPlugins(new AwsSolutionsChecks(app));
