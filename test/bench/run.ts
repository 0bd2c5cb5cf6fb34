// npm run bench. docs/performance.md has the method.

import { cpus } from 'node:os';
import { benchmarkClick } from './from-click.ts';
import { benchmarkChromium } from './in-chromium.ts';
import { benchmarkCommand } from './with-command.ts';

console.log(`${cpus().length} × ${cpus()[0]?.model}, Node ${process.version}\n`);
console.log('| Work | ticket-view | Against | Target |\n| --- | --- | --- | --- |');
await benchmarkChromium();
await benchmarkCommand();
await benchmarkClick();
