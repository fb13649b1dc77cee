import { randomBytes } from "node:crypto";
import { AdminSetUserPasswordCommand, CognitoIdentityProviderClient } from "@aws-sdk/client-cognito-identity-provider";
import { keptSecret } from "../credentials.ts";
import { clientSettings } from "../environment.ts";
import type { Home } from "../home.ts";
import { Operator } from "../operator.ts";
import type { Outputs } from "../outputs.ts";
import { LOCAL_USERS } from "./roles.ts";

/** They are ordinary users of the stack's pool, made on the emulator. It asks for a second factor only once there is one. */
export async function addLocalUsers(home: Home, endpoint: string, outputs: Outputs): Promise<void> {
  const settings = clientSettings(endpoint);
  const [operator, cognito] = [new Operator(outputs, settings), new CognitoIdentityProviderClient(settings)];
  for (const [Username, roles] of Object.entries(LOCAL_USERS)) {
    await operator.ask("user", { name: Username, email: `${Username}@payer.example`, roles: [...roles] });
    const Password = (
      await keptSecret(home.consolePassword(Username), () => `Pg-1${randomBytes(12).toString("hex")}\n`)
    ).trim();
    await cognito.send(
      new AdminSetUserPasswordCommand({ UserPoolId: outputs.ConsoleUserPool, Username, Password, Permanent: true }),
    );
  }
}
