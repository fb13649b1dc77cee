import type { RemovalError } from "../../rejects/removal.ts";
import type { RejectPolicy } from "../../rejects/rules.ts";
import { count, date, money, text, totalled } from "../../reports/report.ts";
import type { Identifiers } from "../setting.ts";

/** Three digits. A login such as MCC999 needs no identifier for it. */
export const mccOf = ({ partner = "", mcc = partner.slice(-3) }: Identifiers): string => mcc;

const UNNECESSARY = "THIS TRANSACTION WAS UNNECESSARY.";

const errorsAbout = (subject: string): Readonly<Record<RemovalError, readonly [string, string]>> => ({
  reason: ["0010", "REMOVAL CODE MUST BE '01' THRU '05'."],
  unknown: ["0020", `COMBINATION OF '${subject}' CANNOT BE FOUND.`],
  accepted: ["0050", `A CLAIM FOR COMBINATION OF '${subject}' HAS PREVIOUSLY BEEN ACCEPTED BY EDIFECS. ${UNNECESSARY}`],
  removed: ["0060", `A REMOVAL FOR COMBINATION OF '${subject}' HAS ALREADY BEEN PROCESSED. ${UNNECESSARY}`],
});

export const policy: RejectPolicy = {
  says: [
    "A rejected encounter is followed by its ICN ({icn}) and void indicator, from its ISA09 until it is accepted or removed.",
    "On the last business day of each month you get s45d<MCC><YYMMDD>.zip. Each encounter of 45 days costs $100.00 on each report, and one of 105 days also keeps your withhold from being released.",
    "Corrections and removals count if they arrive by 5:00 pm Central, two business days before that.",
    "To remove encounters, send a line for each: MCC999-ICN,N,02. The second field is V for a void. The third is 01 (not a recipient), 02 (not compliant), 03 (processor error), 04 (exempt) or 05 (provider error, adjusted).",
    "The answer, s45d<MCC><YYMMDD><SS>_Rejects.txt.zip, lists the lines that were refused, and is empty if none was.",
    "Each Monday, w45d<MCC><YYMMDD>.zip shows what the next report will cost, if it will cost anything.",
  ],
  damages: { fromDay: 45, cents: 100_00 },
  withholdFromDay: 105,
  cutOff: { businessDaysBefore: 2, time: "1700", timeZone: "America/Chicago", inWords: "5:00 pm Central" },
  senderOf: (identifiers) => `MCC${mccOf(identifiers)}`,
  nameOf: (file, sender, day) => `${file === "report" ? "s" : "w"}45d${sender.slice(3)}${day.slice(2)}`,
  report: {
    title: "45 Day Report",
    columns: [
      text("MCC ID", (reject) => reject.sender, 8),
      text("MCC ICN", (reject) => reject.icn, 24),
      text("VOID IND", (reject) => (reject.isVoid ? "V" : "N"), 1),
      text("TRANSMISSION FILE NAME", (reject) => reject.fileName, 32),
      text("CLAIM ID", (reject) => reject.number, 19),
      date("ADJUDICATION DATE", (reject) => reject.adjudicatedOn),
      date("SUBMIT DATE", (reject) => reject.submittedOn),
      totalled(money("PAID AMOUNT", (reject) => reject.paidCents)),
      count("ACTUAL DAYS", (reject) => reject.days),
      date("AS OF DATE", (reject) => reject.asOf),
    ],
  },
  removals: {
    reasons: ["01", "02", "03", "04", "05"],
    errorOf: (error, subject) => errorsAbout(subject)[error],
    answerTo: (upload) => `s${upload.slice(1, -".zip".length).toLowerCase()}_Rejects.txt`,
  },
};
