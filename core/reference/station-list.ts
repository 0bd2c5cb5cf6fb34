/** Stations beyond the bundled tables. */
export class StationList {}
