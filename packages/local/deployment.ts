import { createHash } from "node:crypto";
import { existsSync } from "node:fs";
import { mkdtemp, rename, rm, writeFile } from "node:fs/promises";
import { createRequire } from "node:module";
import { join } from "node:path";
import { CloudFormationClient, DescribeStacksCommand } from "@aws-sdk/client-cloudformation";
import { DeleteBucketPolicyCommand, S3Client } from "@aws-sdk/client-s3";
import type { ConfigurationInput } from "../partners/configuration.ts";
import { enforcesIam, fitToEnforcement } from "./enforcement.ts";
import { ACCOUNT, cleanEnvironment, clientSettings } from "./environment.ts";
import type { Home } from "./home.ts";
import { type Outputs, readOutputs } from "./outputs.ts";
import { run } from "./program.ts";
import { projectRoot } from "./project.ts";

const STACK = "PayerGate";

/** The CDK app on its way to one emulator. */
export class Deployment {
  constructor(
    private readonly home: Home,
    private readonly endpoint: string,
    private readonly progress: (step: string) => void,
    private readonly signal: AbortSignal,
  ) {}

  /** Returns the folder of the cloud assembly, which is kept until the source or the configuration changes. */
  async synthesize(configuration: ConfigurationInput, sourceHash: string): Promise<string> {
    const json = `${JSON.stringify(configuration, null, 2)}\n`;
    const assembly = join(this.home.assemblies, createHash("sha256").update(sourceHash).update(json).digest("hex"));
    if (existsSync(assembly)) return assembly;

    this.progress("Synthesizing the CDK app");
    await writeFile(this.home.configuration, json, { mode: 0o600 });
    await rm(this.home.assemblies, { recursive: true, force: true });
    const draft = join(this.home.assemblies, "draft");
    await this.cdk(projectRoot, "synth", STACK, "--quiet", "--output", draft);
    if (enforcesIam()) await fitToEnforcement(join(draft, `${STACK}.template.json`));
    await rename(draft, assembly);
    return assembly;
  }

  async bootstrap(): Promise<void> {
    const { region } = clientSettings(this.endpoint);
    const done = await this.cloudFormation()
      .send(new DescribeStacksCommand({ StackName: "CDKToolkit" }))
      .then(
        ({ Stacks }) => /^(CREATE|UPDATE)_COMPLETE$/.test(Stacks?.[0]?.StackStatus ?? ""),
        () => false,
      );
    if (done) return;
    // In a folder with a cdk.json, bootstrapping would synthesize the app first.
    await this.cdk(await mkdtemp(join(this.home.scratch, "empty-")), "bootstrap", `aws://${ACCOUNT}/${region}`);
    if (!enforcesIam()) return;
    // CDK's own bucket demands TLS too, and its policy says nothing else.
    const s3 = new S3Client({ ...clientSettings(this.endpoint), forcePathStyle: true });
    await s3.send(new DeleteBucketPolicyCommand({ Bucket: `cdk-hnb659fds-assets-${ACCOUNT}-${region}` }));
  }

  async deploy(assembly: string): Promise<Outputs> {
    this.progress("Deploying it to the emulator");
    await this.cdk(this.home.scratch, "deploy", STACK, "--app", assembly, "--require-approval", "never");
    return readOutputs(this.cloudFormation(), STACK);
  }

  private cloudFormation(): CloudFormationClient {
    return new CloudFormationClient(clientSettings(this.endpoint));
  }

  private cdk(cwd: string, command: string, ...args: string[]): Promise<void> {
    const cli = createRequire(import.meta.url).resolve("aws-cdk/bin/cdk");
    return run(process.execPath, [cli, command, ...args, "--no-notices", "--no-version-reporting"], {
      cwd,
      env: { ...cleanEnvironment(this.home, this.endpoint), PAYERGATE_LOCAL_CONFIGURATION: this.home.configuration },
      signal: this.signal,
      failure: `cdk ${command} failed, for a reason given in ${this.home.log}.`,
    });
  }
}
