// Files about claims that were sent earlier. Their defaults fit the first claim of `claimFile`.
const NPI = "1234567893";

/** `sets` are lists of the segments between ST and SE. */
function interchange([functionalGroup, transaction, version], sets, { sender, controlNumber = 1, usage = "P" }) {
  const isa13 = String(controlNumber).padStart(9, "0");
  const enveloped = sets.flatMap((body, n) => {
    const segments = body.flat(Number.POSITIVE_INFINITY).filter(Boolean);
    const header = `ST*${transaction}*000${n + 1}${transaction === "835" ? "" : `*${version}`}`;
    return [header, ...segments, `SE*${segments.length + 2}*000${n + 1}`];
  });
  return [
    `ISA*00*          *00*          *ZZ*${sender.padEnd(15)}*ZZ*PAYER01        *260309*0930*^*00501*${isa13}*0*${usage}*:`,
    `GS*${functionalGroup}*${sender}*PAYER01*20260309*0930*${controlNumber}*X*${version}`,
    ...enveloped,
    `GE*${sets.length}*${controlNumber}`,
    `IEA*1*${isa13}~`,
  ].join("~");
}

/** A 276. The inquiries' traces are Q1, Q2 and so on. */
export function statusRequestFile(inquiries, { sender = "SUBMITTER01", ...envelope } = {}) {
  let level = 2;
  const asked = inquiries.map((inquiry, n) => {
    const { npi = NPI, member = "M1", dependent, number, account, charge, days = "20250110-20250112", more } = inquiry;
    return [
      [`HL*${++level}*2*19*1`, `NM1*1P*2*EXAMPLE CLINIC*****XX*${npi}`],
      [`HL*${++level}*${level - 1}*22*${dependent ? 1 : 0}`, !dependent && "DMG*D8*19800214*F"],
      `NM1*IL*1*RIVERA*SAM****MI*${member}`,
      dependent && [`HL*${++level}*${level - 1}*23`, `DMG*D8*${dependent[1]}`, `NM1*QC*1*RIVERA*${dependent[0]}`],
      [`TRN*1*Q${n + 1}`, number && `REF*1K*${number}`, account && `REF*EJ*${account}`, charge && `AMT*T3*${charge}`],
      [days && `DTP*472*${days.includes("-") ? "RD8" : "D8"}*${days}`, more],
    ];
  });
  const heading = [
    "BHT*0010*13*ASKING*20260309*0930",
    ["HL*1**20*1", "NM1*PR*2*EXAMPLE HEALTH PLAN*****PI*PAYER01"],
    ["HL*2*1*21*1", `NM1*41*2*EXAMPLE BILLING*****46*${sender}`],
  ];
  return interchange(["HR", "276", "005010X212"], [[heading, asked]], { sender, ...envelope });
}

const toTheCent = (dollars) => Number(dollars.toFixed(2));

/** An 835. What a claim charges and is not paid is adjusted for `reason`. */
export function remittanceFile(payments, { sender = "CORE01", ...envelope } = {}) {
  const sets = payments.map(({ trace = "CHECK1", npi = NPI, taxId = "990000001", claims }) => {
    const total = toTheCent(claims.reduce((sum, { paid = 100 }) => sum + paid, 0));
    return [
      `BPR*${total ? "I" : "H"}*${total}*C*${total ? "CHK" : "NON"}************20260310`,
      [`TRN*1*${trace}*1990000009`, "DTM*405*20260309"],
      ["N1*PR*EXAMPLE HEALTH PLAN", "N3*1 PLAN PLAZA", "N4*SPRINGFIELD*IL*62701", "PER*BL*EDI DESK*TE*5555550100"],
      [`N1*PE*EXAMPLE CLINIC*XX*${npi}`, `REF*TJ*${taxId}`, "LX*1"],
      claims.map((claim) => {
        const { account = "PCN1", number = "CORE-1", member = "M1", status = 1, paid = 100, reason = "CO*45" } = claim;
        const { charge = status === 22 ? -150 : 150 } = claim;
        const rest = toTheCent(charge - paid);
        return [
          `CLP*${account}*${status}*${charge}*${paid}*${reason.startsWith("PR") ? rest : ""}*HM*${number}`,
          [rest && `CAS*${reason}*${rest}`, `NM1*QC*1*RIVERA*SAM****MI*${member}`, "DTM*232*20250110"],
        ];
      }),
    ];
  });
  return interchange(["HP", "835", "005010X221A1"], sets, { sender, ...envelope });
}

/** A regulator's 277CA. `more` follows the last claim, and is given the number of the next level. */
export function regulatorFile(claims, { sender = "REGULATOR01", more = () => [], ...envelope } = {}) {
  const set = [
    "BHT*0085*08*STATE-1*20260309*0930*TH",
    [
      "HL*1**20*1",
      "NM1*PR*2*STATE AGENCY*****PI*STATE01",
      "TRN*1*STATE-1",
      "DTP*050*D8*20260308",
      "DTP*009*D8*20260309",
    ],
    ["HL*2*1*21*1", "NM1*41*2*EXAMPLE HEALTH PLAN*****46*PAYER01", "TRN*2*PLAN-BATCH", "STC*A1:19:PR*20260309*WQ*999"],
    ["HL*3*2*19*1", `NM1*85*2*EXAMPLE CLINIC*****XX*${NPI}`],
    claims.map(({ trace, rejection, number, lines }, n) => [
      [`HL*${n + 4}*3*PT`, "NM1*QC*1*RIVERA*SAM****MI*STATE-ID", `TRN*2*${trace}`],
      rejection ? `STC*${rejection}*20260309*U*140********NOT ON FILE` : "STC*A2:20*20260309*WQ*140",
      [number && `REF*1K*${number}`, "DTP*472*RD8*20250110-20250112", lines],
    ]),
    more(claims.length + 4),
  ];
  return interchange(["HN", "277", "005010X214"], [set], { sender, ...envelope });
}

/** An `edit` that makes the first claim of `claimFile` a dependent's. It must be the only one. */
export const forDependent = (firstName, birthDate) => (text) =>
  text
    .replace("22*0~SBR*P*18", "22*1~SBR*P*")
    .replace(
      "CLM*",
      `HL*3*2*23*0~PAT*19~NM1*QC*1*RIVERA*${firstName}~N3*12 OAK AVE~N4*SPRINGFIELD*IL*62704~DMG*D8*${birthDate}*M~CLM*`,
    );
