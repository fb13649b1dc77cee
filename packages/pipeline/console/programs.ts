import { partnersIn } from "../../partners/roles.ts";
import { enter, entryRulesOf } from "../entries.ts";
import { isTesting } from "../uploaded-table.ts";
import { requestReport as request } from "../workflows/school-health/requests.ts";
import { endpoint, forbidden, note, refuseFaults, word } from "./endpoint.ts";
import { typed } from "./member-changes.ts";
import { FOR_A_PARTNER, partiesFor } from "./partners.ts";

/** It must be printed before API Gateway gives up. */
const MOST_ROWS = 10_000;

export const requestReport = endpoint(
  FOR_A_PARTNER,
  { partner: word, values: typed },
  async ({ partner, values }, visit) => {
    const district = partiesFor(visit, partner);
    const { names, faults } = await request(visit.store, { district, values, at: visit.now, mostRows: MOST_ROWS });
    refuseFaults(faults ?? {});
    await note(visit, ...names.map((name) => ({ action: `asked for ${name}`, file: `${partner}/${name}` })));
    return names;
  },
);

/** Only for somebody who works for the partner: no analyst answers for a district. */
export const makeEntry = endpoint(
  { divisions: ["partner"] },
  { partner: word, values: typed },
  async (input, visit) => {
    const { store, user, now, today, roles } = visit;
    const parties = partiesFor(visit, input.partner);
    const rules = entryRulesOf(parties);
    if (!rules || !partnersIn(roles).includes(input.partner) || isTesting(parties, "entries")) throw forbidden();
    const { faults, records = [] } = await enter({ store, parties, rules, by: user, at: now, today }, input.values);
    refuseFaults(faults);
    await note(visit, { action: `viewed ${rules.kind.title.toLowerCase()}`, member: input.values.id });
    return { confirmation: rules.confirmation, records };
  },
);
