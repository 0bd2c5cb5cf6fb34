import { hasPrefix, latin1Text } from '../../binary/bytes.ts';
import { defineFormat } from '../format.ts';

const GZIP_MAGIC = [0x1f, 0x8b, 0x08];

/** MÁV's domestic barcode. It has no magic bytes of its own, so the gzip stream's place tells it. */
export const mav = defineFormat({
  name: 'mav',
  claims(bytes) {
    const version = bytes[0] ?? 0;
    if (version < 5) return version >= 2 && hasPrefix(bytes, GZIP_MAGIC, 2);
    return (
      version < 32 && hasPrefix(bytes, GZIP_MAGIC, 24) && /^[\d ]\d/.test(latin1Text(bytes.subarray(21, 23)))
    );
  },
  load: () => import('./decode.ts'),
});
