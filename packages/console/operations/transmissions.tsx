import { Button, Group, NativeSelect, TextInput } from "@mantine/core";
import { useState } from "react";
import { x12DateOf } from "../../x12/values.ts";
import { type Input, useApi, usePlan } from "../api.ts";
import { capitalized, count, day, duration } from "../format.ts";
import { optionsOf, submitting } from "../parts/form.tsx";
import { Card, Page, Save, Status, Time, To } from "../parts/layout.tsx";
import { useRemembered } from "../parts/remembered.ts";
import { Loaded } from "../parts/states.tsx";
import { Paging, Rows } from "../parts/table.tsx";

const STATUSES = Object.fromEntries(
  ["accepted", "partly accepted", "rejected", "unanswered"].map((each) => [each, capitalized(each)]),
);

export function Transmissions() {
  const partners = Object.fromEntries(usePlan().partners.map(({ id }) => [id, id]));
  const [filter, setFilter] = useRemembered<Input<"exportTransmissions">>("transmissions", {});
  const [places, setPlaces] = useState<string[]>([]);
  const query = useApi("transmissions", { ...filter, before: places.at(-1) }, { paged: true });
  const next = query.data?.next;
  const search = submitting(({ from, to, ...rest }) => {
    setFilter({ ...rest, from: from && x12DateOf(from), to: to && x12DateOf(to) });
    setPlaces([]);
    query.refetch();
  });
  return (
    <Page
      name="Transmissions"
      about="Every file that a partner has sent"
      actions={
        <Save from="exportTransmissions" input={filter}>
          Export CSV
        </Save>
      }
    >
      <form onSubmit={search}>
        <Group align="end" gap="xs">
          <TextInput name="text" label="File name or control number" w={260} defaultValue={filter.text} />
          <NativeSelect
            name="partner"
            label="Partner"
            data={optionsOf(partners, "Any")}
            defaultValue={filter.partner}
          />
          <NativeSelect name="status" label="Status" data={optionsOf(STATUSES, "Any")} defaultValue={filter.status} />
          <TextInput name="from" label="From" type="date" defaultValue={day(filter.from)} />
          <TextInput name="to" label="To" type="date" defaultValue={day(filter.to)} />
          <Button type="submit">Filter</Button>
        </Group>
      </form>
      <Loaded query={query}>
        {({ rows }) => (
          <Card>
            <Rows
              of={rows}
              empty={
                next
                  ? "None of these 5,000 fits. Go on to earlier ones, or choose a partner or days."
                  : "No transmission fits. Files appear here as soon as they arrive."
              }
              numbers={["Units", "Rejected", "Acknowledged in"]}
              columns={{
                transmission: (row) => <To path={["transmissions", row.number]} />,
                received: (row) => <Time at={row.receivedAt} />,
                partner: (row) => row.partner,
                file: (row) => <span style={{ overflowWrap: "anywhere" }}>{row.fileName}</span>,
                holds: (row) => `${row.kinds}${row.isTest ? " (test)" : ""}`,
                status: (row) => <Status is={row.status} />,
                units: (row) => count(row.units),
                rejected: ({ units = 0, acceptedUnits = 0 }) => count(units - acceptedUnits || undefined),
                "acknowledged in": (row) => duration(row.seconds),
              }}
            />
          </Card>
        )}
      </Loaded>
      <Paging
        back={places.length > 0 && (() => setPlaces(places.slice(0, -1)))}
        on={next !== undefined && (() => setPlaces([...places, next]))}
      />
    </Page>
  );
}
