import { BarChart, LineChart } from "@mantine/charts";
import { Checkbox, Paper, Progress, SegmentedControl, SimpleGrid, Text } from "@mantine/core";
import type { ReactNode } from "react";
import { type Result, useApi, usePlan } from "../api.ts";
import { count, day, dollars, duration, share } from "../format.ts";
import { Card, Page } from "../parts/layout.tsx";
import { useRemembered } from "../parts/remembered.ts";
import { Empty, Loaded, Notice } from "../parts/states.tsx";
import { Rows } from "../parts/table.tsx";

const Figure = (props: { label: string; note: string; alarms?: boolean; children: ReactNode }) => (
  <Paper withBorder p="sm">
    <Text size="xs" c="dimmed">
      {props.label}
    </Text>
    <Text fz={24} fw={650} c={props.alarms ? "#b42318" : undefined}>
      {props.children}
    </Text>
    <Text size="xs" c="dimmed">
      {props.note}
    </Text>
  </Paper>
);

function DeadLetters() {
  return (
    <Loaded query={useApi("backlog", {})}>
      {({ deadLetters, unanswered }) => {
        const stuck = deadLetters.filter(({ messages }) => messages > 0);
        const where = stuck.length > 0 ? `In ${stuck.map(({ queue }) => queue).join(", ")}` : "In all plans";
        return (
          <Figure
            label="Dead letters"
            alarms={stuck.length > 0}
            note={`${where} · ${count(unanswered)} unanswered here`}
          >
            {count(stuck.reduce((sum, { messages }) => sum + messages, 0))}
          </Figure>
        );
      }}
    </Loaded>
  );
}

function Ageing() {
  const query = useApi("ageing", {});
  const { reportDay, isPartial } = query.data ?? {};
  return (
    <Card title="Ageing rejects" actions={reportDay && <Text c="dimmed">Next report: {day(reportDay)}</Text>}>
      {isPartial && <Notice>These are the first 5,000 encounters. The weekly warning has them all.</Notice>}
      <Loaded query={query}>
        {({ bands }) => (
          <Rows
            of={bands}
            empty="No partner of this plan has a profile under which rejects age and cost money."
            numbers={["Encounters", "Paid amount", "Damages if not resolved"]}
            columns={{
              age: ({ from, until }) => (until ? `${from} to ${until - 1} days` : `${from} days or more`),
              encounters: (band) => count(band.encounters),
              "paid amount": (band) => dollars(band.paidCents),
              "damages if not resolved": (band) => dollars(band.damagesCents),
            }}
          />
        )}
      </Loaded>
    </Card>
  );
}

function Traffic({ daily, seconds, reasons, isPartial }: Result<"overview">) {
  const sum = (key: "files" | "accepted" | "rejected") => daily.reduce((total, each) => total + each[key], 0);
  const units = sum("accepted") + sum("rejected");
  const data = daily.map((each) => ({ ...each, date: day(each.date).slice(5) }));
  const chart = {
    h: 190,
    data,
    dataKey: "date",
    gridAxis: "x",
    tickLine: "none",
    xAxisProps: { minTickGap: 28 },
    yAxisProps: { allowDecimals: false },
  } as const;
  const quiet = <Empty>No file has come in these days. Each will be counted here once it is answered.</Empty>;
  return (
    <>
      {isPartial && <Notice>These are the latest 20,000 files. Choose fewer days to count them all.</Notice>}
      <SimpleGrid cols={{ base: 2, md: 4 }} spacing="sm">
        <Figure label="Claims and other units" note={`In ${count(sum("files"))} files`}>
          {count(units)}
        </Figure>
        <Figure label="Accepted" note={`${count(sum("rejected"))} rejected`}>
          {share(sum("accepted"), units)}
        </Figure>
        <Figure
          label="Time to acknowledge"
          note={seconds.p95 === undefined ? "The median" : `The median · 95% within ${duration(seconds.p95)}`}
        >
          {duration(seconds.median) || "–"}
        </Figure>
        <DeadLetters />
      </SimpleGrid>
      <SimpleGrid cols={{ base: 1, md: 2 }} spacing="sm">
        <Card title="Volume by day" padded>
          {sum("files") === 0 ? (
            quiet
          ) : (
            <BarChart
              {...chart}
              type="stacked"
              withLegend
              valueFormatter={count}
              series={[
                { name: "accepted", label: "Accepted", color: "navy.5" },
                { name: "rejected", label: "Rejected", color: "red.8" },
              ]}
            />
          )}
        </Card>
        <Card title="Median time to acknowledge" padded>
          {sum("files") === 0 ? (
            quiet
          ) : (
            <LineChart
              {...chart}
              curveType="linear"
              valueFormatter={duration}
              series={[{ name: "seconds", label: "Median", color: "navy.6" }]}
            />
          )}
        </Card>
        <Card title="Top reject reasons">
          <Rows
            of={reasons}
            empty="Nothing has been rejected in these days."
            numbers={["Errors"]}
            columns={{
              reason: ({ code }) => code,
              "against the commonest": (each) => (
                <Progress
                  miw={120}
                  color="red.8"
                  aria-label={each.code}
                  value={(100 * each.count) / (reasons[0]?.count ?? 1)}
                />
              ),
              errors: (each) => count(each.count),
            }}
          />
        </Card>
        <Ageing />
      </SimpleGrid>
    </>
  );
}

export function Overview() {
  const [asked, ask] = useRemembered("overview", { days: 30, tests: false });
  const periods = [7, 30, 90].map((days) => ({ value: String(days), label: `${days} days` }));
  const actions = (
    <>
      <Checkbox
        label="Test files"
        checked={asked.tests}
        onChange={(event) => ask({ ...asked, tests: event.currentTarget.checked })}
      />
      <SegmentedControl
        aria-label="Period"
        data={periods}
        value={String(asked.days)}
        onChange={(days) => ask({ ...asked, days: Number(days) })}
      />
    </>
  );
  return (
    <Page name="Overview" about={usePlan().name} actions={actions}>
      <Loaded query={useApi("overview", asked, { paged: true })}>{(overview) => <Traffic {...overview} />}</Loaded>
    </Page>
  );
}
