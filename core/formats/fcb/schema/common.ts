// The types and runs of fields that recur across FCB. Names are those of UIC's schemas, misspellings included:
// https://github.com/UnionInternationalCheminsdeFer/UIC-barcode/tree/master/misc
/* oxlint-disable typescript/explicit-function-return-type -- a declaration's type is inferred from it */

import {
  enumerated,
  ia5,
  integer,
  listOf,
  octets,
  openEnumerated,
  openSequence,
  optional,
  range,
  sequence,
  utf8,
  withDefault,
} from '../../../binary/uper/schema.ts';

/** 1 stands for 1.3. */
export type FcbVersion = 1 | 2 | 3;

/** A member that only some versions have. */
export function when<T>(condition: boolean, member: T): T | undefined {
  return condition ? member : undefined;
}

export const company = range(1, 32000);
export const stationNumber = range(1, 9_999_999);
export const year = range(2016, 2269);
/** UTC = local time + offset × 15 minutes. */
export const utcOffset = optional(range(-60, 60));
export const minuteOfDay = (version: FcbVersion) => range(0, version === 1 ? 1440 : 1439);
export const days = (version: FcbVersion, min: number) => range(min, version === 3 ? 500 : 370);
export const firstDay = (version: FcbVersion) => range(version === 3 ? -367 : -1, 700);
export const lastDay = (version: FcbVersion) => withDefault(days(version, version === 1 ? 0 : -1), 0);

const codeTable = enumerated(
  'stationUIC',
  'stationUICReservation',
  'stationERA',
  'localCarrierStationCodeTable',
  'proprietaryIssuerStationCodeTable',
);
export const stationCodeTable = withDefault(codeTable, 'stationUIC');
export const reservationCodeTable = withDefault(codeTable, 'stationUICReservation');

const CLASSES = [
  'notApplicable',
  'first',
  'second',
  'tourist',
  'comfort',
  'premium',
  'business',
  'all',
] as const;
const FINER_CLASSES = ['premiumFirst', 'standardFirst', 'premiumSecond', 'standardSecond'] as const;
export const travelClass = (version: FcbVersion) =>
  openEnumerated(...CLASSES, ...(version === 1 ? [] : FINER_CLASSES));
export const classCode = (version: FcbVersion) => withDefault(travelClass(version), 'second');

export const extensionData = sequence({ extensionId: ia5, extensionData: octets });
export const extension = optional(extensionData);
export const infoText = optional(utf8);

export const reference = { referenceIA5: optional(ia5), referenceNum: optional(integer) };
export const train = { trainNum: optional(integer), trainIA5: optional(ia5) };
export const carriers = { carrierNum: optional(listOf(company)), carrierIA5: optional(listOf(ia5)) };
export const serviceBrands = {
  includedServiceBrands: optional(listOf(company)),
  excludedServiceBrands: optional(listOf(company)),
};
const productOwner = { productOwnerNum: optional(company), productOwnerIA5: optional(ia5) };

export const product = (version: FcbVersion) => ({
  ...productOwner,
  productIdNum: optional(range(0, version === 1 ? 32000 : 65535)),
  productIdIA5: optional(ia5),
});

export const stations = {
  fromStationNum: optional(stationNumber),
  fromStationIA5: optional(ia5),
  toStationNum: optional(stationNumber),
  toStationIA5: optional(ia5),
  fromStationNameUTF8: optional(utf8),
  toStationNameUTF8: optional(utf8),
};

/** The first day counts from the day of issue, the last from the first. */
export const validity = (version: FcbVersion) => ({
  validFromDay: withDefault(firstDay(version), 0),
  validFromTime: optional(minuteOfDay(version)),
  validFromUTCOffset: utcOffset,
  validUntilDay: lastDay(version),
  validUntilTime: optional(minuteOfDay(version)),
  validUntilUTCOffset: utcOffset,
});

const vatDetail = sequence({
  country: range(1, 999),
  percentage: range(0, 999),
  amount: optional(integer),
  vatId: optional(ia5),
});
export const price = { price: optional(integer), vatDetail: optional(listOf(vatDetail)) };

export const ticketLink = openSequence({
  ...reference,
  issuerName: optional(utf8),
  issuerPNR: optional(ia5),
  ...productOwner,
  ticketType: withDefault(
    openEnumerated('openTicket', 'pass', 'reservation', 'carCarriageReservation'),
    'openTicket',
  ),
  linkMode: withDefault(openEnumerated('issuedTogether', 'onlyValidInCombination'), 'issuedTogether'),
});

export const luggage = optional(
  openSequence({
    maxHandLuggagePieces: withDefault(range(0, 99), 3),
    maxNonHandLuggagePieces: withDefault(range(0, 99), 1),
    registeredLuggage: optional(
      listOf(
        openSequence({
          registrationId: optional(ia5),
          maxWeight: optional(range(1, 99)),
          maxSize: optional(range(1, 300)),
        }),
      ),
    ),
  }),
);
