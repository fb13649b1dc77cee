import { Button, Group, Paper, Stack, Text, TextInput } from "@mantine/core";
import { ArrowRight } from "lucide-react";
import { Fragment } from "react";
import { Link } from "wouter";
import { type Result, useApi, usePlan } from "../api.ts";
import { capitalized, day, dollars, pathTo } from "../format.ts";
import { submitting } from "../parts/form.tsx";
import { Card, Facts, Page, Save, Status, To } from "../parts/layout.tsx";
import { useRemembered } from "../parts/remembered.ts";
import { Empty, Loaded, Notice } from "../parts/states.tsx";
import { Rows } from "../parts/table.tsx";

type Claim = Result<"chain">[number];

const pathOf = ({ production, number }: Claim) => ["claims", production ? "P" : "T", number];

export function Claims() {
  const [sought, seek] = useRemembered<{ text: string } | undefined>("claims", undefined);
  const query = useApi("claims", sought);
  const idle = (
    <Card>
      <Empty>Find a claim by the payer's number, the partner's CLM01 or the member's id.</Empty>
    </Card>
  );
  return (
    <Page
      name="Claims"
      about="Accepted or rejected, with all that became of them"
      actions={
        sought && (
          <Save from="exportClaims" input={sought}>
            Export CSV
          </Save>
        )
      }
    >
      <form onSubmit={submitting(({ text }) => seek(text ? { text } : undefined))}>
        <Group align="end" gap="xs">
          <TextInput
            autoFocus
            name="text"
            label="Claim number, CLM01 or member id"
            w={340}
            defaultValue={sought?.text}
            autoComplete="off"
          />
          <Button type="submit">Find</Button>
        </Group>
      </form>
      {query.data?.isPartial && <Notice>These are the latest 100.</Notice>}
      <Loaded query={query} idle={idle}>
        {({ rows }) => (
          <Card>
            <Rows
              of={rows}
              empty="No claim has this number. One in a set that the 999 rejected is found only in its transmission."
              numbers={["Charge", "Paid"]}
              columns={{
                claim: (claim) => <To path={pathOf(claim)} />,
                CLM01: (claim) => claim.patientControlNumber,
                kind: (claim) => `${capitalized(claim.action)}${claim.production ? "" : " (test)"}`,
                partner: (claim) => claim.partner,
                member: (claim) => claim.memberId,
                service: (claim) => day(claim.serviceFrom),
                received: (claim) => day(claim.receivedOn),
                charge: (claim) => dollars(claim.chargeCents),
                paid: (claim) => dollars(claim.paidCents),
                status: (claim) => <Status is={claim.status} />,
              }}
            />
          </Card>
        )}
      </Loaded>
    </Page>
  );
}

const Chain = ({ versions, current }: { versions: readonly Claim[]; current: Claim }) => (
  <Group gap="xs">
    {versions.map((version, n) => (
      <Fragment key={version.number}>
        {n > 0 && <ArrowRight size={18} aria-label="then" />}
        <Paper
          component={Link}
          href={pathTo(...pathOf(version))}
          withBorder
          p="xs"
          w={200}
          c="inherit"
          aria-current={version === current || undefined}
          bd={version === current ? "2px solid navy.6" : undefined}
        >
          <Group justify="space-between" mb={4}>
            <Text fw={650}>{capitalized(version.action)}</Text>
            <Status is={version.status} />
          </Group>
          <Text size="xs" truncate>
            {version.number}
          </Text>
          <Text size="xs" c="dimmed">
            {day(version.receivedOn)} · {dollars(version.chargeCents)}
          </Text>
        </Paper>
      </Fragment>
    ))}
  </Group>
);

function Version({ claim }: { claim: Claim }) {
  const member =
    usePlan().may.includes("member") && claim.production ? <To path={["members", claim.memberId]} /> : claim.memberId;
  return (
    <>
      {claim.rejections.length > 0 && (
        <Card title="Why it was rejected" padded>
          <Stack gap="xs">
            {Array.from(claim.rejections.entries(), ([n, { message, code, status }]) => (
              <div key={n}>
                <Text>{message}</Text>
                <Text size="xs" c="dimmed">
                  {[code, status && `STC ${status}`].filter(Boolean).join(" · ")}
                </Text>
              </div>
            ))}
          </Stack>
        </Card>
      )}
      <Card title="Details" padded>
        <Facts
          of={{
            "Payer's number": claim.number,
            Type: claim.type && capitalized(claim.type),
            Member: claim.memberId && member,
            "Billing provider": claim.providerId,
            Service: [...new Set([day(claim.serviceFrom), day(claim.serviceTo)])].filter(Boolean).join(" to "),
            Charge: dollars(claim.chargeCents),
            Partner: <To path={["partners", claim.partner]} />,
            Transmission: <To path={["transmissions", claim.transmission]} />,
          }}
        />
      </Card>
      <Card title="Outcomes">
        <Rows
          of={claim.outcomes}
          empty={
            claim.rejections.length > 0
              ? "A rejected claim is not handed to the core system."
              : "The core system has reported nothing on it yet."
          }
          numbers={["Paid"]}
          columns={{
            date: ({ date }) => day(date),
            status: ({ status }) => <Status is={status} />,
            paid: ({ paidCents }) => dollars(paidCents),
            trace: ({ trace }) => trace,
            reason: ({ reason }) => reason,
            source: ({ source }) => source,
          }}
        />
      </Card>
    </>
  );
}

export function ClaimPage({ number, production }: { number: string; production: boolean }) {
  const query = useApi("chain", { number, production });
  const claim = query.data?.find((version) => version.number === number);
  const inFile = claim && pathTo("transmissions", claim.transmission, ...(claim.ordinal ? [claim.ordinal] : []));
  return (
    <Page
      name="Claim"
      title={claim && `Claim ${claim.patientControlNumber}`}
      about={
        claim && (
          <>
            <Status is={claim.status} /> {!production && <Status is="test" />}
          </>
        )
      }
      actions={
        inFile && (
          <Button component={Link} href={inFile}>
            Show in its file
          </Button>
        )
      }
    >
      <Loaded query={query}>
        {(versions) =>
          claim && (
            <>
              <Card title="Chain" padded>
                <Chain versions={versions} current={claim} />
              </Card>
              <Version claim={claim} />
            </>
          )
        }
      </Loaded>
    </Page>
  );
}
