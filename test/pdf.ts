import { buffer } from "node:stream/consumers";
import { promisify } from "node:util";
import { extractText } from "unpdf";
import yauzl from "yauzl";

/** The words on each page, as another library reads them. */
export const pagesOf = async (pdf) =>
  (await extractText(new Uint8Array(pdf))).text.map((page) => page.replace(/\s+/g, " "));

/** The contents of a zip archive by name. */
export async function unzipped(bytes) {
  const zip = await promisify(yauzl.fromBuffer)(bytes);
  const entries = [];
  await new Promise((done) => zip.on("entry", (entry) => entries.push(entry)).on("end", done));
  const open = promisify(zip.openReadStream.bind(zip));
  return Object.fromEntries(
    await Promise.all(entries.map(async (entry) => [entry.fileName, await buffer(await open(entry))])),
  );
}
