// Documents for any train in a span of time: open tickets, passes, countermarks and staff tickets.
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
  sequence,
  sizedIa5,
  utf8,
  withDefault,
} from '../../../binary/uper/schema.ts';
import {
  carriers,
  classCode,
  company,
  days,
  extension,
  type FcbVersion,
  firstDay,
  infoText,
  lastDay,
  luggage,
  minuteOfDay,
  price,
  product,
  reference,
  serviceBrands,
  stationCodeTable,
  travelClass,
  validity,
  when,
} from './common.ts';
import { tariffs } from './people.ts';
import { regions, returnDescription, route } from './regions.ts';

const numberFirstReference = { referenceNum: optional(integer), referenceIA5: optional(ia5) };
const activatedDay = (version: FcbVersion) => optional(listOf(days(version, 0)));
const services = { serviceLevel: optional(sizedIa5(1, 2)), ...carriers, ...serviceBrands };
const transportTypes = {
  includedTransportType: optional(listOf(range(0, 31))),
  excludedTransportType: optional(listOf(range(0, 31))),
};
const operators = {
  includedCarrierNum: optional(listOf(company)),
  includedCarrierIA5: optional(listOf(ia5)),
  excludedCarrierNum: optional(listOf(company)),
  excludedCarrierIA5: optional(listOf(ia5)),
  ...serviceBrands,
};

const addOn = (version: FcbVersion) =>
  openSequence({
    ...product(version),
    externalIssuerId: optional(integer),
    issuerAuthorizationId: when(version !== 2, optional(integer)),
    issuerAutorizationId: when(version === 2, optional(integer)),
    stationCodeTable,
    validRegion: regions(version),
    ...validity(version),
    classCode: optional(travelClass(version)),
    ...services,
    tariffs: tariffs(version),
    infoText,
    ...when(version > 1, transportTypes),
    extension,
  });

export const openTicket = (version: FcbVersion) =>
  openSequence({
    ...numberFirstReference,
    ...product(version),
    extIssuerId: optional(integer),
    issuerAuthorizationId: optional(integer),
    returnIncluded: boolean,
    ...route(version),
    returnDescription: returnDescription(version),
    ...validity(version),
    activatedDay: activatedDay(version),
    classCode: classCode(version),
    ...services,
    tariffs: tariffs(version),
    ...price,
    infoText,
    includedAddOns: optional(listOf(addOn(version))),
    luggage,
    ...when(version > 1, transportTypes),
    extension,
  });

const trainValidity = (version: FcbVersion) =>
  openSequence({
    ...validity(version),
    ...operators,
    boardingOrArrival: withDefault(openEnumerated('boarding', 'arrival'), 'boarding'),
  });

export const pass = (version: FcbVersion) =>
  openSequence({
    ...numberFirstReference,
    ...product(version),
    passType: optional(range(1, 250)),
    passDescription: optional(utf8),
    classCode: classCode(version),
    ...validity(version),
    validityPeriodDetails: optional(
      sequence({
        validityPeriod: optional(listOf(sequence(validity(version)))),
        excludedTimeRange: optional(
          listOf(sequence({ fromTime: minuteOfDay(version), untilTime: minuteOfDay(version) })),
        ),
      }),
    ),
    numberOfValidityDays: optional(days(version, 0)),
    trainValidity: when(version === 3, optional(trainValidity(version))),
    numberOfPossibleTrips: optional(range(1, 250)),
    numberOfDaysOfTravel: optional(range(1, 250)),
    activatedDay: activatedDay(version),
    countries: optional(listOf(range(1, 250))),
    ...operators,
    validRegion: regions(version),
    tariffs: tariffs(version),
    ...price,
    infoText,
    extension,
  });

export const counterMark = (version: FcbVersion) =>
  openSequence({
    ...reference,
    ...product(version),
    ticketReferenceIA5: optional(ia5),
    ticketReferenceNum: optional(integer),
    numberOfCountermark: range(1, 200),
    totalOfCountermarks: range(1, 200),
    groupName: utf8,
    ...route(version),
    returnIncluded: boolean,
    returnDescription: returnDescription(version),
    ...validity(version),
    classCode: classCode(version),
    ...carriers,
    ...serviceBrands,
    infoText,
    extension,
  });

export const fipTicket = (version: FcbVersion) =>
  openSequence({
    ...reference,
    ...product(version),
    validFromDay: withDefault(firstDay(version), 0),
    validUntilDay: lastDay(version),
    activatedDay: activatedDay(version),
    ...carriers,
    numberOfTravelDays: range(1, 200),
    includesSupplements: boolean,
    classCode: classCode(version),
    extension,
  });
