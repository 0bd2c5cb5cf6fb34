// Where a ticket holds: trains, routes, zones, lines and polygons.
/* oxlint-disable typescript/explicit-function-return-type -- a declaration's type is inferred from it */

import {
  boolean,
  enumerated,
  ia5,
  integer,
  listOf,
  octets,
  openChoice,
  openSequence,
  optional,
  range,
  recursive,
  sequence,
  type Type,
  utf8,
  withDefault,
} from '../../../binary/uper/schema.ts';
import {
  carriers,
  company,
  days,
  type FcbVersion,
  minuteOfDay,
  serviceBrands,
  stationCodeTable,
  stationNumber,
  stations,
  train,
  utcOffset,
  when,
} from './common.ts';

/** Written out, since a type that holds itself cannot be inferred. */
export interface ViaStation {
  stationCodeTable: string;
  stationNum?: number;
  stationIA5?: string;
  alternativeRoutes?: ViaStation[];
  route?: ViaStation[];
  border: boolean;
  carrierNum?: number[];
  carrierIA5?: string[];
  seriesId?: number | string;
  routeId?: number | string;
  includedServiceBrands?: number[];
  excludedServiceBrands?: number[];
}

function viaStation(version: FcbVersion): Type<ViaStation> {
  const nested = optional(listOf(recursive(() => via)));
  const via: Type<ViaStation> = openSequence({
    stationCodeTable,
    stationNum: optional(stationNumber),
    stationIA5: optional(ia5),
    alternativeRoutes: nested,
    route: nested,
    border: boolean,
    ...carriers,
    seriesId: optional(integer),
    routeId: optional(integer),
    ...when(version === 3, serviceBrands),
  });
  return via;
}

export function geoCoordinate(version: FcbVersion) {
  const unit = enumerated('microDegree', 'tenthmilliDegree', 'milliDegree', 'centiDegree', 'deciDegree');
  const eastOrWest = withDefault(enumerated('east', 'west'), 'east');
  const northOrSouth = withDefault(enumerated('north', 'south'), 'north');
  return sequence({
    geoUnit: withDefault(unit, 'milliDegree'),
    coordinateSystem: withDefault(enumerated('wgs84', 'grs80'), 'wgs84'),
    // Version 2 has the two mixed up.
    hemisphereLongitude: version === 2 ? northOrSouth : eastOrWest,
    hemisphereLatitude: version === 2 ? eastOrWest : northOrSouth,
    longitude: integer,
    latitude: integer,
    accuracy: optional(unit),
  });
}

const carrier = { carrierNum: optional(company), carrierIA5: optional(ia5) };
const entryAndExit = {
  stationCodeTable,
  entryStationNum: optional(stationNumber),
  entryStationIA5: optional(ia5),
  terminatingStationNum: optional(stationNumber),
  terminatingStationIA5: optional(ia5),
};

export const regions = (version: FcbVersion) =>
  optional(
    listOf(
      openChoice({
        trainLink: sequence({
          ...train,
          travelDate: days(version, -1),
          departureTime: minuteOfDay(version),
          departureUTCOffset: utcOffset,
          ...stations,
        }),
        viaStations: viaStation(version),
        zones: openSequence({
          ...carrier,
          ...entryAndExit,
          city: optional(integer),
          zoneId: optional(listOf(integer)),
          binaryZoneId: optional(octets),
          nutsCode: optional(ia5),
        }),
        lines: openSequence({
          ...carrier,
          lineId: optional(listOf(integer)),
          ...entryAndExit,
          city: optional<number | string>(version === 1 ? range(1, 9_999_999) : integer),
          binaryZoneId: when(version === 1, optional(octets)),
        }),
        polygone: sequence({
          firstEdge: geoCoordinate(version),
          edges: listOf(sequence({ longitude: integer, latitude: integer })),
        }),
      }),
    ),
  );

export const route = (version: FcbVersion) => ({
  stationCodeTable,
  ...stations,
  validRegionDesc: optional(utf8),
  validRegion: regions(version),
});

export const returnDescription = (version: FcbVersion) =>
  optional(
    openSequence({ ...stations, validReturnRegionDesc: optional(utf8), validReturnRegion: regions(version) }),
  );
