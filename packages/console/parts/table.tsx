import { Button, Group, Table } from "@mantine/core";
import type { ReactNode } from "react";
import { capitalized } from "../format.ts";
import { Empty } from "./states.tsx";

interface RowsProps<Row> {
  readonly of: readonly Row[];
  /** By heading. */
  readonly columns: Readonly<Record<string, (row: Row) => ReactNode>>;
  /** The headings of those that hold numbers. */
  readonly numbers?: readonly string[];
  readonly empty: ReactNode;
}

export function Rows<Row>({ of: rows, columns, numbers = [], empty }: RowsProps<Row>) {
  if (rows.length === 0) return <Empty>{empty}</Empty>;
  const align = (heading: string) => (numbers.includes(capitalized(heading)) ? "right" : "left");
  return (
    <Table.ScrollContainer minWidth={260} type="native">
      <Table highlightOnHover verticalSpacing={5} horizontalSpacing="sm">
        <Table.Thead bg="#f8fafc">
          <Table.Tr>
            {Object.keys(columns).map((heading) => (
              <Table.Th key={heading} scope="col" ta={align(heading)} c="dimmed" fz="xs" fw={600}>
                {capitalized(heading)}
              </Table.Th>
            ))}
          </Table.Tr>
        </Table.Thead>
        <Table.Tbody>
          {Array.from(rows.entries(), ([place, row]) => (
            <Table.Tr key={place}>
              {Object.entries(columns).map(([heading, cell]) => (
                <Table.Td key={heading} ta={align(heading)}>
                  {cell(row)}
                </Table.Td>
              ))}
            </Table.Tr>
          ))}
        </Table.Tbody>
      </Table>
    </Table.ScrollContainer>
  );
}

/** A way that is left out is closed. */
export function Paging({ back, on }: { back?: (() => void) | false; on?: (() => void) | false }) {
  if (!back && !on) return null;
  return (
    <Group gap={6}>
      <Button variant="default" disabled={!back} onClick={back || undefined}>
        Previous
      </Button>
      <Button variant="default" disabled={!on} onClick={on || undefined}>
        Next
      </Button>
    </Group>
  );
}
