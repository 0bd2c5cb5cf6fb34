// The element's first file, against what a page would do without it.

import { SPECIMENS, VECTORS } from './documents.ts';
import { median, ms, ratioRow, row } from './report.ts';
import { openSite, type Site } from './site.ts';

const ROUNDS = 15;
const [name, pdf] = Object.entries({ ...SPECIMENS, ...VECTORS })[0]!;

interface TraceEvent {
  name: string;
  pid: number;
  tid: number;
  dur?: number;
  /** Processor time. */
  tdur?: number;
  args?: { name?: string };
}

const SHOW = `stopwatch.element('/${name}')`;

export async function benchmarkCold(): Promise<void> {
  const site = await openSite({ [name]: pdf });
  await compare('', (script) => site.runAlone(script));
  await compare(', under a debugger', async (script) => (await site.open()).evaluate(script));
  await site.close();
}

async function compare(suffix: string, run: <T>(script: string) => Promise<T>): Promise<void> {
  const without = (way: string) => run<number>(`stopwatch.without('${way}', '/${name}')`);
  const rounds: Record<'baseline' | 'floor' | 'first' | 'finished', number>[] = [];
  // The ways take turns, so that a busy moment falls on all of them.
  while (rounds.length < ROUNDS) {
    const [baseline, floor] = [await without('baseline'), await without('floor')];
    rounds.push({ baseline, floor, ...(await run<{ first: number; finished: number }>(SHOW)) });
  }
  const time = (way: keyof (typeof rounds)[0]) => median(rounds.map((round) => round[way]));
  ratioRow(`${name} in the element, cold${suffix}`, time('finished'), time('baseline'), 1.6);
  ratioRow(`Its first ticket on screen${suffix}`, time('first'), time('baseline'), 2);
  const ratio = (time('baseline') / time('floor')).toFixed(1);
  row(`The floor${suffix}`, '', `${ms(time('floor'))}: ${ratio}×`);
}

export async function benchmarkLongestTask(): Promise<void> {
  const site = await openSite({ [name]: pdf });
  const runs: TraceEvent[][] = [];
  while (runs.length < 5) runs.push(await mainThreadTasks(site));
  await site.close();
  const longestBy = (clock: 'dur' | 'tdur') =>
    median(runs.map((tasks) => Math.max(...tasks.map((task) => task[clock] ?? 0)) / 1000));
  const longest = longestBy('dur');
  row(
    "Longest task on the page's main thread, cold",
    `${ms(longest)}, processor ${ms(longestBy('tdur'))}`,
    '',
    '50 ms',
    longest <= 50,
  );
}

async function mainThreadTasks(site: Site): Promise<TraceEvent[]> {
  const page = await site.open();
  await site.browser.startTracing(page, { categories: ['disabled-by-default-devtools.timeline'] });
  await page.evaluate(SHOW);
  await page.waitForTimeout(200);
  const events: TraceEvent[] = JSON.parse(String(await site.browser.stopTracing())).traceEvents;
  const threads = events.filter((event) => event.args?.name === 'CrRendererMain');
  return events.filter(
    (event) =>
      event.name === 'RunTask' && threads.some(({ pid, tid }) => pid === event.pid && tid === event.tid),
  );
}
