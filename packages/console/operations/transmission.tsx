import { Button, Checkbox, Grid, SimpleGrid, Stack, Text, Timeline } from "@mantine/core";
import { useState } from "react";
import type { Seeking } from "../../explanation/listing.ts";
import { type Result, useApi, useChange, usePlan } from "../api.ts";
import { count, duration, size } from "../format.ts";
import { Card, Facts, Page, Save, Status, Time, To } from "../parts/layout.tsx";
import { FindingList, Listing, ListingPaging } from "../parts/listing.tsx";
import { Failure, Loaded, Notice } from "../parts/states.tsx";
import { Paging, Rows } from "../parts/table.tsx";

const PAGE_FINDINGS = 25;

function History({ receivedAt, acknowledgedAt, answeredAt }: Result<"transmission">) {
  const steps = Object.entries({
    Received: receivedAt,
    Acknowledged: acknowledgedAt ?? answeredAt,
    Answered: answeredAt,
  });
  return (
    <Timeline
      active={steps.findLastIndex(([, at]) => at)}
      bulletSize={12}
      lineWidth={2}
      styles={{ item: { marginTop: 0, paddingBottom: 8 } }}
    >
      {steps.map(([step, at], n) => (
        <Timeline.Item key={step}>
          <Text lh={1.1} fw={600}>
            {step}
          </Text>
          <Text size="xs" c="dimmed">
            {at ? <Time at={at} /> : "Not yet"}
            {at && n > 0 && ` · after ${duration(Math.max(0, Date.parse(at) - Date.parse(receivedAt)) / 1000)}`}
          </Text>
        </Timeline.Item>
      ))}
    </Timeline>
  );
}

function Contents({ number, unit }: { number: string; unit?: number }) {
  const [seeking, seek] = useState<Seeking>({ unit });
  const [from, setFrom] = useState(0);
  const [reveal, setReveal] = useState(false);
  const findings = useApi("findings", { number, from }, { paged: true });
  const file = useApi("filePage", { number, reveal, ...seeking }, { paged: true });
  const total = findings.data?.total ?? 0;
  const findingPages = (
    <Paging
      back={from > 0 && (() => setFrom(from - PAGE_FINDINGS))}
      on={from + PAGE_FINDINGS < total && (() => setFrom(from + PAGE_FINDINGS))}
    />
  );
  const fileActions = (
    <>
      <Checkbox label="Reveal SSNs" checked={reveal} onChange={(event) => setReveal(event.currentTarget.checked)} />
      {file.data && <ListingPaging page={file.data} seek={seek} />}
    </>
  );
  return (
    <Grid gap="sm">
      <Grid.Col span={{ base: 12, md: 4 }}>
        <Card title={total > 0 ? `Findings (${count(total)})` : "Findings"} actions={findingPages}>
          <Loaded query={findings}>
            {(page) => <FindingList findings={page.findings} first={from} seek={seek} />}
          </Loaded>
        </Card>
      </Grid.Col>
      <Grid.Col span={{ base: 12, md: 8 }}>
        <Card title="File" actions={fileActions}>
          <Loaded query={file}>{(page) => <Listing page={page} />}</Loaded>
        </Card>
      </Grid.Col>
    </Grid>
  );
}

function Trail({ file }: { file: string }) {
  const [isShown, show] = useState(false);
  const query = useApi("fileTrail", isShown ? { file } : undefined);
  return (
    <Card
      title="Who has seen it"
      actions={
        !isShown && (
          <Button variant="default" onClick={() => show(true)}>
            Show
          </Button>
        )
      }
    >
      <Loaded query={query}>
        {(entries) => (
          <Rows
            of={entries}
            empty="Nobody."
            columns={{ when: ({ at }) => <Time at={at} />, who: ({ user }) => user, what: ({ action }) => action }}
          />
        )}
      </Loaded>
    </Card>
  );
}

/** With `unit`, it opens at the file's nth claim. */
export function TransmissionPage({ number, unit }: { number: string; unit?: number }) {
  const { may } = usePlan();
  const query = useApi("transmission", { number });
  const [replay, restore] = [useChange("replay"), useChange("restore")];
  const own = query.data;
  const actions = own && (
    <>
      <Save from="downloadUpload" input={{ number }}>
        Download
      </Save>
      {may.includes("restore") && own.responses.length > 0 && (
        <Button variant="default" loading={restore.isPending} onClick={() => restore.mutate({ number })}>
          Restore to outbox
        </Button>
      )}
      {may.includes("replay") && !own.answeredAt && (
        <Button loading={replay.isPending} onClick={() => replay.mutate({ number })}>
          Replay
        </Button>
      )}
    </>
  );
  return (
    <Page
      name={`Transmission ${number}`}
      title={own?.fileName}
      about={
        own && (
          <>
            Transmission {number} <Status is={own.status} /> {own.isTest && <Status is="test" />}
          </>
        )
      }
      actions={actions}
    >
      <Failure error={replay.error ?? restore.error} />
      {replay.isSuccess && <Notice>It is being taken up where it stopped. Reload the page in a moment.</Notice>}
      {restore.data && <Notice>Back in the partner's outbox: {restore.data.join(", ")}</Notice>}
      <Loaded query={query}>
        {(own) => (
          <>
            <SimpleGrid cols={{ base: 1, md: 3 }} spacing="sm">
              <Card title="Summary" padded>
                <Facts
                  columns={3}
                  of={{
                    Partner: <To path={["partners", own.partner]} />,
                    Holds: own.kinds,
                    Size: size(own.bytes),
                    Accepted: own.units ? `${count(own.acceptedUnits)} of ${count(own.units)}` : "",
                    Profile: own.profile,
                    "Control numbers": own.controlNumbers.slice(0, 4).join(", "),
                  }}
                />
              </Card>
              <Card title="Timeline" padded>
                <History {...own} />
              </Card>
              <Card title="Responses" padded>
                <Stack gap={4} align="start" fz="sm">
                  {own.responses.length === 0 && <Text c="dimmed">None has been sent yet.</Text>}
                  {own.responses.map(({ name, at }) => (
                    <Save key={name} inline from="downloadDelivery" input={{ partner: own.partner, at, name }}>
                      {name}
                    </Save>
                  ))}
                </Stack>
              </Card>
            </SimpleGrid>
            <Contents number={number} unit={unit} />
            <Trail file={number} />
          </>
        )}
      </Loaded>
    </Page>
  );
}
