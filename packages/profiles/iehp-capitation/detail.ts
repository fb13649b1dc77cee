import { RISK_UNIT } from "../../capitation/dues.ts";
import { censusDayOf } from "../../capitation/payday.ts";
import type { CapitationLine } from "../../capitation/rules.ts";
import { identifierOf, type Member, valueOn } from "../../members/member.ts";
import { count, money, type Report, text } from "../../reports/report.ts";
import { ageOn } from "../../x12/calendar.ts";
import { isMedicare } from "./categories.ts";

const cinOf = (member: Member) => identifierOf(member, "medicaid") ?? identifierOf(member, "client");

const scoreOf = ({ payment: { risk } }: CapitationLine) =>
  risk === undefined ? undefined : (risk / RISK_UNIT).toFixed(4);
const cmsScoreOf = (line: CapitationLine) => (isMedicare(line.payment.lineOfBusiness) ? scoreOf(line) : undefined);

/** It has two decimals, or all four if the amount could not be worked out from two. */
const normalizedScoreOf = (line: CapitationLine) =>
  isMedicare(line.payment.lineOfBusiness) ? undefined : scoreOf(line)?.replace(/00$/, "");

export const detail: Report<CapitationLine> = {
  title: "Member detail",
  columns: [
    text("Capitation Month", ({ payday }) => payday.month),
    text("Eligibility Month", ({ month }) => month),
    text("Hospital Number", ({ payment }) => payment.hospital),
    text("Hospital Name", ({ payment, providerOf }) => providerOf(payment.hospital)?.name),
    text("IPA", ({ payment }) => payment.ipa),
    text("IPA Name", ({ payment, providerOf }) => providerOf(payment.ipa)?.name),
    text("Tax ID", ({ payment, providerOf }) => providerOf(payment.provider)?.taxId),
    text("Provider Number", ({ payment }) => payment.pcp),
    text("Provider Last Name", ({ payment, providerOf }) => providerOf(payment.pcp)?.name),
    text("Provider First Name", ({ payment, providerOf }) => providerOf(payment.pcp)?.firstName),
    text("Member Last Name", ({ member }) => member.lastName),
    text("Member First Name", ({ member }) => member.firstName),
    text("Member Middle Initial", ({ member }) => member.middleName?.charAt(0)),
    text("Member Number", ({ member }) => member.id),
    count("Member Age", ({ member: { birthDate }, month }) =>
      birthDate ? Math.max(0, ageOn(censusDayOf(month), birthDate)) : undefined,
    ),
    text("Member Aid Code", ({ payment }) => payment.aidCode),
    text("Member Gender", ({ member: { sex } }) => (sex === "M" || sex === "F" ? sex : "U")),
    text("Member CIN", ({ member }) => cinOf(member)),
    text("Member SSN", ({ member }) => identifierOf(member, "ssn") ?? cinOf(member)),
    text("Member Group", ({ payment }) => (isMedicare(payment.lineOfBusiness) ? "Cal MediConnect" : payment.group)),
    text("Member Category of Aid", ({ payment }) => payment.category),
    text("Member DOB", ({ member }) => member.birthDate),
    text("Plan Code", ({ payment }) => payment.group ?? payment.benefitPlan),
    money("Amount Paid", ({ cents }) => cents),
    count("Enrollment", ({ enrollment }) => enrollment),
    text("HCCA", cmsScoreOf),
    text("HCCB", cmsScoreOf),
    count("Band Begin", ({ payment }) => payment.band[0]),
    text("Band End", ({ payment }) => `${payment.band[1]}.9999`),
    text("LOB", ({ payment }) => payment.lineOfBusiness),
    text("Pay Code", ({ payday }) => payday.payCode),
    text("ACG Risk Score", ({ member, month }) => valueOn(member, "acg", censusDayOf(month))),
    text("Normalized Risk Score", normalizedScoreOf),
    money("COA Base Rate", ({ payment }) => payment.rateCents),
  ],
};
