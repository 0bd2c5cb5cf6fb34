// An image comes from the parser long before the page's last operator. Most codes are read in that time.

import type { PDFPageProxy } from 'pdfjs-dist';
import type { FoundCode } from '../../../model/found-code.ts';
import type { OperatorList } from '../../operator-list.ts';
import { rehearse } from './bare-code.ts';
import type { OpenPdf } from './open.ts';
import { readIfBareCode } from './scan-image.ts';
import type { PdfImage } from './survey.ts';

/** A page with more is made of pieces or photos, and waits for the ordinary search. */
const MOST_IMAGES = 8;

/** Gives the page's operators. Meanwhile `onCode` may get one code, which the page's search will find too. */
export async function parseWithEarlyCode(
  page: PDFPageProxy,
  { parser, readerUrl }: Pick<OpenPdf, 'parser' | 'readerUrl'>,
  onCode: (code: FoundCode) => void,
): Promise<OperatorList> {
  const watch = new AbortController();
  const seen = new Set<string>();
  const parsing = page.getOperatorList().finally(() => watch.abort());
  // The reader gets ready while the parser works.
  let looks: Promise<unknown> = rehearse(readerUrl);
  const look = async (image: PdfImage | null): Promise<void> => {
    const code = image && !watch.signal.aborted ? await readIfBareCode(image) : undefined;
    if (!code) return;
    watch.abort();
    onCode(code);
  };
  const onMessage = (): void => {
    for (const [name, image] of page.objs as Iterable<[string, PdfImage | null]>) {
      if (seen.has(name)) continue;
      if (seen.add(name).size > MOST_IMAGES) return watch.abort();
      looks = looks.then(() => look(image));
      // A failure is thrown below.
      looks.catch(() => undefined);
    }
  };
  parser.port.addEventListener('message', onMessage, watch);
  const [operators] = await Promise.all([parsing, looks]);
  await looks;
  return operators;
}
