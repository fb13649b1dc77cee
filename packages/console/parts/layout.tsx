import { Anchor, Badge, Box, Button, Group, Paper, SimpleGrid, Stack, Text, Title } from "@mantine/core";
import { useDocumentTitle } from "@mantine/hooks";
import { useMutation } from "@tanstack/react-query";
import { Download as DownloadIcon } from "lucide-react";
import type { ReactNode } from "react";
import { Link } from "wouter";
import { type Download, download, usePlan } from "../api.ts";
import { capitalized, pathTo, time } from "../format.ts";

interface PageProps {
  /** For the browser's tab and history, so it never names a member. */
  readonly name: string;
  readonly title?: ReactNode;
  readonly about?: ReactNode;
  readonly actions?: ReactNode;
  readonly children: ReactNode;
}

export function Page({ name, title = name, about, actions, children }: PageProps) {
  useDocumentTitle(`${name} · payergate`);
  return (
    <Stack gap="sm" maw={1500}>
      <Group justify="space-between" align="start" wrap="nowrap">
        <Box miw={0}>
          <Title style={{ overflowWrap: "anywhere" }}>{title}</Title>
          <Text component="div" c="dimmed">
            {about}
          </Text>
        </Box>
        <Group gap="xs" wrap="nowrap" style={{ flexShrink: 0 }}>
          {actions}
        </Group>
      </Group>
      {children}
    </Stack>
  );
}

/** A table lies against its edges, and anything else is `padded`. */
export const Card = (props: { title?: string; actions?: ReactNode; padded?: boolean; children: ReactNode }) => (
  <Paper component="section" aria-label={props.title} withBorder miw={0} style={{ overflow: "hidden" }}>
    {props.title && (
      <Group justify="space-between" px="sm" py={6} mih={42}>
        <Title order={2}>{props.title}</Title>
        <Group gap="xs">{props.actions}</Group>
      </Group>
    )}
    <Box p={props.padded ? "sm" : 0} pt={props.title ? 0 : undefined}>
      {props.children}
    </Box>
  </Paper>
);

export const Facts = ({ of, columns = 4 }: { of: Readonly<Record<string, ReactNode>>; columns?: number }) => (
  <SimpleGrid component="dl" cols={{ base: 2, md: columns }} m={0} verticalSpacing="xs">
    {Object.entries(of).map(([label, value]) => (
      <div key={label}>
        <Text component="dt" size="xs" c="dimmed">
          {label}
        </Text>
        <Text component="dd" m={0} style={{ overflowWrap: "anywhere", whiteSpace: "pre-line" }}>
          {value || "–"}
        </Text>
      </div>
    ))}
  </SimpleGrid>
);

const TONES = [
  [/^(accepted|paid|finished|covered|approved|matched)$/, "#067647", "#dcfae6"],
  [/^(rejected|denied|error)$/, "#b42318", "#fee4e2"],
  [/^(partly accepted|pending|warning|unanswered|unfinished|reversed)$/, "#93370d", "#fef0c7"],
] as const;

export function Status({ is }: { is: string }) {
  const [, color = "#414b57", background = "#e9edf2"] = TONES.find(([words]) => words.test(is)) ?? [];
  return (
    <Badge
      component="span"
      c={color}
      bg={background}
      tt="none"
      fw={600}
      radius="sm"
      px={7}
      miw="max-content"
      style={{ verticalAlign: "middle" }}
    >
      {capitalized(is)}
    </Badge>
  );
}

export const To = ({ path, children }: { path: readonly (string | number)[]; children?: ReactNode }) => (
  <Anchor component={Link} href={pathTo(...path)} underline="hover" fw={500}>
    {children ?? path.at(-1)}
  </Anchor>
);

export const Time = ({ at }: { at: string | undefined }) => (
  <time dateTime={at} style={{ whiteSpace: "nowrap" }}>
    {time(at, usePlan().timeZone)}
  </time>
);

export function Save({
  from,
  input,
  inline,
  children,
}: {
  from: Download;
  input: object;
  inline?: boolean;
  children: ReactNode;
}) {
  const plan = usePlan().id;
  const saving = useMutation({ mutationFn: () => download(from, { ...input, plan }) });
  return (
    <>
      {inline ? (
        <Anchor
          component="button"
          type="button"
          ta="left"
          fw={500}
          style={{ overflowWrap: "anywhere" }}
          disabled={saving.isPending}
          onClick={() => saving.mutate()}
        >
          {children}
        </Anchor>
      ) : (
        <Button
          variant="default"
          leftSection={<DownloadIcon size={14} />}
          loading={saving.isPending}
          onClick={() => saving.mutate()}
        >
          {children}
        </Button>
      )}
      {saving.error && (
        <Text role="alert" c="red.9" size="xs" maw={300}>
          {saving.error.message}
        </Text>
      )}
    </>
  );
}
