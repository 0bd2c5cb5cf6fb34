// Most PDFs hold their code as an image or a region with nothing else in it. zxing reads that with a small part of its wasm.

import type { ReaderOptions } from 'zxing-wasm/reader';
import { once } from '../../once.ts';
import { coverage } from '../boxes.ts';
import { stretch } from '../picture/edit.ts';
import { findRegions } from '../picture/find-regions.ts';
import { type Gray, hasContrast, LEAST_CONTRAST } from '../picture/gray.ts';
import { type Effort, type PictureScan, scanPicture } from '../picture/scan-picture.ts';
import { loadReader, type PlacedCode, readCodes } from '../zxing.ts';

/** A larger image is seldom a code and nothing else. */
export const MOST_BARE_PIXELS = 1500 * 1500;
const LEAST_SHARE = 0.6;
const BARE: ReaderOptions = {
  // Of several PDF417 codes, zxing would read one and give it the place of all.
  formats: ['Aztec', 'QRCode', 'DataMatrix'],
  isPure: true,
  binarizer: 'FixedThreshold',
  maxNumberOfSymbols: 1,
  tryHarder: false,
  tryRotate: false,
  tryDownscale: false,
};

/** An Aztec code of six bytes: a row a number, a module a bit. */
const SAMPLE = [
  0x8633, 0x80cc, 0x2f910, 0x273fd, 0x16954, 0x27ff0, 0x26033, 0x42fb4, 0x4a8ad, 0x4aaa5, 0x728a1, 0x76fb7,
  0x76037, 0x3ffe, 0x87c5, 0x6e8eb, 0x4c604, 0x5de75, 0x867f,
];

export type ImageEffort =
  | Effort
  /** For an oblong image beside a code that has been read, which is nearly always a logo. */
  | 'glance'
  /** Only a code with nothing around it. */
  | 'bare';

export async function scanBareFirst(picture: Gray, asked: ImageEffort): Promise<PictureScan> {
  // Every code forms a region, but for a small one of these two kinds.
  if (asked === 'glance' && hasContrast(picture) && findRegions(picture, LEAST_CONTRAST).length === 0)
    return {
      codes: await readCodes(picture, { formats: ['QRCode', 'DataMatrix'], tryDownscale: false }),
      hasUnread: false,
    };
  const code = await readBareCode(picture);
  if (code || asked === 'bare') return { codes: code ? [code] : [], hasUnread: false };
  return scanPicture(picture, asked === 'glance' ? 'quick' : asked);
}

async function readBareCode(picture: Gray): Promise<PlacedCode | undefined> {
  const { width, height } = picture;
  if (width * height > MOST_BARE_PIXELS) return undefined;
  const codes = await readCodes(picture, BARE);
  return codes.find(({ box }) => coverage({ x: 0, y: 0, width, height }, box) > LEAST_SHARE);
}

/** Wasm is compiled when it first runs. Reading a sample gets that done while the parser is still busy. */
export const rehearse = once(async (readerUrl: string) => {
  await loadReader(readerUrl);
  const side = SAMPLE.length;
  const bits = SAMPLE.flatMap((row) => row.toString(2).padStart(side, '0').split(''));
  const pixels = Uint8Array.from(bits, (bit) => (bit === '1' ? 0 : 255));
  return readBareCode(stretch({ pixels, width: side, height: side }, 3 * side, 3 * side));
});
