import { Box, Group, Stack, Text, UnstyledButton } from "@mantine/core";
import { Fragment, useEffect, useRef } from "react";
import type { Seeking } from "../../explanation/listing.ts";
import { type Finding, referenceOf } from "../../x12/finding.ts";
import type { Result } from "../api.ts";
import { Status } from "./layout.tsx";
import { Empty } from "./states.tsx";
import { Paging } from "./table.tsx";

type FilePage = Result<"filePage">;

const PAGE_LINES = 200;
const INDENT = 14;

function placeOf({ location: { unit, loop, segment, element, component, field, line } }: Finding): string {
  const where = segment
    ? [loop && `loop ${loop}`, referenceOf(segment, element, component)]
    : [line && `line ${line}`, field?.name];
  return [unit && `${unit.name} ${unit.id}`, ...where].filter(Boolean).join(" · ") || "the file";
}

const codesOf = ({ code, snip, acknowledgement }: Finding) =>
  [code, `SNIP ${snip}`, ...Object.entries(acknowledgement).map((pair) => pair.join(" "))].join(" · ");

/** `first` is the place of the first among all of the file's. */
export function FindingList({
  findings,
  first = 0,
  seek,
}: {
  findings: readonly Finding[];
  first?: number;
  seek(to: Seeking): void;
}) {
  if (findings.length === 0) return <Empty>Nothing was found wrong.</Empty>;
  return (
    <Stack gap={0} mah="68vh" style={{ overflow: "auto" }}>
      {Array.from(findings.entries(), ([n, finding]) => (
        <UnstyledButton
          key={n}
          px="sm"
          py="xs"
          style={{ borderTop: "1px solid #e4e8ed", overflowWrap: "anywhere" }}
          onClick={() => seek({ finding: first + n })}
        >
          <Text component="span" display="block" fw={600} mb={2}>
            <Status is={finding.severity} /> {placeOf(finding)}
          </Text>
          <Text component="span">{finding.message}</Text>
        </UnstyledButton>
      ))}
    </Stack>
  );
}

function Segment({ text, findings }: FilePage["lines"][number]) {
  const { excerpt } = findings.find((finding) => finding.excerpt?.text.length === text.length) ?? {};
  if (!excerpt || excerpt.start === excerpt.end) return text;
  return (
    <>
      {text.slice(0, excerpt.start)}
      <mark>{text.slice(excerpt.start, excerpt.end)}</mark>
      {text.slice(excerpt.end)}
    </>
  );
}

export function ListingPaging({ page: { lines, hasMore }, seek }: { page: FilePage; seek(to: Seeking): void }) {
  const first = lines[0]?.index ?? 0;
  return (
    <Paging
      back={first > 0 && (() => seek({ index: Math.max(0, first - PAGE_LINES) }))}
      on={hasMore && (() => seek({ index: first + lines.length }))}
    />
  );
}

/** A page of a file, by loop, with each finding under its segment. */
export function Listing({ page }: { page: FilePage }) {
  const box = useRef<HTMLDivElement>(null);
  useEffect(() => {
    const target = page.target === undefined ? undefined : box.current?.querySelector<HTMLElement>("[aria-current]");
    box.current?.scrollTo({ top: target ? target.offsetTop - 200 : 0 });
  }, [page]);
  if (page.lines.length === 0) return <Empty>{page.fault ?? "The file holds nothing that can be shown."}</Empty>;
  return (
    <Box ref={box} className="listing" pos="relative" tabIndex={0} role="group" aria-label="Segments">
      {page.lines.map((line) => (
        <Fragment key={line.index}>
          {line.opens.map((title) => (
            <div key={title} className="listing-loop" style={{ paddingLeft: line.depth * INDENT }}>
              {title}
            </div>
          ))}
          <div
            className="listing-line"
            data-faulty={line.findings.length > 0 || undefined}
            aria-current={line.index === page.target || undefined}
          >
            <span>{line.position}</span>
            <Box pl={line.depth * INDENT}>
              <code>
                <Segment {...line} />
              </code>
              {Array.from(line.findings.entries(), ([n, finding]) => (
                <Group key={n} gap={0} pb={6}>
                  <Text w="100%" c={finding.severity === "error" ? "#b42318" : "#93370d"} fw={500}>
                    {finding.message}
                  </Text>
                  <Text size="xs" c="dimmed">
                    {codesOf(finding)}
                  </Text>
                </Group>
              ))}
            </Box>
            <span>{line.name}</span>
          </div>
        </Fragment>
      ))}
    </Box>
  );
}
