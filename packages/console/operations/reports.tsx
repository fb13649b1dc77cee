import { Group, NativeSelect } from "@mantine/core";
import { useApi, useChange, usePlan } from "../api.ts";
import { Dialog } from "../parts/form.tsx";
import { Card, Page, Save, Time } from "../parts/layout.tsx";
import { useRemembered } from "../parts/remembered.ts";
import { Empty, Loaded } from "../parts/states.tsx";
import { Rows } from "../parts/table.tsx";

export function Deliveries({ partner, reports }: { partner: string; reports: boolean }) {
  return (
    <Card title={reports ? "Delivered reports" : "Delivered files"}>
      <Loaded query={useApi("deliveries", { partner, reports })}>
        {(rows) => (
          <Rows
            of={rows}
            empty="Nothing has been delivered to this partner yet."
            columns={{
              file: ({ name, at }) => (
                <Save inline from="downloadDelivery" input={{ partner, at, name }}>
                  {name}
                </Save>
              ),
              kind: ({ kind }) => kind,
              date: ({ at }) => <Time at={at} />,
            }}
          />
        )}
      </Loaded>
    </Card>
  );
}

export function Reports() {
  const { partners } = usePlan();
  const [partner, choose] = useRemembered("reports", partners[0]?.id);
  const request = useChange("requestReport");
  const form = partners.find(({ id }) => id === partner)?.requestForm;
  const actions = (
    <Group gap="xs">
      {partner && form && (
        <Dialog
          label="Request a report"
          verb="Request"
          form={form}
          save={(values) => request.mutateAsync({ partner, values })}
        />
      )}
      <NativeSelect
        aria-label="Partner"
        data={partners.map(({ id }) => id)}
        value={partner}
        onChange={(event) => choose(event.currentTarget.value)}
      />
    </Group>
  );
  return (
    <Page name="Reports" about="The reports in a partner's mailbox" actions={actions}>
      {partner ? <Deliveries partner={partner} reports /> : <Empty>This plan has no partners yet.</Empty>}
    </Page>
  );
}
