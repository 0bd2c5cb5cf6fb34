// Opens a PDF with pdf.js, set up for a thread that has no DOM and makes no requests of its own.

import type { PDFDocumentProxy } from 'pdfjs-dist';
import { messageOf, TicketError } from '../../../model/errors.ts';
import { limitExceeded, LIMITS } from '../../../model/limits.ts';
import { isoDate } from '../../../time/calendar.ts';
import type { Assets } from '../../assets.ts';
import { importPdfjs } from '../../import-pdfjs.ts';
import { createCanvas, loadAsset } from '../platform.ts';
import { compileReader } from '../zxing.ts';
import type { ParserLink } from './parser-link.ts';

type Pdfjs = typeof import('pdfjs-dist');

/** The parser learns of an image past the limit from a warning. */
const WARNINGS = 1;

export interface OpenPdf {
  document: PDFDocumentProxy;
  operators: Pdfjs['OPS'];
  parser: ParserLink;
  /** Of zxing's wasm. */
  readerUrl: string;
  created?: string;
}

export const loadPdfjs = (assets: Assets): Promise<Pdfjs> =>
  importPdfjs(assets.pdfjs.display) as Promise<Pdfjs>;

class CanvasFactory {
  create = createCanvas;
  reset({ canvas }: { canvas: OffscreenCanvas }, width: number, height: number): void {
    Object.assign(canvas, { width, height });
  }
  destroy(entry: { canvas: OffscreenCanvas }): void {
    this.reset(entry, 1, 1);
  }
  getNoAlphaContext(canvas: OffscreenCanvas): unknown {
    return canvas.getContext('2d');
  }
}

/** Filters need a DOM. pdf.js takes "none" for an answer to each of its requests. */
function FilterFactory(): object {
  return new Proxy({}, { get: () => () => 'none' });
}

export async function openPdf(
  data: Uint8Array,
  password: string | undefined,
  assets: Assets,
  parser: ParserLink,
): Promise<OpenPdf> {
  const [pdfjs] = await Promise.all([loadPdfjs(assets), compileReader(assets.reader)]);
  const urls = new Map(Object.entries(assets.pdfData));
  parser.nextStep();
  const task = pdfjs.getDocument({
    data,
    password,
    worker: pdfjs.PDFWorker.create({ port: parser.port as unknown as Worker, verbosity: WARNINGS }),
    verbosity: 0,
    maxImageSize: LIMITS.pixels,
    // Images come as plain pixels, and glyphs as paths.
    isOffscreenCanvasSupported: false,
    isImageDecoderSupported: false,
    disableFontFace: true,
    useSystemFonts: false,
    useWorkerFetch: false,
    CanvasFactory,
    FilterFactory,
    BinaryDataFactory: class {
      fetch({ filename }: { filename: string }): Promise<Uint8Array> {
        const url = urls.get(filename);
        return url
          ? loadAsset(url)
          : Promise.reject(new Error(`${filename} draws no barcode, and is not shipped.`));
      }
    },
  });
  try {
    const document = await task.promise;
    if (document.numPages > LIMITS.pages) {
      throw limitExceeded(`The PDF has ${document.numPages} pages; the limit is ${LIMITS.pages}`);
    }
    return {
      document,
      operators: pdfjs.OPS,
      parser,
      readerUrl: assets.reader,
      created: await creationDateOf(document),
    };
  } catch (error) {
    await task.destroy();
    throw parser.excess ?? explain(error, password);
  }
}

function explain(error: unknown, password: string | undefined): TicketError {
  if (error instanceof TicketError) return error;
  if (!(error instanceof Error) || error.name !== 'PasswordException') {
    return new TicketError('damaged-file', `The PDF is damaged: ${messageOf(error)}`);
  }
  return password
    ? new TicketError('wrong-password', 'The password does not open the PDF.')
    : new TicketError('password-required', 'The PDF needs a password.');
}

async function creationDateOf(document: PDFDocumentProxy): Promise<string | undefined> {
  const metadata = await document.getMetadata().catch(() => undefined);
  const created: unknown = metadata && Reflect.get(metadata.info, 'CreationDate');
  const [, year = 0, month = 0, day = 0] = (/^(?:D:)?(\d{4})(\d\d)(\d\d)/.exec(String(created)) ?? []).map(
    Number,
  );
  // Tools that want equal output on every run write 1970 or 2000.
  return year > 2000 ? isoDate(year, month, day) : undefined;
}
