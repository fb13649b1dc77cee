import { coverageEdits } from "../members/coverage-check.ts";
import type { Scope } from "../x12/finding.ts";
import { limits } from "../x12/limits.ts";
import { countOf, listOf, sizeOf } from "../x12/wording.ts";
import { eligibilityInWords } from "./eligibility-guide.ts";
import { ERROR_REPORT, type FlatAnswer, isFlatFileKind, layoutsOf } from "./flat-files.ts";
import { httpsInWords } from "./https.ts";
import { requirementsOf } from "./implied.ts";
import { layoutGuideOf, recordGuideOf } from "./layout-guide.ts";
import { bullets, cell, markdownTable } from "./markdown.ts";
import type { Profile, Weight } from "./profile.ts";
import { remindersInWords } from "./reminders.ts";
import type { Terms } from "./requirement.ts";
import { filled, type Identifiers } from "./setting.ts";

const SCOPES: Readonly<Record<Scope, string>> = {
  unit: "its claim, member or inquiry",
  set: "its transaction set",
  group: "its functional group",
  interchange: "its interchange",
  file: "the whole file",
};

const effectOf = (weight: Weight) => (weight === "warning" ? "Warns" : `Rejects ${SCOPES[weight]}`);

function files({ folders, uploads, encrypts }: Profile): string[] {
  return [
    markdownTable(
      ["Upload to", "Collect from"],
      folders.map(({ inbound, outbound }) => [inbound ?? "", outbound]),
    ),
    bullets(
      ...uploads.map(({ title, name }) => `For ${title}, use ${name ? `the name ${name}` : "any name"}.`),
      uploads.length > 0 && "A file may be zipped, gzipped or encrypted with PGP.",
      encrypts && "Scheduled files are compressed and encrypted with PGP. Give the payer your public key.",
    ),
  ];
}

function tables({ uploads }: Profile): string[] {
  const rows = uploads.flatMap(({ title, form }) => {
    const headings = (required: boolean) =>
      Object.entries(form?.columns ?? {}).flatMap(([heading, column]) => (column.required === required ? heading : []));
    return form ? [[title, headings(true).join(", "), headings(false).join(", ")]] : [];
  });
  return [markdownTable(["CSV of", "Columns that it must have", "Columns that it may have"], rows)];
}

function flatFiles({ uploads, testing }: Profile): string[] {
  const kinds = uploads.filter(isFlatFileKind);
  const rows = kinds.flatMap(({ title, layouts, mostBytes = limits.fileBytes }) =>
    layouts.map(({ name }) => [name, title, sizeOf(mostBytes), countOf(testing.quota[name] ?? 1, "record")]),
  );
  return [
    markdownTable(["Layout", "For", "Largest file", "To be accepted in tests"], rows),
    bullets(
      kinds.length > 0 && "A zip holds only one such file.",
      ...kinds.map(
        ({ title, uniqueNames }) => uniqueNames && `For ${title}, do not use the name of an accepted file again.`,
      ),
    ),
  ];
}

const flatAnswers = ({ uploads }: Profile): FlatAnswer[] =>
  uploads
    .filter(isFlatFileKind)
    .flatMap(({ refusal = [], acknowledgement = ERROR_REPORT }) => [refusal, acknowledgement].flat());

function transactions({ accepts, testing }: Profile): string[] {
  const rows = accepts.map(({ name, title, functionalGroup, versions, unit }) => [
    `${name}, ${title}`,
    functionalGroup,
    versions[0],
    functionalGroup === "FA" ? "" : countOf(testing.quota[name] ?? 1, unit?.name ?? "transaction set"),
  ]);
  return [
    markdownTable(["Transaction", "GS01", "GS08", "To be accepted in tests"], rows),
    `Send T in ISA15 until you are approved for a transaction. Before that, a file with P is ${testing.unapproved}.`,
  ];
}

const COVERAGE_DEMANDS: readonly Terms[] = [
  {
    code: coverageEdits.memberUnknown.code,
    where: "2010BA NM109",
    says: "The id is one that the plan has given a member.",
  },
  {
    code: coverageEdits.patientUnknown.code,
    where: "2010CA",
    says: "The patient's birth date is that of one of the member's dependents.",
  },
  {
    code: coverageEdits.notCovered.code,
    where: "2300, 2400",
    says: "The patient is covered on each date of service, or on the first of an institutional claim. A void is not checked.",
  },
];

function demands(profile: Profile): string[] {
  const { coverageCheck, rejects, weights, admittedCodes } = profile;
  const requirements = [...requirementsOf(profile), ...(coverageCheck ? COVERAGE_DEMANDS : [])];
  const rows = requirements.map(({ where, says, code, weight }) => [
    where,
    says,
    effectOf(weights[code] ?? weight ?? rejects.business),
  ]);
  const others = Object.entries(weights).filter(([code]) => !requirements.some((each) => each.code === code));
  return [
    `The HIPAA guides apply in full. A syntax error (SNIP types 1 and 2) rejects ${SCOPES[rejects.syntax]}; any other error rejects ${SCOPES[rejects.business]}.`,
    markdownTable(["Where", "Requirement", "A breach"], rows),
    bullets(
      requirements.some(({ says }) => says.includes("{sender}")) && "{sender} is what you send in ISA06.",
      requirements.some(({ says }) => says.includes("{guide}")) &&
        "{guide} is the transaction's short name, as in the table of transactions.",
    ),
    markdownTable(
      ["Code list", "Also takes"],
      Object.entries(admittedCodes).map(([list, codes]) => [list, codes.join(", ")]),
    ),
    markdownTable(
      ["Finding", "Here it"],
      others.map(([code, weight]) => [code, effectOf(weight)]),
    ),
  ];
}

function repeats({ duplicates, chains, accepts }: Profile): string[] {
  const once = (what: string, months = 0) =>
    months &&
    `Do not send the same ${what} again${Number.isFinite(months) ? ` within ${countOf(months, "month")}` : ""}.`;
  const takesClaims = accepts.some(({ transaction }) => transaction === "837");
  const reference = chains.refersTo === "payerClaimNumber" ? "the payer's claim number" : "the CLM01";
  return [
    bullets(
      once("ISA13", duplicates.interchangeMonths),
      once("GS06", duplicates.groupMonths),
      once("BHT03", duplicates.batchMonths),
      once("file", duplicates.fileMonths),
      "ISA13 and GS06 are unique within a file, and ST02 within its group.",
      takesClaims &&
        `To replace an accepted claim send ${listOf(chains.replacing, "or")} in CLM05-3, and to void it ${listOf(chains.voiding, "or")}, with ${reference} of its current version in REF*F8. Send a rejected claim again as an original.`,
      takesClaims &&
        chains.uniquePatientControlNumbers &&
        "Each claim, replacement and void has a CLM01 that none of your accepted claims has.",
    ),
  ];
}

function answers(profile: Profile): string[] {
  const { claimResponses, answerNames, accepts, courtesies, groupCodes, mails, outboxDays } = profile;
  const takes = (transaction: string) => accepts.some((guide) => guide.transaction === transaction);
  const takesX12 = accepts.length > 0;
  const flat = flatAnswers(profile);
  return [
    bullets(
      takesX12 &&
        "A TA1, if ISA14 is 1 or the interchange is rejected; a 999 for each group, or in version 4010 a 997.",
      takesX12 &&
        courtesies.includes("acknowledged") &&
        "The 999 or 997 also where the TA1 rejects an interchange for its content.",
      takesX12 && courtesies.includes("summary") && "A summary of the file's envelopes, at once.",
      takesX12 && courtesies.includes("returned") && "The file itself, if all of it is refused.",
      ...(takes("837") ? claimResponses.map(({ title }) => `${title}.`) : []),
      takes("834") &&
        "For a full 834 (BGN08 = 4 or RX), a CSV of its differences from the plan's members, those it leaves out included.",
      profile.outboundEnrollment && `${profile.outboundEnrollment.title}.`,
      takes("276") && "A 277 for each 276.",
      takes("270") && "A 271 for each 270.",
      groupCodes && `Except in a 999 or 997, GS02 is ${groupCodes.payer} and GS03 is ${groupCodes.partner}.`,
      ...new Set(flat.map(({ title }) => `${title}.`)),
      "Last, a report in plain words, named <upload>.<transmission>.txt.",
      mails.length > 0 && `An e-mail when a file is ${listOf(mails, "and")}.`,
      outboxDays && `An answer is removed after ${countOf(outboxDays, "day")}. The payer can restore it.`,
    ),
    markdownTable(
      ["Answer", "Name"],
      Object.entries(takesX12 || flat.some(({ nameFor }) => !nameFor) ? answerNames : {}).map(([kind, name]) => [
        kind === "*" ? "Any other" : kind,
        name,
      ]),
    ),
  ];
}

function standards({ encounterStandards }: Profile): string[] {
  if (!encounterStandards) return [];
  const rows = Object.entries(encounterStandards.minimums).flatMap(([providerType, minimums]) =>
    Object.entries(minimums).map(([measure, minimum]) => [providerType, measure, minimum.toFixed(2)]),
  );
  return [
    `Each Monday you get a validity and an adequacy report on your production encounters. Of the CLM01s sent under one file name, ${encounterStandards.validPercent}% must be accepted.`,
    markdownTable(["Provider type", "Encounters", "Fewest per member per year"], rows),
  ];
}

const rosters = ({ rosters }: Profile): string[] =>
  rosters ? [bullets(...rosters.says), ...rosters.layout.records.flatMap(recordGuideOf)] : [];

function capitation({ capitation }: Profile): string[] {
  const columns = capitation?.detail.columns.map(({ heading }, n) => [String(n + 1), heading]) ?? [];
  return [bullets(...(capitation?.says ?? [])), markdownTable(["Column", "Heading"], columns)];
}

/** What a partner needs to know, in Markdown. It is made of the profile alone, so it says what is enforced. */
export function companionGuideOf(profile: Profile, identifiers: Identifiers = profile.identifiers): string {
  const takesX12 = profile.accepts.length > 0;
  const sections: [string, string[]][] = [
    ["Files", files(profile)],
    [
      "HTTPS",
      [
        httpsInWords(
          profile.https,
          profile.accepts.map(({ transaction }) => transaction),
        ),
      ],
    ],
    ["Transactions and testing", takesX12 ? transactions(profile) : []],
    ["Requirements", takesX12 ? demands(profile) : []],
    [
      "Eligibility",
      profile.accepts.some(({ transaction }) => transaction === "270") ? eligibilityInWords(profile) : [],
    ],
    ["Duplicates and corrections", takesX12 ? repeats(profile) : []],
    ["Tables", tables(profile)],
    ["Flat files", flatFiles(profile)],
    ...layoutsOf(profile.uploads).map((layout): [string, string[]] => [
      cell(`Layout ${layout.name}: ${layout.title}`),
      layoutGuideOf(layout),
    ]),
    ["Answers", profile.uploads.length > 0 ? answers(profile) : []],
    ["Rosters", rosters(profile)],
    ["Capitation", capitation(profile)],
    ["Rejected encounters", [bullets(...(profile.rejectPolicy?.says ?? []))]],
    ["Pended claims", [bullets(...(profile.pending?.says ?? []))]],
    ["Deadlines", [bullets(...remindersInWords(profile.reminders))]],
    ["Validity and adequacy", standards(profile)],
  ];
  const blocks = sections.flatMap(([heading, parts]) => (parts.some(Boolean) ? [`## ${heading}`, ...parts] : []));
  const text = [`# ${profile.title}`, ...blocks.filter(Boolean)].join("\n\n");
  return `${text.replace(/\{\w+\}/g, (name) => cell(filled(name, identifiers)))}\n`;
}
