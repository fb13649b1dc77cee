import { Button, Stack, Tabs } from "@mantine/core";
import { useState } from "react";
import { useLocation } from "wouter";
import { type Result, useApi, usePlan } from "../api.ts";
import { capitalized, day, nameOf, pathTo } from "../format.ts";
import { Card, Page, Status, Time } from "../parts/layout.tsx";
import { Empty, Loaded } from "../parts/states.tsx";
import { Rows } from "../parts/table.tsx";
import { FamilyCase } from "./family-case.tsx";
import { Records } from "./records.tsx";
import { CrossReferences, Spans, Summary } from "./summary.tsx";

const FIRST_TABS = {
  summary: "Summary",
  "cross-references": "Cross-references",
  eligibility: "Eligibility",
  enrollment: "Enrollment",
};
const AFFILIATIONS = ["pcp", "ipa", "hospital"];

function Trail({ id }: { id: string }) {
  const [before, setBefore] = useState<string>();
  const query = useApi("memberTrail", { id, before }, { paged: true });
  const next = query.data?.next;
  return (
    <Card
      title="Audit trail"
      actions={
        next && (
          <Button variant="default" onClick={() => setBefore(next)}>
            Earlier
          </Button>
        )
      }
    >
      <Loaded query={query}>
        {({ entries }) => (
          <Rows
            of={entries}
            empty="Nothing is noted."
            columns={{
              when: ({ at }) => <Time at={at} />,
              who: ({ user }) => user,
              what: ({ action }) => capitalized(action),
              "under the id": ({ member }) => member,
            }}
          />
        )}
      </Loaded>
    </Card>
  );
}

function Tab({ name, record }: { name: string; record: Result<"member"> }) {
  const { member } = record;
  const kind = usePlan().tabs.find((tab) => tab.name === name);
  if (name === "summary") return <Summary {...record} />;
  if (name === "cross-references") return <CrossReferences {...record} />;
  if (name === "eligibility")
    return <Spans title="Eligibility" member={member} takes={(kind) => !AFFILIATIONS.includes(kind)} />;
  if (name === "enrollment")
    return <Spans title="Enrollment" member={member} takes={(kind) => AFFILIATIONS.includes(kind)} />;
  if (name === "trail") return <Trail id={member.id} />;
  if (!kind) return <Empty>Your roles do not show this tab.</Empty>;
  return name === "family-cases" ? (
    <FamilyCase id={member.id} mayEdit={kind.mayEdit} />
  ) : (
    <Records key={name} id={member.id} kind={kind} />
  );
}

export function MemberPage({ id, tab }: { id: string; tab: string }) {
  const [, go] = useLocation();
  const query = useApi("member", { id });
  const tabs = [
    ...Object.entries(FIRST_TABS),
    ...usePlan().tabs.map(({ name, title }) => [name, title] as const),
    ["trail", "Audit trail"] as const,
  ];
  const { member, isCovered } = query.data ?? {};
  const about = member && (
    <>
      {member.id}
      {member.birthDate && ` · born ${day(member.birthDate)}`} <Status is={isCovered ? "covered" : "not covered"} />
    </>
  );
  return (
    <Page name="Member" title={member && nameOf(member)} about={about}>
      <Loaded query={query}>
        {(record) => (
          <Tabs
            orientation="vertical"
            variant="pills"
            value={tab}
            activateTabWithKeyboard={false}
            onChange={(name) => go(pathTo("members", id, name ?? ""), { replace: true })}
          >
            <Tabs.List aria-label="Member record" w={200} mr="sm" style={{ gap: 0, flexShrink: 0 }}>
              {tabs.map(([name, title]) => (
                <Tabs.Tab key={name} value={name} py={7} px="sm" styles={{ tabLabel: { textAlign: "left" } }}>
                  {title}
                </Tabs.Tab>
              ))}
            </Tabs.List>
            {tabs.map(([name]) => (
              <Tabs.Panel key={name} value={name} miw={0}>
                <Stack gap="sm">{name === tab && <Tab name={name} record={record} />}</Stack>
              </Tabs.Panel>
            ))}
          </Tabs>
        )}
      </Loaded>
    </Page>
  );
}
