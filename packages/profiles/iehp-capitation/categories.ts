import { isSame } from "../../capitation/rates.ts";
import type { CapitationRules } from "../../capitation/rules.ts";

/** Each list is an identifier, so that a plan can follow the state's changes. */
export const AID_CODES = {
  ltcAidCodes: "13 23 53 63",
  childAdultAidCodes: [
    "01 02 03 04 06 07 08 30 32 33 34 35 37 38 39 40 42 43 45 46 47 49 54 59 72 82 83 87",
    "0A 2P 2R 2S 2T 2U 3A 3C 3E 3F 3G 3H 3L 3M 3N 3P 3R 3U 3W 4A 4F 4G 4H 4K 4L 4M 4N 4S 4T 4U 4W",
    "5K 7A 7J 7S 7W 7X 8P 8R E2 E5 M3 M7 P5 P7 P9 K1 86 0E 5L 8U R1",
    "5C 5D H1 H2 H3 H4 H5 E6 E7 M5 T1 T2 T3 T4 T5",
  ].join(" "),
  spdAidCodes: [
    "20 24 26 27 2E 2H 36 0N 0P 60 64 66 67 6A 6C 6E 6G 6H 6J 6N 6P 6R 6W 6V 0W 6X 6Y 7L L6 0L 0M 0R 0T 0U",
    "10 14 16 17 1E 1H 1X 1Y",
  ].join(" "),
  mceAidCodes: "7U L1 M1",
};

const CATEGORIES: Readonly<Record<keyof typeof AID_CODES, string>> = {
  ltcAidCodes: "LTC",
  childAdultAidCodes: "Child/Adult",
  spdAidCodes: "SPD",
  mceAidCodes: "MCE",
};

export const isMedicare = (lineOfBusiness: string): boolean => isSame(lineOfBusiness, "Medicare");

export const categories: CapitationRules["categories"] = (identifiers) => {
  const byCode = new Map(
    Object.entries(CATEGORIES).flatMap(([list, category]) =>
      (identifiers[list]?.toUpperCase().match(/\w+/g) ?? []).map((code) => [code, category]),
    ),
  );
  return ({ lineOfBusiness, aidCode = "", age = 21 }) =>
    isMedicare(lineOfBusiness) ? `Dual ${age < 21 ? "Under" : "Over"} 21` : (byCode.get(aidCode) ?? "");
};
