import { z } from "zod";
import { Listing, type Seeking } from "../../explanation/listing.ts";
import { maskedFinding } from "../../explanation/masking.ts";
import * as guides from "../../guides/index.ts";
import { momentIn } from "../../partners/time-zone.ts";
import { isFlatFileKind } from "../../profiles/flat-files.ts";
import { findProfile } from "../../profiles/index.ts";
import { kindOfUpload } from "../../profiles/uploads.ts";
import { archiveKeys } from "../../store/archive.ts";
import { unwrap } from "../../wrappers/unwrap.ts";
import { WrapperError } from "../../wrappers/wrapper.ts";
import type { Finding } from "../../x12/finding.ts";
import { uploadOf } from "../acknowledging.ts";
import { codeSetsFor } from "../code-lists.ts";
import { partiesIn } from "../gateway.ts";
import { checkOffline } from "../offline.ts";
import { totalsOf } from "../outcome.ts";
import type { Source } from "../source.ts";
import { upload } from "./downloads.ts";
import { EDI, endpoint, found, note, Objection, type Visit, word } from "./endpoint.ts";
import { number, ownTransmission } from "./transmissions.ts";

const PAGE_FINDINGS = 25;
/** The report has the rest. */
const MOST_FINDINGS = 30_000;

async function findingsOf({ store: { archive } }: Visit, number: string): Promise<Finding[]> {
  const findings: Finding[] = [];
  for (const key of [archiveKeys.findings(number), archiveKeys.laterFindings(number)]) {
    for await (const finding of (await archive.has(key)) ? archive.eachLine<Finding>(key) : [])
      if (findings.push(finding) === MOST_FINDINGS) return findings;
  }
  return findings;
}

async function pageOf(source: Source, findings: readonly Finding[], seeking: Seeking, reveals: boolean) {
  const listing = new Listing(findings, seeking, reveals);
  let fault: string | undefined;
  try {
    for await (const file of unwrap(source.read(), source)) {
      await listing.read(file, Object.values(guides));
      if (listing.hasMore) break;
    }
  } catch (error) {
    if (!(error instanceof WrapperError)) throw error;
    fault = error.message;
  }
  const shown = (n: number) => findings.slice(n, n + 1).map((finding) => (reveals ? finding : maskedFinding(finding)));
  const lines = listing.lines.map((line) => ({ ...line, findings: line.findings.slice(0, 10).flatMap(shown) }));
  return { lines, target: listing.target, hasMore: listing.hasMore, fault };
}

const place = z.int().nonnegative().optional();
const seeking = { index: place, finding: place, unit: place };

export const findings = endpoint(
  EDI,
  { number, from: z.int().nonnegative().default(0) },
  async ({ number, from }, visit) => {
    await ownTransmission(visit, number);
    await note(visit, { action: "viewed the findings", file: number });
    const all = await findingsOf(visit, number);
    return { total: all.length, findings: all.slice(from, from + PAGE_FINDINGS).map(maskedFinding) };
  },
);

export const filePage = endpoint(
  EDI,
  { number, ...seeking, reveal: z.boolean().default(false) },
  async (input, visit) => {
    const transmission = await ownTransmission(visit, input.number);
    const { number } = transmission;
    if (!(await visit.store.archive.has(archiveKeys.upload(number))))
      throw new Objection(404, "The upload is not in the archive.");
    await note(visit, { action: input.reveal ? "viewed the file with its SSNs" : "viewed the file", file: number });
    return pageOf(uploadOf({ ...visit, transmission }), await findingsOf(visit, number), input, input.reveal);
  },
);

/** Does what `payergate check` does, with the plan's code lists. Nothing is kept. */
export const check = endpoint(EDI, { file: upload, profile: word, ...seeking }, async (input, visit) => {
  const { store, plan, now } = visit;
  const own = partiesIn(visit, plan).find(({ profile }) => profile.name === input.profile)?.profile;
  const profile = found(input.profile === "hipaa" ? findProfile("hipaa", visit.profiles) : own, "profile");
  const { name: fileName, base64 } = input.file;
  const kind = kindOfUpload(profile.uploads, fileName, profile.identifiers);
  if (kind?.workflow && !isFlatFileKind(kind))
    throw new Objection(400, `A file of ${kind.title} can be answered only when its partner uploads it.`);
  const bytes = Buffer.from(base64, "base64");
  // The gateway's key is not lent: it would open what the partners of other plans have sent.
  const source = { bytes: bytes.length, read: () => [bytes] };
  const codeSets = await codeSetsFor(store, { plan: plan.id, receivedAt: now });
  const checked = await checkOffline(source, {
    profile,
    fileName,
    codeSets,
    respond: false,
    moment: momentIn(plan.timeZone, new Date(now)),
  });
  try {
    const all: Finding[] = [];
    for (const finding of checked.findings()) if (all.push(finding) === 500) break;
    return { ...totalsOf(checked.outcome), findings: all, page: await pageOf(source, all, input, true) };
  } finally {
    checked.close();
  }
});
