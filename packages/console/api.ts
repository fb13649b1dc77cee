import { keepPreviousData, QueryClient, skipToken, useMutation, useQuery } from "@tanstack/react-query";
import { createContext, useContext } from "react";
import type { z } from "zod";
import type { Faults } from "../members/records/fields.ts";
import type { Piece } from "../pipeline/console/downloads.ts";
import type { Endpoints } from "../pipeline/console/endpoints.ts";
import type { Session } from "../pipeline/console/session.ts";
import { accessToken, signOut } from "./sign-in/tokens.ts";

export type Name = keyof Endpoints;
export type Input<Of extends Name> = z.input<Endpoints[Of]["input"]>;
export type Result<Of extends Name> = Awaited<ReturnType<Endpoints[Of]["run"]>>;

/** Each view of a member is an entry in the trail, so nothing is fetched that nobody asked for. */
export const queries = new QueryClient({
  defaultOptions: {
    queries: { retry: false, gcTime: 0, refetchOnWindowFocus: false, refetchOnReconnect: false, networkMode: "always" },
  },
});

export class ApiError extends Error {
  constructor(
    readonly status: number,
    message: string,
    readonly faults: Faults = {},
  ) {
    super(message);
  }
}

export async function call<Value>(name: string, input: object): Promise<Value> {
  const headers = { authorization: `Bearer ${await accessToken()}`, "content-type": "application/json" };
  const response = await fetch(`api/${name}`, { method: "POST", headers, body: JSON.stringify(input) }).catch(() => {
    throw new ApiError(0, "The gateway could not be reached. Check your connection, and try again.");
  });
  if (response.ok) return response.json();
  if (response.status === 401) await signOut();
  if (response.status >= 500)
    throw new ApiError(
      response.status,
      "The gateway could not answer. Try again, and tell its operator if this goes on.",
    );
  const { message, faults } = await response.json().catch(() => ({ message: response.statusText }));
  throw new ApiError(response.status, message, faults);
}

export type Plan = Session["plans"][number] & Pick<Session, "forms">;
export const PlanContext = createContext<Plan | undefined>(undefined);

export function usePlan(): Plan {
  const plan = useContext(PlanContext);
  if (!plan) throw new Error("A page is shown outside a plan.");
  return plan;
}

/** Without `input`, nothing is asked. With `paged`, a page stays in view until the next has come. */
export function useApi<Of extends Name>(name: Of, input: Input<Of> | undefined, { paged = false } = {}) {
  const plan = usePlan().id;
  return useQuery<Result<Of>>({
    queryKey: [plan, name, input],
    queryFn: input ? () => call(name, { ...input, plan }) : skipToken,
    placeholderData: paged ? keepPreviousData : undefined,
  });
}

/** A change, after which all that is shown is fetched again. */
export function useChange<Of extends Name>(name: Of) {
  const plan = usePlan().id;
  return useMutation({
    mutationFn: (input: Input<Of>) => call<Result<Of>>(name, { ...input, plan }),
    onSuccess: () => void queries.invalidateQueries({ queryKey: [plan] }),
  });
}

export type Download = { [Of in Name]: Result<Of> extends Piece ? Of : never }[Name];

export async function download(name: Download, input: object): Promise<void> {
  const parts: BlobPart[] = [];
  const link = document.createElement("a");
  for (let offset: number | undefined = 0; offset !== undefined; ) {
    const piece: Piece = await call(name, { ...input, offset });
    parts.push(Uint8Array.from(atob(piece.base64), (byte) => byte.charCodeAt(0)));
    [link.download, offset] = [piece.name, piece.next];
  }
  // Whatever a partner's file holds, the browser only saves it.
  link.href = URL.createObjectURL(new Blob(parts, { type: "application/octet-stream" }));
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}

const LARGEST_UPLOAD_BYTES = 4 * 1000 ** 2;

/** With `packs`, a file that is too large is compressed, which the gateway undoes. */
export async function uploadOf(file: File, { packs = false } = {}): Promise<{ name: string; base64: string }> {
  const isPacked = packs && file.size > LARGEST_UPLOAD_BYTES;
  const content = isPacked ? await new Response(file.stream().pipeThrough(new CompressionStream("gzip"))).blob() : file;
  if (content.size > LARGEST_UPLOAD_BYTES)
    throw new Error(`The file is larger than 4 MB${packs ? ", even compressed. Use `payergate check` for it" : ""}.`);
  const reader = new FileReader();
  await new Promise((onload, onerror) => Object.assign(reader, { onload, onerror }).readAsDataURL(content));
  return { name: file.name, base64: String(reader.result).split(",")[1] ?? "" };
}
