import type { ConfigurationInput } from "../packages/partners/configuration.ts";

type PlanInput = ConfigurationInput["plans"][number];
type PartnerInput = ConfigurationInput["partners"][number];

const plan = (id: string, name: string, timeZone: string, more: Partial<PlanInput> = {}): PlanInput => ({
  id,
  name,
  receiverId: "PAYER01",
  timeZone: `America/${timeZone}`,
  ...more,
});

const partner = (
  id: string,
  plan: string,
  profile: string,
  senderId: string,
  more: Partial<PartnerInput> = {},
): PartnerInput => ({
  id,
  plan,
  profile,
  senderIds: [senderId],
  production: true,
  contacts: [`${id.toLowerCase()}@partner.example`],
  ...more,
});

const district = (id: string, name: string, npi: string) =>
  partner(id, "newyork", "ny-sshsp", id.toUpperCase(), {
    identifiers: { name, npi, taxId: `9900001${id.slice(-2)}`, street: "1 SCHOOL RD", city: "UTICA", zip: "135011234" },
  });

/** These partners have no credentials, so deploying them creates no login. `payergate up` generates local ones. */
export const exampleConfiguration: ConfigurationInput = {
  mailFrom: "edi@payer.example",
  plans: [
    plan("example", "Example Health Plan", "Chicago"),
    plan("iehp", "Inland Empire Health Plan", "Los_Angeles"),
    plan("tenncare", "TennCare", "Chicago"),
    plan("indiana", "Indiana FSSA", "Indiana/Indianapolis"),
    plan("illinois", "Illinois Medicaid", "Chicago"),
    plan("utah", "Utah Medicaid FFS", "Denver", { receiverId: "HT000004-001" }),
    plan("florida", "Florida Healthy Kids", "New_York"),
    plan("arizona", "AHCCCS", "Phoenix"),
    plan("paramount", "Paramount Health Care", "New_York", { receiverId: "PARAMOUNTHEALTH" }),
    plan("paramount2", "Paramount Health Care", "New_York", { receiverId: "PARAMOUNTHEALTH" }),
    plan("hpsj", "Health Plan of San Joaquin", "Los_Angeles", { receiverId: "HPSJ02" }),
    plan("bcbstx", "Blue Cross and Blue Shield of Texas", "Chicago", {
      receiverId: "84980",
      otherReceiverIds: ["HMAPD", "HCSV2"],
    }),
    plan("fallon", "Fallon Community Health Plan", "New_York"),
    plan("carefirst", "CareFirst BlueCross BlueShield", "New_York", {
      receiverId: "190",
      otherReceiverIds: ["070", "080"],
    }),
    plan("carepartners", "CarePartners of Connecticut", "New_York", { receiverId: "16307" }),
    plan("carelon", "Carelon Behavioral Health", "New_York", { receiverId: "BEACON963116116" }),
    plan("newyork", "New York Medicaid", "New_York", { identifiers: { contactPhone: "5185550100" } }),
    plan("medicare", "Example Medicare Advantage", "New_York", {
      identifiers: {
        contract: "H9999",
        planStreet: "1 PLAN PLAZA",
        planCity: "ALBANY",
        planState: "NY",
        planZip: "122071234",
        contactName: "ENCOUNTER DESK",
        contactPhone: "5555550140",
        contactEmail: "encounters@payer.example",
        contactFax: "5555550141",
      },
    }),
  ],
  partners: [
    partner("sandbox", "example", "hipaa", "SUBMITTER01"),
    partner("sandbox2", "example", "hipaa", "SUBMITTER02", { payees: ["1999999984"] }),
    partner("newcomer", "example", "hipaa", "NEWCOMER01", { production: ["837P"] }),
    partner("sponsor", "example", "hipaa", "SPONSOR01", { maySend: ["834"] }),
    partner("core", "example", "hipaa", "CORE01", { maySend: ["835"] }),
    partner("01s", "iehp", "iehp-encounters", "01S", {
      coverageCheck: false,
      alsoGets: ["iehp-rosters", "iehp-capitation"],
    }),
    partner("02v", "iehp", "iehp-rosters", "02V", { alsoGets: ["iehp-capitation"] }),
    partner("hospital01", "iehp", "iehp-rosters", "HOSPITAL01"),
    partner("doctor01", "iehp", "iehp-rosters", "DOCTOR01", { without: ["daily"] }),
    partner("ABC", "iehp", "iehp-claims", "ABC"),
    partner("regulator", "iehp", "hipaa", "REGULATOR01", { maySend: ["277CA"] }),
    partner("MCC999", "tenncare", "tenncare", "MCC999", { alsoGets: ["iehp-capitation"] }),
    partner("DEXP1234", "indiana", "indiana-dsnp", "DEXP1234", { identifiers: { contract: "H1234", pbp: "001" } }),
    partner("hfs", "illinois", "illinois-hfs", "37-1320188", { maySend: ["834", "outcomes", "providers"] }),
    partner("hfs-test", "illinois", "illinois-hfs", "HFSTEST", {
      maySend: ["outcomes", "providers"],
      production: false,
    }),
    partner("illinois-mco", "illinois", "illinois-hfs", "ILMCO01", {
      identifiers: { planNumber: "42", providerNumber: "990000001001", providerName: "PRAIRIE HEALTH" },
    }),
    partner("utah-hospital", "utah", "utah-medicaid", "HT009999-001"),
    partner("florida-mco", "florida", "florida-ichp", "HK01", { identifiers: { planCodes: "HK01 HK02" } }),
    partner("arizona-mco", "arizona", "ahcccs-tpl", "999901", { identifiers: { healthPlanId: "999901" } }),
    partner("1234", "paramount", "paramount", "1234", { maySend: ["834"] }),
    partner("5678", "paramount2", "paramount", "5678", {
      production: ["837P"],
      zipped: true,
      without: ["confirmation"],
    }),
    partner("hpsj-clinic", "hpsj", "hpsj", "CLINIC01"),
    partner("bcbstx-vendor", "bcbstx", "bcbstx", "990000001"),
    partner("fallon-clinic", "fallon", "fallon", "CLINIC01", { identifiers: { initials: "EC" } }),
    partner("carefirst-clinic", "carefirst", "carefirst", "CLINIC01"),
    partner("carepartners-clinic", "carepartners", "carepartners", "CLINIC01"),
    partner("carelon-clinic", "carelon", "carelon", "CLINIC01"),
    district("district01", "Maple Valley Central Schools", "1234567893"),
    district("district02", "Lakeside City Schools", "1999999984"),
    partner("emedny", "newyork", "ny-sshsp", "EMEDNYBAT", { maySend: ["277CA", "835"] }),
    partner("albany-dss", "newyork", "ny-alp", "ALBANYDSS", { identifiers: { district: "ALBANY" } }),
    partner("alp-home", "newyork", "ny-alp", "ALPHOME01"),
    partner("alp-agent", "newyork", "ny-alp", "ALPAGENT", { maySend: ["835"] }),
    partner("benefits", "medicare", "cms-supplemental", "BENEFITS01"),
    partner("rides", "medicare", "hipaa", "RIDES01", { identifiers: { benefitCategory: "10b1" } }),
    partner("cms", "medicare", "cms-supplemental", "80882", { senderIds: ["80882", "80881"], maySend: ["277CA"] }),
  ],
};
