import { isIP } from "node:net";
import { z } from "zod";
import { plainFingerprint } from "./certificate.ts";

const id = z.string().regex(/^\w[\w-]{2,63}$/, "Use 3 to 64 letters, digits, hyphens and underscores.");
const interchangeId = z.string().regex(/^[!-~][ -~]{0,13}[!-~]$/, "An interchange id has 2 to 15 characters.");

function isTimeZone(timeZone: string): boolean {
  try {
    new Intl.DateTimeFormat("en-US", { timeZone });
    return true;
  } catch {
    return false;
  }
}

function isAddressRange(range: string): boolean {
  const [address = "", bits = "0", ...rest] = range.split("/");
  const family = isIP(address);
  return family !== 0 && rest.length === 0 && /^\d+$/.test(bits) && Number(bits) <= (family === 4 ? 32 : 128);
}

const fingerprints = z
  .array(
    z
      .string()
      .overwrite(plainFingerprint)
      .regex(/^[0-9a-f]{64}$/, "Use the certificate's SHA-256 fingerprint."),
  )
  .optional();

/** Take the place of the profile's own values of the same names. */
const identifiers = z.record(z.string(), z.string()).default({});

const plan = z.strictObject({
  id,
  /** The payer's name, as it appears in responses. */
  name: z.string().min(1).max(60),
  /** The id that partners put in ISA08. */
  receiverId: interchangeId,
  /** Further ids that it answers to. */
  otherReceiverIds: z.array(interchangeId).optional(),
  timeZone: z.string().refine(isTimeZone, "Use an IANA time zone, such as America/Chicago."),
  /** The weekdays that are no business days. The default is "federal" alone. */
  holidays: z.array(z.union([z.literal("federal"), z.iso.date()], 'Use "federal" or a day as YYYY-MM-DD.')).optional(),
  identifiers,
});

const partner = z.strictObject({
  /** The user name, for SFTP and HTTPS. */
  id,
  plan: id,
  profile: z.string().default("hipaa"),
  /** Further profiles, each of which adds only its outbound folders and its scheduled jobs. */
  alsoGets: z.array(z.string()).default([]),
  /** The values of ISA06 that this partner may send. */
  senderIds: z.array(interchangeId).min(1),
  identifiers,
  /** Whether it is approved for production: for all, or for the transactions listed, such as 837P. */
  production: z.union([z.boolean(), z.array(z.string())]).default(false),
  /**
   * What only a trusted party sends: a sponsor's enrollment, the core system's payments, a regulator's 277CA,
   * and flat files that change claims' outcomes or the plan's providers.
   */
  maySend: z.array(z.enum(["834", "835", "277CA", "outcomes", "providers"])).default([]),
  /** The share of a sponsor's members that a full 834 may terminate by leaving them out, unless an operator confirms. */
  auditLimitPercent: z.number().min(0).max(100).default(10),
  /** Whether its claims are checked for coverage, if that differs from its profile. */
  coverageCheck: z.boolean().optional(),
  /** The NPIs and tax ids whose remittances come here, whoever sent their claims. */
  payees: z.array(z.string()).default([]),
  /** The addresses that the profile's e-mails go to. */
  contacts: z.array(z.email()).default([]),
  /** Whether it wants its answers zipped, and the kinds that it does not want. The report is always sent, and plain. */
  zipped: z.boolean().default(false),
  without: z.array(z.string()).default([]),
  /** Armored, for a profile that encrypts. A key can expire, so it is checked whenever it is used. */
  pgpPublicKey: z.string().optional(),
  /** A partner with no key, password or certificate cannot log in. */
  credentials: z
    .strictObject({
      publicKeys: z.array(z.string().regex(/^(ssh|ecdsa)-\S+ \S+/, "Use an OpenSSH public key line.")).optional(),
      passwordHash: z.string().startsWith("scrypt$", "Make the hash with `payergate password`.").optional(),
      /** Its client certificates for HTTPS, and those that are good only for tests in real time. */
      certificates: fingerprints,
      testCertificates: fingerprints,
      /** Addresses or CIDR ranges. Any address may log in when this is left out. */
      allowedAddresses: z.array(z.string().refine(isAddressRange, "Use an IP address or a CIDR range.")).optional(),
    })
    .default({}),
});

const configuration = z
  .strictObject({ plans: z.array(plan).min(1), partners: z.array(partner), mailFrom: z.email().optional() })
  .superRefine(({ plans, partners, mailFrom }, context) => {
    const complain = (message: string) => context.addIssue({ code: "custom", message });
    const repeated = (values: string[]) => values.filter((value, index) => values.indexOf(value) !== index);
    for (const id of repeated(plans.map(({ id }) => id))) complain(`Two plans have the id ${id}.`);
    for (const id of repeated(partners.map(({ id }) => id))) complain(`Two partners have the id ${id}.`);
    for (const sender of repeated(partners.flatMap((p) => p.senderIds.map((id) => `${id} in plan ${p.plan}`)))) {
      complain(`The sender id ${sender} is listed twice.`);
    }
    for (const payee of repeated(partners.flatMap((p) => p.payees.map((id) => `${id} in plan ${p.plan}`)))) {
      complain(`The payee ${payee} is listed twice.`);
    }
    const certificates = partners.flatMap(({ credentials: c }) =>
      [c.certificates ?? [], c.testCertificates ?? []].flat(),
    );
    for (const each of repeated(certificates)) complain(`The certificate ${each} is listed twice.`);
    for (const { id, plan, contacts } of partners) {
      if (contacts.length > 0 && !mailFrom) complain(`Partner ${id} has contacts, so mailFrom must name a sender.`);
      if (!plans.some(({ id }) => id === plan)) complain(`Partner ${id} names the plan ${plan}, which is not defined.`);
    }
  });

export type Plan = z.output<typeof plan>;
export type Partner = z.output<typeof partner>;
export type Configuration = z.output<typeof configuration>;
export type ConfigurationInput = z.input<typeof configuration>;

/** Checks plans and partners and fills in their defaults. */
export function parseConfiguration(input: ConfigurationInput): Configuration {
  const result = configuration.safeParse(input);
  if (!result.success) throw new Error(`The configuration is not valid:\n${z.prettifyError(result.error)}`);
  return result.data;
}
