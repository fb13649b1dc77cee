import { z } from "zod";
import { TableError } from "../../layouts/table.ts";
import type { Gateway } from "../gateway.ts";
import { chains } from "./claims.ts";
import { load } from "./load.ts";
import { audits, confirmAudit, members } from "./members.ts";
import { type Operation, Refusal } from "./operation.ts";
import { certification, deliver, folders, guide, restore } from "./partners.ts";
import { pgpKey } from "./pgp-key.ts";
import { replay } from "./replay.ts";
import { report } from "./reports.ts";
import { runStatus, startRuns } from "./runs.ts";
import { user } from "./users.ts";

const operations = {
  load,
  pgpKey,
  startRuns,
  runStatus,
  folders,
  guide,
  certification,
  restore,
  deliver,
  members,
  audits,
  confirmAudit,
  chains,
  user,
  report,
  replay,
};

export type Operations = typeof operations;

export const OperationRequest = z.object({ name: z.string(), input: z.unknown() });

export type OperationReply<Result = unknown> = { readonly result: Result } | { readonly refusal: string };

export async function perform(
  { name, input }: z.infer<typeof OperationRequest>,
  gateway: Gateway,
): Promise<OperationReply> {
  if (!Object.hasOwn(operations, name)) return { refusal: `This gateway is too old for ${name}. Deploy it again.` };
  const operation: Operation = operations[name as keyof Operations];
  const parsed = operation.input.safeParse(input);
  if (!parsed.success) return { refusal: z.prettifyError(parsed.error) };
  try {
    return { result: await operation.run(parsed.data, gateway) };
  } catch (error) {
    if (error instanceof Refusal || error instanceof TableError) return { refusal: error.message };
    throw error;
  }
}
