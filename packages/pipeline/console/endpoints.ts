import { chain, claims, exportClaims } from "./claims.ts";
import { changeFamilyCase, familyCase } from "./family-cases.ts";
import { check, filePage, findings } from "./file-view.ts";
import { addCrossReference, addMember, changeDemographics, removeCrossReference } from "./member-changes.ts";
import { combine, compare, duplicates, markDistinct } from "./member-duplicates.ts";
import { downloadDocument, records, saveRecord } from "./member-records.ts";
import { fileTrail, findMembersById, findMembersByName, member, memberTrail, revealSsn } from "./members.ts";
import { ageing, backlog, overview } from "./overview.ts";
import { deliveries, downloadDelivery, downloadRunFile, partner, partners, runFiles, runs } from "./partners.ts";
import { makeEntry, requestReport } from "./programs.ts";
import { downloadUpload, exportTransmissions, replay, restore, transmission, transmissions } from "./transmissions.ts";

export const endpoints = {
  ...{ overview, backlog, ageing },
  ...{
    transmissions,
    exportTransmissions,
    transmission,
    findings,
    filePage,
    fileTrail,
    downloadUpload,
    replay,
    restore,
    check,
  },
  ...{ claims, exportClaims, chain },
  ...{ partners, partner, deliveries, downloadDelivery, runs, runFiles, downloadRunFile },
  ...{ requestReport, makeEntry },
  ...{ findMembersById, findMembersByName, member, revealSsn, memberTrail },
  ...{ records, saveRecord, downloadDocument, familyCase, changeFamilyCase },
  ...{
    addMember,
    changeDemographics,
    addCrossReference,
    removeCrossReference,
    duplicates,
    compare,
    markDistinct,
    combine,
  },
};

export type Endpoints = typeof endpoints;
