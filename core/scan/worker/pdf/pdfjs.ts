// Both halves of pdf.js in one file. The scanner's thread is their worker, so they run side by side in it.

import './polyfills.ts';
// @ts-expect-error -- it has no types; it is here for the global that it sets
import * as worker from 'pdfjs-dist/legacy/build/pdf.worker.mjs';

Object.assign(globalThis, { pdfjsWorker: worker as unknown });

export { getDocument, OPS } from 'pdfjs-dist/legacy/build/pdf.mjs';
