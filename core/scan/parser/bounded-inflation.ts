// The platform's DecompressionStream, which ends with an error when its output goes past a limit.

import { LIMITS } from '../../model/limits.ts';
import type { Guard } from './guard.ts';

/** Chromium inflates all that it is handed before anyone can count it. These give 16 MiB at the very most. */
const SLICE_BYTES: Partial<Record<string, number>> = { deflate: 16 * 1024 };
/** Brotli packs far more tightly. */
const OTHER_SLICE_BYTES = 32;
/** A shorter stream has too few words to go past a limit, so they need no counting. */
const HARMLESS_BYTES = LIMITS.pageOperators + LIMITS.pageSegments;
const [TAB, SPACE, FIRST_LETTER, TILDE] = [0x09, 0x20, 0x41, 0x7e];

export function boundedInflation(
  native: DecompressionStream,
  format: string,
  guard: Guard,
): ReadableWritablePair {
  const sliceBytes = SLICE_BYTES[format] ?? OTHER_SLICE_BYTES;
  const writer = native.writable.getWriter();
  const reader = native.readable.getReader();
  const tally = new Tally();
  return {
    writable: new WritableStream<Uint8Array<ArrayBuffer>>({
      async write(input) {
        for (let at = 0; at < input.length; at += sliceBytes)
          await writer.write(input.subarray(at, at + sliceBytes));
      },
      close: () => writer.close(),
    }),
    readable: new ReadableStream<Uint8Array>({
      async pull(output) {
        const { value: chunk } = await reader.read();
        if (!chunk) return output.close();
        tally.add(chunk);
        if (tally.isText) guard.checkText(tally.bytes, tally.words);
        else guard.checkBytes(tally.bytes);
        output.enqueue(chunk);
      },
    }),
  };
}

/** A stream does not say here what it is. One of nothing but text is no image, and its words are operators. */
class Tally {
  bytes = 0;
  words = 0;
  isText = true;
  #previous = SPACE;
  readonly #uncounted: Uint8Array[] = [];

  add(chunk: Uint8Array): void {
    this.bytes += chunk.length;
    this.#uncounted.push(chunk);
    if (this.bytes > HARMLESS_BYTES) for (const each of this.#uncounted.splice(0)) this.#count(each);
  }

  #count(chunk: Uint8Array): void {
    for (let at = 0; at < chunk.length && this.isText; at++) {
      const byte = chunk[at] ?? 0;
      if (byte < TAB || byte > TILDE) this.isText = false;
      else if (byte >= FIRST_LETTER && this.#previous <= SPACE) this.words++;
      this.#previous = byte;
    }
  }
}
