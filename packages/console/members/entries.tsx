import { Button, Group, Stack } from "@mantine/core";
import { type Plan, type Result, useChange, usePlan } from "../api.ts";
import { FormFields, faultsOf, shownValue, submitting } from "../parts/form.tsx";
import { Card, Page } from "../parts/layout.tsx";
import { Empty, Failure, Notice } from "../parts/states.tsx";
import { Rows } from "../parts/table.tsx";

type Terms = NonNullable<Plan["partners"][number]["entries"]>;
type Entry = Result<"makeEntry">["records"][number];

function EntryForm({ partner, terms: { title, form, shown } }: { partner: string; terms: Terms }) {
  const change = useChange("makeEntry");
  const columns = shown.map((key) => [form[key]?.label, ({ values }: Entry) => shownValue(form[key], values[key])]);
  return (
    <>
      <Card padded title={`${title}, for ${partner}`}>
        <form noValidate onSubmit={submitting((values) => change.mutate({ partner, values }))}>
          <Stack gap="sm" maw={720}>
            <FormFields form={form} faults={faultsOf(change.error)} />
            <Failure error={change.error} />
            {change.data && <Notice>{change.data.confirmation}</Notice>}
            <Group>
              <Button type="submit" loading={change.isPending}>
                Store
              </Button>
            </Group>
          </Stack>
        </form>
      </Card>
      {change.data && (
        <Card title="This member's entries">
          <Rows of={change.data.records} empty="There are none." columns={Object.fromEntries(columns)} />
        </Card>
      )}
    </>
  );
}

export function Entries() {
  const forms = usePlan().partners.flatMap(({ id, entries }) =>
    entries ? <EntryForm key={id} partner={id} terms={entries} /> : [],
  );
  return (
    <Page name="Entries" about="An entry takes the place of the member's entry with the same from date">
      {forms.length > 0 ? forms : <Empty>You work for no partner that makes entries in this plan.</Empty>}
    </Page>
  );
}
