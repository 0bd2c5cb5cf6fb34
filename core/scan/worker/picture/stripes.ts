// A first, cheap look at a picture: how often does it change between dark and light along a line?

import { type Gray, LEAST_CONTRAST } from './gray.ts';

/** A line through the smallest code crosses more edges than this; one through an icon or a watermark does not. */
export const LEAST_EDGES = 10;
/** Every code is higher and wider than this many pixels, even at one pixel a module. */
const LINE_STEP = 5;

/** The most edges on any row or, if the rows have too few, any column; and that as a share of the line's length. */
export function busiestLine({ pixels, width, height }: Gray): { edges: number; density: number } {
  let edges = 0;
  for (let y = Math.min(2, height - 1); y < height; y += LINE_STEP)
    edges = Math.max(edges, edgesAlong(pixels, y * width, 1, width));
  if (edges >= LEAST_EDGES) return { edges, density: edges / width };
  for (let x = Math.min(2, width - 1); x < width; x += LINE_STEP * 2)
    edges = Math.max(edges, edgesAlong(pixels, x, width, height));
  return { edges, density: edges / height };
}

/** An edge is a rise after a fall or a fall after a rise, over however many pixels. */
function edgesAlong(pixels: Uint8Array, start: number, step: number, length: number): number {
  let edges = 0;
  let darkest = 255;
  let lightest = 0;
  let direction = 0;
  for (let at = start, end = start + step * length; at < end; at += step) {
    const value = pixels[at] ?? 0;
    if (value < darkest) darkest = value;
    if (value > lightest) lightest = value;
    const rises = direction <= 0 && value - darkest >= LEAST_CONTRAST;
    if (rises || (direction >= 0 && lightest - value >= LEAST_CONTRAST)) {
      edges++;
      direction = rises ? 1 : -1;
      darkest = lightest = value;
    }
  }
  return edges;
}
