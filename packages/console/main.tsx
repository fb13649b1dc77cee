import "@mantine/core/styles.css";
import "@mantine/charts/styles.css";
import "./console.css";
import { MantineProvider } from "@mantine/core";
import { QueryClientProvider } from "@tanstack/react-query";
import { useSyncExternalStore } from "react";
import { createRoot } from "react-dom/client";
import { Router } from "wouter";
import { useHashLocation } from "wouter/use-hash-location";
import { queries } from "./api.ts";
import { Shell } from "./shell.tsx";
import { SignIn } from "./sign-in/page.tsx";
import { isSignedIn, watchTokens } from "./sign-in/tokens.ts";
import { theme } from "./theme.ts";

function Console() {
  return useSyncExternalStore(watchTokens, isSignedIn) ? <Shell /> : <SignIn />;
}

// A place is kept after the #, which no server sees, since it may hold a member's id.
createRoot(document.getElementById("console") as HTMLElement).render(
  <MantineProvider theme={theme} forceColorScheme="light">
    <QueryClientProvider client={queries}>
      <Router hook={useHashLocation}>
        <Console />
      </Router>
    </QueryClientProvider>
  </MantineProvider>,
);
