import { createHash, randomUUID } from "node:crypto";
import type { z } from "zod";
import { COVERAGE } from "../../members/member.ts";
import { certificateCover, certificateReport } from "../../members/records/certificate.ts";
import { certificates, temporaryAddresses } from "../../members/records/entered.ts";
import type { Values } from "../../members/records/fields.ts";
import {
  type Circumstances,
  formOf,
  type MemberRecord,
  type RecordKind,
  reviewed,
} from "../../members/records/kind.ts";
import { spansWithin } from "../../members/timeline.ts";
import { allows } from "../../partners/roles.ts";
import { pdfOf } from "../../reports/pdf.ts";
import { archiveKeys } from "../../store/archive.ts";
import { LARGEST_SHEET_BYTES, type Sheet, sheetWrite } from "../../store/member-records.ts";
import { trailWrite } from "../../store/trail.ts";
import { lookupsFor, recordKindsIn } from "../member-records.ts";
import { offset, pieceOf, upload, whole } from "./downloads.ts";
import {
  conflict,
  endpoint,
  entryOf,
  forbidden,
  found,
  note,
  Objection,
  refuseFaults,
  type Visit,
  word,
} from "./endpoint.ts";
import { authorOf, typed, version } from "./member-changes.ts";
import { MEMBERS, memberFor } from "./members.ts";

export const mayView = (roles: Visit["roles"], { viewers }: RecordKind): boolean =>
  allows(roles, { divisions: viewers });
export const mayEdit = (roles: Visit["roles"], { editors = [] }: RecordKind): boolean =>
  allows(roles, { divisions: editors, updates: true });

export async function opened(visit: Visit, id: string, name: string, may = mayView) {
  const kind = found(
    recordKindsIn(visit, visit.plan).find((each) => each.name === name),
    "kind of record",
  );
  if (!may(visit.roles, kind)) throw forbidden();
  const stored = await memberFor(visit, id);
  return { ...stored, kind, sheet: await visit.store.memberRecords.sheet(visit.book, stored.member, name) };
}

export const records = endpoint(MEMBERS, { id: word, kind: word }, async (input, visit) => {
  const { member, kind, sheet } = await opened(visit, input.id, input.kind);
  await note(visit, { action: `viewed ${kind.title.toLowerCase()}`, member: member.id });
  return { version: sheet.version, records: sheet.records };
});

const DOCUMENT = /^(%PDF-|\x89PNG|\xff\xd8\xff|II\*\0|MM\0\*)/;

async function attach({ store, plan }: Visit, file: z.output<typeof upload> | undefined): Promise<Values> {
  const bytes = Buffer.from(file?.base64 ?? "", "base64");
  refuseFaults({
    document: !DOCUMENT.test(bytes.toString("latin1", 0, 8)) && "Attach a PDF, or a scan as PNG, JPEG or TIFF.",
  });
  const document = createHash("sha256").update(bytes).digest("hex");
  await store.archive.write(archiveKeys.document(plan.id, document), [bytes]);
  return { document, fileName: file?.name };
}

/** A sheet with a record in the place of the one that has its id. */
export function withRecord(sheet: Sheet, visit: Visit, values: Values, id: string = randomUUID()): Sheet {
  const record: MemberRecord = { id, values: { ...values, from: values.from ?? visit.today }, ...authorOf(visit) };
  const records = [record, ...sheet.records.filter((each) => each.id !== id)];
  if (Buffer.byteLength(JSON.stringify(records)) > LARGEST_SHEET_BYTES)
    throw new Objection(400, "The member has no room for more records of this kind.");
  return { ...sheet, records };
}

const saving = { id: word, kind: word, version, record: word.optional(), values: typed, document: upload.optional() };

/** Adds a record, or changes the one that `record` names. */
export const saveRecord = endpoint({ ...MEMBERS, updates: true }, saving, async (input, visit) => {
  const { store, book, today } = visit;
  const { member, version, kind, sheet } = await opened(visit, input.id, input.kind, mayEdit);
  if (sheet.version !== input.version) throw conflict();
  const before =
    input.record === undefined
      ? undefined
      : found(
          sheet.records.find(({ id }) => id === input.record),
          "record",
        ).values;
  if (Object.keys(formOf(kind, !before)).length === 0)
    throw new Objection(400, `${kind.title} cannot be changed in this way.`);
  const circumstances: Circumstances = {
    ...{ member, today, before },
    others: sheet.records.flatMap(({ id, values }) => (id === input.record ? [] : values)),
    ...lookupsFor(store, book, member),
  };
  const review = await reviewed(kind, input.values, circumstances);
  refuseFaults(review.faults);
  const values = { ...review.values, ...(kind.hasDocument && !before && (await attach(visit, input.document))) };

  const deed = {
    action: `${before ? "changed" : "added to"} ${kind.title.toLowerCase()}`,
    member: member.id,
    before,
    after: values,
  };
  const writes = [sheetWrite(book, withRecord(sheet, visit, values, input.record)), trailWrite(entryOf(visit, deed))];
  const edits = kind.effect ? [{ member: kind.effect(values, circumstances), version }] : [];
  if (!(await store.memberChanges.save(book, authorOf(visit), edits, writes))) throw conflict();
  return {};
});

/** A record's attachment, or the certificate that it asks for. */
export const downloadDocument = endpoint(
  MEMBERS,
  { id: word, kind: word, record: word, offset },
  async (input, visit) => {
    const { store, plan, book } = visit;
    const { member, kind, sheet } = await opened(visit, input.id, input.kind);
    const { values } = found(
      sheet.records.find(({ id }) => id === input.record),
      "record",
    );
    const deed = { action: `downloaded from ${kind.title.toLowerCase()}`, member: member.id };
    if (kind !== certificates)
      return pieceOf(
        visit,
        archiveKeys.document(plan.id, found(values.document, "document")),
        values.fileName ?? "document",
        input.offset,
        deed,
      );
    await note(visit, deed);
    const temporary = (await store.memberRecords.sheet(book, member, temporaryAddresses.name)).records.map(
      (each) => each.values,
    );
    const spans = spansWithin(member.timelines[COVERAGE], values.from, values.to);
    return whole(
      "certificate.pdf",
      pdfOf(certificateReport(values), spans, certificateCover(plan.name, member, values, temporary)),
    );
  },
);
