import type { CloudFormationClient } from "@aws-sdk/client-cloudformation";
import { DescribeStacksCommand } from "@aws-sdk/client-cloudformation";
import { z } from "zod";

const Outputs = z
  .object({
    MailboxBucket: z.string(),
    ArchiveBucket: z.string(),
    TableName: z.string(),
    IntakeQueueUrl: z.string(),
    IdentityFunction: z.string(),
    OperationsFunction: z.string(),
    EventBusName: z.string(),
    SftpEndpoint: z.string().optional(),
    HttpsEndpoint: z.string().optional(),
    HttpsFunction: z.string().optional(),
    ConsoleUserPool: z.string().optional(),
    ConsoleClient: z.string().optional(),
    ConsoleApiId: z.string().optional(),
  })
  .catchall(z.string());

export type Outputs = z.output<typeof Outputs>;

/** The outputs of a deployed gateway, on AWS or on the emulator. */
export async function readOutputs(cloudFormation: CloudFormationClient, stack: string): Promise<Outputs> {
  const { Stacks } = await cloudFormation.send(new DescribeStacksCommand({ StackName: stack }));
  const entries = (Stacks?.[0]?.Outputs ?? []).map(({ OutputKey, OutputValue }) => [OutputKey, OutputValue]);
  const outputs = Outputs.safeParse(Object.fromEntries(entries));
  if (!outputs.success) throw new Error(`The stack ${stack} does not have the outputs of a payergate gateway.`);
  return outputs.data;
}
