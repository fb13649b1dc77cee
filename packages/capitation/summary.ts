import { count, money, type Report, text } from "../reports/report.ts";
import type { Adjustment } from "./ledger.ts";
import type { Payday } from "./payday.ts";

/** What a summary needs of a line. */
export interface Counted extends Pick<Adjustment, "month" | "enrollment" | "cents"> {
  readonly lineOfBusiness: string;
  readonly category: string;
}

export interface SummaryRow extends Pick<Counted, "month" | "lineOfBusiness" | "category"> {
  added: number;
  removed: number;
  corrected: number;
  cents: number;
}

const NOTHING = { added: 0, removed: 0, corrected: 0, cents: 0 };
const COUNTS = { 1: "added", 0: "corrected", [-1]: "removed" } as const;

/** Adds up one provider's lines. */
export class Summary {
  readonly total: SummaryRow = { month: "Total", lineOfBusiness: "", category: "", ...NOTHING };
  private readonly cells = new Map<string, SummaryRow>();

  add({ month, lineOfBusiness, category, enrollment, cents }: Counted): void {
    const key = [month, lineOfBusiness, category].join("\t");
    const cell = this.cells.get(key) ?? { month, lineOfBusiness, category, ...NOTHING };
    this.cells.set(key, cell);
    for (const row of [cell, this.total]) {
      row[COUNTS[enrollment]]++;
      row.cents += cents;
    }
  }

  /** The total is last. */
  get rows(): SummaryRow[] {
    return [...[...this.cells].sort(([a], [b]) => (a < b ? -1 : 1)).map(([, row]) => row), this.total];
  }
}

export const summaryReport = (provider: string, { month, payCode }: Payday): Report<SummaryRow> => ({
  title: "Capitation summary",
  columns: [
    text("Capitation Month", () => month),
    text("Pay Code", () => payCode),
    text("Provider", () => provider),
    text("Eligibility Month", (row) => row.month),
    text("LOB", (row) => row.lineOfBusiness),
    text("Category of Aid", (row) => row.category),
    count("Added", (row) => row.added),
    count("Removed", (row) => row.removed),
    count("Corrected", (row) => row.corrected),
    count("Enrollment", (row) => row.added - row.removed),
    money("Amount Paid", (row) => row.cents),
  ],
});
