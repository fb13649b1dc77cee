import { once } from "node:events";
import { readFile } from "node:fs/promises";
import { createServer, request as forward, type IncomingMessage, type ServerResponse } from "node:http";
import { extname, join } from "node:path";
import { pipeline } from "node:stream/promises";
import { contentSecurityPolicy, type SiteSettings } from "../../pipeline/console/site.ts";
import { clientSettings, LOOPBACK } from "../environment.ts";
import type { Outputs } from "../outputs.ts";
import { projectRoot } from "../project.ts";

const SITE = join(projectRoot, "dist", "console");
const TYPES: Readonly<Record<string, string>> = {
  ".html": "text/html; charset=utf-8",
  ".js": "text/javascript",
  ".css": "text/css",
  ".json": "application/json",
  ".svg": "image/svg+xml",
};

/** The emulator checks no signatures, so a page may ask Cognito only for what needs none on AWS. */
const SIGNING_IN =
  /^AWSCognitoIdentityProviderService\.(InitiateAuth|RespondToAuthChallenge|AssociateSoftwareToken|VerifySoftwareToken|RevokeToken)$/;

async function relay(request: IncomingMessage, response: ServerResponse, url: string): Promise<void> {
  const { host, connection, ...headers } = request.headers;
  const onward = forward(url, { method: "POST", headers, agent: false });
  const [[reply]] = await Promise.all([
    once(onward, "response") as Promise<[IncomingMessage]>,
    pipeline(request, onward),
  ]);
  await pipeline(
    reply,
    response.writeHead(reply.statusCode ?? 502, { "content-type": reply.headers["content-type"] ?? "text/plain" }),
  );
}

async function serve(
  request: IncomingMessage,
  response: ServerResponse,
  endpoint: string,
  outputs: Outputs,
): Promise<unknown> {
  const { host = "", "x-amz-target": target } = request.headers;
  const path = request.url?.split("?")[0] ?? "";
  response.setHeader("content-security-policy", contentSecurityPolicy()).setHeader("x-content-type-options", "nosniff");
  response.setHeader("cache-control", "no-store");
  // Another site's name may be made to lead here.
  if (![LOOPBACK, "localhost"].includes(host.replace(/:\d+$/, ""))) return response.writeHead(403).end();
  if (/^\/api\/\w+$/.test(path))
    return relay(request, response, `${endpoint}/_aws/execute-api/${outputs.ConsoleApiId}/$default${path}`);
  if (/^\/sign-in\/?$/.test(path))
    return SIGNING_IN.test(String(target)) ? relay(request, response, endpoint) : response.writeHead(403).end();

  const name = path === "/" ? "index.html" : (/^\/(\w[\w.-]*)$/.exec(path)?.[1] ?? "");
  const settings: SiteSettings = {
    region: clientSettings(endpoint).region,
    clientId: outputs.ConsoleClient ?? "",
    signIn: `http://${host}/sign-in`,
  };
  const body =
    name === "settings.json" ? JSON.stringify(settings) : await readFile(join(SITE, name)).catch(() => undefined);
  return body
    ? response.writeHead(200, { "content-type": TYPES[extname(name)] ?? "text/plain" }).end(body)
    : response.writeHead(404).end();
}

/** Stands in for CloudFront. Sign-in and the API, with its check of tokens, are the deployed ones. */
export async function startConsoleServer(port: number, endpoint: string, outputs: Outputs): Promise<void> {
  const server = createServer((request, response) =>
    serve(request, response, endpoint, outputs).catch(() =>
      response.headersSent ? response.destroy() : response.writeHead(502).end(),
    ),
  );
  await once(server.listen(port, LOOPBACK), "listening");
}
