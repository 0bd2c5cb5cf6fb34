// DSA verification (FIPS 186-4, section 4.7), which WebCrypto lacks. There is no signing here.

import { invert, pow } from '@noble/curves/abstract/modular.js';
import { sha1 } from '@noble/hashes/legacy.js';
import { sha224, sha256 } from '@noble/hashes/sha2.js';
import type { DsaKey } from './keys.ts';
import { bitLength, toBigInt } from './numbers.ts';

/** Key lists name the hash unreliably, so each one that issuers use is tried. */
export function verifyDsa({ p, q, g, y }: DsaKey, message: Uint8Array, r: bigint, s: bigint): boolean {
  if (r <= 0n || r >= q || s <= 0n || s >= q) return false;
  const w = invert(s, q);
  const keyFactor = pow(y, (r * w) % q, p);
  const bits = bitLength(q);
  return (bits <= 160 ? [sha1, sha256, sha224] : [sha256, sha224, sha1]).some((hash) => {
    const digest = hash(message);
    const z = toBigInt(digest) >> BigInt(Math.max(0, digest.length * 8 - bits));
    return ((pow(g, (z * w) % q, p) * keyFactor) % p) % q === r;
  });
}
