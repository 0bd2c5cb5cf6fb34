// https://community.kde.org/KDE_PIM/KItinerary/MAV_Barcode, "Old Format". Values are as the ticket has them.

/** In the barcode's order. Names that end in a number are fields whose meaning is unknown. */
export const FIELDS = [
  'ticketNumber',
  'name',
  'birthDate',
  'totalPrice',
  'field4',
  'validFrom',
  'validUntil',
  'distance',
  'vias',
  'from',
  'to',
  'field11',
  'field12',
  'field13',
  'field14',
  'trainNumber',
  'class',
  'travelDate',
  'discount',
  'ticketPrice',
  'reservationFrom',
  'reservationTo',
  'reservationDate',
  'reservationTime',
  'field24',
  'field25',
  'reservationTrain',
  'coach',
  'seat',
  'reservationPrice',
  'reservationKind',
  'reservationDistance',
] as const;

export type MavLegacyRecord = Partial<Record<(typeof FIELDS)[number], string>> & {
  signature: string;
  /** Whatever follows the last known field. */
  extraFields?: string[];
};
