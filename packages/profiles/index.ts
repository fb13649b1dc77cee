import { listOf } from "../x12/wording.ts";
import { ahcccsTpl } from "./ahcccs-tpl/index.ts";
import { bcbstx } from "./bcbstx/index.ts";
import { carefirst } from "./carefirst/index.ts";
import { carelon } from "./carelon/index.ts";
import { carepartners } from "./carepartners/index.ts";
import { cmsSupplemental } from "./cms-supplemental/index.ts";
import { fallon } from "./fallon/index.ts";
import { floridaIchp } from "./florida-ichp/index.ts";
import { hipaa } from "./hipaa.ts";
import { hpsj } from "./hpsj/index.ts";
import { iehpCapitation } from "./iehp-capitation/index.ts";
import { iehpClaims } from "./iehp-claims/index.ts";
import { iehpEncounters } from "./iehp-encounters/index.ts";
import { iehpRosters } from "./iehp-rosters/index.ts";
import { illinoisHfs } from "./illinois-hfs/index.ts";
import { indianaDsnp } from "./indiana-dsnp/index.ts";
import { nyAlp } from "./ny-alp/index.ts";
import { nySshsp } from "./ny-sshsp/index.ts";
import { paramount } from "./paramount/index.ts";
import type { Profile } from "./profile.ts";
import { tenncare } from "./tenncare/index.ts";
import { utahMedicaid } from "./utah-medicaid/index.ts";

export type { Profile };

export const builtInProfiles: readonly Profile[] = [
  hipaa,
  cmsSupplemental,
  iehpCapitation,
  iehpClaims,
  iehpEncounters,
  iehpRosters,
  indianaDsnp,
  illinoisHfs,
  tenncare,
  utahMedicaid,
  floridaIchp,
  ahcccsTpl,
  paramount,
  hpsj,
  bcbstx,
  fallon,
  carefirst,
  carepartners,
  carelon,
  nySshsp,
  nyAlp,
];

/** A user's own profile takes the place of a built-in one of the same name. */
export function findProfile(name: string, own: readonly Profile[] = []): Profile {
  const all = [...own, ...builtInProfiles];
  const profile = all.find((profile) => profile.name === name);
  if (profile) return profile;
  const names = listOf([...new Set(all.map(({ name }) => name))].sort(), "or");
  throw new Error(`There is no profile ${name}. Use ${names}.`);
}
