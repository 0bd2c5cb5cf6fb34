// Both halves of pdf.js in one file. The scanner's thread is their worker, so they run side by side in it.

import './polyfills.ts';
import { PDFWorker } from 'pdfjs-dist/legacy/build/pdf.mjs';
// @ts-expect-error -- this half has no types
import { WorkerMessageHandler } from 'pdfjs-dist/legacy/build/pdf.worker.mjs';
import { SameThreadPort } from './same-thread-port.ts';

const port = new SameThreadPort();
(WorkerMessageHandler as { initializeFromPort(port: SameThreadPort): void }).initializeFromPort(port);

export const worker = PDFWorker.create({ port: port as unknown as Worker, verbosity: 0 });
export { getDocument, OPS } from 'pdfjs-dist/legacy/build/pdf.mjs';
