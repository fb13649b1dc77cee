import { Anchor, Text } from "@mantine/core";
import { useMutation } from "@tanstack/react-query";
import { identifierOf, type Member, type PostalAddress } from "../../members/member.ts";
import { call, type Result, useChange, usePlan } from "../api.ts";
import { capitalized, day, nameOf } from "../format.ts";
import { Dialog, shownValue } from "../parts/form.tsx";
import { Card, Facts, Time, To } from "../parts/layout.tsx";
import { Rows } from "../parts/table.tsx";

export const addressOf = ({ line1, line2, city, state, zip }: PostalAddress = {}): string =>
  [line1, line2, [city, state, zip].filter(Boolean).join(" ")].filter(Boolean).join("\n");

function Ssn({ id, masked }: { id: string; masked: string }) {
  const plan = usePlan().id;
  const reveal = useMutation({ mutationFn: () => call<Result<"revealSsn">>("revealSsn", { plan, id }) });
  if (reveal.data) return reveal.data.ssn;
  return (
    <>
      {masked}{" "}
      <Anchor component="button" onClick={() => reveal.mutate()}>
        {reveal.error ? "Try again" : "Reveal"}
      </Anchor>
    </>
  );
}

export function Summary({ member, version, at, by, addedAt }: Result<"member">) {
  const { forms, may } = usePlan();
  const change = useChange("changeDemographics");
  const { id, lastName, firstName, middleName, suffix, birthDate, sex, language, race, ethnicity, county } = member;
  const ssn = identifierOf(member, "ssn");
  const edit = may.includes("changeDemographics") && (
    <Dialog
      label="Edit"
      title="Edit demographics"
      form={forms.demographics}
      values={{ lastName, firstName, middleName, suffix, birthDate, sex, language, race, ethnicity, county }}
      save={(values) => change.mutateAsync({ id, version, values })}
    >
      <Text c="dimmed">An empty SSN stays as it is.</Text>
    </Dialog>
  );
  return (
    <>
      <Card title="General" actions={edit} padded>
        <Facts
          of={{
            Name: [nameOf(member), suffix].filter(Boolean).join(" "),
            "Member id": id,
            SSN: ssn && <Ssn key={ssn} id={id} masked={ssn} />,
            "Medicare id": identifierOf(member, "medicare"),
            "Date of birth": day(birthDate),
            "Date of death": day(member.deathDate),
            Sex: shownValue(forms.demographics.sex, sex),
            Language: language,
            Race: race,
            Ethnicity: ethnicity,
            "Eligibility case": identifierOf(member, "case"),
            Subscriber: member.subscriberId === id ? "Self" : <To path={["members", member.subscriberId]} />,
            Added: <Time at={addedAt} />,
            "Last changed": (
              <>
                <Time at={at} /> by {by}
              </>
            ),
            Sponsor: member.sponsor,
          }}
        />
      </Card>
      <Card title="Addresses" padded>
        <Facts
          of={{
            Residence: addressOf(member.address),
            Mailing: addressOf(member.mailingAddress),
            County: county,
            Phone: member.phones?.join("\n"),
          }}
        />
      </Card>
    </>
  );
}

const ID_TYPES: Readonly<Record<string, string>> = { member: "Member id", former: "Former member id", ssn: "SSN" };

export function CrossReferences({ member: { id }, version, crossReferences }: Result<"member">) {
  const { forms, may } = usePlan();
  const [add, remove] = [useChange("addCrossReference"), useChange("removeCrossReference")];
  const types = forms.crossReference.type?.choices ?? {};
  const mayEdit = may.includes("addCrossReference");
  const adding = (
    <Dialog
      label="Add"
      title="Add a cross-reference"
      variant="filled"
      form={forms.crossReference}
      save={(values) => add.mutateAsync({ id, version, values })}
    >
      <Text c="dimmed">It takes the place of the member's id of the same type.</Text>
    </Dialog>
  );
  return (
    <Card title="Cross-references" actions={mayEdit && adding}>
      <Rows
        of={crossReferences}
        empty="The member has no ids."
        columns={{
          id: ({ value }) => value,
          type: ({ type }) => ID_TYPES[type] ?? types[type] ?? capitalized(type),
          since: ({ from }) => <Time at={from} />,
          until: ({ to }) => <Time at={to} />,
          status: ({ type, value, to }) => (
            <>
              {to ? "Ended" : "Active"}{" "}
              {mayEdit && !to && types[type] && (
                <Dialog
                  label="Remove"
                  title="Remove a cross-reference"
                  variant="subtle"
                  verb="Remove"
                  save={() => remove.mutateAsync({ id, version, type })}
                >
                  <Text>The id {value} will no longer find this member.</Text>
                </Dialog>
              )}
            </>
          ),
        }}
      />
    </Card>
  );
}

const KINDS: Readonly<Record<string, string>> = { aid: "Aid code", pcp: "PCP", ipa: "IPA", risk: "Risk score" };
const TOLD = ["firstName", "name", "lineOfBusiness", "group", "npi", "reason"];

export function Spans({ title, member, takes }: { title: string; member: Member; takes(kind: string): boolean }) {
  const spans = Object.entries(member.timelines)
    .filter(([kind]) => takes(kind))
    .sort(([a], [b]) => Number(b.startsWith("coverage")) - Number(a.startsWith("coverage")) || a.localeCompare(b))
    .flatMap(([kind, timeline]) => timeline.toReversed().map((span) => ({ kind, ...span })));
  return (
    <Card title={title}>
      <Rows
        of={spans}
        empty="The member has none. It comes from the 834, or from payergate load."
        columns={{
          kind: ({ kind }) => KINDS[kind] ?? capitalized(kind),
          value: ({ value }) => value,
          from: ({ from }) => day(from),
          to: ({ to }) => day(to) || "Open",
          detail: ({ detail = {} }) =>
            detail.feeForService ? "State-authorized" : TOLD.flatMap((key) => detail[key] ?? []).join(" · "),
        }}
      />
    </Card>
  );
}
