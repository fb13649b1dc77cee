import { createHash } from "node:crypto";

const TOKENS = [
  ..."*~:^|,;\t\n\r\"'<>&%=-+. 09\0",
  ...[
    "\r\n",
    "\xff\xfe",
    "\xef\xbb\xbf",
    "\xf0\x9f\x98\x80",
    "\xc3",
    "PK\x03\x04",
    "\x1f\x8b\x08",
    "-----BEGIN PGP MESSAGE-----",
  ],
  ...[
    "ISA",
    "IEA*1*1~",
    "GS*",
    "GE*0~",
    "ST*837*1~",
    "SE*1*1~",
    "HL*1*1*22*1~",
    "LX*1~",
    "Trailer|",
    "--B",
    "<![CDATA[",
    "&#0;",
    "<!DOCTYPE",
  ],
  ...[
    "-1",
    "1e400",
    "99999999999999999999",
    "00000000",
    "99991231",
    "20260230",
    "__proto__",
    "constructor",
    "{",
    "[]",
    "null",
    "$&",
  ],
].map((token) => Buffer.from(token, "latin1"));

/** A sample with one to six things done to its bytes. The same seed gives the same. */
export function damaged(sample, seed) {
  const noise = createHash("shake256", { outputLength: 256 }).update(seed).digest();
  let taken = 0;
  const below = (limit) => noise.readUInt32BE(4 * taken++) % Math.max(1, limit);
  let bytes = sample;
  for (let left = 1 + below(1 + below(6)); left > 0; left--) {
    const [at, from, length] = [below(bytes.length), below(bytes.length), 1 + below(2 ** below(9))];
    const [token, piece] = [TOKENS[below(TOKENS.length)], bytes.subarray(from, from + length)];
    const field = /^[\w .-]*/.exec(bytes.toString("latin1", at, at + 40))[0].length;
    const changes = [
      () => [token, 0],
      () => [token, token.length],
      () => [token, field],
      () => [Buffer.alloc(0), field],
      () => [Buffer.from(String(from % 10)), 1],
      () => [Buffer.of(from), 1],
      () => [Buffer.alloc(0), length],
      () => [piece, 0],
      () => [piece, piece.length],
      () => [Buffer.concat(Array(from % 16 ? 3 : 1000).fill(at % 2 ? piece : token)), 0],
      () => [Buffer.alloc(0), from % 4 ? 1 : bytes.length],
    ];
    const [added, removed] = changes[below(changes.length)]();
    bytes = Buffer.concat([bytes.subarray(0, at), added, bytes.subarray(at + removed)]);
  }
  return bytes;
}
