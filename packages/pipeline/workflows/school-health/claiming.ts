import { encounterFile } from "../../../claims/reporting/file.ts";
import { MissingIdentifier } from "../../../claims/reporting/rules.ts";
import { idKey, type Member } from "../../../members/member.ts";
import { hipaa } from "../../../profiles/hipaa.ts";
import type { Bill } from "../../../school-health/bills.ts";
import { type ClaimingTerms, claimOf } from "../../../school-health/claim.ts";
import type { Claim } from "../../../school-health/cycle.ts";
import { bytesOf } from "../../../store/bucket.ts";
import { inGroupsOf } from "../../../store/table.ts";
import type { Draft } from "../../../x12/response.ts";
import type { Moment } from "../../../x12/writer.ts";
import { codeSetsFor } from "../../code-lists.ts";
import type { Parties } from "../../gateway.ts";
import { checkOffline } from "../../offline.ts";
import type { Run } from "../workflow.ts";

export const momentOf = ({ date }: Run): Moment => ({ date, time: "0000" });

function termsOf({ profile }: Parties): ClaimingTerms {
  if (!profile.schoolClaims) throw new Error(`The profile ${profile.name} does not say where school claims go.`);
  return profile.schoolClaims;
}

const identifiersOf = ({ plan, identifiers }: Parties) => ({ planName: plan.name, ...identifiers });

export function filesOf({ pointer }: Run, district: Parties, claims: readonly Claim[]): Draft[] {
  const { system, claimsPerFile } = termsOf(district);
  const addressing = { system, identifiers: identifiersOf(district), production: !pointer.dry };
  return inGroupsOf(claimsPerFile, claims).map((some) => encounterFile(some, addressing));
}

/** The validator's first error in each claim, by its number. One outside any claim is under "". */
async function errorsIn(run: Run, district: Parties, claims: readonly Claim[]): Promise<Map<string, string>> {
  const errors = new Map<string, string>();
  const moment = momentOf(run);
  const codeSets = await codeSetsFor(run.store, { plan: run.plan.id, receivedAt: new Date().toISOString() });
  for (const draft of filesOf(run, district, claims)) {
    const source = { bytes: 0, read: () => bytesOf(draft.write(() => ({ moment, controlNumber: 1 }))) };
    const checked = await checkOffline(source, {
      profile: hipaa,
      fileName: "claims",
      moment,
      respond: false,
      codeSets,
    });
    for (const { severity, location, message } of checked.findings()) {
      const number = location.unit?.id ?? "";
      if (severity === "error" && !errors.has(number)) errors.set(number, message);
    }
    if (checked.outcome.unlisted > 0) errors.set("", "Too many of the district's claims have errors.");
    checked.close();
  }
  return errors;
}

/** Writes the claims of these bills, and says why for each that would not pass our own validator. */
export async function claimsFor(
  run: Run,
  district: Parties,
  bills: readonly Bill[],
  members: ReadonlyMap<string, Member>,
) {
  try {
    const all = bills.flatMap((bill): Claim[] => {
      const member = members.get(idKey(bill.cin));
      return member
        ? [{ number: bill.number, ...claimOf(bill, member, termsOf(district), identifiersOf(district)) }]
        : [];
    });
    const errors = await errorsIn(run, district, all);
    const errorIn = ({ number }: Pick<Bill, "number">) => errors.get(number) ?? errors.get("");
    return { claims: all.filter((claim) => !errorIn(claim)), errorIn };
  } catch (error) {
    if (!(error instanceof MissingIdentifier)) throw error;
    return { claims: [], errorIn: () => error.message };
  }
}
