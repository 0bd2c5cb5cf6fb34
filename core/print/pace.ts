// Keeps a page responsive while print is read on its main thread.

import { Layout } from './page/layout.ts';
import { linesOf } from './page/lines.ts';
import { purchaseOn } from './purchase.ts';
import { clocksOf } from './timetable/clocks.ts';

/** In milliseconds. A task of over 50 is felt. */
const LONGEST_WORK = 15;
/** It has a bit of everything that the reader looks for, in one-byte and in two-byte text. */
const SAMPLE = [
  'Halt  Zeit  Gleis',
  'Ulm  01.02.2026  ab 08:04  Gleis 2  ICE 5, Wg. 7',
  'Győr  1.2. 9:21  Summe 1,00 € Auftrag: 1234',
];

let isPrepared = false;

/** Builds the dictionary and compiles the patterns, which a first document would otherwise wait for. */
export async function prepare(): Promise<void> {
  if (isPrepared) return;
  isPrepared = true;
  const runs = [...SAMPLE, ...SAMPLE].flatMap((line, row) =>
    line.split('  ').map((text, column) => ({ text, x: column * 100, y: row * 10, width: 80, height: 8 })),
  );
  await nextTask();
  const lines = linesOf(runs);
  purchaseOn(lines);
  await nextTask();
  const layout = new Layout(lines);
  await nextTask();
  clocksOf(layout);
}

const nextTask = (): Promise<void> => new Promise((resolve) => setTimeout(resolve));

let lastPause = 0;

/** Lets the browser paint, unless it has just had the chance. */
export async function pause(): Promise<void> {
  if (performance.now() - lastPause < LONGEST_WORK) return;
  await (globalThis as { scheduler?: { yield?(): Promise<void> } }).scheduler?.yield?.();
  lastPause = performance.now();
}
