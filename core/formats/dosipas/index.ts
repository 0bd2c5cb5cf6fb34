import { defineFormat } from '../format.ts';

/** DOSIPAS has no magic bytes, but its first field, `U1` or `U2`, always packs to the same bits. */
export const dosipas = defineFormat({
  name: 'dosipas',
  claims: ([first = 0, second, third = 0]) =>
    (first & 0x7f) === 0x01 && second === 0x55 && (third >> 1 === 0x31 || third >> 1 === 0x32),
  load: () => import('./decode.ts'),
});
