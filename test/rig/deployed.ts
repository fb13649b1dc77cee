import { SFN } from "@aws-sdk/client-sfn";
import { clientSettings } from "../../packages/local/environment.ts";
import { momentIn } from "../../packages/partners/time-zone.ts";
import { operator, postToApi, tokensOf, userWith } from "../stack/harness/console.ts";
import { https, post } from "../stack/harness/https.ts";
import { deployedStore, eventually, gateway, Partner, untilIdle } from "../stack/harness/index.ts";
import { conveniences, EVERY_ROLE } from "./conveniences.ts";

export const sfn = new SFN(clientSettings(gateway.endpoint));

export async function executions() {
  const { stateMachines } = await sfn.listStateMachines({});
  const lists = await Promise.all(stateMachines.map(({ stateMachineArn }) => sfn.listExecutions({ stateMachineArn })));
  return lists.flatMap((list) => list.executions);
}

const untilNoneRuns = () =>
  eventually(async () => {
    if ((await executions()).some(({ status }) => status === "RUNNING"))
      throw new Error("A workflow is still running.");
  });

/** The same as `openWorld`, on the deployed stack and through its front doors. */
export async function deployedWorld() {
  const store = await deployedStore();
  const { AccessToken } = await tokensOf(await userWith(EVERY_ROLE));
  async function ask(name, input = {}) {
    const result = await operator.ask(name, input);
    if (name === "confirmAudit" || name === "startRuns") await untilNoneRuns();
    return result;
  }
  return conveniences({
    ...{ store, ask, untilIdle, today: momentIn("America/Chicago", new Date()).date },
    passwordOf: (id) => new Partner(id).password,
    async upload(partner, fileName, content) {
      const { transmission } = await new Partner(partner, await ask("folders", { partner, fileName })).send(
        content,
        fileName,
      );
      // The report comes a moment before the totals.
      await eventually(async () => {
        if ((await store.transmissions.require(transmission)).stage !== "answered")
          throw new Error("It is not answered.");
      });
      return transmission;
    },
    run: (workflow, plan, date) =>
      ask("startRuns", { workflow, plan, date: date.replace(/(....)(..)/, "$1-$2-"), early: true }),
    keep: (content) => operator.upload(() => [content]),
    post: (path, { authorization, ...message }) =>
      post(new URL(path, https.soap), message, {
        headers: { "content-type": message.contentType, ...(authorization && { authorization }) },
      }),
    view: (name, input) => postToApi(name, input, AccessToken),
  });
}
