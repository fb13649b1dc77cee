// The background process of one home. It owns the emulator, deploys the stack, and serves SFTP, HTTPS and the console until it is signalled.
import { once } from "node:events";
import { mkdir, rm, writeFile } from "node:fs/promises";
import { join } from "node:path";
import { LambdaClient } from "@aws-sdk/client-lambda";
import { S3Client } from "@aws-sdk/client-s3";
import { localConfiguration } from "./configuration.ts";
import { startConsoleServer } from "./console/server.ts";
import { addLocalUsers } from "./console/users.ts";
import { claimHome, type RunningGateway } from "./control.ts";
import { hostKeyOf, publicKeyLine, withLocalCredentials } from "./credentials.ts";
import { Deployment } from "./deployment.ts";
import { type Emulator, isHealthy, startEmulator, untilHealthy } from "./emulator.ts";
import { clientSettings, externalEndpoint, LOOPBACK } from "./environment.ts";
import { loadExampleData } from "./example-data.ts";
import { gatewayHome } from "./home.ts";
import { authorityOf, serverCertificateOf, withLocalCertificates } from "./https/certificates.ts";
import { startHttpsServer } from "./https/server.ts";
import { installMiniStack } from "./ministack.ts";
import { Operator } from "./operator.ts";
import type { Outputs } from "./outputs.ts";
import { portsOf } from "./ports.ts";
import { sourceHash } from "./project.ts";
import { identityProvider } from "./sftp/identity.ts";
import { hostName } from "./sftp/known-hosts.ts";
import { startSftpServer } from "./sftp/server.ts";

/** What the daemon tells the command that started it. */
export interface News {
  readonly step?: string;
  readonly failure?: string;
}

const home = gatewayHome();
const lifetime = new AbortController();
const { signal } = lifetime;
let emulator: Emulator | undefined;
let gateway: RunningGateway | undefined;

function tell(news: News): Promise<unknown> {
  console.log(new Date().toISOString(), news.step ?? news.failure);
  return new Promise((sent) => process.send?.(news, sent) ?? sent(undefined));
}

const progress = (step: string) => void tell({ step });

async function launchEmulator(endpoint: string): Promise<void> {
  const python = await installMiniStack(progress, signal);
  progress("Starting the AWS emulator");
  emulator = startEmulator(python, home, endpoint);
  emulator.exited.then(() => lifetime.abort(new Error(`The AWS emulator ended, for a reason given in ${home.log}.`)));
  await untilHealthy(endpoint, signal);
}

async function openSftp(port: number, endpoint: string, outputs: Outputs): Promise<void> {
  const hostKey = await hostKeyOf(home);
  await writeFile(home.knownHosts, `${hostName(LOOPBACK, port)} ${publicKeyLine(hostKey)}\n`);
  await startSftpServer({
    port,
    hostKey,
    identify: identityProvider(new LambdaClient(clientSettings(endpoint)), outputs.IdentityFunction),
    s3: new S3Client({ ...clientSettings(endpoint), forcePathStyle: true }),
    spool: home.scratch,
  });
}

async function openHttps(port: number, endpoint: string, { HttpsFunction: functionName }: Outputs): Promise<void> {
  if (!functionName) return;
  const authority = await authorityOf(home);
  const server = await serverCertificateOf(home, authority);
  const lambda = new LambdaClient(clientSettings(endpoint));
  await startHttpsServer({ port, server, trustStore: authority.cert, lambda, functionName });
}

async function emptyScratch(): Promise<void> {
  await rm(home.scratch, { recursive: true, force: true });
  await mkdir(home.scratch);
  // The emulator writes its Lambda runtime here, in CommonJS. A project around the home must not make that ESM.
  await writeFile(join(home.scratch, "package.json"), '{ "type": "commonjs" }\n');
}

async function start(): Promise<RunningGateway> {
  await emptyScratch();
  const ports = await portsOf(home);
  const external = externalEndpoint();
  const endpoint = external ?? `http://${LOOPBACK}:${ports.emulator}`;
  if (!external) await launchEmulator(endpoint);
  else if (!(await isHealthy(external))) throw new Error(`No emulator answers at PAYERGATE_ENDPOINT, ${external}.`);

  const source = sourceHash();
  const configuration = await withLocalCertificates(await withLocalCredentials(localConfiguration(), home), home);
  const deployment = new Deployment(home, endpoint, progress, signal);
  const [assembly] = await Promise.all([deployment.synthesize(configuration, source), deployment.bootstrap()]);
  const outputs = await deployment.deploy(assembly);
  const plans = configuration.plans.map(({ id }) => id);
  if (!process.env.PAYERGATE_CONFIGURATION)
    await loadExampleData(home, plans, new Operator(outputs, clientSettings(endpoint)));
  await openSftp(ports.sftp, endpoint, outputs);
  await openHttps(ports.https, endpoint, outputs);
  const partners = configuration.partners.map(({ id }) => id);
  await addLocalUsers(home, endpoint, outputs, partners);
  await startConsoleServer(ports.console, endpoint, outputs);
  return {
    endpoint,
    sftpPort: ports.sftp,
    httpsPort: ports.https,
    consolePort: ports.console,
    partners,
    outputs,
    sourceHash: source,
  };
}

for (const name of ["SIGTERM", "SIGINT"]) {
  process.on(name, () => lifetime.abort(new Error("The local gateway was stopped.")));
}

if (await claimHome(home, () => ({ pid: process.pid, gateway: signal.aborted ? undefined : gateway }))) {
  try {
    gateway = await start();
    if (!signal.aborted) await once(signal, "abort");
  } catch (error) {
    console.error(error);
    lifetime.abort(error);
  }
  await tell({ failure: signal.reason.message });
  await emulator?.stop();
}
process.exit();
