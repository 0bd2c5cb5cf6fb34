import { readdirSync } from 'node:fs';
import { resolve } from 'node:path';
import { setTimeout as pause } from 'node:timers/promises';
import { type Browser, launch, type Page } from 'puppeteer-core';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { findFirefox } from '../../scripts/find-program.ts';
import { run } from '../support/command.ts';
import { type Desktop, hasDesktop, startDesktop } from '../support/desktop.ts';
import { screenPoint } from '../support/extension.ts';
import { shownText } from '../support/in-page.ts';
import { ticketSite } from '../support/ticket-site.ts';

const BUILD = resolve('.output/firefox-mv3');
const site = await ticketSite();
afterAll(() => site.close());

test('the Firefox build passes web-ext lint', () => {
  const { status, stdout } = run(
    process.execPath,
    [
      'node_modules/web-ext/bin/web-ext.js',
      'lint',
      '--source-dir',
      BUILD,
      '--output',
      'json',
      '--no-config-discovery',
    ],
    { env: { NO_UPDATE_NOTIFIER: '1' } },
  );
  expect([status, JSON.parse(stdout).errors]).toEqual([0, []]);
});

test('npm run zip makes both store packages', () => {
  expect(run('npm', ['run', 'zip']).status).toBe(0);
  expect(readdirSync('.output').join(' ')).toMatch(/-chrome\.zip.*-firefox\.zip.*-sources\.zip/);
});

describe.skipIf(!(hasDesktop && findFirefox()) && !process.env.CI)('the extension in Firefox', () => {
  let desktop: Desktop;
  let firefox: Browser;
  let page: Page;

  beforeAll(async () => {
    desktop = await startDesktop();
    // WebDriver does not list a toolbar popup, so the test reads it through the browser's own window.
    const args = ['--remote-allow-system-access'];
    firefox = await launch({
      browser: 'firefox',
      executablePath: findFirefox(),
      headless: false,
      defaultViewport: null,
      env: desktop.env,
      args,
      extraPrefsFirefox: { 'pdfjs.disabled': false },
    });
    await firefox.installExtension(BUILD);
    page = await firefox.newPage();
    await page.goto(`${site.shop.origin}/login`);
  });

  afterAll(async () => {
    await firefox.close();
    desktop.stop();
  });

  async function inPopup(code: string): Promise<string> {
    const { connection } = firefox as unknown as {
      connection: { send(method: string, parameters: object): Promise<{ result: Record<string, never> }> };
    };
    const { result: tree } = await connection.send('browsingContext.getTree', { 'moz:scope': 'chrome' });
    const script = `const { document, Element, HTMLSlotElement, Text } = content; sendAsyncMessage('answer', String(${code}));`;
    const expression = `new Promise((resolve) => {
      setTimeout(() => resolve(''), 1000);
      const manager = document.querySelector('browser.webextension-popup-browser')?.messageManager;
      manager?.addMessageListener('answer', ({ data }) => resolve(data));
      manager?.loadFrameScript('data:,' + encodeURIComponent(${JSON.stringify(`{ ${script} }`)}), false);
    })`;
    const { result } = await connection.send('script.evaluate', {
      expression,
      target: { context: tree.contexts![0]!['context'] },
      awaitPromise: true,
    });
    return result.result?.['value'] ?? '';
  }
  const popupText = () => inPopup(`(${String(shownText)})()`);

  async function decodeByMenu(path: string) {
    desktop.press('Escape');
    await page.goto(site.shop.origin + path);
    await pause(2000);
    await desktop.chooseFromMenu(...(await screenPoint(page)), 'Up', 'Return');
  }

  test.each([
    ['a link behind a login', '/link.html'],
    ['a blob: link', '/blob-link.html'],
    ['an image', '/image.html'],
    ['an embedded PDF', '/embed.html'],
  ])('decodes %s from its file', async (_, path) => {
    await decodeByMenu(path);
    await expect.poll(popupText).toMatch(/^(?!.*visible part).*Wochenkarte.*Erika Mustermann/);
  });

  test('scans a PDF tab at once, and reads the file itself when its site is allowed', async () => {
    await decodeByMenu('/fcb.pdf');
    await expect.poll(popupText).toMatch(/needs access to 127\.0\.0\.1.*visible part of the tab.*Sparpreis/);
    const point = await inPopup(
      `(({ x, y }) => [content.mozInnerScreenX + x + 20, content.mozInnerScreenY + y + 15])(document.querySelector('reader-page').shadowRoot.querySelector('button.primary').getBoundingClientRect())`,
    );
    desktop.click(...(point.split(',').map(Number) as [number, number]));
    await pause(2500);
    desktop.press('alt+a');
    await expect.poll(popupText).toMatch(/^(?!.*visible part).*ICE 1650/);
  });
});
