// Finds what looks like a code: a patch that is about half dark in every part of it. Text has light gaps between its lines.

import type { Box } from '../../../model/page-text.ts';
import { area, coverage, grow, transformBox, union } from '../boxes.ts';
import { takeClusters } from '../clusters.ts';
import { crop } from './edit.ts';
import type { Gray } from './gray.ts';

/** A picture in square cells, each with its darkest, lightest and mean value. */
interface Cells {
  size: number;
  columns: number;
  rows: number;
  darkest: Uint8Array;
  lightest: Uint8Array;
  mean: Uint8Array;
}

/** A patch is this many cells on a side, nearly all of them half dark. */
const WINDOW = 5;
const LEAST_BUSY_CELLS = 22;

/** The largest first. Modules may have any size, so cells of every size are tried. */
export function findRegions(picture: Gray, leastContrast: number): Box[] {
  let regions: Box[] = [];
  let cells = smallestCells(picture);
  for (; Math.min(cells.columns, cells.rows) >= WINDOW; cells = halve(cells)) {
    for (const patch of patchesIn(cells, leastContrast)) {
      const overlaps = (region: Box): boolean =>
        coverage(patch, region) > 0.3 || coverage(region, patch) > 0.3;
      regions = [
        ...regions.filter((region) => !overlaps(region)),
        regions.filter(overlaps).reduce(union, patch),
      ];
    }
  }
  return regions.filter((region) => isCheckered(crop(picture, region))).toSorted((a, b) => area(b) - area(a));
}

/** Half dark as a whole, with many edges both ways. Bold letters, icons and watermarks are not. */
function isCheckered({ pixels, width, height }: Gray): boolean {
  let darkest = 255;
  let lightest = 0;
  for (let at = 0; at < pixels.length; at++) {
    const value = pixels[at] ?? 0;
    if (value < darkest) darkest = value;
    if (value > lightest) lightest = value;
  }
  const middle = (darkest + lightest) / 2;
  let dark = 0;
  let across = 0;
  let down = 0;
  for (let at = width + 1; at < pixels.length; at++) {
    const isDark = (pixels[at] ?? 0) < middle;
    if (isDark) dark++;
    if (isDark !== (pixels[at - 1] ?? 0) < middle) across++;
    if (isDark !== (pixels[at - width] ?? 0) < middle) down++;
  }
  const edges = [across / height, down / width];
  const share = dark / pixels.length;
  return share > 0.25 && share < 0.75 && Math.max(...edges) >= 12 && Math.min(...edges) >= 2;
}

/** Cells of four pixels a side, each judged by one pixel from every row and column of it. */
function smallestCells({ pixels, width, height }: Gray): Cells {
  const cells = emptyCells(4, width >> 2, height >> 2);
  const { columns, rows, darkest, lightest, mean } = cells;
  for (let y = 0, cell = 0; y < rows; y++) {
    for (let x = 0, at = 4 * y * width; x < columns; x++, cell++, at += 4) {
      const a = pixels[at + 1] ?? 0;
      const b = pixels[at + width + 3] ?? 0;
      const c = pixels[at + 2 * width] ?? 0;
      const d = pixels[at + 3 * width + 2] ?? 0;
      darkest[cell] = Math.min(a, b, c, d);
      lightest[cell] = Math.max(a, b, c, d);
      mean[cell] = (a + b + c + d + 2) >> 2;
    }
  }
  return cells;
}

function emptyCells(size: number, columns: number, rows: number): Cells {
  const plane = (): Uint8Array => new Uint8Array(columns * rows);
  return { size, columns, rows, darkest: plane(), lightest: plane(), mean: plane() };
}

function halve(source: Cells): Cells {
  const cells = emptyCells(source.size * 2, source.columns >> 1, source.rows >> 1);
  const { columns, rows, darkest, lightest, mean } = cells;
  const { darkest: low, lightest: high, mean: middle } = source;
  for (let y = 0; y < rows; y++) {
    for (let x = 0; x < columns; x++) {
      const upper = 2 * (y * source.columns + x);
      const lower = upper + source.columns;
      const cell = y * columns + x;
      darkest[cell] = Math.min(low[upper] ?? 0, low[upper + 1] ?? 0, low[lower] ?? 0, low[lower + 1] ?? 0);
      lightest[cell] = Math.max(
        high[upper] ?? 0,
        high[upper + 1] ?? 0,
        high[lower] ?? 0,
        high[lower + 1] ?? 0,
      );
      mean[cell] =
        ((middle[upper] ?? 0) +
          (middle[upper + 1] ?? 0) +
          (middle[lower] ?? 0) +
          (middle[lower + 1] ?? 0) +
          2) >>
        2;
    }
  }
  return cells;
}

function patchesIn({ size, columns, rows, darkest, lightest, mean }: Cells, leastContrast: number): Box[] {
  // busyUpTo holds, for each corner, the number of half-dark cells above and left of it.
  const stride = columns + 1;
  const busyUpTo = new Uint32Array(stride * (rows + 1));
  const centres = new Float32Array(columns * rows);
  for (let y = 0; y < rows; y++) {
    let busyInRow = 0;
    for (let x = 0; x < columns; x++) {
      const cell = y * columns + x;
      const contrast = (lightest[cell] ?? 0) - (darkest[cell] ?? 0);
      const darkness = (lightest[cell] ?? 0) - (mean[cell] ?? 0);
      if (contrast >= leastContrast && darkness > contrast * 0.27 && darkness < contrast * 0.78) busyInRow++;
      const corner = (y + 1) * stride + x + 1;
      busyUpTo[corner] = (busyUpTo[corner - stride] ?? 0) + busyInRow;
      if (x < WINDOW - 1 || y < WINDOW - 1) continue;
      const above = corner - WINDOW * stride;
      const busy =
        (busyUpTo[corner] ?? 0) -
        (busyUpTo[corner - WINDOW] ?? 0) -
        (busyUpTo[above] ?? 0) +
        (busyUpTo[above - WINDOW] ?? 0);
      if (busy >= LEAST_BUSY_CELLS) centres[cell - (WINDOW >> 1) * stride] = 1;
    }
  }
  return takeClusters(centres, columns)
    .filter(({ weight }) => weight > 1)
    .map(({ box }) => transformBox([size, 0, 0, size, 0, 0], grow(box, WINDOW >> 1)));
}
