// Hands gray pixels straight to zxing's wasm. Its `readBarcodes` takes only RGBA, or a file, whose decoder costs a
// cold start 25 ms to compile. A test holds this to the same results.

import {
  BINARIZERS,
  CHARACTER_SETS,
  defaultReaderOptions,
  EAN_ADD_ON_SYMBOLS,
  encodeFormats,
  type ReaderOptions,
  TEXT_MODES,
  type ZXingReaderModule,
  type ZXingReaderOptions,
  type ZXingReadResult,
} from 'zxing-wasm/reader';
import { TicketError } from '../../model/errors.ts';
import type { Gray } from './picture/gray.ts';

/** The picture gets a white `margin` around it, which the results' positions include. */
export function readPixels(
  zxing: ZXingReaderModule,
  { pixels, width, height }: Gray,
  margin: number,
  options: ReaderOptions,
): ZXingReadResult[] {
  const fullWidth = width + 2 * margin;
  const fullHeight = height + 2 * margin;
  const start = zxing._malloc(fullWidth * fullHeight);
  if (!start) throw new TicketError('scan-failed', 'There is not enough memory to scan the picture.');
  try {
    // Not through a subarray: once Firefox 153 has optimised this function, that corrupts the heap.
    const heap = zxing.HEAPU8;
    heap.fill(255, start, start + fullWidth * fullHeight);
    for (let y = 0; y < height; y++)
      heap.set(pixels.subarray(y * width, (y + 1) * width), start + (y + margin) * fullWidth + margin);
    const found = zxing.readBarcodesFromPixmap(start, fullWidth, fullHeight, encode(options));
    const results = Array.from({ length: found.size() }, (_, index) => found.get(index));
    found.delete();
    return results.filter((result) => result !== undefined);
  } finally {
    zxing._free(start);
  }
}

function encode(options: ReaderOptions): ZXingReaderOptions {
  const all = { ...defaultReaderOptions, ...options };
  return {
    ...all,
    formats: encodeFormats(all.formats),
    binarizer: BINARIZERS.indexOf(all.binarizer),
    eanAddOnSymbol: EAN_ADD_ON_SYMBOLS.indexOf(all.eanAddOnSymbol),
    textMode: TEXT_MODES.indexOf(all.textMode),
    characterSet: CHARACTER_SETS.indexOf(all.characterSet),
  };
}
