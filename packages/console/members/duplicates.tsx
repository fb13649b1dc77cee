import { Button, SegmentedControl, Table, Text } from "@mantine/core";
import { useState } from "react";
import { Link, useLocation } from "wouter";
import { identifierOf, type Member } from "../../members/member.ts";
import { type Result, useApi, useChange, usePlan } from "../api.ts";
import { capitalized, day, nameOf, pathTo } from "../format.ts";
import { Dialog } from "../parts/form.tsx";
import { Card, Page, Status, Time, To } from "../parts/layout.tsx";
import { Failure, Loaded } from "../parts/states.tsx";
import { Rows } from "../parts/table.tsx";
import { addressOf } from "./summary.tsx";

const BY_IDS = {
  first: { label: "One member's id", input: "text", required: true },
  second: { label: "The other's id", input: "text", required: true },
} as const;

export function Duplicates() {
  const [, go] = useLocation();
  const [list, setList] = useState("To review");
  const open = list === "To review";
  const person = (n: 0 | 1) => (pair: Result<"duplicates">[number]) => (
    <>
      <To path={["members", pair.ids[n]]} /> {pair.members[n] && nameOf(pair.members[n])}
    </>
  );
  async function compare({ first, second }: Record<string, string>) {
    if (!first || !second) throw new Error("Give both ids.");
    go(pathTo("duplicates", first, second));
  }
  const actions = (
    <>
      <SegmentedControl aria-label="List" data={["To review", "Reviewed"]} value={list} onChange={setList} />
      <Dialog label="Compare by id" verb="Compare" form={BY_IDS} save={compare} />
    </>
  );
  return (
    <Page
      name="Possible duplicates"
      about="The surest 50 come first. More follow as these are reviewed."
      actions={actions}
    >
      <Loaded query={useApi("duplicates", { open })}>
        {(pairs) => (
          <Card>
            <Rows
              of={pairs}
              empty={
                open
                  ? "There is nothing to review. The duplicates job looks for more each Sunday."
                  : "No pair has been reviewed yet."
              }
              columns={{
                member: person(0),
                "possible duplicate": person(1),
                match: ({ level, why }) => level && `${level}: ${why}`,
                review: ({ ids, status, reviewedBy, at }) =>
                  status === "open" ? (
                    <Button component={Link} href={pathTo("duplicates", ...ids)} variant="light" size="compact-xs">
                      Compare
                    </Button>
                  ) : (
                    <>
                      <Status is={status === "merged" ? "combined" : "not a duplicate"} /> by {reviewedBy},{" "}
                      <Time at={at} />
                    </>
                  ),
              }}
            />
          </Card>
        )}
      </Loaded>
    </Page>
  );
}

const COMPARED: Readonly<Record<string, (member: Member) => string | undefined>> = {
  name: nameOf,
  "date of birth": ({ birthDate }) => day(birthDate),
  sex: ({ sex }) => sex,
  SSN: (member) => identifierOf(member, "ssn"),
  "medicaid id": (member) => identifierOf(member, "medicaid"),
  "medicare id": (member) => identifierOf(member, "medicare"),
  address: ({ address }) => addressOf(address),
  county: ({ county }) => county,
  race: ({ race }) => race,
  ethnicity: ({ ethnicity }) => ethnicity,
  language: ({ language }) => language,
  coverage: ({ timelines }) =>
    timelines.coverage?.map(({ value, from, to }) => `${value}, ${day(from)} to ${day(to) || "open"}`).join("\n"),
  sponsor: ({ sponsor }) => sponsor,
};

function SideBySide({ members, isSameSsn }: Result<"compare">) {
  const [, go] = useLocation();
  const mayCombine = usePlan().may.includes("combine");
  const combine = useChange("combine");
  const keeping = (target: (typeof members)[number]) => {
    const source = members.find((each) => each !== target) ?? target;
    const input = {
      source: source.member.id,
      sourceVersion: source.version,
      target: target.member.id,
      targetVersion: target.version,
    };
    return (
      <Dialog
        label={`Keep ${input.target}`}
        title="Combine two members"
        verb="Combine"
        save={async () => go(pathTo("members", (await combine.mutateAsync(input)).id))}
      >
        <Text>
          {input.source} becomes a former id of {input.target}, and still finds them. Where the two differ,{" "}
          {input.target} stands. Capitation that was paid twice is taken back.
        </Text>
        <Text fw={650}>This cannot be undone.</Text>
      </Dialog>
    );
  };
  return (
    <Table layout="fixed" horizontalSpacing="sm" verticalSpacing={6} style={{ whiteSpace: "pre-line" }}>
      <Table.Thead bg="#f8fafc">
        <Table.Tr>
          <Table.Th w={190}>Field</Table.Th>
          {Array.from(members.entries(), ([n, { member }]) => (
            <Table.Th key={n}>
              <To path={["members", member.id]} />
            </Table.Th>
          ))}
        </Table.Tr>
      </Table.Thead>
      <Table.Tbody>
        {Object.entries(COMPARED).map(([label, of]) => {
          const values = members.map(({ member }) => of(member) || "–");
          const differs = label === "SSN" ? !isSameSsn : values[0]?.toUpperCase() !== values[1]?.toUpperCase();
          return (
            <Table.Tr key={label} bg={differs ? "#fffaeb" : undefined}>
              <Table.Th scope="row" c="dimmed" fw={500}>
                {capitalized(label)}
                {differs && " (differs)"}
              </Table.Th>
              <Table.Td>{values[0]}</Table.Td>
              <Table.Td>{values[1]}</Table.Td>
            </Table.Tr>
          );
        })}
        {mayCombine && (
          <Table.Tr>
            <Table.Th scope="row" c="dimmed" fw={500}>
              Combine
            </Table.Th>
            {Array.from(members.entries(), ([n, each]) => (
              <Table.Td key={n}>{keeping(each)}</Table.Td>
            ))}
          </Table.Tr>
        )}
      </Table.Tbody>
    </Table>
  );
}

export function Comparison({ ids }: { ids: [string, string] }) {
  const [, go] = useLocation();
  const distinct = useChange("markDistinct");
  const action = usePlan().may.includes("markDistinct") && (
    <Button
      variant="default"
      loading={distinct.isPending}
      onClick={() => distinct.mutate({ ids }, { onSuccess: () => go("/duplicates") })}
    >
      Not a duplicate
    </Button>
  );
  return (
    <Page name="Compare members" about="Combine them only if you are sure that they are one person." actions={action}>
      <Failure error={distinct.error} />
      <Loaded query={useApi("compare", { ids })}>
        {(pair) => (
          <Card>
            <SideBySide {...pair} />
          </Card>
        )}
      </Loaded>
    </Page>
  );
}
