// Every limit is far above real tickets. It is there so that a hostile file gets a quick refusal.

import { TicketError } from '../errors.ts';

export const LIMITS = {
  /** The largest symbol, a QR code of digits, holds 7,089 characters. */
  barcodeBytes: 16 * 1024,
  inflatedBarcodeBytes: 64 * 1024,
} as const;

/** `excess` says what is too large and names the limit: "The file has 501 pages; the limit is 500". */
export function limitExceeded(excess: string): TicketError {
  return new TicketError('limit-exceeded', `${excess}.`);
}
