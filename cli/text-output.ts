// A ticket for the terminal.

import {
  areaText,
  endsText,
  issuerName,
  localText,
  plainText,
  seatsText,
  travellerName,
  validityText,
} from '../core/export/text.ts';
import {
  checkValidity,
  type Leg,
  type Route,
  type Signature,
  type Ticket,
  type Validity,
} from '../core/index.ts';
import { stationLabel } from '../core/reference/station-name.ts';

type Row = [label: string, value: string | undefined];

const VALIDITY: Partial<Record<Validity, string>> = {
  valid: 'valid now',
  'not-yet': 'not yet valid',
  expired: 'expired',
};
const SIGNATURE: Record<Signature['status'], string> = {
  valid: 'valid: this issuer wrote it, though it may since have been cancelled',
  invalid: 'INVALID: the ticket was changed, or is forged',
  'unknown-key': 'not checked: its key is unknown (see --keys)',
  unverifiable: 'cannot be checked: no key is published',
  unsigned: 'none',
};
const LABEL_WIDTH = 12;

export function ticketText(ticket: Ticket): string {
  const { signature, price } = ticket;
  const rows: Row[] = [
    ['Issuer', issuerName(ticket)],
    ...ticket.routes.map((route): Row => ['Route', routeText(route)]),
    ['Area', areaText(ticket.area)],
    ['Valid', list([validityText(ticket), VALIDITY[checkValidity(ticket)]])],
    ...(ticket.validPeriods ?? []).map(({ from, until }): Row => [
      'Holds',
      `${localText(from)} to ${localText(until)}`,
    ]),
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
    ...(ticket.upgrades ?? []).map((upgrade): Row => [
      'Upgrade',
      list([`class ${upgrade.class}`, endsText(upgrade)]),
    ]),
    ['Discount', ticket.discounts?.join(', ')],
    ['Price', price && `${price.amount} ${price.currency}`],
    ['Number', ticket.number],
    ['Booking', ticket.bookingReference],
    ['Control code', ticket.controlCode],
    ['Issued', localText(ticket.issuedAt)],
    ...(ticket.notes ?? []).map((note): Row => ['Note', note]),
    ['Signature', SIGNATURE[signature.status] + (signature.key ? ` [${signature.key}]` : '')],
    ...ticket.warnings.map(({ message }): Row => ['Warning', message]),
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

function routeText(route: Route): string {
  const via = route.via.map(stationLabel).join(', ') || route.viaText;
  return list([endsText(route), via && `via ${via}`]);
}

function legText(leg: Leg): string {
  const event = (verb: string, time?: string, platform?: string): string | undefined =>
    time && `${verb} ${localText(time)}${platform ? ` (platform ${platform})` : ''}`;
  return list([
    leg.train,
    endsText(leg),
    event('leaves', leg.departure, leg.departurePlatform),
    event('arrives', leg.arrival, leg.arrivalPlatform),
    seatsText(leg.seats),
    leg.source === 'document' ? 'as printed and not signed' : undefined,
  ]);
}
