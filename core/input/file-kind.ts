// What kind of file this is, told from its bytes and never from its name.

import { hasPrefix } from '../binary/bytes.ts';

export type FileKind = 'pdf' | 'image' | 'zip' | 'other';

/** Downloads and mail gateways put headers and warnings in front of a PDF. */
const MOST_JUNK_BYTES = 64 * 1024;
const PERCENT = 0x25;

export function pdfStart(bytes: Uint8Array): number {
  return bytes
    .subarray(0, MOST_JUNK_BYTES)
    .findIndex((byte, at) => byte === PERCENT && hasPrefix(bytes, '%PDF-', at));
}

export function kindOf(bytes: Uint8Array): FileKind {
  const isImage =
    hasPrefix(bytes, '\x89PNG') ||
    hasPrefix(bytes, [0xff, 0xd8, 0xff]) ||
    hasPrefix(bytes, 'GIF8') ||
    (hasPrefix(bytes, 'RIFF') && hasPrefix(bytes, 'WEBP', 8)) ||
    hasPrefix(bytes, 'ftypavif', 4);
  if (isImage) return 'image';
  if (hasPrefix(bytes, 'PK\x03\x04')) return 'zip';
  return pdfStart(bytes) >= 0 ? 'pdf' : 'other';
}
