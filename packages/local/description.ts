import { existsSync } from "node:fs";
import { HTTPS_PATHS } from "../profiles/https.ts";
import { LOCAL_USERS } from "./console/roles.ts";
import type { RunningGateway } from "./control.ts";
import { LOOPBACK } from "./environment.ts";
import type { Home } from "./home.ts";
import { curlCommand, httpsUrl, sftpCommand } from "./login.ts";

const consoleUrl = ({ consolePort }: RunningGateway) => `http://${LOOPBACK}:${consolePort}`;

/** What `status --json` prints. It names the files that hold secrets, and holds none. */
export function gatewayFacts(home: Home, gateway: RunningGateway) {
  const { endpoint, sftpPort, partners, outputs } = gateway;
  const url = httpsUrl(gateway);
  const routes = Object.fromEntries(Object.entries(HTTPS_PATHS).map(([format, path]) => [format, url + path]));
  return {
    running: true,
    home: home.root,
    endpoint,
    sftp: { host: LOOPBACK, port: sftpPort, knownHosts: home.knownHosts },
    https: { url, ...routes, wsdl: `${routes.soap}?wsdl`, authorityFile: home.authority.certificate },
    console: {
      url: consoleUrl(gateway),
      users: Object.keys(LOCAL_USERS).map((name) => ({ name, passwordFile: home.consolePassword(name) })),
    },
    partners: partners.map((id) => ({
      id,
      keyFile: home.privateKey(id),
      passwordFile: home.password(id),
      clientCertificate: existsSync(home.clientCertificate(id).certificate) ? home.clientCertificate(id) : undefined,
    })),
    outputs,
  };
}

export function describeGateway(home: Home, gateway: RunningGateway): string {
  const [id = ""] = gateway.partners;
  return [
    "The local gateway is running.",
    `  SFTP      ${LOOPBACK}:${gateway.sftpPort} (put files in /inbound, get answers from /outbound)`,
    `  HTTPS     ${httpsUrl(gateway)} (post to ${Object.values(HTTPS_PATHS).join(", ")}; WSDL at ${HTTPS_PATHS.soap}?wsdl)`,
    `  Console   ${consoleUrl(gateway)} (sign in as analyst, with the password in ${home.consolePassword("analyst")})`,
    `  Emulator  ${gateway.endpoint}`,
    `  Log       ${home.log}`,
    `  Partners  ${gateway.partners.join(", ")}`,
    "",
    `Log in as ${id}, with its key or with the password in ${home.password(id)}:`,
    `  ${sftpCommand(home, gateway, id)}`,
    "",
    "Or post a 270 or 276, with its client certificate:",
    `  ${curlCommand(home, gateway, id)}`,
  ].join("\n");
}
