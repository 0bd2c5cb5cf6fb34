// Joins a table that a page break has cut in two.

import { findDates } from '../../reference/wording/dates.ts';
import { mentions } from '../../reference/wording/terms.ts';
import { type Line, lineOf, type Word } from './lines.ts';
import { heightOf, isSameSize, startsAlike } from './rect.ts';
import type { Sheet } from './sheets.ts';

const CLOCK = /^\d\d?[:.h]\d\d$/;
/** In line heights: what stands further from a row is the page's foot or head. */
const ROW_DISTANCE = 1.2;

/**
 * One sheet with the rows of both, and without the foot and the head between them.
 * Undefined unless a column of times ends low on the first and goes on high on the second.
 */
export function joinOverleaf(first: Sheet, second: Sheet): Sheet | undefined {
  const isHigh = (line: Line): boolean => line.top < second.height / 3;
  for (const [start, line] of second.lines.filter(isHigh).entries()) {
    const clock = clocksOn(line).at(0);
    const continues = (above: Line): boolean =>
      clocksOn(above).some((other) => clock && startsAlike(other, clock) && isSameSize(other, clock));
    const end = clock ? first.lines.findLastIndex(continues) : -1;
    if (first.height - (first.lines[end]?.bottom ?? 0) > second.height / 3) continue;
    const upper = first.lines.slice(0, blockEnd(first.lines, end, 1) + 1);
    const lower = second.lines.slice(
      Math.min(blockEnd(second.lines, start, -1), headingOf(second.lines, start)),
    );
    const shift = (upper.at(-1)?.bottom ?? 0) + heightOf(line) / 4 - (lower[0]?.top ?? 0);
    const lines = [...upper, ...lower.map((each) => moved(each, shift))];
    return { ...first, lines, linesAnew: () => lines, height: second.height + shift, halves: undefined };
  }
  return undefined;
}

function clocksOn({ words }: Line): Word[] {
  return words.filter(({ text }) => CLOCK.test(text));
}

/** The last line, going down or up, that follows on closely. */
function blockEnd(lines: Line[], from: number, step: 1 | -1): number {
  let index = from;
  for (
    let [line, next] = [lines[index], lines[index + step]];
    line && next;
    [line, next] = [next, lines[index + step]]
  ) {
    if (Math.abs(next.bottom - line.bottom) > (1 + ROW_DISTANCE) * heightOf(next)) break;
    index += step;
  }
  return index;
}

/** The rows overleaf may be another day's or another journey's, so a line that says so stays. */
function headingOf(lines: Line[], firstRow: number): number {
  const heading = lines
    .slice(0, firstRow)
    .findIndex(({ text }) => mentions(text, 'journey') || findDates(text).length > 0);
  return heading < 0 ? firstRow : heading;
}

function moved({ words }: Line, down: number): Line {
  return lineOf(words.map((word) => ({ ...word, top: word.top + down, bottom: word.bottom + down })));
}
