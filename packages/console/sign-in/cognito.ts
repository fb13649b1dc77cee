import {
  AssociateSoftwareTokenCommand,
  type AuthenticationResultType,
  type ChallengeNameType,
  CognitoIdentityProviderClient,
  InitiateAuthCommand,
  RespondToAuthChallengeCommand,
  RevokeTokenCommand,
  VerifySoftwareTokenCommand,
} from "@aws-sdk/client-cognito-identity-provider";
import type { SiteSettings } from "../../pipeline/console/site.ts";

/** How far a sign-in has come: to its tokens, or to a further question. */
export interface Progress {
  readonly AuthenticationResult?: AuthenticationResultType;
  readonly ChallengeName?: ChallengeNameType;
  readonly Session?: string;
  /** For the user's authenticator, while it is being set up. */
  readonly SecretCode?: string;
}

async function connect() {
  const { region, signIn: endpoint, clientId: ClientId }: SiteSettings = await (await fetch("settings.json")).json();
  return { client: new CognitoIdentityProviderClient({ region, endpoint }), ClientId };
}

async function withSecret(progress: Progress): Promise<Progress> {
  if (progress.ChallengeName !== "MFA_SETUP") return progress;
  const { client } = await connect();
  return { ...progress, ...(await client.send(new AssociateSoftwareTokenCommand({ Session: progress.Session }))) };
}

export async function begin(USERNAME: string, PASSWORD: string): Promise<Progress> {
  const { client, ClientId } = await connect();
  const AuthParameters = { USERNAME, PASSWORD };
  return withSecret(
    await client.send(new InitiateAuthCommand({ ClientId, AuthFlow: "USER_PASSWORD_AUTH", AuthParameters })),
  );
}

/** With a new password or an authenticator's code, whichever was asked for. */
export async function answer(
  USERNAME: string,
  { ChallengeName, Session: asked }: Progress,
  reply: string,
): Promise<Progress> {
  const { client, ClientId } = await connect();
  const setsUp = ChallengeName === "MFA_SETUP";
  const Session = setsUp
    ? (await client.send(new VerifySoftwareTokenCommand({ Session: asked, UserCode: reply }))).Session
    : asked;
  const name = ChallengeName === "NEW_PASSWORD_REQUIRED" ? "NEW_PASSWORD" : "SOFTWARE_TOKEN_MFA_CODE";
  const ChallengeResponses = { USERNAME, ...(!setsUp && { [name]: reply }) };
  return withSecret(
    await client.send(new RespondToAuthChallengeCommand({ ClientId, ChallengeName, Session, ChallengeResponses })),
  );
}

export async function renew(REFRESH_TOKEN: string): Promise<Progress> {
  const { client, ClientId } = await connect();
  return client.send(
    new InitiateAuthCommand({ ClientId, AuthFlow: "REFRESH_TOKEN_AUTH", AuthParameters: { REFRESH_TOKEN } }),
  );
}

export async function revoke(Token: string): Promise<void> {
  const { client, ClientId } = await connect();
  await client.send(new RevokeTokenCommand({ ClientId, Token }));
}
