import { latin1Text } from '../../binary/bytes.ts';
import { defineFormat } from '../format.ts';

/** UIC 918.3. Some DB tickets have `OTI` for the magic `#UT`. */
export const uic9183 = defineFormat({
  name: 'uic-918-3',
  claims: (bytes) => /^(#UT|OTI)[\d ]\d/.test(latin1Text(bytes.subarray(0, 5))),
  load: () => import('./decode.ts'),
});
