// Headless Chromium, and a site on loopback with the built package, the baselines and some documents.

import { readFileSync } from 'node:fs';
import { type Browser, chromium, type Page } from 'playwright-core';
import { findChromium } from '../../scripts/find-program.ts';
import { serve } from '../support/server.ts';

const LIBRARIES = {
  '/baseline.js': 'test/bench/baseline.js',
  '/cold-baseline.js': 'test/bench/cold-baseline.js',
  '/in-page.js': 'test/bench/in-page.js',
  '/pdfjs/pdf.min.mjs': 'node_modules/pdfjs-dist/build/pdf.min.mjs',
  '/pdfjs/pdf.worker.min.mjs': 'node_modules/pdfjs-dist/build/pdf.worker.min.mjs',
  '/zxing/reader/index.js': 'node_modules/zxing-wasm/dist/es/reader/index.js',
  '/zxing/share.js': 'node_modules/zxing-wasm/dist/es/share.js',
  '/zxing/zxing_reader.wasm': 'node_modules/zxing-wasm/dist/reader/zxing_reader.wasm',
};

const PAGE = '<!doctype html><meta charset="utf-8"><script src="/in-page.js"></script><h1>Tickets</h1>';

/** In milliseconds. A browser that has just started a tab is still busy with it. */
const SETTLING = 1000;

export interface Site {
  browser: Browser;
  /** In a new context with an empty cache. The one before it is closed. */
  open(): Promise<Page>;
  /** The value of `script` in such a page that no debugger is attached to. One slows every request and thread. */
  runAlone<T>(script: string): Promise<T>;
  close(): Promise<void>;
}

export async function openSite(documents: Record<string, Buffer>): Promise<Site> {
  const routes = [
    ...Object.entries(LIBRARIES).map(([path, file]) => [path, readFileSync(file)]),
    ...Object.entries(documents).map(([name, file]) => [`/${name}`, file]),
  ];
  const server = await serve({ '/index.html': PAGE, ...Object.fromEntries(routes) }, { folder: 'dist' });
  const browser = await chromium.launch({ executablePath: findChromium() });
  return {
    browser,
    async open() {
      for (const context of browser.contexts()) await context.close();
      const page = await browser.newPage();
      await page.goto(`${server.origin}/index.html`);
      await page.waitForTimeout(SETTLING);
      return page;
    },
    async runAlone<T>(script: string) {
      for (const context of browser.contexts()) await context.close();
      const report = `fetch('/report?' + encodeURIComponent(JSON.stringify({ value: await ${script}.catch(String) })))`;
      server.routes['/alone.html'] =
        `${PAGE}<script>setTimeout(async () => ${report}, ${SETTLING + 200})</script>`;
      const reported = new Promise<string>((resolve) => {
        server.routes['/report'] = ({ url }, response) => response.end(() => resolve(url!.split('?')[1]!));
      });
      // Playwright leaves a context alone that it has not made.
      const session = await browser.newBrowserCDPSession();
      const context = await session.send('Target.createBrowserContext');
      await session.send('Target.createTarget', { url: `${server.origin}/alone.html`, ...context });
      const { value } = JSON.parse(decodeURIComponent(await reported));
      await session.send('Target.disposeBrowserContext', context);
      await session.detach();
      if (typeof value === 'string') throw new Error(value);
      return value as T;
    },
    async close() {
      await browser.close();
      server.close();
    },
  };
}
