// Runs all tests, and closes with a line that counts them.

import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync, rmSync } from 'node:fs';

const REPORT = '.output/test-report.json';

interface Report {
  numPassedTests: number;
  numFailedTests: number;
  numPendingTests: number;
}

rmSync(REPORT, { force: true });
const args = [
  'node_modules/vitest/vitest.mjs',
  'run',
  '--reporter=default',
  '--reporter=json',
  `--outputFile.json=${REPORT}`,
];
const { status } = spawnSync(process.execPath, args, { stdio: 'inherit' });
const report = existsSync(REPORT) ? (JSON.parse(readFileSync(REPORT, 'utf8')) as Report) : undefined;
const { numPassedTests: passed = 0, numFailedTests: failed = 0, numPendingTests: skipped = 0 } = report ?? {};

if (!existsSync('../shared')) console.log('../shared is missing, so the tests that read it were skipped.');
// A file that does not load, or a hook that throws, fails the run without failing a test.
console.log(
  `${passed} passed, ${status === 0 ? failed : Math.max(1, failed)} failed${skipped > 0 ? `, ${skipped} skipped` : ''}`,
);
process.exitCode = status === 0 ? 0 : 1;
