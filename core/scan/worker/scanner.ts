import { TicketError } from '../../model/errors.ts';
import { LIMITS } from '../../model/limits.ts';
import type { PageText } from '../../model/page-text.ts';
import { reply } from '../in-thread.ts';
import type { Scanner, ScannerStart } from '../protocol.ts';
import { readAttachments } from './pdf/attachments.ts';
import { loadPdfjs, type OpenPdf, openPdf } from './pdf/open.ts';
import { ParserLink } from './pdf/parser-link.ts';
import { readText } from './pdf/read-text.ts';
import { scanPage } from './pdf/scan-page.ts';
import { scanSource } from './picture/scan-source.ts';
import { compileReader, draw } from './zxing.ts';

export function createScanner({ assets, port }: ScannerStart): Scanner {
  const parser = new ParserLink(port);
  let pdf: OpenPdf | undefined;
  let early: { page: number; text: Promise<PageText> } | undefined;
  /** Each step on it has the parser's limits afresh. */
  const current = (): OpenPdf => {
    if (!pdf) throw new TicketError('scan-failed', 'The scanner was restarted in the middle of the file.');
    parser.nextStep();
    return pdf;
  };
  const closePdf = async (): Promise<void> => {
    const closing = pdf?.document.loadingTask.destroy();
    pdf = early = undefined;
    await closing;
  };
  return {
    async warmUp() {
      await Promise.all([compileReader(assets.reader), loadPdfjs(assets), parser.loaded]);
    },
    scanSource: (source) => scanSource(source, assets),
    async openPdf(bytes, password) {
      await closePdf();
      pdf = await openPdf(bytes, password, assets, parser);
      return { pages: pdf.document.numPages, created: pdf.created };
    },
    scanPage(page) {
      const open = current();
      return scanPage(open, page, {
        onParsed() {
          // The print on the first pages is always wanted. The parser reads it while their images are scanned here.
          if (page > LIMITS.printPages) return;
          early = { page, text: textOf(open, page) };
          early.text.catch(() => undefined);
        },
        onFirstCode: (code) => reply({ firstCode: code }),
      });
    },
    readText: (page) => (early?.page === page ? early.text : textOf(current(), page)),
    readAttachments: () => readAttachments(current()),
    closePdf,
    draw: (bytes, symbology) => draw(bytes, symbology, assets.writer),
  };
}

async function textOf(pdf: OpenPdf, page: number): Promise<PageText> {
  return readText(await pdf.document.getPage(page));
}
