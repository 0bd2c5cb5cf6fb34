// The layout of SSB version 3.

import type { BitReader } from '../../binary/bit-reader.ts';

export interface Ssb3 {
  version: 3;
  issuer: number;
  keyId: number;
  adults: number;
  children: number;
  specimen: boolean;
  classCode: number;
  ticketNumber: string;
  yearDigit: number;
  /** Of the year. Every other day counts from this one. */
  issueDay: number;
  document: Reservation | OpenTicket | GroupTicket | Pass;
}

/** Five letters, or a number in one of several code lists. */
export interface Stations {
  codeList?: number;
  from: string;
  to: string;
}

interface Remarks {
  infoCode: number;
  text: string;
}

interface Journey {
  isReturn: boolean;
  firstDay: number;
  lastDay: number;
  stations: Stations;
}

export interface Reservation extends Remarks {
  kind: 'reservation';
  subType: number;
  stations: Stations;
  departureDay: number;
  departureMinute: number;
  train: string;
  coach: number;
  seat: string;
  isOverbooked: boolean;
}

interface OpenTicket extends Journey, Remarks {
  kind: 'open';
}

interface GroupTicket extends Journey, Remarks {
  kind: 'group';
  leader: string;
  countermark: number;
}

interface Pass extends Remarks {
  kind: 'pass';
  /** 1 for Interrail, 2 and 3 for Eurail. */
  subType: number;
  firstDay: number;
  lastDay: number;
  travelDays: number;
  countries: number[];
  hasSecondPage: boolean;
}

const DOCUMENTS = [undefined, readReservation, readOpenTicket, readGroupTicket, readPass];

/** Undefined when the fields are not those of a ticket. */
export function readSsb3(reader: BitReader): Ssb3 | undefined {
  const issuer = reader.uint(14);
  const keyId = reader.uint(4);
  const readDocument = DOCUMENTS[reader.uint(5)];
  const common = {
    adults: reader.uint(7),
    children: reader.uint(7),
    specimen: reader.flag(),
    classCode: reader.uint(6),
    ticketNumber: reader.sixBitText(14),
    yearDigit: reader.uint(4),
    issueDay: reader.uint(9),
  };
  const isPlausible =
    issuer >= 1 &&
    issuer <= 9999 &&
    Math.max(common.adults, common.children) <= 99 &&
    /^[A-Z\d]+([ /-][A-Z\d]+){0,2}$|^$/.test(common.ticketNumber) &&
    common.yearDigit <= 9 &&
    common.issueDay >= 1 &&
    common.issueDay <= 366;
  return readDocument && isPlausible
    ? { version: 3, issuer, keyId, ...common, document: readDocument(reader) }
    : undefined;
}

function readReservation(reader: BitReader): Reservation {
  return {
    kind: 'reservation',
    subType: reader.uint(2),
    stations: readStations(reader),
    departureDay: reader.uint(9),
    departureMinute: reader.uint(11),
    train: reader.sixBitText(5),
    coach: reader.uint(10),
    seat: reader.sixBitText(3),
    isOverbooked: reader.flag(),
    ...readRemarks(reader, 27),
  };
}

function readOpenTicket(reader: BitReader): OpenTicket {
  return { kind: 'open', ...readJourney(reader), ...readRemarks(reader, 37) };
}

function readGroupTicket(reader: BitReader): GroupTicket {
  return {
    kind: 'group',
    ...readJourney(reader),
    leader: reader.sixBitText(12),
    countermark: reader.uint(8),
    ...readRemarks(reader, 24),
  };
}

function readPass(reader: BitReader): Pass {
  return {
    kind: 'pass',
    subType: reader.uint(2),
    firstDay: reader.uint(9),
    lastDay: reader.uint(9),
    travelDays: reader.uint(7),
    countries: [...reader.units(5, 7)].filter(Boolean),
    hasSecondPage: reader.flag(),
    ...readRemarks(reader, 40),
  };
}

function readJourney(reader: BitReader): Journey {
  return {
    isReturn: reader.flag(),
    firstDay: reader.uint(9),
    lastDay: reader.uint(9),
    stations: readStations(reader),
  };
}

function readStations(reader: BitReader): Stations {
  if (reader.flag()) return { from: reader.sixBitText(5), to: reader.sixBitText(5) };
  return { codeList: reader.uint(4), from: String(reader.uint(28)), to: String(reader.uint(28)) };
}

function readRemarks(reader: BitReader, textLength: number): Remarks {
  return { infoCode: reader.uint(14), text: reader.sixBitText(textLength) };
}
