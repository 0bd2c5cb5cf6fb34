import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { ASSETS, PDFJS_BUILDS } from '../../../core/scan/assets.ts';
import { addMissingBuiltIns } from '../../../core/scan/missing-built-ins.ts';

const released = (path: string) => readFileSync(`node_modules/pdfjs-dist/${path}`);

test.each([
  [PDFJS_BUILDS.modern.display, 'build/pdf.min.mjs'],
  [PDFJS_BUILDS.modern.worker, 'build/pdf.worker.min.mjs'],
  [PDFJS_BUILDS.legacy.display, 'legacy/build/pdf.min.mjs'],
  [PDFJS_BUILDS.legacy.worker, 'legacy/build/pdf.worker.min.mjs'],
])('pdf.js is shipped byte for byte (%#)', (url, path) => {
  expect(readFileSync(new URL(url)).equals(released(path))).toBe(true);
});

test('the modern build takes nothing for granted that assets.ts has not weighed', () => {
  const source = String(released('legacy/build/pdf.mjs')) + String(released('legacy/build/pdf.worker.mjs'));
  const polyfills = new Set(source.match(/(?<=core-js\/modules\/)[\w.-]+(?=\.js)/g));
  const checked = /get-or-insert|sum-precise|uint8-array|promise\.try|url\.parse/;
  const older =
    /iterator\.(constructor|drop|every|filter|find|flat-map|for-each|map|some|take|to-array)$|es\.set\.|json\./;
  expect([...polyfills].filter((name) => !checked.test(name) && !older.test(name)).toSorted()).toEqual([
    'es.array.includes',
    'es.array.push',
    'es.typed-array.with',
    'web.dom-exception.stack',
    'web.self',
  ]);
});

test("with our additions, this Node has every method that the modern build calls and the legacy one's polyfills bring", () => {
  addMissingBuiltIns();
  const source = String(released('build/pdf.mjs')) + String(released('build/pdf.worker.mjs'));
  const called = new Set(
    source.match(/(?<=\.)(getOrInsert\w*|sumPrecise|(setFrom|from|to)(Hex|Base64))(?=\()/g),
  );
  const owners = [Map.prototype, Math, Uint8Array, Uint8Array.prototype];
  expect([...called].filter((name) => !owners.some((owner) => name in owner))).toEqual([]);
  expect(ASSETS.pdfjs).toBe(PDFJS_BUILDS.modern);

  const call = (owner: object, name: string, ...args: unknown[]) =>
    Reflect.get(owner, name).apply(owner, args);
  const [map, bytes] = [new WeakMap(), call(Uint8Array, 'fromBase64', 'AP8Q')];
  expect([call(map, 'getOrInsert', bytes, 1), call(map, 'getOrInsertComputed', bytes, () => 2)]).toEqual([
    1, 1,
  ]);
  expect([call(bytes, 'toHex'), call(bytes.subarray(1), 'toBase64')]).toEqual(['00ff10', '/xA=']);
  expect(call(Math, 'sumPrecise', bytes)).toBe(271);
});
