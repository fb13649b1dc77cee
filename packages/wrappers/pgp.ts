import { Readable } from "node:stream";
import { TextDecoderStream } from "node:stream/web";
import * as openpgp from "openpgp";
import { Spool } from "../x12/spool.ts";
import { listOf } from "../x12/wording.ts";
import { blame, type Member, type PrivateKey, type Unwrapping, WrapperError } from "./wrapper.ts";

const DAMAGED =
  "The PGP file is damaged, was cut short or has no integrity check. Encrypt it again, and upload it in binary mode.";

const isArmored = (bytes: Uint8Array) => ((bytes[0] ?? 0) & 0x80) === 0 || bytes[0] === 0xef;

async function unlock({ key, passphrase }: PrivateKey): Promise<openpgp.PrivateKey> {
  const bytes = Buffer.from(key);
  const privateKey = await (isArmored(bytes)
    ? openpgp.readPrivateKey({ armoredKey: String(bytes) })
    : openpgp.readPrivateKey({ binaryKey: bytes })
  ).catch((cause) => Promise.reject(new Error("The key is not a private OpenPGP key.", { cause })));
  if (privateKey.isDecrypted()) return privateKey;
  return openpgp
    .decryptKey({ privateKey, passphrase: passphrase ?? "" })
    .catch((cause) => Promise.reject(new Error("The private key's passphrase is missing or wrong.", { cause })));
}

function messageOf(wrapped: Spool) {
  const [start = Buffer.alloc(0)] = wrapped.read([0, 1]);
  const binaryMessage = Readable.toWeb(Readable.from(wrapped.read(), { objectMode: false }));
  return isArmored(start)
    ? openpgp.readMessage({ armoredMessage: binaryMessage.pipeThrough(new TextDecoderStream()) })
    : openpgp.readMessage({ binaryMessage });
}

function requireKey(recipients: readonly openpgp.KeyID[], keys: readonly openpgp.PrivateKey[]): void {
  const ours = keys.flatMap((key) => key.getKeyIDs());
  if (recipients.some((recipient) => ours.some((id) => recipient.equals(id, true)))) return;
  const ids = recipients.slice(0, 5).map((id) => id.toHex().toUpperCase());
  const lock = ids.length > 0 ? `to the key ${listOf(ids, "and")}` : "with a passphrase";
  const fingerprint = keys[0]?.getFingerprint().toUpperCase();
  const fix = fingerprint ? `Encrypt it to the key ${fingerprint}.` : "No private key is at hand to decrypt it.";
  throw new WrapperError("unreadable", `The file is encrypted ${lock}. ${fix}`);
}

/** Signatures are not checked: the login says who sent a file. */
export async function* decrypt(wrapped: Spool, { privateKeys, metered }: Unwrapping): AsyncGenerator<Member> {
  const decryptionKeys = await Promise.all((await privateKeys()).map(unlock));
  const plain = new Spool();
  try {
    try {
      const message = await messageOf(wrapped);
      requireKey(message.getEncryptionKeyIDs(), decryptionKeys);
      // The integrity check comes last. The library would wait for it in memory; here the text waits in a spool.
      const config = { allowUnauthenticatedStream: true };
      const { data } = await openpgp.decrypt({ message, decryptionKeys, format: "binary", config });
      for await (const chunk of metered(data as AsyncIterable<Uint8Array>)) plain.writeBytes(chunk);
    } catch (error) {
      throw blame(error, DAMAGED);
    }
    yield { content: plain.read() };
  } finally {
    plain.close();
  }
}

/** Both halves are armored. Curve 25519 in the form that GnuPG has read since 2.1. */
export async function generateKeyPair(name: string): Promise<{ privateKey: string; publicKey: string }> {
  const { privateKey, publicKey } = await openpgp.generateKey({ userIDs: { name }, curve: "curve25519Legacy" });
  return { privateKey, publicKey };
}

export const publicKeyOf = async (key: PrivateKey): Promise<string> => (await unlock(key)).toPublic().armor();
