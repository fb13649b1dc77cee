import { readFile, writeFile } from "node:fs/promises";

/** Whether the emulator refuses what a role does not allow. */
export const enforcesIam = (): boolean => Boolean(process.env.PAYERGATE_ENFORCE_IAM);

interface Statement {
  readonly Effect?: string;
  readonly Condition?: object;
}

const demandsTls = ({ Effect, Condition = {} }: Statement) =>
  Effect === "Deny" && /aws:SecureTransport|s3:TlsVersion/.test(JSON.stringify(Condition));

/**
 * Unlike AWS, the emulator is reached without TLS, has an action of its own for SendMessageBatch, and gives a secret's
 * name for its Ref.
 */
export async function fitToEnforcement(template: string): Promise<void> {
  const fitted = JSON.parse(await readFile(template, "utf8"), (key, value) => {
    if (key === "Statement") return value.filter((statement: Statement) => !demandsTls(statement));
    if (key === "Resource" && value.Ref === "PgpSecret") return { "Fn::GetAtt": ["PgpSecret", "Id"] };
    const sends = key === "Action" && [value].flat().includes("sqs:SendMessage");
    return sends ? [value, "sqs:SendMessageBatch"].flat() : value;
  });
  for (const [id, { Properties }] of Object.entries<{ Properties?: { PolicyDocument?: { Statement: unknown[] } } }>(
    fitted.Resources,
  ))
    if (Properties?.PolicyDocument?.Statement.length === 0) delete fitted.Resources[id];
  await writeFile(template, JSON.stringify(fitted));
}
