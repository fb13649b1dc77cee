import { Anchor, AppShell, Burger, Button, Center, Group, NativeSelect, NavLink, Stack, Text } from "@mantine/core";
import { useDisclosure } from "@mantine/hooks";
import { useQuery } from "@tanstack/react-query";
import { LogOut } from "lucide-react";
import { Suspense } from "react";
import { Link, Redirect, Route, Switch, useLocation } from "wouter";
import type { Session } from "../pipeline/console/session.ts";
import { call, PlanContext, usePlan } from "./api.ts";
import { pages, sections } from "./pages.tsx";
import { Page } from "./parts/layout.tsx";
import { Empty, Loaded } from "./parts/states.tsx";
import { signOut } from "./sign-in/tokens.ts";

const SignOut = ({ user }: { user: string }) => (
  <Button variant="subtle" justify="start" leftSection={<LogOut size={14} />} onClick={signOut}>
    Sign out {user}
  </Button>
);

function Frame({ session }: { session: Session }) {
  const plan = usePlan();
  const [place, go] = useLocation();
  const [isOpen, { toggle, close }] = useDisclosure();
  const open = sections.filter(({ shows }) => shows(plan));
  const isShared = (name: string) => session.plans.filter((each) => each.name === name).length > 1;
  const here = open.find(({ path }) => place.startsWith(path));
  return (
    <AppShell navbar={{ width: 216, breakpoint: "sm", collapsed: { mobile: !isOpen } }} padding="md">
      <Anchor component="button" className="skip-link" onClick={() => document.querySelector("main")?.focus()}>
        Skip to the page
      </Anchor>
      <AppShell.Navbar p="xs">
        <Group gap={8} p={6} mb={4}>
          <img src="icon.svg" alt="" width={22} />
          <Text size="md" fw={700}>
            payergate
          </Text>
        </Group>
        <NativeSelect
          aria-label="Plan"
          styles={{ input: { textOverflow: "ellipsis" } }}
          mb="xs"
          value={plan.id}
          data={session.plans.map(({ id, name }) => ({ value: id, label: isShared(name) ? `${id}: ${name}` : name }))}
          onChange={(event) => go(`~/${event.currentTarget.value}${here?.path ?? ""}`)}
        />
        <Stack gap={1} flex={1}>
          {open.map(({ path, name, Icon }) => (
            <NavLink
              key={path}
              component={Link}
              href={path}
              label={name}
              leftSection={<Icon size={16} />}
              py={6}
              fw={500}
              bdrs={6}
              active={path === here?.path}
              aria-current={path === here?.path ? "page" : undefined}
              onClick={close}
            />
          ))}
        </Stack>
        <Text size="xs" c="dimmed" px="sm" pb={4}>
          Times are in {plan.timeZone.split("/").at(-1)?.replaceAll("_", " ")}
        </Text>
        <SignOut user={session.user} />
      </AppShell.Navbar>
      <AppShell.Main tabIndex={-1} style={{ outline: "none" }}>
        <Burger hiddenFrom="sm" size="sm" aria-label="Menu" opened={isOpen} onClick={toggle} />
        <Suspense>
          <Switch>
            {open[0] && (
              <Route path="/">
                <Redirect to={open[0].path} replace />
              </Route>
            )}
            {pages}
            <Route>
              <Page name="Not found">
                <Empty>There is no such page. Choose one from the menu.</Empty>
              </Page>
            </Route>
          </Switch>
        </Suspense>
      </AppShell.Main>
    </AppShell>
  );
}

function Plans({ session }: { session: Session }) {
  const { plans, forms, user } = session;
  if (!plans[0]) {
    return (
      <Center component="main" mih="100vh" style={{ flexDirection: "column" }}>
        <Empty>You have no role in any plan yet. Ask the gateway's operator for one, and sign in again.</Empty>
        <SignOut user={user} />
      </Center>
    );
  }
  return (
    <Switch>
      {plans.map((plan) => (
        <Route key={plan.id} path={`/${plan.id}`} nest>
          <PlanContext value={{ ...plan, forms }}>
            <Frame key={plan.id} session={session} />
          </PlanContext>
        </Route>
      ))}
      <Redirect to={`/${plans[0].id}`} replace />
    </Switch>
  );
}

export function Shell() {
  const session = useQuery({ queryKey: ["session"], queryFn: () => call<Session>("session", {}) });
  return <Loaded query={session}>{(session) => <Plans session={session} />}</Loaded>;
}
