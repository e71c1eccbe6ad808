import { existsSync, readFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { chromium } from '@playwright/test';
import { ROOT } from './build.ts';

export const onPath = (name: string) =>
  (process.env.PATH ?? '')
    .split(delimiter)
    .map((folder) => join(folder, name))
    .find((path) => existsSync(path));

/** `CHROMIUM`, one on the PATH, or Playwright's own. */
export const findChromium = () =>
  [
    process.env.CHROMIUM,
    ...['chromium', 'chromium-browser', 'google-chrome'].map(onPath),
    chromium.executablePath(),
  ].find((path) => path && existsSync(path));

export const chromiumOptions = () => ({
  executablePath: findChromium(),
  args: ['--disable-background-networking', '--disable-component-update', '--disable-sync', '--disable-quic'],
});

/** Not by loading the `electron` package, which would start a download. */
export function findElectron() {
  const home = join(ROOT, 'node_modules', 'electron');
  const pathFile = join(home, 'path.txt');
  const name = existsSync(pathFile) ? readFileSync(pathFile, 'utf8') : 'electron';
  const path = join(process.env.ELECTRON_OVERRIDE_DIST_PATH ?? join(home, 'dist'), name);
  return existsSync(path) ? path : undefined;
}

/** The built app on a library of its own, with its system dialogs scripted. */
export const electronCommand = (dataFolder: string, files: string[] = []) => ({
  executablePath: findElectron(),
  args: [
    ...(process.getuid?.() === 0 ? ['--no-sandbox'] : []),
    '-r',
    join(import.meta.dirname, 'dialogs.cjs'),
    process.env.APP_UNDER_TEST ?? ROOT,
    ...files,
  ],
  env: { ...process.env, TOUCHDOWN_DATA: dataFolder },
});

export const hasDisplay = () =>
  process.platform !== 'linux' || Boolean(process.env.DISPLAY || process.env.WAYLAND_DISPLAY);

/** A test that cannot run fails where everything must run, and elsewhere is skipped with its reason. */
export function cannotRun(reason: string, skip: (reason: string) => void) {
  if (process.env.TOUCHDOWN_NO_SKIPS) throw new Error(`This test cannot run: ${reason}`);
  console.warn(`Skipped: ${reason}`);
  skip(reason);
}
