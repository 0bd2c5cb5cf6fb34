// Finds a page's codes, from cheap to dear: its images as they are, then the regions where shapes, strips
// or glyphs cluster, and the whole page only when something that looks like a code is still unread.

import type { PDFPageProxy } from 'pdfjs-dist';
import { messageOf, TicketError } from '../../../model/errors.ts';
import type { FoundCode } from '../../../model/found-code.ts';
import { limitExceeded, LIMITS } from '../../../model/limits.ts';
import type { Box } from '../../../model/page-text.ts';
import type { PageScan } from '../../protocol.ts';
import { area, grow, intersection } from '../boxes.ts';
import { inReadingOrder, type PictureScan } from '../picture/scan-picture.ts';
import { denseAreas } from './dense-areas.ts';
import { parseWithEarlyCode } from './early-code.ts';
import { Finds } from './finds.ts';
import { glyphMarks } from './glyph-marks.ts';
import type { OpenPdf } from './open.ts';
import { pageMatrixOf } from './read-text.ts';
import { renderAndScan } from './render.ts';
import { PIECE_WEIGHT, scanImages } from './scan-images.ts';
import { survey } from './survey.ts';

/** Pixels a point. */
const PAGE_SCALE = 300 / 72;
/** A region is rendered about this wide, which gives the densest Aztec code four pixels a module. */
const REGION_PIXELS = 640;
const REGION_MARGIN = 8;
/** Each region runs the whole page's operators again, so beyond this many, one rendering is cheaper. */
const MOST_REGIONS = 12;
/** A longer file of scans would take too long, were each searched like a photo. */
const MOST_PHOTO_PAGES = 3;

export interface PageListener {
  /** The parser has done this page's operators, and is free for other work. */
  onParsed(): void;
  /** The page's first code, while the search goes on. */
  onFirstCode(code: FoundCode): void;
}

export async function scanPage(pdf: OpenPdf, number: number, listener: PageListener): Promise<PageScan> {
  const finds = new Finds((code) => listener.onFirstCode(code));
  let page: PDFPageProxy | undefined;
  let failure: TicketError | undefined;
  try {
    page = await pdf.document.getPage(number);
    await findCodes(page, pdf, finds, listener);
  } catch (error) {
    if (error instanceof WebAssembly.RuntimeError) throw error;
    failure =
      error instanceof TicketError
        ? error
        : new TicketError('damaged-file', `It is damaged: ${messageOf(error)}`);
  }
  page?.cleanup();
  const problem = pdf.parser.excess ?? failure ?? finds.problem();
  return {
    codes: inReadingOrder(finds.codes),
    problems: problem ? [{ code: problem.code, message: `Page ${number}: ${problem.message}` }] : [],
  };
}

async function findCodes(
  page: PDFPageProxy,
  pdf: OpenPdf,
  finds: Finds,
  listener: PageListener,
): Promise<void> {
  const { width, height } = page.getViewport({ scale: 1 });
  if (Math.max(width, height) > LIMITS.pagePoints) {
    throw limitExceeded(
      `It measures ${Math.round(width)} × ${Math.round(height)} points; the limit is ${LIMITS.pagePoints}`,
    );
  }
  const whole = { x: 0, y: 0, width, height };
  const operators = await parseWithEarlyCode(page, pdf, (code) => finds.announce(code));
  if (!pdf.parser.excess) listener.onParsed();
  const found = survey(operators, pdf.operators, pageMatrixOf(page));
  const mayBePhoto = found.fonts.isEmpty && pdf.document.numPages <= MOST_PHOTO_PAGES;
  const imageMarks = await scanImages(page, found.images, { whole, mayBePhoto }, finds);
  // A page that went past a limit would do so again in every rendering.
  if (pdf.parser.excess) return;
  // Rendering has the parser go through the page once more, which must not count twice.
  pdf.parser.nextStep();

  const glyphs = await glyphMarks(page, found.fonts);
  const regions = denseAreas([...found.marks, ...imageMarks, ...(glyphs ?? [])], whole).filter(
    (region) => !finds.isRead(region, 0.8),
  );
  let needsWholePage = glyphs === undefined || regions.length > MOST_REGIONS;
  for (const region of needsWholePage ? [] : regions) {
    if (isInVain(finds.add(await scanRegion(page, region, whole)))) needsWholePage = true;
  }
  // A scan that comes in pieces is whole only here, and may need every remedy.
  const effort = imageMarks.some(({ weight }) => weight === PIECE_WEIGHT) ? 'quick' : 'crisp';
  if (needsWholePage) finds.add(await renderAndScan(page, whole, PAGE_SCALE, effort));
}

const isInVain = (scan: PictureScan): boolean => scan.hasUnread && scan.codes.length === 0;

async function scanRegion(page: PDFPageProxy, region: Box, whole: Box): Promise<PictureScan> {
  const framed = intersection(grow(region, REGION_MARGIN), grow(whole, REGION_MARGIN));
  const least = area(framed) > 200 * 200 ? PAGE_SCALE : 3.5;
  const scale = Math.min(8, Math.max(REGION_PIXELS / Math.max(framed.width, framed.height), least));
  const scan = await renderAndScan(page, framed, scale);
  return isInVain(scan) ? renderAndScan(page, grow(framed, 3 * REGION_MARGIN), scale * 1.7) : scan;
}
