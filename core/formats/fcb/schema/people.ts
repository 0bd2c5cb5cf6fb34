// Travellers, their cards and their tariffs.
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
import { company, type FcbVersion, stationCodeTable, stations, when } from './common.ts';

const passengerType = optional(
  openEnumerated(
    'adult',
    'senior',
    'child',
    'youth',
    'dog',
    'bicycle',
    'freeAddonPassenger',
    'freeAddonChild',
  ),
);
const country = optional(range(1, 999));

export const customerStatus = { customerStatus: optional(integer), customerStatusDescr: optional(ia5) };

export const traveler = (version: FcbVersion) =>
  openSequence({
    firstName: optional(utf8),
    secondName: optional(utf8),
    lastName: optional(utf8),
    idCard: optional(ia5),
    passportId: optional(ia5),
    title: optional(sizedIa5(1, 3)),
    gender: optional(openEnumerated('unspecified', 'female', 'male', 'other')),
    customerIdIA5: optional(ia5),
    customerIdNum: optional(integer),
    yearOfBirth: optional(range(1901, 2155)),
    dayOfBirth: when(version === 1, optional(range(0, 370))),
    monthOfBirth: when(version > 1, optional(range(1, 12))),
    dayOfBirthInMonth: when(version > 1, optional(range(1, 31))),
    ticketHolder: boolean,
    passengerType,
    passengerWithReducedMobility: optional(boolean),
    countryOfResidence: country,
    countryOfPassport: country,
    countryOfIdCard: country,
    status: optional(
      listOf(
        sequence({
          statusProviderNum: optional(company),
          statusProviderIA5: optional(ia5),
          ...customerStatus,
        }),
      ),
    ),
  });

export const cardReference = openSequence({
  cardIssuerNum: optional(company),
  cardIssuerIA5: optional(ia5),
  cardIdNum: optional(integer),
  cardIdIA5: optional(ia5),
  cardName: optional(utf8),
  cardType: optional(integer),
  leadingCardIdNum: optional(integer),
  leadingCardIdIA5: optional(ia5),
  trailingCardIdNum: optional(integer),
  trailingCardIdIA5: optional(ia5),
});

export const tariff = (version: FcbVersion) =>
  openSequence({
    numberOfPassengers: withDefault(range(1, 200), 1),
    passengerType,
    ageBelow: optional(range(1, 64)),
    ageAbove: optional(range(1, 128)),
    travelerid: optional(listOf(range(version === 1 ? 0 : 1, 254))),
    restrictedToCountryOfResidence: boolean,
    restrictedToRouteSection: optional(sequence({ stationCodeTable, ...stations })),
    seriesDataDetails: optional(
      sequence({
        supplyingCarrier: optional(company),
        offerIdentification: optional(range(1, 99)),
        series: optional(integer),
      }),
    ),
    tariffIdNum: optional(integer),
    tariffIdIA5: optional(ia5),
    tariffDesc: optional(utf8),
    reductionCard: optional(listOf(cardReference)),
  });

export const tariffs = (version: FcbVersion) => optional(listOf(tariff(version)));
