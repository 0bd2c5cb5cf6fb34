// One line a format. The order means nothing: no format may claim another's ticket.

export { bcbp } from './bcbp/index.ts';
export { dosipas } from './dosipas/index.ts';
export { elb } from './elb/index.ts';
export { mav } from './mav/index.ts';
export { mavLegacy } from './mav-legacy/index.ts';
export { rsp6 } from './rsp6/index.ts';
export { sncf } from './sncf/index.ts';
export { ssb } from './ssb/index.ts';
export { uic9183 } from './uic-918-3/index.ts';
export { vdv } from './vdv/index.ts';
