// The scanner's thread: it answers one call at a time, in the order that they came.

import { toProblem } from '../../model/errors.ts';
import { importPdfjs } from '../import-pdfjs.ts';
import { crashWith, firstFiles, listen, reply } from '../in-thread.ts';
import type { Call, Reply, Scanner, ScannerStart } from '../protocol.ts';
import { rehearse } from './pdf/bare-code.ts';
import { createScanner } from './scanner.ts';

async function answer(scanner: Scanner, { method, args }: Call): Promise<Reply> {
  try {
    return { result: await (scanner[method] as (...values: unknown[]) => Promise<unknown>)(...args) };
  } catch (error) {
    // Wasm that has trapped cannot be trusted again.
    if (error instanceof WebAssembly.RuntimeError) throw error;
    return { problem: toProblem(error, 'scan-failed') };
  }
}

const [reader, pdfjs] = firstFiles;
if (reader && pdfjs) void Promise.allSettled([rehearse(reader), importPdfjs(pdfjs)]);

let scanner: Scanner;
let lastAnswer = Promise.resolve();

listen<ScannerStart | Call>((message) => {
  if ('assets' in message) scanner = createScanner(message);
  else lastAnswer = lastAnswer.then(async () => reply(await answer(scanner, message))).catch(crashWith);
});
