import { latin1Text } from '../../binary/bytes.ts';
import { defineFormat } from '../format.ts';

/** Great Britain's RSP6: `06`, the ticket's reference, two more characters, its issuer, and a signature in base 26. */
export const rsp6 = defineFormat({
  name: 'rsp6',
  claims: (bytes) => /^06[A-Z\d]{13}[A-Z]{210,440}$/.test(latin1Text(bytes)),
  load: () => import('./decode.ts'),
});
