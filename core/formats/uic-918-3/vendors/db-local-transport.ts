// DB's 0080VU: entitlements to local transport, in VDV's terms.

import { ByteReader } from '../../../binary/byte-reader.ts';
import { hasTime } from '../../../time/moment.ts';
import { scaledPrice } from '../../fields.ts';
import type { Part } from '../../merge-parts.ts';
import { type Entitlement, readEntitlement } from '../../vdv/entitlement.ts';

export interface DbLocalTransport {
  terminal: number;
  securityModule: number;
  passengers: number;
  entitlements: (Entitlement & { priceCents: number; sequenceNumber: number; area: string })[];
}

export function readDbLocalTransport(body: Uint8Array): DbLocalTransport {
  const reader = new ByteReader(body, 'The 0080VU record');
  return {
    terminal: reader.u16(),
    securityModule: reader.uint(3),
    passengers: reader.u8(),
    entitlements: Array.from({ length: reader.u8() }, () => ({
      ...readEntitlement(reader),
      priceCents: reader.uint(3),
      sequenceNumber: reader.u32(),
      area: reader.hex(reader.u8()),
    })),
  };
}

/**
 * On a ticket with a route, the entitlements are city add-ons with a price and hours of their own.
 * On one without, the only entitlement is the ticket itself, and adds the hours that 0080BL lacks.
 */
export function dbLocalTransportPart({ entitlements }: DbLocalTransport, ticket: Part): Part {
  const [only, ...more] = entitlements;
  if (!only || more.length > 0 || ticket.routes?.length) return {};
  const { validFrom: from, validUntil: until } = only;
  const lacksHours = ticket.validFrom !== undefined && !hasTime(ticket.validFrom);
  return {
    price: only.priceCents > 0 ? scaledPrice(only.priceCents, 2, 'EUR') : undefined,
    validPeriods: lacksHours && from && until ? [{ from, until }] : undefined,
  };
}
