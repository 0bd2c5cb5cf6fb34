// One line a format. The order means nothing: no format may claim another's ticket.

export { mav } from './mav/index.ts';
export { mavLegacy } from './mav-legacy/index.ts';
