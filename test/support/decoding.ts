// Shorthands for the tests of the core.

import { expect } from 'vitest';
import { decodeBarcode, type DecodeResult, KeyRing, type TicketError } from '../../core/index.ts';
import { sharedBytes, sharedFiles } from './shared.ts';

/** The same cases in every run. */
export const SEEDED = { seed: 9183, numRuns: 150 };

export const base64 = (bytes: Uint8Array) => Buffer.from(bytes).toString('base64');
export const payloadsOf = (result: DecodeResult) => result.tickets.map((ticket) => ticket.barcode.base64);
export const codesOf = (items: { code: string }[]) => items.map(({ code }) => code);

export const failureOf = (bytes: Uint8Array | string): Promise<TicketError> =>
  decodeBarcode(bytes).then(
    (ticket) => expect.unreachable(`It was read as ${ticket.format}.`),
    (error: TicketError) => error,
  );

export async function corpusKeys() {
  const ring = new KeyRing();
  for (const file of [...sharedFiles('corpus/keys', /\./), ...sharedFiles('corpus/keys/vdv', /\./)])
    await ring.add(sharedBytes(file), file);
  return ring;
}

export function withBitFlipped(bytes: Uint8Array, index: number) {
  const copy = Uint8Array.from(bytes);
  copy[index]! ^= 1;
  return copy;
}
