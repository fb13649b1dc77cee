import { z } from "zod";
import { uploadOfBatch } from "./batches.ts";
import { placeOfUpload, type Upload } from "./mailbox.ts";

const record = z.object({
  eventTime: z.iso.datetime({ offset: true }),
  s3: z.object({ object: z.object({ key: z.string(), size: z.number(), versionId: z.string() }) }),
});

function uploadsIn({ eventTime, s3: { object } }: z.infer<typeof record>): Upload[] {
  // Keys are form-encoded.
  const place = placeOfUpload(decodeURIComponent(object.key.replaceAll("+", " ")));
  const arrivedAt = new Date(eventTime).toISOString();
  return place ? [{ ...place, versionId: object.versionId, bytes: object.size, arrivedAt }] : [];
}

const batch = z.object({
  partner: z.string(),
  payloadId: z.guid(),
  transaction: z.string(),
  sha256: z.hash("sha256"),
  bytes: z.number(),
  arrivedAt: z.iso.datetime(),
});

const upload = z.object({
  partner: z.string(),
  path: z.string(),
  versionId: z.string(),
  bytes: z.number(),
  arrivedAt: z.iso.datetime(),
});

/** S3's message about new objects in the mailbox, or ours about a posted batch or a stray file, read as the uploads that it announces. */
export const UploadNotification = z.union([
  z.object({ Records: z.array(record) }).transform(({ Records }) => Records.flatMap(uploadsIn)),
  z.object({ batch }).transform(({ batch }) => [uploadOfBatch(batch)]),
  z.object({ upload }).transform(({ upload }): Upload[] => [upload]),
  z.object({ Event: z.literal("s3:TestEvent") }).transform((): Upload[] => []),
]);

/** Or an operator's wish that a transmission be taken up again. */
export const IntakeMessage = z.union([UploadNotification, z.object({ resume: z.string().regex(/^\d{12}$/) })]);
