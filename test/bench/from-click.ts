// The extension, from the choice in the context menu to the ticket in the popup.

import { setTimeout as pause } from 'node:timers/promises';
import { hasDesktop } from '../support/desktop.ts';
import { type Chromium, screenPoint, startChromium } from '../support/extension.ts';
import { serve } from '../support/server.ts';
import { SPECIMENS, VECTORS } from './documents.ts';
import { median, ms, row } from './report.ts';

const RUNS = 5;

export async function benchmarkClick(): Promise<void> {
  if (!hasDesktop)
    return console.log('Xvfb, openbox or xdotool is missing, so the time from a click is not measured.');
  const [name, pdf] = Object.entries({ ...SPECIMENS, ...VECTORS })[0]!;
  const server = await serve({ '/ticket.pdf': pdf });
  // Chromium first slides the button of an extension that is not pinned into the toolbar.
  for (const isPinned of [true, false]) {
    const [first, second]: number[][] = [[], []];
    for (let run = 0; run < RUNS; run++) {
      const chromium = await startChromium();
      if (isPinned) await chromium.pin();
      for (const times of [first!, second!])
        times.push(await timeClick(chromium, `${server.origin}/ticket.pdf`));
      await chromium.stop();
    }
    const [cold, warm] = [median(first!), median(second!)];
    const work = `${name}, a second right-click, ${isPinned ? 'pinned' : 'not pinned'}`;
    row(work, ms(warm), `the first ${ms(cold)}: ${(cold / warm).toFixed(1)}×`, '3×', cold / warm >= 3);
  }
  server.close();
}

async function timeClick(chromium: Chromium, url: string): Promise<number> {
  const page = await chromium.open(url);
  await pause(2500);
  await chromium.desktop.chooseFromMenu(...(await screenPoint(page)));
  chromium.desktop.press('--delay', '0', 'd');
  const start = Date.now();
  // Looking at the popup while it works would slow it, so it is asked afterwards.
  await pause(3000);
  const shown = await (
    await chromium.popup()
  ).waitForFunction(
    "performance.getEntriesByName('ticket-shown').map(({ startTime }) => performance.timeOrigin + startTime)[0]",
  );
  return ((await shown.jsonValue()) as number) - start;
}
