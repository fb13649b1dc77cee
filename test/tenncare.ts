import { buffer } from "node:stream/consumers";
import { zipped } from "../packages/wrappers/zipping.ts";
import { asVersions } from "./claim-file.ts";

const PAID =
  "SBR*S*18*******MC~AMT*D*96.4~OI***Y***Y~NM1*IL*1*RIVERA*SAM****MI*M1~NM1*PR*2*EXAMPLE MANAGED CARE*****PI*MCC999~DTP*573*D8*20250114~";

/** Options for `claimFile`. An encounter is `[CLM01, frequency, REF*F8]` or a CLM01, and is unbalanced if that ends in "!". */
export function encounters(...versions) {
  const edit = (text) => asVersions(...versions)(text).replace(/(CLM\*[^*]*)!\*150(.*?HI\*[^~]*~)/g, `$1*151$2${PAID}`);
  return { claims: versions.length, edit };
}

/** With this ISA09, given as CCYYMMDD. */
export const submittedOn = (day, x12) => x12.replace("*250115*1200*", `*${day.slice(2)}*1200*`);

export const removalFile = (name, text) =>
  buffer(zipped({ [name.replace(".zip", ".csv")]: [text] }, { date: "20260309", time: "1200" }));
