// Installs the browsers and tools that the tests drive, where they are missing.

import { execFileSync } from 'node:child_process';
import { findChromium, findFirefox, findKitinerary, findProgram } from './find-program.ts';

/** By Debian's names. */
const TOOLS = {
  chromium: findChromium(),
  'firefox-esr': findFirefox(),
  xvfb: findProgram('Xvfb'),
  xdotool: findProgram('xdotool'),
  openbox: findProgram('openbox'),
  'fonts-dejavu-core': findProgram('/usr/share/fonts/truetype/dejavu/DejaVuSans.ttf'),
  'libkpimitinerary-bin': findKitinerary(),
  git: findProgram('git'),
};

function succeeds([program = '', ...args]: string[]): boolean {
  try {
    execFileSync(program, args, { stdio: 'inherit' });
    return true;
  } catch {
    return false;
  }
}

const missing = Object.entries(TOOLS).flatMap(([name, path]) => (path ? [] : [name]));
if (missing.length > 0 && findProgram('apt-get')) {
  const apt = [
    ...(process.getuid?.() === 0 ? [] : ['sudo']),
    'env',
    'DEBIAN_FRONTEND=noninteractive',
    'apt-get',
    '-qq',
  ];
  const install = (...names: string[]): boolean =>
    succeeds([...apt, 'install', '-y', '--no-install-recommends', ...names]);
  succeeds([...apt, 'update']);
  // Not every distribution has every package, and one that is missing must not keep out the others.
  if (!install(...missing)) for (const name of missing) install(name);
}
if (!findChromium())
  succeeds([process.execPath, 'node_modules/playwright-core/cli.js', 'install', 'chromium']);
