import type { Box } from '../../model/page-text.ts';

export interface Cluster {
  /** In cells. */
  box: Box;
  weight: number;
}

/** The groups of cells that have weight and touch, if only at a corner. It empties `weights`. */
export function takeClusters(weights: Float32Array, columns: number): Cluster[] {
  const clusters: Cluster[] = [];
  for (let seed = nextWeighted(weights, 0); seed < weights.length; seed = nextWeighted(weights, seed))
    clusters.push(takeCluster(weights, columns, seed));
  return clusters;
}

/** The only loop that is hot on an ordinary page. Apart from the rest, it is quick to compile. */
function nextWeighted(weights: Float32Array, from: number): number {
  let cell = from;
  while (cell < weights.length && !weights[cell]) cell++;
  return cell;
}

function takeCluster(weights: Float32Array, columns: number, seed: number): Cluster {
  const rows = weights.length / columns;
  let left = columns;
  let top = rows;
  let right = 0;
  let bottom = 0;
  let weight = weights[seed] ?? 0;
  weights[seed] = 0;
  const pending = [seed];
  for (let cell = pending.pop(); cell !== undefined; cell = pending.pop()) {
    const x = cell % columns;
    const y = (cell - x) / columns;
    left = Math.min(left, x);
    top = Math.min(top, y);
    right = Math.max(right, x);
    bottom = Math.max(bottom, y);
    for (let row = Math.max(0, y - 1); row <= Math.min(rows - 1, y + 1); row++) {
      for (let column = Math.max(0, x - 1); column <= Math.min(columns - 1, x + 1); column++) {
        const neighbour = row * columns + column;
        if (!weights[neighbour]) continue;
        weight += weights[neighbour];
        weights[neighbour] = 0;
        pending.push(neighbour);
      }
    }
  }
  return { box: { x: left, y: top, width: right - left + 1, height: bottom - top + 1 }, weight };
}
