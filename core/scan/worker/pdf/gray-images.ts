// pdf.js turns a gray or indexed image into RGB, which we would only turn back: a third of a DB ticket's time.
// scripts/patch-pdfjs.ts makes it call these instead.

import { fromRgb } from '../picture/gray.ts';
import type { PdfImage } from './survey.ts';

/** Beside pdf.js's own kinds: 1 for bits, 2 for RGB and 3 for RGBA. */
const GRAY_KIND = 4;
const RGB_KIND = 2;

export const grayImages = {
  /** `palette` has the RGB of each sample's value. */
  pack(image: PdfImage, samples: Uint8Array, palette: Uint8ClampedArray): PdfImage {
    const grays = fromRgb(palette, palette.length / 3, 1).pixels;
    const data = new Uint8Array(image.width * image.height);
    for (let at = 0; at < data.length; at++) data[at] = grays[samples[at] ?? 0] ?? 0;
    return { ...image, kind: GRAY_KIND, data };
  },

  /** For the rare image that has to be rendered after all. */
  unpack(image: PdfImage): PdfImage {
    const { kind, data } = image;
    if (kind !== GRAY_KIND || !(data instanceof Uint8Array)) return image;
    const rgb = new Uint8Array(data.length * 3);
    for (let at = 0; at < data.length; at++) rgb[3 * at] = rgb[3 * at + 1] = rgb[3 * at + 2] = data[at] ?? 0;
    return { ...image, kind: RGB_KIND, data: rgb };
  },
};
