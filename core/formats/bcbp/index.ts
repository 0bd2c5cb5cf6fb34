import { latin1Text } from '../../binary/bytes.ts';
import { defineFormat } from '../format.ts';

/** IATA's boarding pass. `M1` starts many texts, so the airports, the flight and its day must fit too. */
export const bcbp = defineFormat({
  name: 'bcbp',
  claims: (bytes) =>
    /^M[1-4][ -~]{28}[A-Z]{6}[A-Z\d ]{3}[\d ]{4}[A-Z\d ][0-3 ][\d ]\d[ -~]{11}[\dA-F ]{2}/.test(
      latin1Text(bytes.subarray(0, 60)),
    ),
  load: () => import('./decode.ts'),
});
