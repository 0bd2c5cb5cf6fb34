// zxing-wasm, with its wasm from beside our script and never from a CDN.

import {
  prepareZXingModule as prepareReader,
  type ReaderOptions,
  type ZXingModuleOverrides,
  type ZXingReaderModule,
  type ZXingReadResult,
} from 'zxing-wasm/reader';
import { prepareZXingModule as prepareWriter, writeBarcode } from 'zxing-wasm/writer';
import { TicketError } from '../../model/errors.ts';
import type { Box } from '../../model/page-text.ts';
import type { Symbology } from '../../model/ticket.ts';
import type { FoundCode } from '../../model/found-code.ts';
import { nodeProcess } from '../node.ts';
import type { Modules } from '../protocol.ts';
import { boundsOf } from './boxes.ts';
import { once } from '../once.ts';
import type { Gray } from './picture/gray.ts';
import { loadAsset } from './platform.ts';
import { readPixels } from './read-pixels.ts';

export type PlacedCode = FoundCode & { box: Box };

export const QUIET_ZONE = 12;
const SYMBOLOGIES: Symbology[] = ['Aztec', 'PDF417', 'QRCode', 'DataMatrix'];

let reader: Promise<ZXingReaderModule> | undefined;

export const compileReader = once(compile);
export const loadReader = once(
  async (url: string) => (reader = prepareReader(optionsFor(await compileReader(url)))),
);
const loadWriter = once(async (url: string) => prepareWriter(optionsFor(await compile(url))));

function optionsFor(module: WebAssembly.Module): { overrides: ZXingModuleOverrides; fireImmediately: true } {
  const instantiateWasm = (
    imports: WebAssembly.Imports,
    done: (instance: WebAssembly.Instance) => void,
  ): WebAssembly.Exports => {
    const instance = new WebAssembly.Instance(module, imports);
    done(instance);
    return instance.exports;
  };
  return { overrides: { instantiateWasm }, fireImmediately: true };
}

/** As it arrives, which also lets a browser keep the compiled code. A server that mistakes its type gets asked again. */
function compile(url: string): Promise<WebAssembly.Module> {
  const whole = async (): Promise<WebAssembly.Module> => WebAssembly.compile(await loadAsset(url));
  return nodeProcess ? whole() : WebAssembly.compileStreaming(fetch(url)).catch(whole);
}

/** One pass over a picture, for dark codes on a light ground. */
export async function readCodes(picture: Gray, options: ReaderOptions = {}): Promise<PlacedCode[]> {
  return (await read(picture, options))
    .filter((result) => result.isValid && result.bytes.length > 0)
    .map((result) => ({
      bytes: result.bytes,
      symbology: SYMBOLOGIES.find((name) => name === result.symbology),
      box: boxOf(result),
    }));
}

/** Where zxing recognises a symbol and cannot read it. */
export async function locateCodes(picture: Gray): Promise<Box[]> {
  return (await read(picture, { returnErrors: true })).filter((result) => !result.isValid).map(boxOf);
}

function boxOf({ position }: ZXingReadResult): Box {
  const corners: { x: number; y: number }[] = Object.values(position);
  return boundsOf(corners.flatMap(({ x, y }) => [x - QUIET_ZONE, y - QUIET_ZONE]));
}

/** The picture gets a quiet zone around it. */
async function read(picture: Gray, options: ReaderOptions): Promise<ZXingReadResult[]> {
  if (!reader) throw new TicketError('scan-failed', 'The barcode reader has not been loaded.');
  return readPixels(await reader, picture, QUIET_ZONE, {
    formats: SYMBOLOGIES,
    tryInvert: false,
    ...options,
  });
}

export async function draw(bytes: Uint8Array, symbology: Symbology, url: string): Promise<Modules> {
  await loadWriter(url);
  // Without eci=0 binary data gets an ECI marker, which some gates refuse.
  const { symbol, error } = await writeBarcode(bytes, { format: symbology, options: 'eci=0' });
  if (error) throw new TicketError('scan-failed', `The barcode cannot be drawn: ${error}`);
  return {
    width: symbol.width,
    height: symbol.height,
    dark: Uint8Array.from(symbol.data, (value) => (value < 128 ? 1 : 0)),
  };
}
