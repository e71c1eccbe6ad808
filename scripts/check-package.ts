// `npm run test:package`, on Linux: packages the app outside the checkout, then imports, solves and exports from
// its archive. The tests' Electron runs it, since the fuses of a packaged one shut out any test.
import assert from 'node:assert/strict';
import { execSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { type AfterPackContext, build } from 'electron-builder';
import buildIfStale, { ROOT } from '../test/support/build.ts';
import { findElectron } from '../test/support/runtimes.ts';

const electron = findElectron();
assert(electron, 'Electron is not downloaded. Run "npx install-electron".');

/** What electron-builder would write into the AppImage. Building one needs tools that it downloads. */
function desktopEntryOf({ packager, outDir }: AfterPackContext): Promise<string> {
  const targets = (name: string): unknown =>
    createRequire(import.meta.url)(`app-builder-lib/out/targets/${name}`);
  const { LinuxTargetHelper } = targets('LinuxTargetHelper') as {
    LinuxTargetHelper: new (packager: unknown) => unknown;
  };
  const { default: AppImage } = targets('appimage/AppImageTarget') as {
    default: new (...args: unknown[]) => { desktopEntry: { value: Promise<string> } };
  };
  return new AppImage('', packager, new LinuxTargetHelper(packager), outDir).desktopEntry.value;
}

buildIfStale();
const output = mkdtempSync(join(tmpdir(), 'touchdown-package-'));
try {
  let packed: AfterPackContext | undefined;
  await build({
    projectDir: ROOT,
    linux: ['dir'],
    publish: 'never',
    config: {
      directories: { output },
      electronDist: dirname(electron),
      electronFuses: null,
      afterPack: (context) => void (packed = context),
    },
  });
  assert.match(await desktopEntryOf(packed!), /^Exec=AppRun %U$/m);

  const env = { ...process.env, APP_UNDER_TEST: join(packed!.appOutDir, 'resources', 'app.asar') };
  execSync('playwright test desktop/files', { cwd: ROOT, env, stdio: 'inherit' });
  console.log('The packaged app imports, solves and exports, and its desktop entry leaves the sandbox on.');
} finally {
  rmSync(output, { recursive: true, force: true });
}
