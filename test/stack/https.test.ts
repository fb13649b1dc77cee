import { readFileSync } from "node:fs";
import { CloudFormation } from "@aws-sdk/client-cloudformation";
import { generate } from "selfsigned";
import { describe, expect, test } from "vitest";
import { clientSettings } from "../../packages/local/environment.ts";
import { ASK, basic, batch, realTime, retrieval, sha1, soap, soapText } from "../core-requests.ts";
import { inquiryFile, subscriber } from "../eligibility.ts";
import { added, enrollmentFile } from "../enrollment-file.ts";
import { certificateOf, curl, https, post, postForm, soapClient } from "./harness/https.ts";
import {
  archived,
  claimsOf,
  deployedStore,
  eventually,
  freshClaims,
  freshControlNumber,
  freshId,
  freshInquiries,
  gateway,
  inquiryStatuses,
  Partner,
  s3,
  sandbox,
  sandbox2,
  segments,
  temporaryFile,
  written,
} from "./harness/index.ts";

const decoded = (base64) => String(Buffer.from(base64, "base64"));

/** Asks until there is something. */
const ready = (ask) =>
  eventually(async () => {
    const reply = await ask();
    expect(reply.ErrorMessage).not.toContain("Ask again later");
    return reply;
  });

test("a member whom an 834 enrols is eligible to a SOAP client, to curl and in a batch, but not in a test", async () => {
  const id = freshId().replace("-", "");
  await new Partner("sponsor").send(
    enrollmentFile([added(id, { name: "VOSSBERG*INA" })], { controlNumber: freshControlNumber() }),
  );
  const patients = [subscriber(`VOSSBERG*INA****MI*${id}`, "DMG*D8*19800214")];
  const x12 = inquiryFile(patients, { number: freshControlNumber() });
  const { call } = await soapClient(sandbox);

  const bySoap = await call("RealTimeTransaction", realTime(x12));
  const byCurl = await curl(
    "--user",
    `sandbox:${sandbox.password}`,
    "--data-binary",
    `@${temporaryFile("a.270", x12)}`,
    https.x12,
  );
  const parts = Object.entries({ ...realTime(x12), UserName: sandbox.id, Password: sandbox.password });
  const byForm = await curl(...parts.flatMap(([name, value]) => ["--form-string", `${name}=${value}`]), https.mime);
  const { PayloadID } = await call("BatchSubmitTransaction", {
    ...batch(x12),
    Payload: Buffer.from(x12).toString("base64"),
  });
  const results = await ready(() => call("BatchResultsRetrievalTransaction", retrieval(ASK[271], { PayloadID })));
  const tested = await call("RealTimeTransaction", realTime(inquiryFile(patients, { usage: "T" })));

  for (const { PayloadType } of [bySoap, results]) expect(PayloadType).toBe("X12_271_Response_005010X279A1");
  for (const answer of [bySoap.Payload, byCurl.stdout, /ISA\*.*/s.exec(byForm.stdout)[0], decoded(results.Payload)]) {
    expect(segments(answer, "EB")[0][1]).toBe("1");
    expect(written(answer, "NM1", "AAA").at(-1)).toBe(`NM1*IL*1*VOSSBERG*INA****MI*${id}`);
  }
  expect(segments(tested.Payload, "AAA", "EB").map((segment) => segment[3])).toEqual(["75"]);
});

describe("real time", () => {
  test("a SOAP client is told of its own claim as often as it asks, and another partner is not", async () => {
    const member = freshId();
    await sandbox.send(claimsOf(member, [freshId()]));
    const { call } = await soapClient(sandbox);
    const fields = realTime(freshInquiries([{ member }]));
    const others = realTime(freshInquiries([{ member }], { sender: "SUBMITTER02" }), { SenderID: "SUBMITTER02" });

    const replies = [await call("RealTimeTransaction", fields), await call("RealTimeTransaction", fields)];
    const foreign = await postForm(sandbox2, others);

    for (const reply of replies) {
      expect(reply).toMatchObject({
        ErrorCode: "Success",
        PayloadType: "X12_277_Response_005010X212",
        PayloadID: fields.PayloadID,
      });
      expect(inquiryStatuses(reply.Payload)).toEqual({ Q1: ["A2:20"] });
    }
    expect(inquiryStatuses(foreign.Payload)).toEqual({ Q1: ["A4:35"] });
  });

  test("curl posts raw X12 with a certificate alone, and both ways are archived", async () => {
    const x12 = freshInquiries([{ member: freshId() }], { sender: "NEWCOMER01", usage: "T" });
    const { certificate, key } = new Partner("newcomer").files.clientCertificate;

    const { stdout } = await curl(
      "--cert",
      certificate,
      "--key",
      key,
      "--data-binary",
      `@${temporaryFile("a.276", x12)}`,
      https.x12,
    );

    expect(inquiryStatuses(stdout)).toEqual({ Q1: ["A4:35"] });
    const { Contents } = await s3.listObjectsV2({
      Bucket: gateway.outputs.ArchiveBucket,
      Prefix: "https/real-time/example/newcomer/",
    });
    expect(await Promise.all(Contents.map(({ Key }) => archived(Key)))).toEqual(expect.arrayContaining([x12, stdout]));
  });

  test("a profile that asks for a certificate takes no password in its place", async () => {
    const clinic = new Partner("carefirst-clinic");
    const message = { body: readFileSync("test/samples/carefirst/inquiry.270") };

    const certified = await post(https.x12, message, certificateOf(clinic));
    const byPassword = await post(https.x12, message, { auth: `${clinic.id}:${clinic.password}` });

    expect(segments(String(certified.body), "GS")[0]).toMatchObject({ 1: "HB", 8: "004010X092A1" });
    expect(byPassword.status).toBe(401);
  });

  test("the deployed API has the route too", async () => {
    const { StackResources } = await new CloudFormation(clientSettings(gateway.endpoint)).describeStackResources({
      StackName: "PayerGate",
    });
    const { PhysicalResourceId: api } = StackResources.find(({ LogicalResourceId }) =>
      /^GatewayHttpsApi[\dA-F]{8}$/.test(LogicalResourceId),
    );

    const reply = await fetch(`${gateway.endpoint}/_aws/execute-api/${api}/$default/x12`, {
      method: "POST",
      headers: { authorization: basic(sandbox.id, sandbox.password) },
      body: freshInquiries([{ member: freshId() }]),
    });

    expect(inquiryStatuses(await reply.text())).toEqual({ Q1: ["A4:35"] });
  });
});

describe("batch", () => {
  test("by MTOM it is submitted twice as one, acknowledged, answered and confirmed", async () => {
    const { client, call } = await soapClient(sandbox);
    const x12 = freshInquiries([{ member: freshId() }, { member: freshId() }]);
    const fields = batch(x12);
    const { PayloadID } = fields;
    const attached = {
      ...fields,
      Payload: { $xml: '<Include xmlns="http://www.w3.org/2004/08/xop/include" href="cid:x12"/>' },
    };
    const attachments = [
      { mimetype: "application/octet-stream", contentId: "x12", name: "x12", body: Buffer.from(x12) },
    ];
    client.wsdl.options.parseReponseAttachments = client.httpClient.options.parseReponseAttachments = true;

    const receipt = await call("BatchSubmitTransaction", attached, { attachments });
    const again = await postForm(sandbox, fields);
    const plain = await soapClient(sandbox);
    const acknowledgement = await ready(() =>
      plain.call("BatchSubmitAckRetrievalTransaction", retrieval(ASK[999], { PayloadID })),
    );
    const results = await ready(() =>
      call("BatchResultsRetrievalTransaction", retrieval(ASK[277], { PayloadID }), { forceMTOM: true }),
    );
    const answer = String(client.lastResponseAttachments.parts[0].body);
    const confirmed = await plain.call("BatchResultsAckSubmitTransaction", retrieval(ASK.confirm, { PayloadID }));

    for (const reply of [receipt, again]) {
      expect(reply).toMatchObject({ ErrorCode: "Success", PayloadType: "X12_BatchReceiptConfirmation", PayloadID });
      expect(reply.Payload).toBeUndefined();
    }
    expect(written(decoded(acknowledgement.Payload), "AK9")).toEqual(["AK9*A*1*1*1"]);
    expect(results).toMatchObject({
      PayloadType: "X12_277_Response_005010X212",
      CheckSum: sha1(answer),
      PayloadLength: answer.length,
    });
    expect(inquiryStatuses(answer)).toEqual({ Q1: ["A4:35"], Q2: ["A4:35"] });
    expect(confirmed.PayloadType).toBe("X12_Response_ConfirmReceiptReceived");
    const transmissions = [];
    for await (const { fileName } of (await deployedStore()).transmissions.history({ partner: "sandbox" }))
      transmissions.push(fileName);
    expect(transmissions.filter((name) => name.startsWith(PayloadID))).toHaveLength(1);
    expect(await postForm(sandbox, batch(`${x12}\n`, { PayloadID }))).toMatchObject({ ErrorCode: "PayloadIDIllegal" });
    const foreign = await postForm(sandbox2, retrieval(ASK[277], { PayloadID, SenderID: "SUBMITTER02" }));
    expect(foreign.PayloadType).toBe("X12_005010_Response_NoBatchResultsFile");
  });

  test("a new PayloadID fetches the earliest results until they are confirmed", async () => {
    const ask = (fields) => postForm(sandbox2, { ...fields, SenderID: "SUBMITTER02" });
    const { PayloadID } = await ask(batch(freshInquiries([{}], { sender: "SUBMITTER02" })));

    const fetched = [
      await ready(() => ask(retrieval(ASK[277]))),
      await ask(retrieval(ASK[277])),
      await ask(retrieval(ASK[999])),
    ];
    await ask(batch(fetched[2].Payload, { PayloadType: ASK.confirm, PayloadID }));

    expect(fetched.map((reply) => reply.PayloadID)).toEqual([PayloadID, PayloadID, PayloadID]);
    expect((await ask(retrieval(ASK[277]))).PayloadType).toBe("X12_005010_Response_NoBatchResultsFile");
    expect((await ask(retrieval(ASK[999]))).PayloadType).toBe("X12_005010_Response_NoBatchAckFile");
  });

  test("claims, another's sender id and what is not X12 are each refused in their own way, and have no results", async () => {
    const answersTo = async (payload) => {
      const { PayloadID } = await postForm(sandbox, batch(payload));
      const results = await ready(() => postForm(sandbox, retrieval(ASK[277], { PayloadID })));
      expect(results.ErrorMessage).toContain("has no results");
      return postForm(sandbox, retrieval(ASK[999], { PayloadID }));
    };

    const claims = await answersTo(freshClaims());
    const foreign = await answersTo(freshInquiries([{}], { sender: "SUBMITTER02" }));
    const text = await answersTo("Dear payer");

    expect(written(claims.Payload, "AK9")).toEqual(["AK9*R*1*1*0*1"]);
    expect([foreign.PayloadType, segments(foreign.Payload, "TA1")[0][5]]).toEqual([
      "X12_TA1_Response_00501X231A1",
      "006",
    ]);
    expect(text).toMatchObject({ ErrorCode: "PayloadIllegal", ErrorMessage: expect.stringContaining("not X12") });
  });
});

describe("refusals", () => {
  const x12 = freshInquiries([{}]);
  const auth = (partner) => ({ auth: `${partner.id}:${partner.password}` });

  test.each([
    ["a wrong password", realTime(x12, { Password: "wrong" }), "Unauthorized", "CoreEnvelopeError"],
    ["another's SenderID", realTime(x12, { SenderID: "SUBMITTER02" }), "SenderIDIllegal", "CoreEnvelopeError"],
    ["a wrong checksum", batch(x12, { CheckSum: sha1("") }), "ChecksumMismatched", "CoreEnvelopeError"],
    ["results that are not there", retrieval(ASK.confirm), "PayloadIDIllegal", "CoreEnvelopeError"],
    ["a faulty ISA", realTime(x12.replace("PAYER01", "PAYER02")), "Success", "X12_TA1_Response_00501X231A1"],
    ["a faulty set", realTime(x12.replace("19800214", "19800230")), "Success", "X12_999_Response_005010X231A1"],
  ])("an envelope with %s is told so", async (_, fields, ErrorCode, PayloadType) => {
    expect(await postForm(sandbox, fields)).toMatchObject({ ErrorCode, PayloadType, PayloadID: fields.PayloadID });
  });

  test("another partner's certificate spoils a right password", async () => {
    expect(await postForm(sandbox, realTime(x12), certificateOf(sandbox2))).toMatchObject({
      ErrorCode: "Unauthorized",
    });
  });

  test.each([
    ["no login", 401, () => post(https.x12, { body: x12 })],
    ["a format that the profile lacks", 403, () => post(https.x12, { body: x12 }, auth(new Partner("1234")))],
    ["what is not X12", 400, () => post(https.x12, { body: "Dear payer" }, auth(sandbox))],
    ["a body over 4 MiB", 413, () => post(https.mime, { body: Buffer.alloc(4 * 1024 ** 2 + 1) })],
    ["an unknown path", 404, () => post(`${https.url}/claims`, { body: x12 })],
    ["a DTD", 400, () => post(https.soap, soap(`<!DOCTYPE e>${soapText("RealTimeRequest", realTime(x12))}`))],
  ])("%s gets the status %i", async (_, status, send) => {
    expect((await send()).status).toBe(status);
  });

  test("a certificate that the authority has not signed gets no further than TLS", async () => {
    const { cert, private: key } = await generate([{ name: "commonName", value: "sandbox" }], {
      keyType: "ec",
      algorithm: "sha256",
    });

    const outcome = await post(https.x12, { body: x12 }, { cert, key, ...auth(sandbox) }).catch((error) => error);

    expect(outcome.status).toBe(403);
  });
});
