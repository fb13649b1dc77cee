import { Lambda } from "@aws-sdk/client-lambda";
import { clientSettings } from "../../../packages/local/environment.ts";

/** What a gateway's functions find in their environment. The gateway is as `payergate status --json` describes it. */
export async function resourcesOf({ endpoint, outputs }) {
  const lambda = new Lambda(clientSettings(endpoint));
  return (await lambda.getFunctionConfiguration({ FunctionName: outputs.OperationsFunction })).Environment.Variables;
}

/** `around(call, send)` wraps every AWS call of a store. `call` has `service`, `command` and `input`, and `send` may be given another input. */
export function settingsWith({ endpoint }, around) {
  const watch =
    (next, { clientName, commandName }) =>
    (request) =>
      around({ service: clientName, command: commandName, input: request.input }, (input = request.input) =>
        next({ ...request, input }),
      );
  return { ...clientSettings(endpoint), plugin: { applyToStack: (stack) => stack.add(watch, { step: "initialize" }) } };
}
