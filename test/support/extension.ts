// Chromium with the production build of the extension, on a virtual screen.
// Puppeteer drives it, since Playwright cannot reach into a toolbar popup.

import { resolve } from 'node:path';
import { setTimeout as pause } from 'node:timers/promises';
import { launch, type Page } from 'puppeteer-core';
import { findChromium } from '../../scripts/find-program.ts';
import { startDesktop } from './desktop.ts';
import { shownText } from './in-page.ts';

export const textOf = (page: Page) => page.evaluate(shownText);

/** Where an element, or else the page's middle, is on the screen. */
export function screenPoint(page: Page, selector = '#it'): Promise<[number, number]> {
  return page.evaluate((wanted) => {
    const { x, y, width, height } =
      document.querySelector(wanted)?.getBoundingClientRect() ??
      new DOMRect(0, 0, innerWidth * 1.3, innerHeight);
    const border = (outerWidth - innerWidth) / 2;
    const {
      mozInnerScreenX = screenX + border,
      mozInnerScreenY = screenY + outerHeight - innerHeight - border,
    } = window as { mozInnerScreenX?: number; mozInnerScreenY?: number };
    return [mozInnerScreenX + x + width * 0.6, mozInnerScreenY + y + height / 2] as [number, number];
  }, selector);
}

export async function startChromium() {
  const desktop = await startDesktop();
  const build = resolve('.output/chrome-mv3');
  const browser = await launch({
    executablePath: findChromium(),
    headless: false,
    defaultViewport: null,
    enableExtensions: true,
    env: desktop.env,
    args: [
      `--load-extension=${build}`,
      '--window-position=0,0',
      '--window-size=1280,900',
      '--disable-gpu',
      '--disable-quic',
      '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.*',
      ...(process.getuid?.() === 0 ? ['--no-sandbox'] : []),
    ],
  });
  const isBackground = (target: { url(): string }) => target.url().endsWith('/background.js');
  const origin = (await browser.waitForTarget(isBackground)).url().replace('/background.js', '');
  const welcome = await (
    await browser.waitForTarget((target) => target.url() === `${origin}/welcome.html`)
  ).asPage();
  const isPopup = (target: { url(): string }) => target.url() === `${origin}/popup.html`;
  const popup = async () => (await browser.waitForTarget(isPopup, { timeout: 15_000 })).asPage();

  async function closePopup() {
    for (const target of browser.targets().filter(isPopup))
      await (await target.asPage()).close().catch(() => undefined);
  }

  return {
    browser,
    desktop,
    origin,
    welcome,
    popup,
    closePopup,

    /** A new tab in front, with no popup over it. */
    async open(url: string) {
      await closePopup();
      const old = await browser.pages();
      const page = await browser.newPage();
      for (const other of old) await other.close().catch(() => undefined);
      await page.goto(url.startsWith('/') ? origin + url : url, { waitUntil: 'networkidle0' });
      return page;
    },

    async decodeByMenu(page: Page) {
      await desktop.chooseFromMenu(...(await screenPoint(page)), 'd');
      return popup();
    },

    decodeByShortcut() {
      desktop.press('alt+shift+k');
      return popup();
    },

    /** Does what makes the browser ask for a permission, and allows it. The prompt ignores keys at first. */
    async allow(request: () => Promise<unknown>) {
      await request();
      await pause(2000);
      desktop.press('Tab', 'space');
    },

    /** As the user does in the list of extensions. */
    async pin() {
      const page = await browser.newPage();
      await page.goto('chrome://extensions');
      const choice = JSON.stringify({ extensionId: new URL(origin).host, pinnedToToolbar: true });
      await page.evaluate(`chrome.developerPrivate.updateExtensionConfiguration(${choice})`);
    },

    async stopBackground() {
      await (await browser.targets().find(isBackground)?.worker())?.close();
    },

    async stop() {
      await browser.close();
      desktop.stop();
    },
  };
}

export type Chromium = Awaited<ReturnType<typeof startChromium>>;
