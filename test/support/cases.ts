// The invented tickets in ../shared/cases, and their answers.

import { sharedText } from './shared.ts';

export interface Case {
  ticket?: Record<string, unknown>;
  sameAs?: string[];
  password?: string;
}

export const readCases = () => Object.entries<Case>(JSON.parse(sharedText('cases/expected.json')));

/** `actual` cut down to the keys of `expected`, with null for absent, so that `toEqual` can compare them. */
export function fieldsLike(actual: unknown, expected: unknown): unknown {
  if (actual === undefined) return null;
  if (Array.isArray(actual) && Array.isArray(expected)) {
    return actual.map((item, index) => fieldsLike(item, expected[index]));
  }
  if (!actual || !expected || typeof actual !== 'object' || typeof expected !== 'object') return actual;
  const fields = new Map(Object.entries(actual));
  return Object.fromEntries(
    Object.entries(expected).map(([key, value]) => [key, fieldsLike(fields.get(key), value)]),
  );
}
