// A ticket for the terminal.

import {
  areaText,
  bicyclesText,
  endsText,
  issuerName,
  plainText,
  seatsText,
  travellerName,
  upgradeText,
} from '../core/export/text.ts';
import { priceText } from '../core/export/remarks.ts';
import { localText, periodsText, restrictionsText, validityText } from '../core/export/validity-text.ts';
import { checkValidity, type Validity } from '../core/journey/validity.ts';
import type { Leg, Route, Ticket } from '../core/model/ticket.ts';
import { stationLabel } from '../core/reference/station-name.ts';
import { isDoubted, signatureText } from './signature-text.ts';

type Row = [label: string, value: string | undefined];

const VALIDITY: Partial<Record<Validity, string>> = {
  valid: 'valid now',
  'not-yet': 'not yet valid',
  expired: 'expired',
};
const UNSIGNED = 'as printed and not signed';
const LABEL_WIDTH = 12;

export const UNLOCKING =
  'Run ticket-view --download-lists, which fetches the public keys that open such tickets.';

export function isLocked({ warnings }: Ticket): boolean {
  return warnings.some(({ code }) => code === 'missing-key');
}

export function ticketText(ticket: Ticket): string {
  const { orderNumber, barcodeValidUntil, barcodeSeconds } = ticket;
  const rows: Row[] = [
    ['Source', ticket.format === 'printed' ? `the document's text, ${UNSIGNED}` : undefined],
    ['Issuer', issuerName(ticket)],
    ...ticket.routes.map((route): Row => ['Route', routeText(route)]),
    ['Area', areaText(ticket.area)],
    ['Valid', list([validityText(ticket), stateText(ticket)])],
    ['Holds', periodsText(ticket)],
    ['Restricted', restrictionsText(ticket)],
    [
      'Barcode ends',
      barcodeValidUntil && !barcodeSeconds ? `${localText(barcodeValidUntil)} UTC` : undefined,
    ],
    ...ticket.legs.map((leg): Row => [
      { bus: 'Bus', flight: 'Flight', train: 'Train' }[ticket.mode ?? 'train'],
      legText(leg),
    ]),
    ...ticket.travellers.map((person): Row => [
      'Traveller',
      list([
        travellerName(person),
        person.birthDate && `born ${person.birthDate}`,
        person.idNumber && `ID ${person.idNumber}`,
      ]),
    ]),
    ['Passengers', (ticket.passengers ?? 0) > 1 ? String(ticket.passengers) : undefined],
    ['Class', ticket.class],
    ...(ticket.upgrades ?? []).map((upgrade): Row => ['Upgrade', upgradeText(upgrade)]),
    ['Discount', ticket.discounts?.join(', ')],
    ['Price', priceText(ticket)],
    ['Number', ticket.number],
    ['Booking', ticket.bookingReference],
    ['Order', orderNumber && list([orderNumber, UNSIGNED])],
    ['Control code', ticket.controlCode],
    ['Issued', localText(ticket.issuedAt)],
    ...(ticket.notes ?? []).map((note): Row => ['Note', note]),
    ['Signature', signatureText(ticket)],
    ...ticket.warnings.map(({ message }): Row => ['Warning', message]),
    ['Unlock', isLocked(ticket) ? UNLOCKING : undefined],
  ];
  const title =
    plainText(ticket.product ?? 'Ticket') + (ticket.specimen ? ' (SPECIMEN: not for travel)' : '');
  const lines = rows.flatMap(([label, value]) =>
    value ? [`  ${label.padEnd(LABEL_WIDTH)} ${plainText(value)}`] : [],
  );
  return `${[title, ...lines].join('\n')}\n`;
}

function list(parts: (string | undefined)[]): string {
  return parts.filter(Boolean).join(', ');
}

/** A specimen, or a ticket that may be forged, is never called valid. */
function stateText(ticket: Ticket): string | undefined {
  const validity = checkValidity(ticket);
  return validity === 'valid' && (ticket.specimen || isDoubted(ticket.signature))
    ? undefined
    : VALIDITY[validity];
}

function routeText(route: Route): string {
  const via = route.via.map(stationLabel).join(', ') || route.viaText;
  return list([endsText(route), via && `via ${via}`]);
}

function legText(leg: Leg): string {
  const event = (verb: string, time?: string, platform?: string): string | undefined =>
    time && `${verb} ${localText(time)}${platform ? ` (platform ${platform})` : ''}`;
  return list([
    [leg.train, leg.direction && `(${leg.direction})`].filter(Boolean).join(' '),
    endsText(leg),
    event('leaves', leg.departure, leg.departurePlatform),
    event('arrives', leg.arrival, leg.arrivalPlatform),
    seatsText(leg.seats),
    bicyclesText(leg),
    leg.source === 'document' ? UNSIGNED : undefined,
  ]);
}
