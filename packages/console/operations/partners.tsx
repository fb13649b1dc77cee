import { Progress, SimpleGrid, Text } from "@mantine/core";
import { type Result, useApi } from "../api.ts";
import { count, share } from "../format.ts";
import { Card, Facts, Page, Status, To } from "../parts/layout.tsx";
import { Empty, Loaded } from "../parts/states.tsx";
import { Rows } from "../parts/table.tsx";
import { Deliveries } from "./reports.tsx";

const approvalOf = ({ production }: Result<"partners">[number]) =>
  Array.isArray(production) ? (
    `For ${production.join(", ") || "nothing yet"}`
  ) : (
    <Status is={production ? "approved" : "testing"} />
  );

export function Partners() {
  return (
    <Page name="Partners" about="Who may send and collect files. They are changed by deploying.">
      <Loaded query={useApi("partners", {})}>
        {(partners) => (
          <Card>
            <Rows
              of={partners}
              empty="This plan has no partners yet."
              columns={{
                partner: ({ id }) => <To path={["partners", id]} />,
                profile: ({ profile }) => profile,
                "companion guide": ({ title }) => title,
                "sender ids": ({ senderIds }) => senderIds.join(", "),
                production: approvalOf,
              }}
            />
          </Card>
        )}
      </Loaded>
    </Page>
  );
}

function Validity({ days, units, accepted, standard }: Result<"partner">["validity"]) {
  if (units === 0) return <Empty>It has sent nothing in production for {days} days.</Empty>;
  const isShort = standard !== undefined && 100 * accepted < standard * units;
  return (
    <>
      <Text fz={24} fw={650}>
        {share(accepted, units)}
      </Text>
      <Progress my={6} aria-label="Accepted" color={isShort ? "red.8" : undefined} value={(100 * accepted) / units} />
      <Text c="dimmed">
        {count(accepted)} of {count(units)} accepted in {days} days.
        {standard !== undefined && ` Its standard is ${standard}% by file name, which its weekly reports count.`}
      </Text>
    </>
  );
}

export function PartnerPage({ id }: { id: string }) {
  const query = useApi("partner", { id });
  return (
    <Page name={`Partner ${id}`} about={query.data?.title}>
      <Loaded query={query}>
        {(partner) => (
          <>
            <Card title="Profile" padded>
              <Facts
                columns={5}
                of={{
                  Profiles: [partner.profile, ...partner.alsoGets].join(", "),
                  "Sender ids": partner.senderIds.join(", "),
                  Production: approvalOf(partner),
                  "Trusted to send": partner.maySend.join(", "),
                  Contacts: partner.contacts.join(", "),
                }}
              />
            </Card>
            <SimpleGrid cols={{ base: 1, md: 2 }} spacing="sm">
              <Card title="Certification">
                <Rows
                  of={partner.certification}
                  empty="It has sent no test file yet."
                  columns={{
                    transaction: ({ name }) => name,
                    progress: ({ name, accepted, needed }) => (
                      <Progress miw={100} aria-label={name} value={Math.min(100, (100 * accepted) / needed)} />
                    ),
                    "accepted in tests": ({ accepted, needed }) => `${count(accepted)} of ${count(needed)} needed`,
                    production: ({ approved }) => <Status is={approved ? "approved" : "testing"} />,
                  }}
                />
              </Card>
              <Card title="Validity" padded>
                <Validity {...partner.validity} />
              </Card>
            </SimpleGrid>
            <Deliveries partner={id} reports={false} />
          </>
        )}
      </Loaded>
    </Page>
  );
}
