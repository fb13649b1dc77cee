import { Button, Group, Modal, TextInput } from "@mantine/core";
import { useState } from "react";
import { type Plan, type Result, uploadOf, useApi, useChange } from "../api.ts";
import { Dialog, shownValue } from "../parts/form.tsx";
import { Card, Facts, Save, Time } from "../parts/layout.tsx";
import { Loaded } from "../parts/states.tsx";
import { Rows } from "../parts/table.tsx";

type Kind = Plan["tabs"][number];
type MemberRecord = Result<"records">["records"][number];

function Details({ kind: { title, fields }, record: { values, at, by } }: { kind: Kind; record: MemberRecord }) {
  const [isOpen, setOpen] = useState(false);
  const facts = Object.entries(fields).map(([key, field]) => [field.label, shownValue(field, values[key])]);
  return (
    <>
      <Button variant="subtle" size="compact-xs" onClick={() => setOpen(true)}>
        Details
      </Button>
      <Modal opened={isOpen} onClose={() => setOpen(false)} title={title} size="xl">
        <Facts
          columns={3}
          of={{
            ...Object.fromEntries(facts),
            "Last changed": (
              <>
                <Time at={at} /> by {by}
              </>
            ),
          }}
        />
      </Modal>
    </>
  );
}

/** Any tab of dated records. All that it shows and asks comes from the declaration of its kind. */
export function Records({ id, kind }: { id: string; kind: Kind }) {
  const { name, title, fields, shown, entered, changeable, hasDocument } = kind;
  const query = useApi("records", { id, kind: name });
  const change = useChange("saveRecord");
  const formOf = (keys: readonly string[]) =>
    Object.fromEntries(Object.entries(fields).filter(([key]) => keys.includes(key)));
  const sheet = { id, kind: name, version: query.data?.version ?? 0 };

  async function add(values: Record<string, string>, form: FormData) {
    const file = form.get("document");
    await change.mutateAsync({
      ...sheet,
      values,
      document: file instanceof File && file.size > 0 ? await uploadOf(file) : undefined,
    });
  }

  const adding = query.data && entered.length > 0 && (
    <Dialog label="Add" title={`Add to ${title.toLowerCase()}`} variant="filled" form={formOf(entered)} save={add}>
      {(faults) =>
        hasDocument && (
          <TextInput
            required
            type="file"
            name="document"
            label="Document"
            accept=".pdf,.png,.jpg,.jpeg,.tif,.tiff"
            error={faults.document}
          />
        )
      }
    </Dialog>
  );
  const actionsOf = (record: MemberRecord) => (
    <Group gap={6} wrap="nowrap" fz="xs">
      <Details kind={kind} record={record} />
      {changeable.length > 0 && (
        <Dialog
          label="Edit"
          title={`Edit ${title.toLowerCase()}`}
          variant="subtle"
          form={formOf(changeable)}
          values={record.values}
          save={(values) => change.mutateAsync({ ...sheet, record: record.id, values })}
        />
      )}
      {(hasDocument || name === "certificates") && (
        <Save inline from="downloadDocument" input={{ ...sheet, record: record.id }}>
          Download
        </Save>
      )}
    </Group>
  );
  const columns = shown.map((key) => [
    fields[key]?.label,
    ({ values }: MemberRecord) => shownValue(fields[key], values[key]),
  ]);
  return (
    <Card title={title} actions={adding}>
      <Loaded query={query}>
        {({ records }) => (
          <Rows
            of={records}
            empty={`The member has none.${kind.isLoaded ? ` This tab is filled by payergate load ${name}.` : ""}`}
            numbers={Object.values(fields).flatMap(({ input, label }) => (input === "money" ? label : []))}
            columns={{ ...Object.fromEntries(columns), actions: actionsOf }}
          />
        )}
      </Loaded>
    </Card>
  );
}
