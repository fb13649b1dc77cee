import { Button, Checkbox, Group, NativeSelect, Stack, TextInput } from "@mantine/core";
import { useState } from "react";
import { useLocation } from "wouter";
import { x12DateOf } from "../../x12/values.ts";
import { type Input, type Result, useApi, useChange, usePlan } from "../api.ts";
import { day, nameOf, pathTo } from "../format.ts";
import { Dialog, optionsOf, submitting } from "../parts/form.tsx";
import { Card, Page, Status, To } from "../parts/layout.tsx";
import { useRemembered } from "../parts/remembered.ts";
import { Empty, Loaded, Notice } from "../parts/states.tsx";
import { Rows } from "../parts/table.tsx";

export type Outline = Result<"findMembersById">["rows"][number];

interface Search {
  readonly byId?: Input<"findMembersById">;
  readonly byName?: Input<"findMembersByName">;
}

export const MemberRows = ({ of, empty }: { of: readonly Outline[]; empty: string }) => (
  <Rows
    of={of}
    empty={empty}
    columns={{
      member: ({ id }) => <To path={["members", id]} />,
      name: nameOf,
      sex: ({ sex }) => sex,
      "date of birth": ({ birthDate }) => day(birthDate),
      SSN: ({ ssn }) => ssn,
      "medicare id": ({ medicareId }) => medicareId,
      county: ({ county }) => county,
      case: ({ caseId }) => caseId,
      today: ({ isCovered }) => <Status is={isCovered ? "covered" : "not covered"} />,
    }}
  />
);

function AddMember() {
  const [, go] = useLocation();
  const add = useChange("addMember");
  const [request] = useState(() => crypto.randomUUID());
  async function save(values: Record<string, string>) {
    const { id, duplicates } = await add.mutateAsync({ values, request });
    go(duplicates > 0 ? "/duplicates" : pathTo("members", id));
  }
  return <Dialog label="Add a member" form={usePlan().forms.newMember} save={save} />;
}

export function MemberSearch() {
  const { forms, may } = usePlan();
  const [{ byId, byName }, search] = useRemembered<Search>("members", {});
  const queries = [useApi("findMembersById", byId), useApi("findMembersByName", byName)] as const;
  const query = queries[byId ? 0 : 1];
  const types = optionsOf({ member: "Member id", ssn: "SSN", ...forms.crossReference.type?.choices }).slice(1);
  const searchByName = submitting(({ lastName = "", firstName = "", birthDate, soundex, ...rest }) =>
    search({
      byName: {
        ...rest,
        lastName,
        firstName,
        birthDate: birthDate && x12DateOf(birthDate),
        soundex: soundex !== undefined,
      },
    }),
  );
  const box = { autoComplete: "off", w: 140 } as const;
  return (
    <Page
      name="Members"
      about="Each member that a search shows is noted in their audit trail."
      actions={may.includes("addMember") && <AddMember />}
    >
      <Card padded>
        <Stack gap="sm">
          <form aria-label="By id" onSubmit={submitting(({ id = "", type = "" }) => search({ byId: { id, type } }))}>
            <Group align="end" gap="xs">
              <TextInput {...box} autoFocus required name="id" label="Id" w={290} defaultValue={byId?.id} />
              <NativeSelect name="type" label="Id type" data={types} defaultValue={byId?.type} />
              <Button type="submit">Find by id</Button>
            </Group>
          </form>
          <form aria-label="By name" onSubmit={searchByName}>
            <Group align="end" gap="xs">
              <TextInput {...box} required name="lastName" label="Last name" defaultValue={byName?.lastName} />
              <TextInput {...box} required name="firstName" label="First name" defaultValue={byName?.firstName} />
              <TextInput {...box} name="middleName" label="Middle name" w={110} defaultValue={byName?.middleName} />
              <TextInput name="birthDate" label="Date of birth" type="date" defaultValue={day(byName?.birthDate)} />
              <NativeSelect
                name="sex"
                label="Sex"
                data={optionsOf(forms.demographics.sex?.choices ?? {})}
                defaultValue={byName?.sex}
              />
              <TextInput {...box} name="county" label="County" w={110} defaultValue={byName?.county} />
              <Checkbox name="soundex" label="Soundex" pb={7} defaultChecked={byName?.soundex} />
              <Button type="submit">Find by name</Button>
            </Group>
          </form>
        </Stack>
      </Card>
      {query.data?.isPartial && <Notice>There may be more. Type more of the names, or add a field.</Notice>}
      <Loaded
        query={query}
        idle={
          <Card>
            <Empty>Give an id, or both names and one more field. The start of a name will do.</Empty>
          </Card>
        }
      >
        {({ rows }) => (
          <Card>
            <MemberRows
              of={rows}
              empty="Nobody fits. Try less of a name, or Soundex for one that may be spelled otherwise."
            />
          </Card>
        )}
      </Loaded>
    </Page>
  );
}
