import { ABSENT, type Key, keyOf, type Table } from "./table.ts";

/** One day's run of a job that builds on its last. A plan's editions are made one at a time. */
export interface Edition {
  readonly plan: string;
  /** From 1. */
  readonly number: number;
  /** CCYYMMDD. */
  readonly date: string;
  /** The day of the one before. */
  readonly previous?: string;
}

export interface LatestEdition extends Edition {
  readonly isFinished: boolean;
}

export class Editions {
  constructor(
    protected readonly table: Table,
    private readonly job: string,
  ) {}

  latest(plan: string): Promise<LatestEdition | undefined> {
    return this.table.get(this.key(plan, "latest"));
  }

  edition(plan: string, date: string): Promise<Edition | undefined> {
    return this.table.get(this.key(plan, keyOf("day", date)));
  }

  /** Makes a day's edition the latest. Does nothing if the day has one, or the latest is unfinished. */
  async open(plan: string, date: string): Promise<void> {
    const { number: last = 0, date: previous } = (await this.latest(plan)) ?? {};
    const edition = { plan, date, number: last + 1, previous };
    await this.table.transact([
      { put: { ...this.key(plan, keyOf("day", date)), ...edition }, if: ABSENT },
      {
        put: { ...this.key(plan, "latest"), ...edition, isFinished: false },
        if: `${ABSENT} OR (#number = :last AND #isFinished = :yes)`,
        values: { last, yes: true },
      },
    ]);
  }

  /** Does nothing unless this is the latest. */
  async setFinished({ plan, number }: Edition, isFinished: boolean): Promise<void> {
    const condition = { if: "#number = :number", values: { number, isFinished } };
    await this.table.update(this.key(plan, "latest"), "SET #isFinished = :isFinished", condition);
  }

  private key(plan: string, sk: string): Key {
    return { pk: keyOf(this.job, plan), sk };
  }
}
