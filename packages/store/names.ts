// The stack is built from these lists, and the functions find its parts by them.

/** The table's secondary indexes. */
export const INDEXES = [1, 2, 3] as const;
export const indexName = (index: number): string => `index${index}`;

/** Each has a queue and a worker. */
export const SUBJECTS = ["claims", "status", "eligibility", "remittance", "relay", "enrollment"] as const;
export type SubjectName = (typeof SUBJECTS)[number];

/** Those that answer an upload which is not X12. */
export const UPLOAD_WORKFLOWS = ["flat-file", "manifest", "reject-removal", "school-upload", "entries"] as const;

/** Those that have a calendar. */
export const SCHEDULED_WORKFLOWS = [
  "housekeeping",
  "validity",
  "reminders",
  "encounters",
  "enrollment",
  "rosters",
  "capitation",
  "duplicates",
  "reject-report",
  "reject-warning",
  "school-health",
  "entry-extract",
  "pended-claims",
  "sweep",
] as const;

/** Each has a state machine. */
export const WORKFLOWS = [...UPLOAD_WORKFLOWS, ...SCHEDULED_WORKFLOWS, "audit", "audit-confirmation"] as const;
export type WorkflowName = (typeof WORKFLOWS)[number];

/** Each has a metric and an alarm, whose description this is. */
export const TROUBLES = {
  PgpKeyUnusable:
    "A partner did not get a scheduled file, because its pgpPublicKey is missing, damaged, expired or revoked. The workflow function's log names it. Deploy a sound key, and run the job again.",
  RosterIncomplete:
    "A provider or some members were left out of the rosters. The workflow function's log says why: two providers of one login have the same code, or member ids do not fit the layout.",
  CapitationExceptions:
    "Some enrolled members were not paid for, because no amount could be worked out. exceptions.csv in the run's hand-off says why. Load what is missing, and the next run makes up for it.",
  UploadUnanswered:
    "The daily sweep found an upload that was never answered, and has sent it to intake again. The workflow function's log names its partner. If it stays unanswered, read intake's log.",
  MailRefused:
    "SES refused an e-mail to a partner, whose answer went out regardless. Check that the sender is verified and the account is out of the SES sandbox.",
  RealTimeUnavailable:
    "A real-time inquiry was told to try again, because DynamoDB or S3 failed or was slow. The https function's log names the error.",
  HttpsFailed:
    "An HTTPS request could not be handled, and its sender was told to send it again. Read the https function's log.",
  TerminationsHeld:
    "A full 834 leaves out too many members, who are still covered. The workflow function's log names it: ask its sponsor, and see `payergate audit`.",
} as const;
export type Trouble = keyof typeof TROUBLES;
