import type { ClaimRecord } from "../../claims/record.ts";
import { ADEQUACY_HEADINGS, adequacyRows, serviceMonthsOf } from "../../claims/validity/adequacy.ts";
import type { EncounterStandards } from "../../claims/validity/standards.ts";
import { VALIDITY_HEADINGS, validityOf, validityRow } from "../../claims/validity/validity.ts";
import { type CsvRow, csvLines } from "../../layouts/csv.ts";
import { kindOfUpload } from "../../profiles/uploads.ts";
import { archiveKeys } from "../../store/archive.ts";
import { weekdayOf } from "../../x12/calendar.ts";
import type { Parties } from "../gateway.ts";
import { claims } from "../subject.ts";
import { countMembers, membershipOf } from "./membership.ts";
import { publish } from "./publishing.ts";
import { forEachPartner, type Run, type Workflow } from "./workflow.ts";

const MONDAY = 1;

/** An answered transmission, with the number of production claims in it. */
interface Upload {
  readonly number: string;
  readonly fileName: string;
  readonly size: number;
}

/** Those received up to the end of the run's day. A misnamed file was never taken, and is left out, as is one that retention has deleted. */
async function uploadsOf({ store, date }: Run, { partner, plan, profile, identifiers }: Parties): Promise<Upload[]> {
  const uploads: Upload[] = [];
  for await (const transmission of store.transmissions.history({ partner: partner.id })) {
    const { number, fileName, moment, tallies = [] } = transmission;
    if (moment.date > date) break;
    const production = tallies.filter(({ kind, production }) => production && kind.startsWith("837"));
    const counts =
      transmission.plan === plan.id && production.length > 0 && kindOfUpload(profile.uploads, fileName, identifiers);
    if (counts && (await store.archive.has(archiveKeys.manifest(number))))
      uploads.push({ number, fileName, size: production.reduce((sum, { units }) => sum + units, 0) });
  }
  return uploads;
}

async function* claimsIn({ store: { archive } }: Run, uploads: readonly Upload[]): AsyncGenerator<ClaimRecord> {
  for (const { number } of uploads) {
    const key = archiveKeys.register(number, claims.name);
    if (!(await archive.has(key))) continue;
    for await (const claim of archive.eachLine<ClaimRecord>(key)) if (claim.production) yield claim;
  }
}

async function validityRows(run: Run, uploads: readonly Upload[], standards: EncounterStandards): Promise<CsvRow[]> {
  const byName = new Map<string, Upload[]>();
  for (const upload of uploads) byName.set(upload.fileName, [...(byName.get(upload.fileName) ?? []), upload]);
  const rows: CsvRow[] = [];
  for (const [fileName, namesakes] of byName) {
    const size = namesakes.reduce((sum, upload) => sum + upload.size, 0);
    const counts = await validityOf(() => claimsIn(run, namesakes), size);
    rows.push(
      validityRow({ fileName, uploads: namesakes.length, refused: size - counts.records, ...counts }, standards),
    );
  }
  return rows;
}

async function report(run: Run, parties: Parties): Promise<void> {
  const { partner, profile, identifiers } = parties;
  const { encounterStandards: standards } = profile;
  if (!standards) return;
  const nameOf = (report: string) => `${partner.id}_${report}_${run.date}.csv`;
  const uploads = await uploadsOf(run, parties);
  await publish(
    run,
    parties,
    nameOf("validity"),
    csvLines(VALIDITY_HEADINGS, await validityRows(run, uploads, standards)),
  );

  const months = await serviceMonthsOf(claimsIn(run, uploads), await membershipOf(run, parties), run.date);
  const rows = months.flatMap((month) => adequacyRows(month, standards, identifiers.providerType ?? "", run.date));
  await publish(run, parties, nameOf("adequacy"), csvLines(ADEQUACY_HEADINGS, rows));
}

/** Tells each partner how all its production encounters so far measure up to its profile's standards. */
export const validity: Workflow = {
  name: "validity",
  isDue: (date) => weekdayOf(date) === MONDAY,
  involves: ({ profile }) => profile.encounterStandards !== undefined,
  phases: [countMembers, forEachPartner(report)],
};
