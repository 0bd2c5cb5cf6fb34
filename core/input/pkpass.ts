// The barcodes in a Wallet pass (.pkpass) or a bundle of passes (.pkpasses).

import { unzipSync } from 'fflate';
import { latin1Bytes, utf8Bytes } from '../binary/bytes.ts';
import { messageOf, type Problem, TicketError, toProblem } from '../errors.ts';
import type { FoundCode } from '../scan/protocol.ts';
import type { Symbology } from '../ticket.ts';
import { parseFullDate } from '../time/parse.ts';
import { limitExceeded, LIMITS } from './limits.ts';
import { decodeText } from './text.ts';

export const PASS_FORMATS = {
  Aztec: 'PKBarcodeFormatAztec',
  PDF417: 'PKBarcodeFormatPDF417',
  QRCode: 'PKBarcodeFormatQR',
} satisfies Partial<Record<Symbology, string>>;

export interface Pass {
  codes: FoundCode[];
  /** The day that the pass is for. */
  date?: string;
}

type PassBarcode = { message?: unknown; format?: unknown; messageEncoding?: unknown } | null;

export function readPasses(zip: Uint8Array): { passes: Pass[]; problems: Problem[] } {
  const budget = { entries: 0, bytes: 0 };
  const entries = extract(zip, /(^|\/)pass\.json$|\.pkpass$/i, budget);
  if (entries.length === 0)
    throw new TicketError('unsupported-file', 'The ZIP archive is not a Wallet pass.');
  const passes: Pass[] = [];
  const problems: Problem[] = [];
  for (const [name, content] of entries) {
    try {
      const files = /\.json$/i.test(name)
        ? [content]
        : extract(content, /^pass\.json$/, budget).map(([, json]) => json);
      passes.push(...files.map(readPass));
    } catch (error) {
      const problem = toProblem(error, 'damaged-file');
      if (problem.code === 'limit-exceeded') throw error;
      problems.push({ ...problem, message: `${name}: ${problem.message}` });
    }
  }
  return { passes, problems };
}

/** fflate inflates into a buffer of the size that the archive declares, so that size is what is checked. */
function extract(
  zip: Uint8Array,
  wanted: RegExp,
  budget: { entries: number; bytes: number },
): [string, Uint8Array][] {
  try {
    const files = unzipSync(zip, {
      filter({ name, originalSize, size }) {
        if (++budget.entries > LIMITS.zipEntries)
          throw limitExceeded(`The archive has more than the limit of ${LIMITS.zipEntries} entries`);
        if (!wanted.test(name) || name.startsWith('__MACOSX/')) return false;
        budget.bytes += Math.max(originalSize, size);
        if (budget.bytes > LIMITS.inflatedZipBytes)
          throw limitExceeded(`The archive inflates past the limit of ${LIMITS.inflatedZipBytes} bytes`);
        return true;
      },
    });
    return Object.entries(files);
  } catch (cause) {
    if (cause instanceof TicketError) throw cause;
    throw new TicketError('damaged-file', `The archive is damaged: ${messageOf(cause)}.`, { cause });
  }
}

function readPass(json: Uint8Array): Pass {
  const { barcodes, barcode, relevantDate } = parsePass(decodeText(json) ?? '');
  // The list holds one message in several symbologies, for the wallet to choose from.
  const entries = [barcodes, barcode].flat() as PassBarcode[];
  return {
    codes: entries.flatMap(codeOf),
    date: typeof relevantDate === 'string' ? parseFullDate(relevantDate.slice(0, 10)) : undefined,
  };
}

function parsePass(text: string): Record<string, unknown> {
  // Apple's parser lets a comma stand before a closing bracket, and issuers rely on it.
  const json = text.replace(/("(?:[^"\\]|\\.)*")|,(?=\s*[}\]])/g, (_match, string?: string) => string ?? '');
  try {
    return { ...(JSON.parse(json) as Record<string, unknown>) };
  } catch (cause) {
    throw new TicketError('damaged-file', 'The pass is not well-formed JSON.', { cause });
  }
}

function codeOf(entry: PassBarcode | undefined): FoundCode[] {
  const { message, format, messageEncoding } = entry ?? {};
  if (typeof message !== 'string' || message === '') return [];
  const isLatin1 = !/^utf-?8$/i.test(String(messageEncoding)) && !/[\u0100-\uffff]/.test(message);
  const symbology = (['Aztec', 'PDF417', 'QRCode'] as const).find((name) => PASS_FORMATS[name] === format);
  return [{ bytes: isLatin1 ? latin1Bytes(message) : utf8Bytes(message), symbology }];
}
