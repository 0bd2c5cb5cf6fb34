import { latin1Text } from '../../binary/bytes.ts';
import { defineFormat } from '../format.ts';

/** SNCF's e-billet: the magic, a booking reference and a ticket number. */
export const sncf = defineFormat({
  name: 'sncf',
  claims: (bytes) => /^i0CV[A-Z\d]{6}\d{9}/.test(latin1Text(bytes.subarray(0, 19))),
  load: () => import('./decode.ts'),
});
