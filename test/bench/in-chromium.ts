// The built library and element in headless Chromium.

import { readFileSync } from 'node:fs';
import { chromium } from 'playwright-core';
import { findChromium } from '../../scripts/find-program.ts';
import { serve } from '../support/server.ts';
import { proseBook, SPECIMENS, ticketBook, VECTORS } from './documents.ts';
import { median, ms, repeat, row } from './report.ts';

const WARM_UPS = 10;
const RUNS = 11;
const LIBRARIES = {
  '/baseline.js': 'test/bench/baseline.js',
  '/pdfjs/pdf.mjs': 'node_modules/pdfjs-dist/legacy/build/pdf.mjs',
  '/pdfjs/pdf.worker.mjs': 'node_modules/pdfjs-dist/legacy/build/pdf.worker.mjs',
  '/zxing/reader/index.js': 'node_modules/zxing-wasm/dist/es/reader/index.js',
  '/zxing/share.js': 'node_modules/zxing-wasm/dist/es/share.js',
  '/zxing/zxing_reader.wasm': 'node_modules/zxing-wasm/dist/reader/zxing_reader.wasm',
};

const PAGE = `<!doctype html><script type="module" src="/ticket-view.js"></script><ticket-view></ticket-view><script>
  async function time(who, path) {
    const bytes = new Uint8Array(await (await fetch(path)).arrayBuffer());
    const { decodeFile, baseline } = await import(who === 'ours' ? '/index.js' : '/baseline.js');
    const start = performance.now();
    const found = who === 'ours' ? (await decodeFile(bytes)).tickets.length : await baseline(bytes);
    if (found === 0 && !path.includes('prose')) throw new Error(who + ' found nothing in ' + path);
    return performance.now() - start;
  }
  function show(path) {
    const start = performance.now();
    document.querySelector('ticket-view').src = path;
    return new Promise((resolve) => addEventListener('ticket-decoded', () => resolve(performance.now() - start), { once: true }));
  }
</script>`;

interface TraceEvent {
  name: string;
  pid: number;
  tid: number;
  dur?: number;
  args?: { name?: string };
}

export async function benchmarkChromium(): Promise<void> {
  const documents = {
    ...SPECIMENS,
    ...VECTORS,
    '10.pdf': await ticketBook(10),
    '100.pdf': await ticketBook(100),
    'prose.pdf': proseBook(50),
  };
  const routes = [
    ...Object.entries(LIBRARIES).map(([path, file]) => [path, readFileSync(file)]),
    ...Object.entries(documents).map(([name, file]) => [`/${name}`, file]),
  ];
  const server = await serve({ '/index.html': PAGE, ...Object.fromEntries(routes) }, { folder: 'dist' });
  const browser = await chromium.launch({ executablePath: findChromium() });
  const open = async () => {
    for (const context of browser.contexts()) await context.close();
    const page = await browser.newPage();
    await page.goto(`${server.origin}/index.html`);
    // A browser that has just started a tab is still busy with it.
    await page.waitForTimeout(1000);
    return page;
  };

  const page = await open();
  const time = (who: string, name: string) => page.evaluate<number>(`time('${who}', '/${name}')`);
  for (const [files, target] of [
    [SPECIMENS, 8],
    [VECTORS, 3],
  ] as const) {
    for (const name of Object.keys(files)) {
      const warm = async (who: string) => {
        await repeat(WARM_UPS, () => time(who, name));
        return repeat(RUNS, () => time(who, name));
      };
      const [ours, baseline] = [await warm('ours'), await warm('baseline')];
      row(
        `${name}, warm`,
        ms(ours),
        `baseline ${ms(baseline)}: ${(baseline / ours).toFixed(1)}×`,
        `${target}×`,
        baseline / ours >= target,
      );
    }
  }
  const books: [number[], number[]] = [[], []];
  for (let run = 0; run < 7; run++)
    for (const [index, name] of ['10.pdf', '100.pdf'].entries()) books[index]!.push(await time('ours', name));
  const [ten, hundred] = books.map(median) as [number, number];
  row(
    '100 pages, a ticket on each',
    ms(hundred),
    `10 pages ${ms(ten)}: ${(hundred / ten).toFixed(1)}×`,
    'at most 11×',
    hundred / ten <= 11,
  );
  row('A page of prose', ms((await repeat(5, () => time('ours', 'prose.pdf'))) / 50));

  const name = Object.keys(documents)[0];
  row(
    `${name} in the element, cold`,
    ms(await repeat(5, async () => (await open()).evaluate<number>(`show('/${name}')`))),
  );
  const longest = await repeat(5, async () => {
    const fresh = await open();
    await browser.startTracing(fresh, { categories: ['disabled-by-default-devtools.timeline'] });
    await fresh.evaluate(`show('/${name}').then(() => new Promise((resolve) => setTimeout(resolve, 200)))`);
    const events: TraceEvent[] = JSON.parse(String(await browser.stopTracing())).traceEvents;
    const threads = events.filter((event) => event.args?.name === 'CrRendererMain');
    const tasks = events.filter(
      (event) =>
        event.name === 'RunTask' && threads.some(({ pid, tid }) => pid === event.pid && tid === event.tid),
    );
    return Math.max(...tasks.map((task) => task.dur ?? 0)) / 1000;
  });
  row("Longest task on the page's main thread, cold", ms(longest), '', '50 ms', longest <= 50);
  await browser.close();
  server.close();
}
