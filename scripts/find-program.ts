// Finds the programs that the demo, the tests and the benchmark run.

import { existsSync, globSync } from 'node:fs';
import { delimiter, isAbsolute, join } from 'node:path';
import { chromium } from 'playwright-core';

/** The first of these names on the path, or of these paths that exists. */
export function findProgram(...candidates: (string | undefined)[]): string | undefined {
  const folders = process.env.PATH?.split(delimiter) ?? [];
  return candidates
    .flatMap((name) => (!name ? [] : isAbsolute(name) ? [name] : folders.map((folder) => join(folder, name))))
    .find((path) => existsSync(path));
}

/** Not Google Chrome, which no longer loads an extension from the command line. */
export function findChromium(): string | undefined {
  return findProgram(
    process.env.CHROMIUM,
    'chromium',
    'chromium-browser',
    '/Applications/Chromium.app/Contents/MacOS/Chromium',
    chromium.executablePath(),
  );
}

export function findFirefox(): string | undefined {
  return findProgram(
    process.env.FIREFOX,
    'firefox-esr',
    'firefox',
    '/Applications/Firefox.app/Contents/MacOS/firefox',
  );
}

export function findKitinerary(): string | undefined {
  return findProgram(
    'kitinerary-extractor',
    ...globSync('/usr/lib/{*/,}libexec/kf[56]/kitinerary-extractor'),
  );
}
