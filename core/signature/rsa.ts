// Signatures that hold their message, which only the public key brings out.

import { pow } from '@noble/curves/abstract/modular.js';
import { sha1 } from '@noble/hashes/legacy.js';
import { concatBytes } from '@noble/hashes/utils.js';
import { hasPrefix } from '../binary/bytes.ts';
import type { RsaKey } from './keys.ts';
import { bitLength, toBigInt, toBytes } from './numbers.ts';

const SHA1_BYTES = 20;

function open({ modulus, exponent }: RsaKey, signature: Uint8Array): Uint8Array {
  return toBytes(pow(toBigInt(signature), exponent, modulus), Math.ceil(bitLength(modulus) / 8));
}

/** ISO 9796-2, scheme 1, with SHA-1. `remainder` is the part of the message that did not fit. */
export function recoverIso9796(
  key: RsaKey,
  signature: Uint8Array,
  remainder: Uint8Array,
): Uint8Array | undefined {
  const block = open(key, signature);
  if (block[0] !== 0x6a || block.at(-1) !== 0xbc) return undefined;
  const message = concatBytes(block.subarray(1, -SHA1_BYTES - 1), remainder);
  return hasPrefix(block, [...sha1(message)], block.length - SHA1_BYTES - 1) ? message : undefined;
}

/** PKCS #1 version 1.5, with either of its paddings. */
export function recoverPkcs1(key: RsaKey, signature: Uint8Array): Uint8Array | undefined {
  const block = open(key, signature);
  const end = block.indexOf(0, 2);
  if (block[0] !== 0 || end < 0) return undefined;
  const isPadded =
    block[1] === 2 || (block[1] === 1 && block.subarray(2, end).every((byte) => byte === 0xff));
  return isPadded ? block.subarray(end + 1) : undefined;
}
