// Adds calls to pdf.js where it has no option for what we need. They lead to guard.ts and gray-images.ts
// in core/scan/worker/pdf. Its version is pinned, and a release that moves one of these places fails the build.

import { basename } from 'node:path';
import type { Plugin } from 'vite';

const IS_IMAGE = '(this.dict?.get("Subtype")?.name === "Image")';
const IS_PLAIN_GRAY =
  '!forceRGBA && !this.smask && !this.mask && !this.needsDecode && this.numComps === 1 && bpc <= 8';

/** By file: each place, and the statement that goes after it. */
const PATCHES: Record<string, [place: string, addition: string][]> = {
  'pdf.worker.mjs': [
    [
      'ensureBuffer(requested) {\n    const buffer = this.buffer;',
      `ticketView.guard.stream(requested, ${IS_IMAGE});`,
    ],
    ['totalLength += chunk.byteLength;', `ticketView.guard.stream(totalLength, ${IS_IMAGE});`],
    [
      'warn("Image dimensions are missing, or not numbers.");\n      return;\n    }',
      'ticketView.guard.image(w, h);',
    ],
    ['this.optimizer.push(fn, args);', 'ticketView.guard.operators(this.count = (this.count ?? 0) + 1);'],
    // SameThreadPort transfers no operator, and merely listing their buffers is a sixth of a vector code's time.
    ['  get _transfers() {', 'return [];'],
    ['buildPath(fn, args, state) {', 'ticketView.guard.segments(this.count = (this.count ?? 0) + 1);'],
    [
      'const comps = this.getComponents(imgArray);\n    let alpha01, maybeUndoPreblend;',
      `if (${IS_PLAIN_GRAY}) return ticketView.grayImages.pack(imgData, comps, this.colorSpace.getColorMap(bpc));`,
    ],
  ],
  'pdf.mjs': [
    ['function putBinaryImageData(ctx, imgData) {', 'imgData = ticketView.grayImages.unpack(imgData);'],
  ],
};

export const patchPdfjs: Plugin = {
  name: 'patch-pdfjs',
  transform(source, id) {
    const code = PATCHES[basename(id)]?.reduce((patched, [place, addition]) => {
      if (patched.split(place).length !== 2) throw new Error(`pdf.js no longer has exactly one "${place}".`);
      return patched.replace(place, `${place} ${addition}`);
    }, source);
    return code === undefined ? null : { code, map: null };
  },
};
