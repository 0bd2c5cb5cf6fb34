// The top of FCB, UIC's flexible content barcode (IRS 90918-9), in versions 1.3, 2 and 3.
/* oxlint-disable typescript/explicit-function-return-type -- a declaration's type is inferred from it */

import {
  boolean,
  ia5,
  integer,
  listOf,
  octets,
  openChoice,
  openSequence,
  optional,
  range,
  sequence,
  sizedIa5,
  utf8,
  type ValueOf,
  withDefault,
} from '../../../binary/uper/schema.ts';
import {
  company,
  extension,
  extensionData,
  type FcbVersion,
  infoText,
  minuteOfDay,
  ticketLink,
  year,
} from './common.ts';
import {
  customerCard,
  delayConfirmation,
  parkingGround,
  stationPassage,
  voucher,
} from './other-documents.ts';
import { cardReference, traveler } from './people.ts';
import { geoCoordinate } from './regions.ts';
import { carCarriageReservation, reservation } from './reservations.ts';
import { counterMark, fipTicket, openTicket, pass } from './tickets.ts';

const issuingDetail = (version: FcbVersion) =>
  openSequence({
    securityProviderNum: optional(company),
    securityProviderIA5: optional(ia5),
    issuerNum: optional(company),
    issuerIA5: optional(ia5),
    issuingYear: year,
    issuingDay: range(1, 366),
    issuingTime: { ...optional(minuteOfDay(version)), optional: version < 3 },
    issuerName: optional(utf8),
    specimen: boolean,
    securePaperTicket: boolean,
    activated: boolean,
    currency: withDefault(sizedIa5(3, 3), 'EUR'),
    currencyFract: withDefault(range(1, 3), 2),
    issuerPNR: optional(ia5),
    extension,
    issuedOnTrainNum: optional(integer),
    issuedOnTrainIA5: optional(ia5),
    issuedOnLine: optional(integer),
    pointOfSale: optional(geoCoordinate(version)),
  });

const transportDocument = (version: FcbVersion) =>
  openSequence({
    token: optional(
      sequence({
        tokenProviderNum: optional(integer),
        tokenProviderIA5: optional(ia5),
        tokenSpecification: optional(ia5),
        token: octets,
      }),
    ),
    ticket: openChoice({
      reservation: reservation(version),
      carCarriageReservation: carCarriageReservation(version),
      openTicket: openTicket(version),
      pass: pass(version),
      voucher: voucher(version),
      customerCard: customerCard(version),
      counterMark: counterMark(version),
      parkingGround: parkingGround(version),
      fipTicket: fipTicket(version),
      stationPassage: stationPassage(version),
      extension: extensionData,
      delayConfirmation: delayConfirmation(version),
    }),
  });

const controlDetail = openSequence({
  identificationByCardReference: optional(listOf(cardReference)),
  identificationByIdCard: boolean,
  identificationByPassportId: boolean,
  identificationItem: optional(integer),
  passportValidationRequired: boolean,
  onlineValidationRequired: boolean,
  randomDetailedValidationRequired: optional(range(0, 99)),
  ageCheckRequired: boolean,
  reductionCardCheckRequired: boolean,
  infoText,
  includedTickets: optional(listOf(ticketLink)),
  extension,
});

const railTicketData = (version: FcbVersion) =>
  openSequence({
    issuingDetail: issuingDetail(version),
    travelerDetail: optional(
      openSequence({
        traveler: optional(listOf(traveler(version))),
        preferredLanguage: optional(sizedIa5(2, 2)),
        groupName: optional(utf8),
      }),
    ),
    transportDocument: optional(listOf(transportDocument(version))),
    controlDetail: optional(controlDetail),
    extension: optional(listOf(extensionData)),
  });

export const FCB_SCHEMAS = { 1: railTicketData(1), 2: railTicketData(2), 3: railTicketData(3) };

export type Fcb = ValueOf<ReturnType<typeof railTicketData>>;
export type FcbTraveler = ValueOf<ReturnType<typeof traveler>>;
type AnyDocument = ValueOf<ReturnType<typeof transportDocument>>['ticket'];
export type FcbDocument<Kind extends AnyDocument['choice'] = AnyDocument['choice']> = Extract<
  AnyDocument,
  { choice: Kind }
>;
