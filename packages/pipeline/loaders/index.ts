import { accumulators, benefits } from "./benefits.ts";
import { codeLists } from "./code-lists.ts";
import type { Loader } from "./loader.ts";
import { memberRecords } from "./member-records.ts";
import { memberSpans, members } from "./members.ts";
import { outcomes } from "./outcomes.ts";
import { providers } from "./providers.ts";
import { rates } from "./rates.ts";
import { schoolRates } from "./school-rates.ts";

export const loaders: readonly Loader[] = [
  accumulators,
  benefits,
  codeLists,
  members,
  memberSpans,
  outcomes,
  providers,
  rates,
  schoolRates,
  ...memberRecords,
];
