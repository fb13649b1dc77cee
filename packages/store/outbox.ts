import type { Archive } from "./archive.ts";
import type { Mailbox } from "./mailbox.ts";
import { bare, keyOf, type Table } from "./table.ts";

/** A file that a partner was given. */
export interface Delivery {
  readonly partner: string;
  /** The profile that it came under, if that is not the partner's first. */
  readonly further?: string;
  /** The name of the profile's folders that it went to, if there are several. */
  readonly folders?: string;
  readonly name: string;
  readonly kind: string;
  /** In the archive. */
  readonly key: string;
  /** ISO 8601: when its transmission arrived, or the day of its run. */
  readonly at: string;
  readonly transmission?: string;
}

/** Puts archived files in partners' outbound folders, and remembers them, so that each can be restored. */
export class Outbox {
  constructor(
    private readonly table: Table,
    private readonly archive: Archive,
    private readonly mailbox: Mailbox,
  ) {}

  async deliver(delivery: Delivery): Promise<void> {
    await this.table.put({ pk: keyOf("outbox", delivery.partner), sk: keyOf(delivery.at, delivery.name), ...delivery });
    await this.restore(delivery);
  }

  async restore({ partner, further, folders, name, key }: Delivery): Promise<void> {
    await this.mailbox.deliver(this.archive.locate(key), partner, folders ? `${folders}/${name}` : name, further);
  }

  find(partner: string, at: string, name: string): Promise<Delivery | undefined> {
    return this.table.get({ pk: keyOf("outbox", partner), sk: keyOf(at, name) });
  }

  /** The latest first. */
  async *deliveries(partner: string, [from, to] = ["0", "9"]): AsyncGenerator<Delivery> {
    const query = { pk: keyOf("outbox", partner), between: [from, `${to}~`], descending: true } as const;
    for await (const item of this.table.query<Delivery>(query)) yield bare(item);
  }
}
