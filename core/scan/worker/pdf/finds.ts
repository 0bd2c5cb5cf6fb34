import type { Problem } from '../../../model/errors.ts';
import type { FoundCode } from '../../../model/found-code.ts';
import type { Box } from '../../../model/page-text.ts';
import { coverage, grow } from '../boxes.ts';
import type { PictureScan } from '../picture/scan-picture.ts';
import type { PlacedCode } from '../zxing.ts';

/** Around a code, in points. */
const MARGIN = 8;

/** What the looks at a page have given so far. Codes that were found before a failure are kept. */
export class Finds {
  readonly codes: PlacedCode[] = [];
  readonly #unread: Box[] = [];
  #onFirstCode: ((code: FoundCode) => void) | undefined;

  constructor(onFirstCode: (code: FoundCode) => void) {
    this.#onFirstCode = onFirstCode;
  }

  announce(code: FoundCode): void {
    this.#onFirstCode?.(code);
    this.#onFirstCode = undefined;
  }

  add(scan: PictureScan): PictureScan {
    if (scan.codes[0]) this.announce(scan.codes[0]);
    this.codes.push(...scan.codes);
    this.#unread.push(...(scan.unread ?? []));
    return scan;
  }

  isRead(box: Box, share: number): boolean {
    return this.codes.some((code) => coverage(box, grow(code.box, MARGIN)) > share);
  }

  /** What one look could not read, a later one may have. */
  problem(): Problem | undefined {
    if (this.#unread.every((box) => this.isRead(box, 0.4))) return undefined;
    return {
      code: 'unread-barcode',
      message: 'A barcode cannot be read. It may be damaged or partly covered.',
    };
  }
}
