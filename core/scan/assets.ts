// The files that scripts/build-scanner.ts makes. Each stands alone and has its address spelled out,
// so that any bundler finds it and copies it.

import { nodeProcess } from './node.ts';

/** The legacy build brings polyfills, whose checks alone take each half 40 ms. */
export const PDFJS_BUILDS = {
  modern: {
    display: new URL('./generated/pdfjs.js', import.meta.url).href,
    worker: new URL('./generated/pdfjs-worker.js', import.meta.url).href,
  },
  legacy: {
    display: new URL('./generated/pdfjs-legacy.js', import.meta.url).href,
    worker: new URL('./generated/pdfjs-legacy-worker.js', import.meta.url).href,
  },
};

type BuiltIn = [owner: object, name: string];

/** The last of what the modern build takes for granted. A test holds them to the list of its polyfills. */
const RECENT: BuiltIn[] = [
  [Promise, 'try'],
  [URL, 'parse'],
  [Blob.prototype, 'bytes'],
];
/** In Node, missing-built-ins.ts supplies these. */
const NEWEST: BuiltIn[] = [
  [Map.prototype, 'getOrInsertComputed'],
  [Math, 'sumPrecise'],
  [Uint8Array, 'fromBase64'],
];
const isModern = [...RECENT, ...(nodeProcess ? [] : NEWEST)].every(([owner, name]) => name in owner);

export const ASSETS = {
  worker: new URL('./generated/scan-worker.js', import.meta.url).href,
  parser: new URL('./generated/parse-worker.js', import.meta.url).href,
  pdfjs: isModern ? PDFJS_BUILDS.modern : PDFJS_BUILDS.legacy,
  tiff: new URL('./generated/tiff.js', import.meta.url).href,
  reader: new URL('./generated/zxing_reader.wasm', import.meta.url).href,
  writer: new URL('./generated/zxing_writer.wasm', import.meta.url).href,
  /** By the names that pdf.js asks for. */
  pdfData: {
    'jbig2.wasm': new URL('./generated/jbig2.wasm', import.meta.url).href,
    'openjpeg.wasm': new URL('./generated/openjpeg.wasm', import.meta.url).href,
    'FoxitDingbats.pfb': new URL('./generated/FoxitDingbats.pfb', import.meta.url).href,
  },
};

export type Assets = typeof ASSETS;
