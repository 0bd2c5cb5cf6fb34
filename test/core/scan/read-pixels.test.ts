import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { prepareZXingModule, readBarcodes, type ReaderOptions } from 'zxing-wasm/reader';
import { pictureOf, symbolOf } from '../../../builders/symbols.ts';
import { mdvTicket } from '../../../builders/uic.ts';
import { ASSETS } from '../../../core/scan/assets.ts';
import { fromRgba } from '../../../core/scan/worker/picture/gray.ts';
import { readPixels } from '../../../core/scan/worker/read-pixels.ts';

const wasmBinary = new Uint8Array(readFileSync(new URL(ASSETS.reader))).buffer;
const zxing = await prepareZXingModule({ overrides: { wasmBinary }, fireImmediately: true });

const essentials = ({ isValid, bytes, symbology, position }: ReturnType<typeof readPixels>[0]) => ({
  isValid,
  bytes,
  symbology,
  position,
});

test.each([
  ['Aztec', { isPure: true, binarizer: 'FixedThreshold' }, 1],
  ['PDF417', {}, 1],
  ['QRCode', { formats: ['QRCode'] }, 1],
  ['DataMatrix', { binarizer: 'GlobalHistogram' }, 1],
  ['DataMatrix', { formats: ['QRCode', 'Aztec'] }, 0],
] as const)("gray pixels of %s with %j give what zxing's own way gives", async (format, asked, count) => {
  const options = asked as ReaderOptions;
  const grid = await symbolOf(mdvTicket(), format);
  const pixelsAt = (margin: number) => {
    const canvas = pictureOf(grid, { margin });
    return canvas.getContext('2d').getImageData(0, 0, canvas.width, canvas.height);
  };
  const { data, width, height } = pixelsAt(0);
  const ours = readPixels(zxing, fromRgba(data, width, height), 12, options);
  const theirs = await readBarcodes(pixelsAt(12) as unknown as ImageData, options);
  expect(ours).toHaveLength(count);
  expect(ours.map(essentials)).toEqual(theirs.map((result) => essentials(result as never)));
});
