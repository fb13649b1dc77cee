import { basic, fieldsOfForm, form, realTime, soap, soapText, usernameToken } from "../core-requests.ts";

/** Each sends an inquiry by one route as a partner, and gives the text of the reply. */
export const routesOf = ({ post, passwordOf }, partner, envelope = {}) => ({
  x12: async (x12) =>
    String(
      (
        await post("/x12", {
          contentType: "application/edi-x12",
          body: Buffer.from(x12),
          authorization: basic(partner, passwordOf(partner)),
        })
      ).body,
    ),
  soap: async (x12) =>
    String(
      (
        await post(
          "/core/soap",
          soap(soapText("RealTimeRequest", realTime(x12, envelope), usernameToken(partner, passwordOf(partner)))),
        )
      ).body,
    ),
  mime: async (x12) => JSON.stringify(await formTo({ post, passwordOf }, partner, realTime(x12, envelope))),
});

export async function formTo({ post, passwordOf }, UserName, fields) {
  return fieldsOfForm(await post("/core/mime", await form({ ...fields, UserName, Password: passwordOf(UserName) })));
}
