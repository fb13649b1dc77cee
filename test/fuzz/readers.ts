// Each reader has samples, and a `read` that may refuse its input in the documented way, and must not fail otherwise.
import { readdirSync, readFileSync } from "node:fs";
import { EnvelopeError, Unreadable } from "../../packages/core/envelope.ts";
import { openMime } from "../../packages/core/mime.ts";
import { checkEnvelope, replyEnvelope, resultOf } from "../../packages/core/request.ts";
import { openSoap } from "../../packages/core/soap.ts";
import { readTable } from "../../packages/layouts/table.ts";
import { kindsOf } from "../../packages/pipeline/https/exchange.ts";
import { loaders } from "../../packages/pipeline/loaders/index.ts";
import { builtInProfiles, findProfile } from "../../packages/profiles/index.ts";
import { biographyForm, serviceForm } from "../../packages/school-health/forms.ts";
import { validate } from "../../packages/validate.ts";
import { flatSamples } from "../built-in-samples.ts";
import { batch, realTime, soapText, usernameToken } from "../core-requests.ts";

const today = "2026-03-20";
const filesIn = (folder) =>
  readdirSync(folder, { withFileTypes: true }).flatMap((each) => (each.isFile() ? each.name : []));

const x12 = [["hipaa", ""], ...builtInProfiles.map(({ name }) => [name, name])]
  .filter(([, folder]) => !folder || readdirSync("test/samples").includes(folder))
  .flatMap(([profile, folder]) =>
    filesIn(`test/samples/${folder}`).map((fileName) => ({
      name: `${profile} ${fileName}`,
      bytes: readFileSync(`test/samples/${folder}/${fileName}`),
      read: (bytes) => validate(bytes, { profile: findProfile(profile), fileName, today }),
    })),
  )
  .filter(({ bytes }) => bytes.toString("latin1", 0, 3) === "ISA");

const flat = flatSamples.map(({ profile, fileName, path }) => ({
  name: `${profile.name} ${fileName}`,
  bytes: readFileSync(path),
  read: (bytes) => validate(bytes, { profile, fileName, today }),
}));

const formOf = (kind) => loaders.find((loader) => loader.kind === kind).form;
const tables = [
  ...["members", "member-spans", "providers", "rates"].map((kind) => [
    `test/samples/example/iehp/${kind}.csv`,
    formOf(kind),
  ]),
  ...["benefits", "accumulators"].map((kind) => [`test/samples/eligibility/${kind}.csv`, formOf(kind)]),
  ["docs/templates/bio.csv", biographyForm],
  ["docs/templates/services.csv", serviceForm],
  ["docs/templates/entries.csv", findProfile("ny-alp").uploads[0].form],
].map(([path, form]) => ({
  name: path.split("/").at(-1),
  bytes: readFileSync(path).subarray(0, 2000),
  async read(bytes) {
    for await (const _ of readTable([bytes], form));
  },
}));

const agreement = {
  senderIds: ["SUBMITTER01"],
  receiverIds: ["PAYER01"],
  modes: ["RealTime", "Batch"],
  kinds: kindsOf(findProfile("hipaa")),
};

const opening = (open, contentType) => (body) => {
  let opened = null;
  try {
    opened = open({ contentType, body });
    checkEnvelope(opened, agreement);
  } catch (error) {
    if (opened && error instanceof EnvelopeError) opened.reply(replyEnvelope(opened, resultOf(error), today));
    else if (!(error instanceof Unreadable)) throw error;
  }
};

const inquiry = readFileSync("test/samples/270-real-time.270", "utf8");
const PayloadID = "f81d4fae-7dec-11d0-a765-00a0c91e6bf6";
const parts = (list) =>
  `${list.map(([headers, content]) => `--B\r\n${headers}\r\n\r\n${content}\r\n`).join("")}--B--\r\n`;
const included = '<x:Include xmlns:x="http://www.w3.org/2004/08/xop/include" href="cid:p"/>';
const submission = (Payload) =>
  soapText("BatchSubmission", { ...batch(inquiry, { PayloadID }), Payload }, usernameToken("a", "b"));

const envelopes = [
  [
    "soap",
    openSoap,
    "application/soap+xml",
    soapText("RealTimeRequest", realTime(inquiry, { PayloadID }), usernameToken("a", "b")),
  ],
  ["soap-batch", openSoap, "application/soap+xml", submission(Buffer.from(inquiry).toString("base64"))],
  [
    "mtom",
    openSoap,
    'multipart/related; boundary=B; type="application/xop+xml"',
    parts([
      ["Content-ID: <r>", submission(included)],
      ["Content-ID: <p>", inquiry],
    ]),
  ],
  [
    "mime",
    openMime,
    "multipart/form-data; boundary=B",
    parts(
      Object.entries(batch(inquiry, { PayloadID })).map(([name, value]) => [
        `Content-Disposition: form-data; name="${name}"`,
        value,
      ]),
    ),
  ],
].map(([name, open, contentType, text]) => ({ name, bytes: Buffer.from(text), read: opening(open, contentType) }));

export const readers = { x12, flat, tables, envelopes };
