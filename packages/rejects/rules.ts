import type { Report } from "../reports/report.ts";
import type { AgedReject } from "./ageing.ts";
import type { RemovalError } from "./removal.ts";

type Identifiers = Readonly<Record<string, string>>;

/** How long a payer lets an encounter stay rejected, and what it costs after that. */
export interface RejectPolicy {
  /** For the partner's guide. */
  readonly says: readonly string[];
  /** For each encounter of at least so many days, on each report. */
  readonly damages: { readonly fromDay: number; readonly cents: number };
  readonly withholdFromDay: number;
  /** Before the month's last business day. `time` is HHMM, and `inWords` the same for people. */
  readonly cutOff: {
    readonly businessDaysBefore: number;
    readonly time: string;
    readonly timeZone: string;
    readonly inWords: string;
  };
  /** What reports call a partner. */
  senderOf(identifiers: Identifiers): string;
  readonly report: Report<AgedReject>;
  /** Without an ending. */
  nameOf(file: "report" | "warning", sender: string, day: string): string;
  readonly removals: {
    readonly reasons: readonly string[];
    /** The code and the text of an error. `subject` is the record's first two fields. */
    errorOf(error: RemovalError, subject: string): readonly [code: string, text: string];
    /** The name of the file inside the answer's zip. */
    answerTo(upload: string): string;
  };
}
