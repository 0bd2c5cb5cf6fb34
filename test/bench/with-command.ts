// The built command, against KItinerary where that is installed.

import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { findKitinerary } from '../../scripts/find-program.ts';
import { SPECIMENS, ticketBook } from './documents.ts';
import { ms, repeat, row } from './report.ts';

const BATCH = 50;
const REPORT_PEAK =
  'data:text/javascript,process.on("exit",()=>console.error("peak",process.resourceUsage().maxRSS))';

function run(program: string, ...args: string[]): { time: number; stderr: string } {
  const start = performance.now();
  const { status, stderr } = spawnSync(program, args, {
    env: { ...process.env, QT_QPA_PLATFORM: 'offscreen' },
    maxBuffer: 1e8,
  });
  if (status !== 0) throw new Error(`${program} failed: ${String(stderr)}`);
  return { time: performance.now() - start, stderr: String(stderr) };
}

export async function benchmarkCommand(): Promise<void> {
  const folder = mkdtempSync(join(tmpdir(), 'ticket-view-bench-'));
  const file = join(folder, 'ticket.pdf');
  const kitinerary = findKitinerary();
  for (const [name, content] of Object.entries(SPECIMENS)) {
    writeFileSync(file, content);
    const batch = (size: number) =>
      repeat(3, () => run(process.execPath, 'dist/cli.js', ...Array<string>(size).fill(file)).time);
    const one = await batch(1);
    const more = ((await batch(BATCH + 1)) - one) / BATCH;
    const theirs = kitinerary ? await repeat(11, () => run(kitinerary, file).time) : undefined;
    row(
      `One more ${name} in a batch`,
      ms(more),
      theirs ? `KItinerary ${ms(theirs)}` : 'KItinerary is not installed',
      'no slower',
      theirs ? more <= theirs : undefined,
    );
    row(`${name}, the whole command`, ms(one));
  }

  const peaks: string[] = [];
  for (const pages of [10, 100, 500]) {
    writeFileSync(file, await ticketBook(pages));
    peaks.push(
      `${Math.round(Number(/peak (\d+)/.exec(run(process.execPath, '--import', REPORT_PEAK, 'dist/cli.js', file).stderr)![1]) / 1024)}`,
    );
  }
  row("The command's peak memory at 10, 100 and 500 pages", `${peaks.join(', ')} MiB`, '', 'flat');
  rmSync(folder, { recursive: true });
}
