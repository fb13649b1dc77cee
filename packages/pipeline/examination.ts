import type { Profile } from "../profiles/profile.ts";
import { type Circumstances, rulebookOf } from "../profiles/rulebook.ts";
import { filled } from "../profiles/setting.ts";
import { foldersFor, kindOfUpload, misnamed } from "../profiles/uploads.ts";
import { Acknowledger } from "../x12/acknowledger.ts";
import { fileEdits } from "../x12/edits.ts";
import type { Finding } from "../x12/finding.ts";
import type { Observer } from "../x12/observer.ts";
import { type GroupRoute, groupRouteOf } from "../x12/reply.ts";
import type { Draft } from "../x12/response.ts";
import { Spool } from "../x12/spool.ts";
import { draftTa1 } from "../x12/ta1.ts";
import { Validator } from "../x12/validator.ts";
import type { Verdicts } from "../x12/verdicts.ts";
import { foreignFormatOf } from "./foreign-formats.ts";
import type { Named } from "./names.ts";
import { outcomeOf } from "./outcome.ts";
import { summaryOfUpload } from "./report.ts";
import { readSource, type Source, type SourceReading } from "./source.ts";
import type { Subject } from "./subject.ts";
import { UnitReading, type UnitSink } from "./unit-reading.ts";

export interface Examined extends Circumstances {
  readonly profile: Profile;
  /** The day of receipt, as YYYY-MM-DD. */
  readonly today: string;
}

/** One pass over a received file. `check` and the gateway differ only in where they send its units. */
export class Examination implements Observer {
  /** As JSON Lines. */
  readonly findings = new Spool();
  reading: SourceReading = {};
  private readonly acknowledger = new Acknowledger();
  private readonly validator: Validator;
  private readonly routes: GroupRoute[] = [];
  private readonly copy: Spool | undefined;

  constructor(
    private readonly examined: Examined,
    sinkFor: (subject: Subject) => UnitSink | undefined,
    observers: readonly Observer[] = [],
  ) {
    const { profile, today, ...circumstances } = examined;
    this.validator = new Validator(rulebookOf(profile, circumstances), today, [
      this.acknowledger,
      this,
      new UnitReading(profile, sinkFor),
      ...observers,
    ]);
    this.copy = profile.courtesies.includes("returned") ? new Spool() : undefined;
  }

  get verdicts(): Verdicts {
    return this.validator.verdicts;
  }

  /** The indexes of the groups whose content can be accepted. */
  get standingGroups(): number[] {
    return this.verdicts.groups.filter(({ stands }) => stands).map(({ index }) => index);
  }

  async read(source: Source): Promise<void> {
    const { validator } = this;
    this.checkName();
    // Where only flat files are taken, a misnamed one has no layout to be read by, and was never meant as X12.
    if (this.examined.profile.accepts.length === 0 && !this.verdicts.accepted) return;
    this.reading = await readSource(
      source,
      async ({ name, start, content }) => {
        validator.startFile(name);
        const format = foreignFormatOf(start);
        if (format) validator.refuse(fileEdits.unreadable, `The file is ${format}, not X12. Send X12 as plain text.`);
        for await (const chunk of content) validator.push(chunk);
        validator.end();
      },
      this.copy,
    );
    const { fault } = this.reading;
    if (fault) validator.refuseAll(fileEdits[fault.kind], fault.message);
  }

  readonly routeOf = (index: number): GroupRoute => {
    const group = this.verdicts.groups[index];
    if (!group) throw new RangeError(`The file has no group ${index}.`);
    this.routes[index] ??= groupRouteOf(group);
    return this.routes[index];
  };

  /** What can be sent as soon as the file is read: the TA1, the 999 or 997, and the profile's courtesies. */
  acknowledgements(upload: Named): Draft[] {
    const { verdicts, copy } = this;
    const { interchanges, groups } = verdicts;
    const ta1 = draftTa1(interchanges);
    const drafts = [
      ...(ta1 ? [ta1] : []),
      ...this.acknowledger.drafts(groups, this.examined.profile.courtesies.includes("acknowledged")),
    ];
    if (this.examined.profile.courtesies.includes("summary")) {
      const write = () => summaryOfUpload(upload, outcomeOf(verdicts), verdicts.refusals);
      drafts.unshift({ kind: "summary", interchanges: 0, write });
    }
    const takesSome = groups.some(({ stands, acceptedSets, withheldSets }) => stands && acceptedSets > withheldSets);
    if (copy?.size && !verdicts.accepted && !takesSome) {
      drafts.push({ kind: "returned", interchanges: 0, write: () => copy.read() });
    }
    return drafts;
  }

  close(): void {
    for (const each of [this.acknowledger, this.findings, this.copy]) each?.close();
  }

  finding(finding: Finding): void {
    this.findings.write(`${JSON.stringify(finding)}\n`);
  }

  /** A misnamed file is refused, but still read, so that its sender learns of all its faults at once. */
  private checkName(): void {
    const { profile, fileName, folders, identifiers = profile.identifiers } = this.examined;
    if (fileName === undefined) return;
    const due = foldersFor(profile.folders, fileName);
    if (!kindOfUpload(profile.uploads, fileName, identifiers)) {
      this.verdicts.object(fileEdits.misnamed, misnamed(profile.uploads), "file");
    } else if (folders !== undefined && folders !== due.name && due.inbound) {
      this.verdicts.object(
        fileEdits.misplaced,
        `A file of this name belongs in ${filled(due.inbound, identifiers)}. Put it there.`,
        "file",
      );
    }
  }
}
