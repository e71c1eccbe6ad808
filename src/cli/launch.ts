import { type ChildProcess, spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join, resolve } from 'node:path';
import { ownFile } from '../planner/own-files.ts';
import { tell } from './terminal.ts';

const MOST_DOWNLOAD_MS = 10 * 60_000;
const START_MS = 10_000;
const MISSING_LIBRARY = 127;

/** Starts the desktop app. Where it cannot run, says so in a line and serves the same desk. */
export async function launchDesktop(file?: string): Promise<void> {
  const obstacle = await runElectron(file);
  if (!obstacle) return;
  tell(`${obstacle}, so the same desk is served to your browser${file ? `: drop ${file} on it` : ''}.`);
  await run(process.execPath, [ownFile('bin/touchdown.js'), 'serve'], process.env);
}

/** Returns what kept the window from opening, if anything did. */
async function runElectron(file?: string): Promise<string | undefined> {
  const { ELECTRON_RUN_AS_NODE: _setByEditors, ...env } = process.env;
  if (process.platform === 'linux' && !env.DISPLAY && !env.WAYLAND_DISPLAY)
    return 'There is no display for a window';
  const electron = findElectron();
  if (!electron) return 'Electron could not be downloaded';

  // Chromium refuses to start its sandbox as root.
  const switches = process.getuid?.() === 0 ? ['--no-sandbox'] : [];
  const startedAt = Date.now();
  const { exitCode, signalCode, killed } = await run(
    electron,
    [...switches, ownFile(), ...(file ? [resolve(file)] : [])],
    env,
  );
  // It aborts at once where it cannot reach the display or set up its sandbox.
  const aborted = signalCode !== null && !killed && Date.now() - startedAt < START_MS;
  return aborted || exitCode === MISSING_LIBRARY ? 'Electron could not start here' : undefined;
}

/** Loading the `electron` package downloads the runtime if it must. In a process of its own, a failure is quiet. */
function findElectron(): string | undefined {
  try {
    const locator = createRequire(import.meta.url).resolve('electron');
    if (!process.env.ELECTRON_OVERRIDE_DIST_PATH && !existsSync(join(dirname(locator), 'dist')))
      tell('Downloading Electron, for the window. This happens once, and may take a few minutes...');
    const { status, stdout } = spawnSync(process.execPath, ['-p', 'require(process.argv[1])', locator], {
      encoding: 'utf8',
      timeout: MOST_DOWNLOAD_MS,
    });
    const path = stdout.trim().split('\n').at(-1) ?? '';
    return status === 0 && existsSync(path) ? path : undefined;
  } catch {
    return undefined;
  }
}

/** Runs a program as if it were this one: with our terminal, our signals and our exit code. */
async function run(command: string, args: string[], env: NodeJS.ProcessEnv): Promise<ChildProcess> {
  const child = spawn(command, args, { stdio: 'inherit', env });
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP'] as const) process.on(signal, () => child.kill(signal));
  await once(child, 'exit');
  process.exitCode = child.exitCode ?? 1;
  return child;
}
