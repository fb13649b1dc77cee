import { randomBytes } from "node:crypto";
import { existsSync } from "node:fs";
import { mkdir, readFile, writeFile } from "node:fs/promises";
import { dirname } from "node:path";
import ssh2 from "ssh2";
import type { ConfigurationInput } from "../partners/configuration.ts";
import { hashPassword, verifyPassword } from "../partners/password.ts";
import { findProfile } from "../profiles/index.ts";
import { generateKeyPair, publicKeyOf } from "../wrappers/pgp.ts";
import type { Home } from "./home.ts";

/** Reads a secret, making it first if this is its first use. */
export async function keptSecret(path: string, make: () => string | Promise<string>): Promise<string> {
  if (!existsSync(path)) {
    await mkdir(dirname(path), { recursive: true, mode: 0o700 });
    await writeFile(path, await make(), { mode: 0o600 });
  }
  return readFile(path, "utf8");
}

export function newPrivateKey(): string {
  const key = ssh2.utils.generateKeyPairSync("ed25519").private;
  // ssh2 drops a public key's leading zero byte, which spoils one key in 256.
  return ssh2.utils.parseKey(key) instanceof Error ? newPrivateKey() : key;
}

/** The public half of a private key, as OpenSSH writes it. */
export function publicKeyLine(privateKey: string): string {
  const key = ssh2.utils.parseKey(privateKey);
  if (key instanceof Error) throw key;
  return `${key.type} ${key.getPublicSSH().toString("base64")}`;
}

export const hostKeyOf = (home: Home): Promise<string> => keptSecret(home.hostKey, newPrivateKey);

/** Hashes are salted, so a new one at every start would make an unchanged stack look changed. */
async function keptHash(passwordFile: string): Promise<string> {
  const password = (await keptSecret(passwordFile, () => `${randomBytes(18).toString("hex")}\n`)).trim();
  const hashFile = `${passwordFile}.hash`;
  const kept = existsSync(hashFile) ? await readFile(hashFile, "utf8") : undefined;
  if (kept !== undefined && (await verifyPassword(password, kept))) return kept;
  const hash = await hashPassword(password);
  await writeFile(hashFile, hash, { mode: 0o600 });
  return hash;
}

async function keptPgpKey(
  { id, profile = "hipaa", alsoGets = [] }: ConfigurationInput["partners"][number],
  home: Home,
) {
  if (![profile, ...alsoGets].some((name) => findProfile(name).encrypts)) return undefined;
  return publicKeyOf({ key: await keptSecret(home.pgpKey(id), async () => (await generateKeyPair(id)).privateKey) });
}

/** Gives every partner the keys and password that this home keeps for it. */
export async function withLocalCredentials(configuration: ConfigurationInput, home: Home): Promise<ConfigurationInput> {
  const partners = configuration.partners.map(async (partner) => ({
    ...partner,
    pgpPublicKey: partner.pgpPublicKey ?? (await keptPgpKey(partner, home)),
    credentials: {
      publicKeys: [publicKeyLine(await keptSecret(home.privateKey(partner.id), newPrivateKey))],
      passwordHash: await keptHash(home.password(partner.id)),
    },
  }));
  return { ...configuration, partners: await Promise.all(partners) };
}
