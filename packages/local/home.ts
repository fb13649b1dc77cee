import { join, resolve } from "node:path";

/** Both in PEM. */
export interface CertificateFiles {
  readonly certificate: string;
  readonly key: string;
}

/** Where one local gateway keeps each thing. */
export function gatewayHome(folder = process.env.PAYERGATE_HOME || ".payergate") {
  const root = resolve(folder);
  const pair = (...stem: string[]): CertificateFiles => ({
    certificate: `${join(root, ...stem)}.crt`,
    key: `${join(root, ...stem)}.key`,
  });
  return {
    root,
    log: join(root, "gateway.log"),
    configuration: join(root, "configuration.json"),
    ports: join(root, "ports.json"),
    hostKey: join(root, "host_key"),
    knownHosts: join(root, "known_hosts"),
    authority: pair("tls", "authority"),
    serverCertificate: pair("tls", "server"),
    emulatorState: join(root, "emulator"),
    /** Lists the example files that have been loaded. */
    exampleData: join(root, "example-data.txt"),
    assemblies: join(root, "cdk.out"),
    /** Emptied at every start. */
    scratch: join(root, "scratch"),
    /** Where `demo` saves what it downloads. */
    answers: join(root, "answers"),
    privateKey: (partnerId: string) => join(root, "partners", partnerId, "key"),
    pgpKey: (partnerId: string) => join(root, "partners", partnerId, "pgp-key.asc"),
    password: (partnerId: string) => join(root, "partners", partnerId, "password"),
    consolePassword: (user: string) => join(root, "console", user),
    clientCertificate: (partnerId: string) => pair("partners", partnerId, "client"),
  };
}

export type Home = ReturnType<typeof gatewayHome>;
