// The kinds of public key that tickets are signed with.

export interface DsaKey {
  algorithm: 'dsa';
  p: bigint;
  q: bigint;
  g: bigint;
  y: bigint;
}

export interface EcKey {
  algorithm: 'ecdsa';
  curve: 'p256' | 'p384' | 'p521';
  point: Uint8Array;
}

export interface RsaKey {
  algorithm: 'rsa';
  modulus: bigint;
  exponent: bigint;
}

/** The barcodes that use UIC's keys. An issuer may give a key of each the same id. */
export type UicFamily = 'uic' | 'dosipas' | 'ssb';

export interface KeyEntry {
  /** From `uicKeyName`, `vdvKeyName` or `rspKeyName`. */
  name: string;
  key: DsaKey | EcKey | RsaKey;
  /** Absent when the source does not say, as in a lone certificate. */
  family?: UicFamily;
  /** It signs test tickets only. */
  isTest?: boolean;
}

/** Larger keys would make a check slow, and no issuer has one. */
export const LARGEST_KEY_BITS = 4096;

export function uicKeyName(issuer: string, keyId: string): string {
  const pad = (text: string, length: number): string => text.trim().replace(/^0+/, '').padStart(length, '0');
  return `${pad(issuer, 4)}-${pad(keyId, 5)}`.toUpperCase();
}

/** `reference` is the certificate authority's, in hex. */
export function vdvKeyName(reference: string): string {
  return `VDV-${reference.toUpperCase()}`;
}

export function rspKeyName(issuer: string): string {
  return `RSP6-${issuer}`;
}
