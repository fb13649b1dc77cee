import { randomBytes } from "node:crypto";
import { AdminSetUserPasswordCommand, CognitoIdentityProviderClient } from "@aws-sdk/client-cognito-identity-provider";
import { partnersIn, roleOf } from "../../partners/roles.ts";
import { keptSecret } from "../credentials.ts";
import { clientSettings } from "../environment.ts";
import type { Home } from "../home.ts";
import { Operator } from "../operator.ts";
import type { Outputs } from "../outputs.ts";
import { LOCAL_USERS } from "./roles.ts";

/** They are ordinary users of the stack's pool, made on the emulator. It asks for a second factor only once there is one. */
export async function addLocalUsers(
  home: Home,
  endpoint: string,
  outputs: Outputs,
  partners: readonly string[],
): Promise<void> {
  const settings = clientSettings(endpoint);
  const [operator, cognito] = [new Operator(outputs, settings), new CognitoIdentityProviderClient(settings)];
  for (const [Username, all] of Object.entries(LOCAL_USERS)) {
    const roles = all.filter((group) => partnersIn([roleOf(group) ?? []].flat()).every((id) => partners.includes(id)));
    await operator.ask("user", { name: Username, email: `${Username}@payer.example`, roles });
    const Password = (
      await keptSecret(home.consolePassword(Username), () => `Pg-1${randomBytes(12).toString("hex")}\n`)
    ).trim();
    await cognito.send(
      new AdminSetUserPasswordCommand({ UserPoolId: outputs.ConsoleUserPool, Username, Password, Permanent: true }),
    );
  }
}
