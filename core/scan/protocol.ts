// What the scanner's worker can be asked. It holds one PDF at a time.

import type { Problem } from '../errors.ts';
import type { PageText } from '../itinerary/page-text.ts';
import type { Symbology } from '../ticket.ts';
import type { Assets } from './assets.ts';

export interface FoundCode {
  bytes: Uint8Array;
  symbology?: Symbology;
}

export interface PageScan {
  /** In reading order. */
  codes: FoundCode[];
  problem?: Problem;
}

/** One byte a module, row by row: 1 is dark. */
export interface Modules {
  width: number;
  height: number;
  dark: Uint8Array;
}

export interface Scanner {
  /** Loads and compiles what a PDF will need. */
  warmUp(): Promise<void>;
  scanImage(bytes: Uint8Array): Promise<FoundCode[]>;
  openPdf(bytes: Uint8Array, password?: string): Promise<{ pages: number; created?: string }>;
  scanPage(page: number): Promise<PageScan>;
  readText(page: number): Promise<PageText>;
  closePdf(): Promise<void>;
  draw(bytes: Uint8Array, symbology: Symbology): Promise<Modules>;
}

export interface Call {
  method: keyof Scanner;
  args: unknown[];
  assets: Assets;
}

export type Reply = { result: unknown } | { problem: Problem };
