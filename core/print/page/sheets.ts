// What was printed onto a PDF's page: one page, upright or turned, or two side by side.

import { LIMITS } from '../../model/limits.ts';
import type { Box, PageText, TextRun } from '../../model/page-text.ts';
import { type Line, linesOf } from './lines.ts';

/** A page, or one half of it, as it is held for reading. */
export interface Sheet {
  page: number;
  lines: Line[];
  /** Makes them again, for whoever would rather not keep every word of a long document. */
  linesAnew: () => Line[];
  height: number;
  /** Whether a barcode that is shown in this box lies on the sheet. */
  holds(box: Box): boolean;
  /** Set where nothing crosses the middle of a wide page. */
  halves?: Sheet[];
}

type Size = Pick<Box, 'width' | 'height'>;

const A4: Size = { width: 595, height: 842 };
/** In points. Smaller type is there for machines, and may repeat the journey in another form. */
const SMALLEST_TYPE = 2.5;
/** Turned text with less than this share of the page's is a note in the margin. */
const SMALLEST_SHARE = 0.2;
/** In words. No paper holds a longer line in type that can be read. */
const LONGEST_LINE = 150;

export function sheetsOf({ page, runs, turned = [], size = A4 }: PageText): Sheet[] {
  const all = lengthOf(runs) + lengthOf(turned);
  const sheets = [0, 1, 2, 3].flatMap((turns): Sheet[] => {
    const own = turns === 0 ? runs : turned.filter(({ quarterTurns }) => quarterTurns === turns);
    if (own.length === 0 || (turns > 0 && lengthOf(own) < all * SMALLEST_SHARE)) return [];
    const upright = legible(own.map((run) => ({ text: run.text, ...turnBack(run, turns, size) })));
    const { width, height } = turnBack({ x: 0, y: 0, ...size }, turns, size);
    const sheetOf = (isWithin: (box: Box) => boolean): Sheet => {
      const linesAnew = (): Line[] =>
        linesOf(upright.filter(isWithin)).filter(({ words }) => words.length <= LONGEST_LINE);
      return {
        page,
        lines: linesAnew(),
        linesAnew,
        height,
        holds: (box) => isWithin(turnBack(box, turns, size)),
      };
    };
    const isLeft = (box: Box): boolean => box.x + box.width / 2 < width / 2;
    const isFolded =
      width > height && !upright.some((run) => run.x < width / 2 && run.x + run.width > width / 2);
    const halves = isFolded ? [sheetOf(isLeft), sheetOf((box) => !isLeft(box))] : undefined;
    return [{ ...sheetOf(() => true), halves }];
  });
  // A page without text may still have a barcode.
  return sheets.length > 0
    ? sheets
    : [{ page, lines: [], linesAnew: () => [], height: size.height, holds: () => true }];
}

export function isTooLong({ runs, turned = [] }: PageText): boolean {
  return lengthOf(runs) + lengthOf(turned) > LIMITS.pageCharacters;
}

function lengthOf(runs: TextRun[]): number {
  return runs.reduce((sum, { text }) => sum + text.length, 0);
}

function turnBack({ x, y, width, height }: Box, turns: number, page: Size): Box {
  if (turns === 0) return { x, y, width, height };
  const once = { x: y, y: page.width - x - width, width: height, height: width };
  return turnBack(once, turns - 1, { width: page.height, height: page.width });
}

function legible(runs: TextRun[]): TextRun[] {
  const sized = runs.filter(({ x, y, width, height }) => Number.isFinite(x + y + width) && height > 0);
  const large = sized.filter(({ height }) => height >= SMALLEST_TYPE);
  return large.length > 0 ? large : sized;
}
