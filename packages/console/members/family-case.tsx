import { Text } from "@mantine/core";
import { useApi, useChange, usePlan } from "../api.ts";
import { day, nameOf } from "../format.ts";
import { Dialog } from "../parts/form.tsx";
import { Card, To } from "../parts/layout.tsx";
import { Loaded } from "../parts/states.tsx";
import { Rows } from "../parts/table.tsx";
import { MemberRows } from "./search.tsx";

const ACTIONS = [
  [
    "create",
    "Create",
    "Create a family case",
    "It takes this member's id, and everybody in their eligibility case is linked to it.",
  ],
  ["link", "Link", "Link to a family case", "Everybody in this member's eligibility case is linked."],
  [
    "delink",
    "De-link",
    "De-link from the family case",
    "Everybody in this member's eligibility case leaves. Without a date, that is on the last day of next month.",
  ],
] as const;

export function FamilyCase({ id, mayEdit }: { id: string; mayEdit: boolean }) {
  const { forms } = usePlan();
  const change = useChange("changeFamilyCase");
  return (
    <Loaded query={useApi("familyCase", { id })}>
      {({ version, household, links }) => (
        <>
          <Card
            title="Family case"
            actions={
              mayEdit &&
              ACTIONS.map(([action, label, title, says]) => (
                <Dialog
                  key={action}
                  label={label}
                  title={title}
                  verb={label}
                  form={forms[action]}
                  save={(values) => change.mutateAsync({ id, version, action, values })}
                >
                  <Text c="dimmed">{says}</Text>
                </Dialog>
              ))
            }
          >
            <Rows
              of={links}
              empty="The member is in no family case. One joins eligibility cases that share a limit on cost sharing."
              columns={{
                "family case": ({ values }) => values.familyCaseId,
                member: ({ member }) => <To path={["members", member.id]} />,
                name: ({ member, values }) => `${nameOf(member)}${values.createdOn ? " (head)" : ""}`,
                "eligibility case": ({ member }) => member.caseId,
                from: ({ values }) => day(values.from),
                to: ({ values }) => day(values.to) || "Open",
              }}
            />
          </Card>
          <Card title="Eligibility case">
            <MemberRows of={household} empty="Nobody." />
          </Card>
        </>
      )}
    </Loaded>
  );
}
