// The stated baseline, in the page: render every page at 300 dpi and scan it once, with the same libraries kept warm.

import { getDocument, GlobalWorkerOptions, PDFWorker } from '/pdfjs/pdf.mjs';
import { prepareZXingModule, readBarcodes } from '/zxing/reader/index.js';

GlobalWorkerOptions.workerSrc = '/pdfjs/pdf.worker.mjs';
prepareZXingModule({ overrides: { locateFile: () => '/zxing/zxing_reader.wasm' } });
const worker = new PDFWorker();

export async function baseline(bytes) {
  const task = getDocument({ data: bytes.slice(), worker, verbosity: 0 });
  const pdf = await task.promise;
  let found = 0;
  for (let number = 1; number <= pdf.numPages; number++) {
    const page = await pdf.getPage(number);
    const viewport = page.getViewport({ scale: 300 / 72 });
    const canvas = Object.assign(document.createElement('canvas'), {
      width: viewport.width,
      height: viewport.height,
    });
    const context = canvas.getContext('2d', { willReadFrequently: true });
    // The print intent does not wait for animation frames, which would only slow the baseline down.
    await page.render({ canvas, viewport, intent: 'print' }).promise;
    const pixels = context.getImageData(0, 0, canvas.width, canvas.height);
    found += (await readBarcodes(pixels, { formats: ['Aztec', 'PDF417', 'QRCode', 'DataMatrix'] })).length;
  }
  await task.destroy();
  return found;
}
