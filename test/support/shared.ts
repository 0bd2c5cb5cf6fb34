// The cases, specimens and specifications that lie beside the checkout.

import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { describe } from 'vitest';

const SHARED = resolve(import.meta.dirname, '../../../shared');
const hasShared = existsSync(join(SHARED, 'cases/expected.json'));
if (!hasShared && process.env.CI) throw new Error('../shared is missing, and in CI its tests must run.');

/** A suite that reads ../shared. Without that folder `suite` is not called, and one skipped test says why. */
export function describeShared(name: string, suite: () => void) {
  if (hasShared) describe(name, suite);
  else describe(name, (test) => test.skip('needs ../shared, which is missing', () => {}));
}

export const sharedPath = (path: string) => join(SHARED, path);
export const sharedBytes = (path: string) => new Uint8Array(readFileSync(sharedPath(path)));
export const sharedText = (path: string) => readFileSync(sharedPath(path), 'utf8');

/** The paths, from ../shared, of a folder's files whose names match. */
export const sharedFiles = (folder: string, pattern: RegExp) =>
  readdirSync(sharedPath(folder))
    .filter((name) => pattern.test(name))
    .map((name) => `${folder}/${name}`);
