import { payerClaimNumber } from "../../../claims/entry.ts";
import type { TableForm } from "../../../layouts/table.ts";
import { kindOfUpload } from "../../../profiles/uploads.ts";
import { biographyForm, type Submitted, serviceForm } from "../../../school-health/forms.ts";
import { archiveKeys } from "../../../store/archive.ts";
import type { Worklist } from "../../../store/worklists.ts";
import { Spool } from "../../../x12/spool.ts";
import type { Parties } from "../../gateway.ts";
import { answerTable, isTesting } from "../../uploaded-table.ts";
import { arrivalFor } from "../publishing.ts";
import type { Run, Workflow } from "../workflow.ts";

/** A cycle holds all of a district's rows in memory. */
const MOST_ROWS = 100_000;

/** Each item is a transmission's number, a space, and "biographies" or "services". */
export const uploadsOf = ({ plan, partner }: Parties): Worklist => ({
  name: "school-uploads",
  plan: plan.id,
  partner: partner.id,
});

async function answer(run: Run): Promise<void> {
  const arrival = await arrivalFor(run);
  const { store, transmission, profile, identifiers } = arrival;
  const { number, fileName } = transmission;
  const isOfServices = kindOfUpload(profile.uploads, fileName, identifiers)?.form === serviceForm;
  const [name, form]: [string, TableForm] = isOfServices ? ["services", serviceForm] : ["biographies", biographyForm];
  const kept = new Spool();
  try {
    await answerTable(arrival, { name, form, mostRows: MOST_ROWS }, async (table) => {
      let acceptedRows = 0;
      for await (const { row: read } of table.attempts()) {
        const place = { number: payerClaimNumber(number, { ordinal: table.rowCount }), line: read.line };
        const submitted: Submitted<object> = read.problems
          ? { ...place, row: read.legible ?? {}, problem: read.problems.map(({ message }) => message).join(" ") }
          : { ...place, row: read.row };
        if (!read.problems) acceptedRows++;
        kept.write(`${JSON.stringify(submitted)}\n`);
      }
      const isTest = isTesting(arrival, name);
      if (!isTest && !table.refused && kept.size > 0) {
        await store.archive.write(archiveKeys.register(number, name), kept.read());
        await store.worklists.add(uploadsOf(arrival), [`${number} ${name}`]);
      }
      return { acceptedRows, isTest };
    });
  } finally {
    kept.close();
  }
}

/** Tells a district at once which rows cannot be read, and keeps all of them for the next cycle. */
export const schoolUpload: Workflow = { name: "school-upload", phases: [{ work: answer }] };
