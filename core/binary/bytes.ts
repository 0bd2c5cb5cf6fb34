// Conversions between bytes and text.

const utf8Decoder = new TextDecoder();
const utf8Encoder = new TextEncoder();

export function utf8Text(bytes: Uint8Array): string {
  return utf8Decoder.decode(bytes);
}

/** Issuers who are meant to write UTF-8 sometimes write Latin-1, or cut a full field inside a character. */
export function utf8OrLatin1Text(bytes: Uint8Array): string {
  const text = utf8Text(bytes);
  if (!text.includes('\ufffd')) return text;
  const withoutCut = text.slice(0, -1);
  // A last byte from 0xc6 up is more often a Latin-1 letter than the start of a cut one.
  const isCut = /[^\0-\x7f]/.test(withoutCut) || (bytes.at(-1) ?? 0) < 0xc6;
  return isCut && !withoutCut.includes('\ufffd') ? withoutCut : latin1Text(bytes);
}

export function utf8Bytes(text: string): Uint8Array<ArrayBuffer> {
  return utf8Encoder.encode(text);
}

/** One character a byte. `TextDecoder('latin1')` will not do: it is windows-1252. */
export function latin1Text(bytes: Uint8Array): string {
  const step = 8192;
  let text = '';
  for (let start = 0; start < bytes.length; start += step) {
    // Spreading would go through an iterator, and take several times as long.
    text += Reflect.apply(String.fromCharCode, undefined, bytes.subarray(start, start + step)) as string;
  }
  return text;
}

/** The inverse of `latin1Text`, for text whose characters are all below U+0100. */
export function latin1Bytes(text: string): Uint8Array<ArrayBuffer> {
  const bytes = new Uint8Array(text.length);
  for (let index = 0; index < text.length; index++) bytes[index] = text.charCodeAt(index);
  return bytes;
}

/** The newest browsers do base64 themselves, and many times as fast. */
interface NativeBase64 {
  toBase64?(): string;
  fromBase64?(base64: string): Uint8Array<ArrayBuffer>;
}

export function toBase64(bytes: Uint8Array): string {
  return (bytes as NativeBase64).toBase64?.() ?? btoa(latin1Text(bytes));
}

/** For base64 that is known to be well formed. */
export function fromBase64(base64: string): Uint8Array<ArrayBuffer> {
  return (Uint8Array as NativeBase64).fromBase64?.(base64) ?? latin1Bytes(atob(base64));
}

/** Standard or URL-safe, wrapped or not, with or without its padding. */
export function tryBase64(text: string): Uint8Array | undefined {
  const digits = text
    .replace(/\s+/g, '')
    .replace(/={1,2}$/, '')
    .replaceAll('-', '+')
    .replaceAll('_', '/');
  return /^[A-Za-z\d+/]+$/.test(digits) && digits.length % 4 !== 1 ? fromBase64(digits) : undefined;
}

export function toHex(bytes: Uint8Array): string {
  return Array.from(bytes, (byte) => byte.toString(16).padStart(2, '0')).join('');
}

/** For hex that is known to be well formed. */
export function fromHex(hex: string): Uint8Array<ArrayBuffer> {
  return Uint8Array.from(hex.match(/../g) ?? [], (pair) => parseInt(pair, 16));
}

export function hasPrefix(bytes: Uint8Array, prefix: string | readonly number[], offset = 0): boolean {
  const expected = typeof prefix === 'string' ? latin1Bytes(prefix) : prefix;
  return expected.every((byte, index) => bytes[offset + index] === byte);
}
