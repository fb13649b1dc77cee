import { audit, auditConfirmation } from "./audit.ts";
import { capitation } from "./capitation/index.ts";
import { duplicates } from "./duplicates.ts";
import { encounters } from "./encounters/index.ts";
import { enrollmentFiles } from "./enrollment-files.ts";
import { entryExtract, entryUpload } from "./entries.ts";
import { flatFile } from "./flat-file.ts";
import { housekeeping } from "./housekeeping.ts";
import { manifest } from "./manifest.ts";
import { pendedClaims } from "./pended-claims.ts";
import { rejectRemoval } from "./rejects/removal.ts";
import { rejectReport, rejectWarning } from "./rejects/reports.ts";
import { reminders } from "./reminders.ts";
import { rosters } from "./rosters/index.ts";
import { schoolHealth } from "./school-health/index.ts";
import { schoolUpload } from "./school-health/upload.ts";
import { sweep } from "./sweep.ts";
import { validity } from "./validity.ts";
import type { Workflow } from "./workflow.ts";

export const workflows: readonly Workflow[] = [
  audit,
  auditConfirmation,
  capitation,
  duplicates,
  encounters,
  enrollmentFiles,
  entryExtract,
  entryUpload,
  flatFile,
  housekeeping,
  manifest,
  pendedClaims,
  rejectRemoval,
  rejectReport,
  rejectWarning,
  reminders,
  rosters,
  schoolHealth,
  schoolUpload,
  sweep,
  validity,
];
