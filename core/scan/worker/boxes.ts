// Rectangles, and the matrices that move them.

import { type Matrix, multiply } from '../../model/matrix.ts';
import type { Box } from '../../model/page-text.ts';

export { type Matrix, multiply };

/** Of points given as x, y, x, y, … */
export function boundsOf(coordinates: number[]): Box {
  // Destructuring here and in other hot loops costs a cold start tens of milliseconds of compiling.
  let left = Infinity;
  let top = Infinity;
  let right = -Infinity;
  let bottom = -Infinity;
  for (let index = 0; index < coordinates.length; index += 2) {
    const x = coordinates[index] ?? 0;
    const y = coordinates[index + 1] ?? 0;
    left = Math.min(left, x);
    top = Math.min(top, y);
    right = Math.max(right, x);
    bottom = Math.max(bottom, y);
  }
  return { x: left, y: top, width: right - left, height: bottom - top };
}

export function transformBox([a, b, c, d, e, f]: Matrix, { x, y, width, height }: Box): Box {
  return {
    x: a * x + c * y + e + Math.min(0, a * width) + Math.min(0, c * height),
    y: b * x + d * y + f + Math.min(0, b * width) + Math.min(0, d * height),
    width: Math.abs(a * width) + Math.abs(c * height),
    height: Math.abs(b * width) + Math.abs(d * height),
  };
}

export function union(a: Box, b: Box): Box {
  return boundsOf([a.x, a.y, a.x + a.width, a.y + a.height, b.x, b.y, b.x + b.width, b.y + b.height]);
}

export function intersection(a: Box, b: Box): Box {
  const x = Math.max(a.x, b.x);
  const y = Math.max(a.y, b.y);
  const width = Math.max(0, Math.min(a.x + a.width, b.x + b.width) - x);
  return { x, y, width, height: Math.max(0, Math.min(a.y + a.height, b.y + b.height) - y) };
}

export function grow({ x, y, width, height }: Box, margin: number): Box {
  return { x: x - margin, y: y - margin, width: width + 2 * margin, height: height + 2 * margin };
}

export function area(box: Box): number {
  return box.width * box.height;
}

/** The share of `box` that lies in `cover`. */
export function coverage(box: Box, cover: Box): number {
  return area(intersection(box, cover)) / area(box);
}
