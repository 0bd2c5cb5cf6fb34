// The extension, from the choice in the context menu to the ticket in the popup. Each popup starts cold.

import { setTimeout as pause } from 'node:timers/promises';
import { hasDesktop } from '../support/desktop.ts';
import { screenPoint, startChromium, textOf } from '../support/extension.ts';
import { serve } from '../support/server.ts';
import { SPECIMENS, VECTORS } from './documents.ts';
import { ms, repeat, row } from './report.ts';

export async function benchmarkClick(): Promise<void> {
  if (!hasDesktop)
    return console.log('Xvfb, openbox or xdotool is missing, so the time from a click is not measured.');
  const [name, pdf] = Object.entries({ ...SPECIMENS, ...VECTORS })[0]!;
  const server = await serve({ '/ticket.pdf': pdf });
  const chromium = await startChromium();
  const time = await repeat(5, async () => {
    const page = await chromium.open(`${server.origin}/ticket.pdf`);
    await pause(2000);
    await chromium.desktop.chooseFromMenu(...(await screenPoint(page)));
    const start = performance.now();
    chromium.desktop.press('--delay', '0', 'd');
    const popup = await chromium.popup();
    while (!(await textOf(popup)).includes('Show barcode')) await pause(25);
    return performance.now() - start;
  });
  row(`${name}, cold, from the click to the popup's ticket`, ms(time));
  await chromium.stop();
  server.close();
}
