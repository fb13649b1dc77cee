import { describe, expect, test } from "vitest";
import { dependent, gistOf, knowledgeOf, responseTo, subscriber } from "../../test/eligibility.ts";
import { ID, inquiryTo, jo, knowledge, outcomeOf } from "../../test/eligibility-payers.ts";
import { examine, replacing } from "../../test/examine.ts";
import { segments, written } from "../../test/responses.ts";
import { companionGuideOf } from "./companion-guide.ts";
import { findProfile } from "./index.ts";

const responseOf = (name, patient, changes) => {
  const { request, profile } = inquiryTo(name, [patient], changes);
  return responseTo(request, { profile, knowledge });
};

describe("bcbstx", () => {
  test.each([
    [
      "sets",
      replacing(/ST\*.*SE\*\d+\*0001~/s, (set) => set + set.replaceAll("*0001", "*0002"), "GE*1", "GE*2"),
      "999",
    ],
    [
      "groups",
      replacing(
        /GS\*.*GE\*1\*1~/s,
        (group) => group + group.replace("*1*X", "*2*X").replace("GE*1*1", "GE*1*2"),
        "IEA*1",
        "IEA*2",
      ),
      "TA1 022",
    ],
    ["interchanges", (text) => text + text.replaceAll("000000001", "000000002"), "TA1 022"],
  ])("two %s are rejected together", async (_, edit, outcome) => {
    expect(await outcomeOf("bcbstx", [jo()], edit)).toBe(outcome);
  });

  test("Medicare Advantage is answered under its own id, with either repetition separator", async () => {
    const { request, profile } = inquiryTo("bcbstx", [jo()], { receiver: "HMAPD", source: "PR*2*bcbstx*****PI*HMAPD" });

    const response = await responseTo(request.replace("*^*", "*{*"), { profile, knowledge });

    expect(segments(response, "ISA")[0].slice(5, 9).join()).toBe("ZZ,HMAPD          ,30,990000001      ");
    expect(written(response, "GS")[0]).toMatch(/^GS\*HB\*HMAPD\*R990000001\*/);
    expect(written(response, "NM1")[0]).toBe("NM1*PR*2*BCBSTX*****PI*HMAPD");
    expect(response).toContain("EB*1**1{33{47");
  });

  test.each([
    ["bcbstx", ["1999999984"], "2100B 51"],
    ["bcbstx", ["1999999984", "1234567893"], "active"],
    ["bcbstx", [], "active"],
    ["hpsj", ["1999999984"], "active"],
  ])("under %s with the NPIs %j on file, 1234567893 gets %s", async (name, npis, gist) => {
    const { request, profile } = inquiryTo(name, [jo()]);

    expect(gistOf(await responseTo(request, { profile, knowledge: await knowledgeOf({ npis }) }))).toBe(gist);
  });

  test("only the first service type is answered", async () => {
    const response = await responseOf("bcbstx", jo("EQ*86^98", "EQ*33"));

    expect(new Set(segments(response, "EB").map((eb) => eb[3]))).toEqual(new Set(["30", "86", undefined]));
  });
});

describe("fallon", () => {
  test.each([
    ["EC030911.270", "P", []],
    ["EC03091T.270", "T", []],
    ["EC03091T.270", "P", ["usage-not-as-named"]],
    ["EC030911.270", "T", ["usage-not-as-named"]],
    ["EC133211.270", "P", ["file-name-invalid"]],
  ])("the name %s with ISA15 %s has the findings %j", async (fileName, usage, codes) => {
    const { request, ...options } = inquiryTo("fallon", [jo()], { fileName, usage });

    expect((await examine(request, options)).codes).toEqual(codes);
  });

  test("a test file of more than 50 inquiries gets a warning", async () => {
    const { request, ...options } = inquiryTo("fallon", Array(51).fill(jo()), { fileName: "EC03091T.270", usage: "T" });

    expect(await examine(request, options)).toMatchObject({ codes: ["test-file-too-long"], errors: 0 });
  });
});

describe("carefirst", () => {
  test("service type 60 gets the status alone, and a second EQ a message", async () => {
    const response = await responseOf("carefirst", jo("DTP*291*RD8*20260302-20260304", "EQ*60", "EQ*98"));

    expect(written(response, "NM1", "REF", "DTP", "EB", "MSG")).toEqual([
      ...["NM1*PR*2*CareFirst BlueCross BlueShield*****PI*190", "REF*18*190"],
      ...["NM1*1P*2*EXAMPLE CLINIC*****XX*1234567893", "REF*TJ*990000001"],
      ...[`NM1*IL*1*MARSH-IBE*JO*N***MI*${ID}`, "REF*6P*G300", "DTP*307*D8*20260302", "DTP*346*D8*20250801"],
      ...["EB*1**30*PR*GOLD PPO", "EB*V**98", expect.stringMatching(/^MSG\*ONLY THE FIRST EQ/)],
    ]);
  });

  test("service type 30 gets co-pays, co-insurance and the base deductible, but nothing that remains", async () => {
    const benefits = segments(await responseOf("carefirst", jo()), "EB");

    expect(new Set(benefits.map((eb) => eb[1]))).toEqual(new Set(["1", "C", "A", "B", "L"]));
    expect(benefits.filter((eb) => eb[6] === "29")).toEqual([]);
  });

  test.each([
    ["1P*2*EXAMPLE CLINIC*****XX*1234567893", "2100B 43"],
    ["1P*2*EXAMPLE CLINIC*****FI*990000001", "active"],
  ])("without a REF*TJ, the provider %s gets %s", async (provider, outcome) => {
    expect(await outcomeOf("carefirst", [jo()], undefined, { provider })).toBe(outcome);
  });
});

describe("carepartners", () => {
  test("the earliest date under any EQ decides, whatever the patient's loop says", async () => {
    const dates = ["DTP*291*D8*20260301", "EQ*98", "DTP*291*D8*20250901", "EQ*48", "DTP*291*D8*20250701"];

    expect(written(await responseOf("carepartners", jo(...dates)), "EB", "DTP").slice(-2)).toEqual([
      ...["EB*6**30", "DTP*472*D8*20250701"],
    ]);
  });

  test("a dependent's loop is ignored, but for its trace", async () => {
    const response = await responseOf("carepartners", dependent(ID, "MARSH-IBE*KIT", "DMG*D8*NEVER"));

    expect(written(response, "HL", "TRN", "NM1", "AAA").slice(4, 7)).toEqual([
      ...["HL*3*2*22*0", "TRN*2*T1*1990000001", `NM1*IL*1*MARSH-IBE*JO*N***MI*${ID}`],
    ]);
  });

  test.each([
    ["PR", "No PCP Required"],
    ["HN", "No PCP Selected"],
  ])("a member of a plan of type %s who has no PCP is told as %s", async (type, words) => {
    const own = await knowledgeOf({
      benefits: `benefitPlan,insuranceType,serviceTypes,benefit\nGOLD,${type},1,covered`,
    });
    const { request, profile } = inquiryTo("carepartners", [subscriber("*****MI*S0000100201")]);

    expect(written(await responseTo(request, { profile, knowledge: own }), "NM1").at(-1)).toBe(`NM1*P3*1*${words}`);
  });

  test("somebody who was never covered gets 78, and is not to be asked about again", async () => {
    const own = await knowledgeOf({ members: `id,lastName,birthDate\n${ID},MARSH,1950-01-01` });
    const { request, profile } = inquiryTo("carepartners", [subscriber(`*****MI*${ID}`)]);

    expect(written(await responseTo(request, { profile, knowledge: own }), "AAA")).toEqual(["AAA*N**78*N"]);
  });

  test.each([
    ["carepartners", "20260228", "active"],
    ["carepartners", "20260301", "2110C 56"],
    ["carepartners", "20260306", "active"],
    ["hpsj", "20260301", "active"],
  ])("under %s, with an overlap from 1 to 5 March, %s gets %s", async (name, day, gist) => {
    const overlap = [{ from: "20260301", to: "20260305", value: "SILVER" }];
    const own = await knowledgeOf({ amend: (member) => ({ ...member, timelines: { ...member.timelines, overlap } }) });
    const { request, profile } = inquiryTo(name, [jo(`DTP*291*D8*${day}`)]);

    const response = await responseTo(request, { profile, knowledge: own });

    expect(gistOf(response)).toBe(gist);
    expect(response.includes("EB*1")).toBe(gist === "active");
  });

  test("the 271 has a colon in ISA16 whatever the 270 had", async () => {
    expect((await responseOf("carepartners", jo(), { component: ">" }))[104]).toBe(":");
  });
});

describe("carelon", () => {
  test("any service type gets only the status, with the day that coverage began", async () => {
    expect(written(await responseOf("carelon", jo("EQ*A6")), "NM1", "REF", "N3", "DMG", "DTP", "EB").slice(2)).toEqual([
      ...[`NM1*IL*1*MARSH-IBE*JO*N***MI*${ID}`, "DMG*D8*19500101*F", "DTP*307*D8*20250801"],
      ...["EB*1**30", "DTP*307*D8*20250801"],
    ]);
  });

  test.each([
    ["OKAFOR", "2100D 68"],
    ["OKAFOR*NIA", "active"],
    ["OKAFOR*NIA****MI*M1004", "active"],
  ])("of twins, the name %s gets %s", async (name, outcome) => {
    expect(await outcomeOf("carelon", [dependent("M1002", name, "DMG*D8*20150607")])).toBe(outcome);
  });

  test("one faulty set rejects the interchange, and the 997 says where the fault is", async () => {
    const { request, ...options } = inquiryTo("carelon", [jo()]);
    const second = (set) => set + set.replaceAll("*0001", "*0002").replace("19500101", "19500132");

    const checked = await examine(replacing(/ST\*.*SE\*\d+\*0001~/s, second, "GE*1", "GE*2")(request), options);

    expect(written(checked[997], "AK2", "AK3", "AK5", "AK9")).toEqual([
      ...["AK2*270*0002", "AK3*DMG*10*2100*8", "AK5*R*5", "AK9*R*2*2*0"],
    ]);
  });
});

describe("the partner's guide", () => {
  const codesOf = (name) =>
    [...companionGuideOf(findProfile(name)).matchAll(/^\| (21\d0\w?) \| (\w\w) \|/gm)].map(
      (row) => `${row[1]} ${row[2]}`,
    );

  test("lists the search options", () => {
    expect(companionGuideOf(findProfile("carepartners"))).toContain(
      "| 1 | member id |\n| 2 | last name, first name and birth date |",
    );
  });

  test("lists the payer's AAA codes", () => {
    const inLoop = (loop, codes) => codes.split(" ").map((code) => `${loop} ${code}`);

    expect(codesOf("carepartners")).toEqual([
      "2100A 04",
      "2100A 79",
      "2100B 50",
      ...inLoop("2100C", "15 42 57 58 63 71 72 73 75 76 78"),
      "2110 56",
    ]);
    expect(codesOf("bcbstx")).toEqual([
      ...["2100A 42", ...inLoop("2100B", "50 51"), ...inLoop("2100C", "58 62 71 72 73 75 76")],
      ...[...inLoop("2100D", "58 62 64 65 71"), "2110 62"],
    ]);
  });
});
