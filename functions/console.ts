import { z } from "zod";
import { serveConsole } from "../packages/pipeline/console/index.ts";
import { gateway } from "./gateway.ts";
import { logged, logger } from "./logging.ts";

/** API Gateway has verified the token, and gives a list among its claims as "[a b]". */
const Claims = z.object({
  token_use: z.literal("access"),
  username: z.string(),
  "cognito:groups": z.string().default(""),
});

const ApiEvent = z.object({
  pathParameters: z.object({ name: z.string() }),
  body: z.string().nullish(),
  isBase64Encoded: z.boolean().default(false),
  requestContext: z.object({ authorizer: z.object({ jwt: z.object({ claims: z.unknown() }) }) }),
});

const headers = {
  "content-type": "application/json",
  "cache-control": "no-store",
  "x-content-type-options": "nosniff",
};

export const handler = logged(async (event: unknown) => {
  const { pathParameters, body, isBase64Encoded, requestContext } = ApiEvent.parse(event);
  const claims = Claims.safeParse(requestContext.authorizer.jwt.claims).data;
  if (!claims) return { statusCode: 401, headers, body: JSON.stringify({ message: "Send an access token." }) };
  const request = {
    user: claims.username,
    groups: claims["cognito:groups"].match(/[^\s[\],"]+/g) ?? [],
    name: pathParameters.name,
    body: Buffer.from(body ?? "", isBase64Encoded ? "base64" : "utf8").toString(),
    now: new Date().toISOString(),
  };
  const reply = await serveConsole(request, gateway);
  logger.info("Request handled", {
    user: request.user,
    endpoint: reply.status === 404 ? undefined : request.name,
    status: reply.status,
  });
  return { statusCode: reply.status, headers, body: JSON.stringify(reply.body) };
});
