import { Alert, Button, Skeleton, Stack, Text } from "@mantine/core";
import type { UseQueryResult } from "@tanstack/react-query";
import { CircleAlert, Inbox } from "lucide-react";
import type { ReactNode } from "react";
import { ApiError } from "../api.ts";

export function Failure({ error, retry }: { error: Error | null | undefined; retry?: () => void }) {
  if (!error) return null;
  return (
    <Alert color="red.9" variant="outline" bg="#fef3f2" p="xs" icon={<CircleAlert size={16} />}>
      <Text style={{ whiteSpace: "pre-line" }}>{error.message}</Text>
      {retry && (
        <Button variant="default" mt="xs" onClick={retry}>
          Try again
        </Button>
      )}
    </Alert>
  );
}

export const Notice = ({ children }: { children: ReactNode }) => (
  <Alert role="status" p="xs">
    {children}
  </Alert>
);

export const Empty = ({ children }: { children: ReactNode }) => (
  <Stack align="center" gap={6} py="xl" px="md" c="dimmed">
    <Inbox size={22} strokeWidth={1.5} />
    <Text ta="center" maw={460}>
      {children}
    </Text>
  </Stack>
);

/** What a query gave, or else that it is on its way or has failed. One that was not asked shows `idle`. */
export function Loaded<Value>(props: {
  query: UseQueryResult<Value>;
  idle?: ReactNode;
  children(value: Value): ReactNode;
}) {
  const { query, idle, children } = props;
  const isRefusal = query.error instanceof ApiError && query.error.status >= 400 && query.error.status < 429;
  if (query.error) return <Failure error={query.error} retry={isRefusal ? undefined : () => query.refetch()} />;
  if (query.data !== undefined) return children(query.data);
  if (!query.isFetching) return idle;
  return (
    <Stack gap="xs" p="sm" role="status" aria-busy aria-label="Loading">
      {[90, 75, 82].map((width) => (
        <Skeleton key={width} height={12} width={`${width}%`} />
      ))}
    </Stack>
  );
}
