// Every way from a tab to a ticket in the popup, with a real mouse and keyboard in Chromium.

import { readFileSync } from 'node:fs';
import { setTimeout as pause } from 'node:timers/promises';
import { pathToFileURL } from 'node:url';
import type { Page, Target } from 'puppeteer-core';
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { scratchFolder } from '../support/command.ts';
import { hasDesktop } from '../support/desktop.ts';
import { type Chromium, startChromium, textOf } from '../support/extension.ts';
import { fixture, PASSWORD } from '../support/fixtures.ts';
import { ticketSite } from '../support/ticket-site.ts';

const site = await ticketSite();
const folder = scratchFolder({ 'local.pdf': site.samples['mdv.pdf'] });
const FROM_FILE = /^(?!.*visible part).*Wochenkarte.*Erika Mustermann/;
const FROM_SCREEN = /read from the visible part of the tab.*Wochenkarte/;
const shows = (page: Page) => expect.poll(() => textOf(page));
afterAll(() => site.close());

test.each(['chrome', 'firefox'])(
  'the %s build asks for no site at install, and has no content script',
  (browser) => {
    const manifest = JSON.parse(readFileSync(`.output/${browser}-mv3/manifest.json`, 'utf8'));
    expect(manifest).toMatchObject({
      manifest_version: 3,
      permissions: [
        'activeTab',
        'contextMenus',
        'scripting',
        'storage',
        ...(browser === 'chrome' ? ['offscreen'] : []),
      ],
      icons: { 128: expect.any(String) },
    });
    expect(
      Object.keys(manifest).filter((key) =>
        /^host_permissions|content_scripts|externally_connectable|web_accessible/.test(key),
      ),
    ).toEqual([]);
    expect(readFileSync(`.output/${browser}-mv3/_locales/hu/messages.json`, 'utf8')).toContain(
      'Jegy beolvasása',
    );
  },
);

describe.skipIf(!hasDesktop)('the extension in Chromium', () => {
  let chromium: Chromium;
  beforeAll(async () => {
    chromium = await startChromium();
    await chromium.open(`${site.shop.origin}/login`);
  });
  afterAll(() => chromium.stop());
  const open = (path: string) => chromium.open(site.shop.origin + path);

  test.each([
    ["Chromium's PDF viewer", '/mdv.pdf'],
    ['a PDF behind a login, at an address without .pdf', '/download'],
    ['a link to it', '/link.html'],
    ['an embedded PDF', '/embed.html'],
    ['a PDF in a frame', '/frame.html'],
    ['a blob: frame', '/blob-frame.html'],
    ['a blob: link', '/blob-link.html'],
    ['an image', '/image.html'],
  ])('a right-click on %s shows the ticket', async (_, path) => {
    await shows(await chromium.decodeByMenu(await open(path))).toMatch(FROM_FILE);
  });

  test.each(['/mdv.pdf', '/embed.html', '/blob-frame.html'])(
    'the toolbar button, by its shortcut, decodes the tab at %s',
    async (path) => {
      await open(path);
      await shows(await chromium.decodeByShortcut()).toMatch(FROM_FILE);
    },
  );

  test('a PDF from a POST is scanned from the tab, and the popup says so', async () => {
    const page = await open('/post.html');
    await Promise.all([page.waitForNavigation({ waitUntil: 'networkidle0' }), page.click('#it')]);
    await pause(1500);
    await shows(await chromium.decodeByMenu(page)).toMatch(
      /could not be fetched again.*visible part of the tab.*Wochenkarte/,
    );
  });

  test("so is a webmail's preview", async () => {
    await open('/preview.html');
    await shows(await chromium.decodeByShortcut()).toMatch(FROM_SCREEN);
  });

  test.each([
    ['/expired-link.html', /link may have expired.*Drop a ticket here/],
    ['/plain.html', /holds no ticket file.*Drop a ticket here/],
  ])('%s ends in a drop zone that says why, and that takes a file', async (path, reason) => {
    const page = await open(path);
    site.shop.requests.length = 0;
    const popup = await chromium.decodeByMenu(page);
    await shows(popup).toMatch(reason);
    expect(site.shop.requests).not.toContain(path);
    await (await popup.waitForSelector('>>> input[type=file]' as 'input'))!.uploadFile(`${folder}/local.pdf`);
    await shows(popup).toMatch(/^(?!.*No ticket barcode).*Wochenkarte/);
  });

  test('a link to another site asks for that site alone, then carries on', async () => {
    const popup = await chromium.decodeByMenu(await open('/foreign-link.html'));
    await shows(popup).toContain('needs access to 127.0.0.2');
    await chromium.allow(() => popup.click('>>> button.primary'));
    await expect.poll(async () => textOf(await chromium.popup()).catch(() => '')).toContain('Debrecen');
    expect(
      await (await chromium.popup()).evaluate('chrome.permissions.getAll().then(({ origins }) => origins)'),
    ).toEqual(['http://127.0.0.2/*']);
  });

  test('the result outlives the popup and the service worker, opens as a full page, and is never written to disk', async () => {
    const first = await chromium.decodeByMenu(await open('/link.html'));
    // The ticket shows before the reading is over.
    await expect
      .poll(() => first.evaluate('chrome.storage.session.get(null).then(JSON.stringify)'))
      .toContain('"step":"read"');
    await chromium.closePopup();
    await chromium.stopBackground();
    site.shop.requests.length = 0;
    const popup = await chromium.decodeByShortcut();
    await shows(popup).toMatch(FROM_FILE);

    // The new tab may close the popup before the click is acknowledged.
    await (await popup.waitForSelector('>>> a[href^="/page.html"]'))!.click().catch(() => undefined);
    const page = await (
      await chromium.browser.waitForTarget((target) => target.url().includes('/page.html'))
    ).asPage();
    await shows(page).toMatch(FROM_FILE);
    await page.reload();
    await shows(page).toMatch(FROM_FILE);
    expect([site.shop.requests, await page.evaluate('chrome.storage.local.get(null)')]).toEqual([[], {}]);
  });

  test('a link that works only once is fetched once, and its ticket is read without a scanner in the popup', async () => {
    const pdf = site.shop.routes['/mdv.pdf'] as Uint8Array;
    let requests = 0;
    site.shop.routes['/once.pdf'] = (_, response) =>
      requests++ === 0 ? response.end(pdf) : response.writeHead(410).end();
    site.shop.routes['/once.html'] = '<a id="it" href="/once.pdf">Your ticket</a>';
    const popup = await chromium.decodeByMenu(await open('/once.html'));
    await shows(popup).toMatch(FROM_FILE);
    await popup.waitForSelector('>>> button[slot^=actions]:enabled');
    expect([requests, popup.workers()]).toEqual([1, []]);
  });

  test('the popup fetches the file itself when the service worker stops in the middle', async () => {
    const pdf = site.shop.routes['/mdv.pdf'] as Uint8Array;
    let requests = 0;
    site.shop.routes['/slow.pdf'] = (_, response) =>
      requests++ === 0
        ? response.writeHead(200, { 'content-type': 'application/pdf' }).write('%PDF')
        : response.end(pdf);
    site.shop.routes['/slow.html'] = '<a id="it" href="/slow.pdf">Your ticket</a>';
    const popup = await chromium.decodeByMenu(await open('/slow.html'));
    await expect.poll(() => requests).toBe(1);
    await chromium.stopBackground();
    await shows(popup).toMatch(FROM_FILE);
  });

  test('a menu click wakes a service worker that has stopped', async () => {
    const page = await open('/image.html');
    await chromium.stopBackground();
    await shows(await chromium.decodeByMenu(page)).toMatch(FROM_FILE);
  });

  test('the scanner stays warm for the next popup, holds no ticket, and closes when it is idle', async () => {
    await shows(await chromium.decodeByMenu(await open('/link.html'))).toMatch(FROM_FILE);
    const isWarmReader = (target: Target) =>
      target.type() === 'background_page' && target.url().endsWith('/offscreen.html');
    const target = await chromium.browser.waitForTarget(isWarmReader);
    const session = await target.createCDPSession();
    // From now on its five minutes take ten seconds.
    const expression =
      'const real = setTimeout; setTimeout = (run, delay) => real(run, delay > 60000 ? delay / 30 : delay)';
    await session.send('Runtime.evaluate', { expression });

    const popup = await chromium.decodeByMenu(await open('/fcb.pdf'));
    await shows(popup).toMatch(/ICE 1650.*Erika Mustermann/);
    expect([chromium.browser.targets().filter(isWarmReader), popup.workers()]).toEqual([[target], []]);
    // The two share one heap.
    await chromium.closePopup();
    await pause(1000);
    let heap = '';
    session.on('HeapProfiler.addHeapSnapshotChunk', ({ chunk }) => (heap += chunk));
    await session.send('HeapProfiler.takeHeapSnapshot');
    expect([heap.includes('warm-reader'), heap.match(/Mustermann|SAMPLE01/)?.[0]]).toEqual([true, undefined]);

    await expect.poll(() => chromium.browser.targets().some(isWarmReader)).toBe(false);
    await shows(await chromium.decodeByMenu(await open('/link.html'))).toMatch(FROM_FILE);
  });

  test('a protected PDF asks for its password in the popup', async () => {
    site.shop.routes['/locked.pdf'] = fixture('password.pdf');
    site.shop.routes['/locked.html'] = '<a id="it" href="/locked.pdf">Your ticket</a>';
    const popup = await chromium.decodeByMenu(await open('/locked.html'));
    await (await popup.waitForSelector('>>> input[type=password]'))!.type(`${PASSWORD}\n`);
    await shows(popup).toContain('Teszt');
  });

  test('with a ticket for two trains, Show barcode, Save and Calendar are all in the popup', async () => {
    const popup = await chromium.decodeByMenu(await open('/fcb.pdf'));
    await shows(popup).toContain('RE 2');
    const inView = (label: string) =>
      popup
        .locator(`::-p-aria([name="${label}"][role="button"])`)
        .map((button) => button.getBoundingClientRect().bottom <= innerHeight)
        .wait();
    for (const label of ['Show barcode', 'Save', 'Calendar'])
      await expect.poll(() => inView(label)).toBe(true);
    expect(await popup.evaluate('[scrollY, innerHeight <= 600]')).toEqual([0, true]);
  });

  test('the background answers no message, and a web page cannot even send one', async () => {
    const own = await chromium.open('/options.html');
    await expect(
      own.evaluate(`chrome.runtime.sendMessage({ url: '${site.shop.origin}/secret' })`),
    ).rejects.toThrow(/Receiving end does not exist/);
    expect(await (await open('/plain.html')).evaluate('typeof chrome.runtime')).toBe('undefined');
  });
});

// In a browser of its own: while the warm reader runs, the click alone gives access to the file.
test.skipIf(!hasDesktop)(
  'a local PDF is scanned from the tab, and read whole once local files are allowed',
  async () => {
    const chromium = await startChromium();
    onTestFinished(() => chromium.stop());
    const page = await chromium.open(pathToFileURL(`${folder}/local.pdf`).href);
    await pause(1500);
    const popup = await chromium.decodeByMenu(page);
    await shows(popup).toMatch(FROM_SCREEN);
    await popup.click('>>> button::-p-text(Allow local files)');
    await shows(popup).toMatch(FROM_FILE);
  },
);
