import {
  ArrowLeftRight,
  Building2,
  CalendarClock,
  ClipboardPen,
  FileCheck2,
  FileText,
  FolderDown,
  Gauge,
  Merge,
  Users,
} from "lucide-react";
import { lazy, type ReactNode } from "react";
import { Route } from "wouter";
import type { Name, Plan } from "./api.ts";
import { idIn } from "./format.ts";
import { Comparison, Duplicates } from "./members/duplicates.tsx";
import { Entries } from "./members/entries.tsx";
import { MemberPage } from "./members/member.tsx";
import { MemberSearch } from "./members/search.tsx";
import { Check } from "./operations/check.tsx";
import { ClaimPage, Claims } from "./operations/claims.tsx";
import { PartnerPage, Partners } from "./operations/partners.tsx";
import { Reports } from "./operations/reports.tsx";
import { RunPage, Runs } from "./operations/runs.tsx";
import { TransmissionPage } from "./operations/transmission.tsx";
import { Transmissions } from "./operations/transmissions.tsx";

// Its charts are half of all the code.
const Overview = lazy(async () => ({ default: (await import("./operations/overview.tsx")).Overview }));

const withAccessTo = (name: Name) => (plan: Plan) => plan.may.includes(name);

/** The menu. */
export const sections = [
  { path: "/overview", name: "Overview", Icon: Gauge, shows: withAccessTo("overview") },
  { path: "/transmissions", name: "Transmissions", Icon: ArrowLeftRight, shows: withAccessTo("transmissions") },
  { path: "/claims", name: "Claims", Icon: FileText, shows: withAccessTo("claims") },
  { path: "/partners", name: "Partners", Icon: Building2, shows: withAccessTo("partners") },
  { path: "/runs", name: "Workflow runs", Icon: CalendarClock, shows: withAccessTo("runs") },
  { path: "/reports", name: "Reports", Icon: FolderDown, shows: withAccessTo("deliveries") },
  {
    path: "/entries",
    name: "Entries",
    Icon: ClipboardPen,
    shows: (plan: Plan) => plan.partners.some(({ entries }) => entries),
  },
  { path: "/check", name: "Check a file", Icon: FileCheck2, shows: withAccessTo("check") },
  { path: "/members", name: "Members", Icon: Users, shows: withAccessTo("member") },
  { path: "/duplicates", name: "Duplicates", Icon: Merge, shows: withAccessTo("duplicates") },
];

/** A page is given the ids in its path, in order. */
const page = (path: string, draw: (...ids: string[]) => ReactNode) => (
  <Route key={path} path={path}>
    {(parts: Record<string, string | undefined>) =>
      draw(...(path.match(/(?<=:)\w+/g) ?? []).map((name) => idIn(parts[name])))
    }
  </Route>
);

export const pages = [
  page("/overview", () => <Overview />),
  page("/transmissions", () => <Transmissions />),
  page("/transmissions/:number/:unit?", (number, unit) => (
    <TransmissionPage key={number} number={number} unit={Number(unit) || undefined} />
  )),
  page("/claims", () => <Claims />),
  page("/claims/:usage/:number", (usage, number) => <ClaimPage number={number} production={usage === "P"} />),
  page("/partners", () => <Partners />),
  page("/partners/:id", (id) => <PartnerPage id={id} />),
  page("/runs", () => <Runs />),
  page("/runs/:id", (id) => <RunPage id={id} />),
  page("/reports", () => <Reports />),
  page("/entries", () => <Entries />),
  page("/check", () => <Check />),
  page("/members", () => <MemberSearch />),
  page("/members/:id/:tab?", (id, tab) => <MemberPage key={id} id={id} tab={tab || "summary"} />),
  page("/duplicates", () => <Duplicates />),
  page("/duplicates/:first/:second", (first, second) => <Comparison ids={[first, second]} />),
];
