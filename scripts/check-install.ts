// `npm run test:install`: installs the package outside the checkout, from a tarball and from the last
// commit's git URL, and uses it there on the machine's own Node.
import assert from 'node:assert/strict';
import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, mkdtempSync, readdirSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { chromium } from '@playwright/test';
import { ROOT } from '../test/support/build.ts';
import { chromiumOptions } from '../test/support/runtimes.ts';
import { served, startServe } from '../test/support/server.ts';

const { npm_node_execpath: node = '', npm_execpath: npm = '', PATH = '' } = process.env;
assert(node && npm, 'Run this as "npm run test:install".');

// Or the checkout's Node 24 and settings would stand in for the user's.
process.env.PATH = PATH.split(delimiter)
  .filter((folder) => !folder.includes(join('node_modules', '.bin')))
  .join(delimiter);
delete process.env.npm_config_local_prefix;
// Installing must need no Python.
process.env.NODE_GYP_FORCE_PYTHON = join(ROOT, 'no-python');

const browserOptions = chromiumOptions();

const runNode = (cwd: string, ...args: string[]) =>
  execFileSync(node, args, { cwd, encoding: 'utf8', stdio: 'pipe' }).trim();

async function check(project: string, source: string): Promise<void> {
  mkdirSync(project);
  writeFileSync(
    join(project, 'package.json'),
    '{ "private": true, "scripts": { "node": "node --version" } }',
  );
  const ownNode = runNode(project, npm, 'run', '-s', 'node');
  runNode(project, npm, 'install', '--no-audit', '--no-fund', '--prefer-offline', source);
  assert.equal(runNode(project, npm, 'run', '-s', 'node'), ownNode, "The project's node was replaced");
  const installed = join(project, 'node_modules', 'touchdown');
  const [bin, example] = [
    join(installed, 'bin/touchdown.js'),
    join(installed, 'resources/examples/paper.json'),
  ];

  const solved = runNode(project, npm, 'exec', '--no', '--', 'touchdown', 'solve', example, '--json');
  assert.equal((JSON.parse(solved) as { cost: number }).cost, 700);

  // These need fonts, WebAssembly and libraries that are found only at run time.
  for (const file of ['plan.pdf', 'plan.png', 'plan.xlsx']) {
    runNode(project, bin, 'solve', example, '--method', 'fcfs', '--out', file);
    assert(statSync(join(project, file)).size > 1000, `${file} is all but empty`);
  }

  const program = `import { readFileSync } from 'node:fs';
    import { solve } from 'touchdown/engine';
    console.log(String((await solve(JSON.parse(readFileSync(process.argv[1])))).cost));`;
  assert.equal(runNode(project, '--input-type=module', '--eval', program, example), '700');

  const server = await startServe(join(project, 'data'), { command: [node, bin] });
  const browser = await chromium.launch(browserOptions);
  try {
    const page = await browser.newPage();
    await page.goto(server.link);
    await page.getByRole('button', { name: /paper/i }).click();
    await page.getByText('700', { exact: true }).first().waitFor();
  } finally {
    await browser.close();
    await server.stop();
  }
  await checkFirstStart(project, bin);
}

/** A mirror of our own refuses Electron, but not before the user has been told what the wait is for. */
async function checkFirstStart(project: string, bin: string): Promise<void> {
  let said = '';
  let saidBeforeRefusal = '';
  const mirror = createServer((_request, response) => {
    saidBeforeRefusal = said;
    response.writeHead(404).end();
  });
  await once(mirror.listen(0, '127.0.0.1'), 'listening');
  const { ELECTRON_OVERRIDE_DIST_PATH: _standIn, ...env } = process.env;
  const child = spawn(node, [bin], {
    env: {
      ...env,
      DISPLAY: ':9999',
      ELECTRON_MIRROR: `http://127.0.0.1:${(mirror.address() as AddressInfo).port}/`,
      electron_config_cache: join(project, 'no-electron'),
      TOUCHDOWN_DATA: join(project, 'data'),
    },
  });
  child.stderr.on('data', (text: string) => (said += text));
  await (await served(child).finally(() => mirror.close())).stop();
  assert.match(saidBeforeRefusal, /^Downloading Electron/);
  assert.match(said, /Electron could not be downloaded/);
}

const scratch = mkdtempSync(join(tmpdir(), 'touchdown-install-'));
// On Node 20, the first `serve` fetches a newer one into this, and the rest find it there.
process.env.XDG_CACHE_HOME = join(scratch, 'cache');
try {
  runNode(ROOT, npm, 'pack', '--pack-destination', scratch);
  const sources = { tarball: join(scratch, readdirSync(scratch)[0]), git: `git+${pathToFileURL(ROOT).href}` };
  for (const [kind, source] of Object.entries(sources)) {
    await check(join(scratch, kind), source);
    console.log(
      `From ${kind}, on Node ${runNode(ROOT, '--version')}: solve, export, serve and the engine work.`,
    );
  }
} finally {
  rmSync(scratch, { recursive: true, force: true, maxRetries: 10 });
}
