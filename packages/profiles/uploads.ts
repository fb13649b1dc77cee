import type { TableForm } from "../layouts/table.ts";
import { listOf } from "../x12/wording.ts";
import type { NamePattern } from "./file-name.ts";
import type { Identifiers } from "./setting.ts";

/** Where a partner uploads and collects, as it sees that over SFTP. The paths may hold `{identifiers}`, and not each other. */
export interface Folders {
  /** Tells several apart in the mailbox. The only pair needs none. */
  readonly name?: string;
  /** A profile that takes no uploads has none. */
  readonly inbound?: string;
  readonly outbound: string;
  /** The names of the uploads that belong here. The default is any that no earlier pair takes. */
  readonly takes?: RegExp;
}

export const foldersFor = (all: readonly [Folders, ...Folders[]], fileName: string): Folders =>
  all.find(({ takes }) => takes?.test(fileName) ?? true) ?? all[0];

/** A kind of file that a profile takes, known by its name. */
export interface UploadKind {
  /** What it is, in lower case. */
  readonly title: string;
  /** Any name will do if this is left out. */
  readonly name?: NamePattern;
  /** Whether a file whose name fits no kind is taken for this one, so that it is refused in this kind's own way. */
  readonly takesMisnamed?: boolean;
  /** What its name promises of ISA15. */
  readonly usage?: "T" | "P";
  /** The workflow that answers it, if it is not X12. */
  readonly workflow?: string;
  /** For the partner's guide, if it is a table with headings. */
  readonly form?: Pick<TableForm, "columns">;
}

export const kindOfUpload = <Kind extends UploadKind>(
  kinds: readonly Kind[],
  fileName: string,
  identifiers: Identifiers,
): Kind | undefined =>
  kinds.find(({ name }) => !name || name.read(fileName, identifiers)) ??
  kinds.find(({ takesMisnamed }) => takesMisnamed);

export const misnamed = (kinds: readonly UploadKind[]): string =>
  kinds.length === 0
    ? "This profile takes no uploads."
    : `The file's name is not one that this payer takes. Use ${listOf(
        kinds.map(({ title, name }) => `for ${title} ${name}`),
        "or",
      )}.`;
