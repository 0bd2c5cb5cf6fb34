// Documents that are not for travel: cards, vouchers, parking, station access and confirmations of delay.
/* oxlint-disable typescript/explicit-function-return-type -- a declaration's type is inferred from it */

import {
  boolean,
  ia5,
  integer,
  listOf,
  openEnumerated,
  openSequence,
  optional,
  range,
  utf8,
  withDefault,
} from '../../../binary/uper/schema.ts';
import {
  days,
  extension,
  type FcbVersion,
  firstDay,
  infoText,
  minuteOfDay,
  price,
  product,
  reference,
  stationCodeTable,
  stationNumber,
  ticketLink,
  train,
  travelClass,
  utcOffset,
  validity,
  year,
} from './common.ts';
import { customerStatus, traveler } from './people.ts';

export const customerCard = (version: FcbVersion) =>
  openSequence({
    customer: optional(traveler(version)),
    cardIdIA5: optional(ia5),
    cardIdNum: optional(integer),
    validFromYear: year,
    validFromDay: optional(days(version, 0)),
    validUntilYear: withDefault(range(0, 250), 0),
    validUntilDay: optional(days(version, 0)),
    classCode: optional(travelClass(version)),
    cardType: optional(range(1, 1000)),
    cardTypeDescr: optional(utf8),
    ...customerStatus,
    includedServices: optional(listOf(integer)),
    extension,
  });

export const voucher = (version: FcbVersion) =>
  openSequence({
    ...reference,
    ...product(version),
    validFromYear: year,
    validFromDay: days(version, 0),
    validUntilYear: year,
    validUntilDay: days(version, 0),
    value: withDefault(integer, 0),
    type: optional(range(1, 32000)),
    infoText,
    extension,
  });

export const parkingGround = (version: FcbVersion) =>
  openSequence({
    ...reference,
    parkingGroundId: ia5,
    fromParkingDate: range(version === 3 ? -367 : -1, 370),
    untilParkingDate: withDefault(days(version, 0), 0),
    ...product(version),
    accessCode: optional(ia5),
    location: utf8,
    stationCodeTable,
    stationNum: optional(integer),
    stationIA5: optional(utf8),
    specialInformation: optional(utf8),
    entryTrack: optional(utf8),
    numberPlate: optional(ia5),
    ...price,
    extension,
  });

export const stationPassage = (version: FcbVersion) =>
  openSequence({
    ...reference,
    ...product(version),
    productName: optional(utf8),
    stationCodeTable,
    stationNum: optional(listOf(integer)),
    stationIA5: optional(listOf(ia5)),
    stationNameUTF8: optional(listOf(utf8)),
    areaCodeNum: optional(listOf(integer)),
    areaCodeIA5: optional(listOf(ia5)),
    areaNameUTF8: optional(listOf(utf8)),
    ...validity(version),
    // Here the first day has no default. It keeps its place among the fields above.
    validFromDay: firstDay(version),
    numberOfDaysValid: optional(integer),
    extension,
  });

export const delayConfirmation = (version: FcbVersion) =>
  openSequence({
    ...reference,
    ...train,
    departureYear: optional(year),
    departureDay: optional(range(1, 366)),
    departureTime: optional(minuteOfDay(version)),
    departureUTCOffset: utcOffset,
    stationCodeTable,
    stationNum: optional(stationNumber),
    stationIA5: optional(ia5),
    delay: range(1, 999),
    trainCancelled: boolean,
    confirmationType: withDefault(
      openEnumerated('trainDelayConfirmation', 'travelerDelayConfirmation', 'trainLinkedTicketDelay'),
      'travelerDelayConfirmation',
    ),
    affectedTickets: optional(listOf(ticketLink)),
    infoText,
    extension,
  });
