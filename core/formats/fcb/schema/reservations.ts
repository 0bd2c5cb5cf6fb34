// Documents for one train: a seat or a berth, and a place for a car.
/* oxlint-disable typescript/explicit-function-return-type -- a declaration's type is inferred from it */

import {
  boolean,
  enumerated,
  ia5,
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
  infoText,
  luggage,
  minuteOfDay,
  price,
  product,
  reference,
  reservationCodeTable,
  stations,
  train,
  utcOffset,
  when,
} from './common.ts';
import { tariff, tariffs } from './people.ts';

const brandNames = { serviceBrandAbrUTF8: optional(utf8), serviceBrandNameUTF8: optional(utf8) };
const priceType = withDefault(
  enumerated('noPrice', 'reservationFee', 'supplement', 'travelPrice'),
  'travelPrice',
);

const places = optional(
  sequence({
    coach: optional(ia5),
    placeString: optional(ia5),
    placeDescription: optional(utf8),
    placeIA5: optional(listOf(ia5)),
    placeNum: optional(listOf(range(1, 254))),
  }),
);

const compartmentDetails = optional(
  openSequence({
    coachType: optional(range(1, 99)),
    compartmentType: optional(range(1, 99)),
    specialAllocation: optional(range(1, 99)),
    coachTypeDescr: optional(utf8),
    compartmentTypeDescr: optional(utf8),
    specialAllocationDescr: optional(utf8),
    position: withDefault(enumerated('unspecified', 'upperLevel', 'lowerLevel'), 'unspecified'),
  }),
);

const berth = openSequence({
  berthType: enumerated('single', 'special', 'double', 't2', 't3', 't4'),
  numberOfBerths: range(1, 999),
  gender: withDefault(openEnumerated('unspecified', 'family', 'female', 'male', 'mixed'), 'family'),
});

export const reservation = (version: FcbVersion) =>
  openSequence({
    ...train,
    departureDate: withDefault(days(version, -1), 0),
    ...reference,
    ...product(version),
    serviceBrand: optional(range(0, 32000)),
    ...brandNames,
    service: withDefault(enumerated('seat', 'couchette', 'berth', 'carcarriage'), 'seat'),
    stationCodeTable: reservationCodeTable,
    ...stations,
    departureTime: minuteOfDay(version),
    departureUTCOffset: utcOffset,
    arrivalDate: withDefault(range(version === 1 ? 0 : -1, 20), 0),
    arrivalTime: optional(minuteOfDay(version)),
    arrivalUTCOffset: utcOffset,
    ...carriers,
    classCode: classCode(version),
    serviceLevel: optional(sizedIa5(1, 2)),
    places,
    additionalPlaces: places,
    bicyclePlaces: places,
    compartmentDetails,
    numberOfOverbooked: withDefault(range(0, 200), 0),
    berth: optional(listOf(berth)),
    tariff: when(version < 3, tariffs(version)),
    tariffs: when(version === 3, tariffs(version)),
    priceType,
    ...price,
    typeOfSupplement: withDefault(range(0, 9), 0),
    numberOfSupplements: withDefault(range(0, 200), 0),
    luggage,
    infoText,
    extension,
  });

const roofRack = openEnumerated(
  'norack',
  'roofRailing',
  'luggageRack',
  'skiRack',
  'boxRack',
  'rackWithOneBox',
  'rackWithTwoBoxes',
  'bicycleRack',
  'otherRack',
);

export const carCarriageReservation = (version: FcbVersion) =>
  openSequence({
    ...train,
    beginLoadingDate: withDefault(days(version, -1), 0),
    beginLoadingTime: optional(minuteOfDay(version)),
    endLoadingTime: optional(minuteOfDay(version)),
    loadingUTCOffset: utcOffset,
    ...reference,
    ...product(version),
    serviceBrand: optional(company),
    ...brandNames,
    stationCodeTable: reservationCodeTable,
    ...stations,
    coach: optional(ia5),
    place: optional(ia5),
    compartmentDetails,
    numberPlate: ia5,
    trailerPlate: optional(ia5),
    carCategory: range(0, 9),
    boatCategory: optional(range(0, 6)),
    textileRoof: boolean,
    roofRackType: withDefault(roofRack, 'norack'),
    roofRackHeight: optional(range(0, 99)),
    attachedBoats: optional(range(0, 2)),
    attachedBicycles: optional(range(0, 4)),
    attachedSurfboards: optional(range(0, 5)),
    loadingListEntry: optional(range(0, 999)),
    loadingDeck: withDefault(enumerated('unspecified', 'upper', 'lower'), 'upper'),
    ...carriers,
    tariff: tariff(version),
    priceType,
    ...price,
    infoText,
    extension,
  });
