// A PDF's tickets, with the legs that are printed beside them.

import type { DecodeContext } from '../formats/format.ts';
import { pdfStart } from '../input/file-kind.ts';
import type { Problem } from '../model/errors.ts';
import type { FoundCode } from '../model/found-code.ts';
import { LIMITS } from '../model/limits.ts';
import { type JobScanner, withScanner } from '../scan/client.ts';
import type { Attachment } from '../scan/protocol.ts';
import { isRefused, ScannedPdf } from '../scan/scanned-pdf.ts';
import { addPrint, datesNear, type Sighting } from './add-print.ts';
import type { Collector } from './collector.ts';
import type { FileOptions } from './options.ts';
import { preloadReaders } from './warm-up.ts';

/** A file with this many pages past a limit is not worth the time that the rest would take. */
const MOST_REFUSED_PAGES = 3;

/** Gives the files that are attached to it. The scanner is free again when they are read in turn. */
export function collectFromPdf(
  bytes: Uint8Array,
  collector: Collector,
  context: DecodeContext,
  options: FileOptions,
): Promise<Attachment[]> {
  const job = async (scanner: JobScanner): Promise<Attachment[]> => {
    // A copy, since a message takes along the whole buffer that a view lies in.
    const pdf = new ScannedPdf(scanner, bytes.slice(pdfStart(bytes)), options.password);
    const { pages, created } = await pdf.opened;
    preloadReaders();
    const printed = { pages, created, textOf: (page: number) => pdf.textOf(page) };
    const sightings: Sighting[] = [];
    let refusedPages = 0;
    for (let page = 1; page <= pages; page++) {
      if (refusedPages === MOST_REFUSED_PAGES) {
        collector.problems.push(skippedPages(page, pages));
        break;
      }
      const { codes, problems } = await pdf.scanPage(page);
      collector.problems.push(...problems);
      if (isRefused({ codes, problems })) refusedPages++;
      // The scanner reads on while the page's codes are decoded here.
      if (codes.length > 0 || page <= LIMITS.printPages) void pdf.textOf(page);
      if (page < pages && refusedPages < MOST_REFUSED_PAGES) void pdf.scanPage(page + 1);
      for (const code of codes) {
        const ticket = await collector.add({ ...code, page }, context, () => datesNear(page, printed));
        sightings.push({ code, page, ticket });
      }
      options.onProgress?.({ page, pages, tickets: [...collector.tickets] });
    }
    const attachments = pdf.attachments();
    await addPrint({ ...printed, sightings }, collector, context);
    const { files, problems } = await attachments;
    collector.problems.push(...problems);
    return files;
  };
  return withScanner(job, options.signal, firstCodeReader(collector, context, options));
}

/** Decodes the file's first code ahead, while its page is still searched. That also loads its format and its stations. */
function firstCodeReader(
  collector: Collector,
  context: DecodeContext,
  { onFirstTicket, signal }: FileOptions,
): (code: FoundCode) => void {
  let hasSeenCode = false;
  const read = async ({ bytes, symbology }: FoundCode): Promise<void> => {
    const ticket = await collector.decodeAhead(bytes, context);
    // The print may yet supply a missing year.
    const isWhole = !ticket.warnings.some(({ code }) => code === 'missing-year');
    if (isWhole && collector.tickets.length === 0 && !signal?.aborted)
      onFirstTicket?.({ ...ticket, barcode: { ...ticket.barcode, symbology } });
  };
  return (code) => {
    // What is wrong with the code is said when its page is done.
    if (!hasSeenCode) read(code).catch(() => undefined);
    hasSeenCode = true;
  };
}

function skippedPages(first: number, last: number): Problem {
  const pages = first === last ? `Page ${first} was` : `Pages ${first} to ${last} were`;
  return {
    code: 'limit-exceeded',
    message: `${pages} not read, because ${MOST_REFUSED_PAGES} earlier pages could not be.`,
  };
}
