import { cpSync, existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { build, createServer } from 'vite';
import { beforeAll, describe, expect, test } from 'vitest';
import { run, scratchFolder } from '../support/command.ts';
import { serve } from '../support/server.ts';
import { documentWith, textOf, widgetSite } from '../support/widget.ts';

const site = await widgetSite();
const scratch = scratchFolder();

function succeed(cwd: string, program: string, ...args: string[]) {
  const { status, stdout, stderr } = run(program, args, { cwd });
  if (status !== 0) throw new Error(`${program} ${args.join(' ')} failed:\n${stdout}${stderr}`);
  return stdout;
}

function projectWith(name: string, source: string) {
  const project = join(scratch, name);
  mkdirSync(project);
  writeFileSync(join(project, 'package.json'), '{ "type": "module", "private": true }');
  writeFileSync(join(project, 'ticket.pdf'), site.samples['fcb.pdf']);
  succeed(project, 'npm', 'install', '--prefer-offline', '--no-audit', '--no-fund', source);
  return project;
}

function expectToDecode(project: string) {
  const script = `import { decodeFile } from 'ticket-view'; import { readFileSync } from 'node:fs';
    console.log((await decodeFile(readFileSync('ticket.pdf'))).tickets[0].legs[0].train);`;
  expect(succeed(project, 'node', '--input-type=module', '--eval', script)).toBe('ICE 1650\n');
  expect(succeed(project, join(project, 'node_modules/.bin/ticket-view'), 'ticket.pdf')).toContain(
    'Leipzig → Koblenz',
  );
}

describe('installed from its tarball', () => {
  let project: string;
  beforeAll(() => {
    // Packed from a copy, since packing builds anew and other tests are reading dist/.
    const copy = join(scratch, 'packed');
    cpSync('dist', join(copy, 'dist'), { recursive: true });
    writeFileSync(
      join(copy, 'package.json'),
      JSON.stringify({ ...JSON.parse(readFileSync('package.json', 'utf8')), scripts: {} }),
    );
    project = projectWith('from-tarball', join(copy, succeed(copy, 'npm', 'pack', '--silent').trim()));
    writeFileSync(
      join(project, 'index.html'),
      documentWith('<ticket-view src="/ticket.pdf"></ticket-view>', '/main.js').replace(
        /<link[^>]*>/,
        '<link rel="icon" href="data:,">',
      ),
    );
    writeFileSync(join(project, 'main.js'), "import 'ticket-view/element';");
  });

  test('the command and the library decode a PDF', () => expectToDecode(project));

  test('the element can be imported on a server', () => {
    expect(
      succeed(
        project,
        'node',
        '--input-type=module',
        '--eval',
        "console.log(Object.keys(await import('ticket-view/element')))",
      ),
    ).toContain('TicketView');
  });

  test('it has types and a custom-elements manifest', () => {
    writeFileSync(
      join(project, 'use.ts'),
      `import { decodeBarcode } from 'ticket-view'; import 'ticket-view/element';
      const ticket = await decodeBarcode(new Uint8Array());
      export const version: number | false = ticket.format === 'mav' && ticket.details.keyVersion;
      // @ts-expect-error only MÁV's record has this
      ticket.details.keyVersion;
      document.querySelector('ticket-view')?.addEventListener('ticket-decoded', (event) => event.detail.tickets[0]?.legs);`,
    );
    succeed(
      project,
      process.execPath,
      resolve('node_modules/typescript/bin/tsc'),
      '--noEmit',
      '--strict',
      '--module',
      'nodenext',
      '--target',
      'es2022',
      'use.ts',
    );
    const [element] = JSON.parse(
      readFileSync(join(project, 'node_modules/ticket-view/dist/custom-elements.json'), 'utf8'),
    ).modules[0].declarations;
    expect(element).toMatchObject({
      tagName: 'ticket-view',
      attributes: expect.arrayContaining([expect.objectContaining({ name: 'src' })]),
      cssParts: expect.any(Array),
    });
  });

  async function expectTicketAt(origin: string) {
    const { page, errors, requests } = await site.visit(`${origin}/index.html`);
    await expect.poll(() => textOf(page).catch(() => '')).toContain('ICE 1650');
    expect([errors, requests.filter((url) => !url.startsWith(origin))]).toEqual([[], []]);
  }

  test('a Vite app builds with it', async () => {
    await build({ root: project, configFile: false, logLevel: 'error' });
    const app = await serve({ '/ticket.pdf': site.samples['fcb.pdf'] }, { folder: join(project, 'dist') });
    await expectTicketAt(app.origin).finally(() => app.close());
  });

  test("and runs in Vite's development server", async () => {
    const server = await (
      await createServer({
        root: project,
        configFile: false,
        logLevel: 'error',
        server: { host: '127.0.0.1', port: 0 },
      })
    ).listen();
    await expectTicketAt(new URL(server.resolvedUrls!.local[0]!).origin).finally(() => server.close());
  });
});

test('installed from a git URL, the command and the library decode a PDF', () => {
  const repository = join(scratch, 'repository');
  for (const file of succeed('.', 'git', 'ls-files', '--cached', '--others', '--exclude-standard')
    .trim()
    .split('\n')) {
    if (existsSync(file)) cpSync(file, join(repository, file));
  }
  succeed(repository, 'git', 'init', '--quiet');
  succeed(repository, 'git', 'add', '.');
  succeed(
    repository,
    'git',
    '-c',
    'user.name=test',
    '-c',
    'user.email=test@example.org',
    'commit',
    '--quiet',
    '--message',
    'Copy',
  );
  expectToDecode(projectWith('from-git', `git+file://${repository}`));
}, 900_000);
