import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import Sqlite from 'better-sqlite3';
import { isLockedForOthers } from '../../support/lock.ts';
import { startServe } from '../../support/server.ts';
import { createNamed, library, nameField, rename, result, solvePaperExample } from '../support/basics.ts';
import { cell, type } from '../support/desk.ts';
import { electronCommand } from '../../support/runtimes.ts';
import { expect, desktopTest as test } from '../support/fixtures.ts';

test('quitting saves even a field that is still being typed in', async ({ page, app }) => {
  await createNamed(page, 'Before');
  await nameField(page).fill('Still typing');
  await expect(nameField(await app.restart())).toHaveValue('Still typing');
});

test('a cell that is open when the app is killed comes back, and says so', async ({
  page,
  app,
  dataFolder,
}) => {
  await createNamed(page, 'Killed');
  await cell(page, 1, 'Callsign').click();
  await type(page, 'BAW123');
  const kept = () =>
    readdirSync(dataFolder)
      .filter((name) => /^typing-.*json$/.test(name))
      .map((name) => readFileSync(join(dataFolder, name), 'utf8'))
      .join();
  await expect.poll(kept).toContain('BAW123');
  await app.dispose();

  page = await app.start();
  await expect(cell(page, 1, 'Callsign')).toHaveText('BAW123');
  await page.getByRole('button', { name: 'Take it out' }).click();
  await expect(cell(page, 1, 'Callsign')).toHaveText('');
});

test('a window with edits that cannot be saved asks before it closes', async ({ page, app }) => {
  await createNamed(page, 'Shared');
  const [other] = await Promise.all([app.electron.waitForEvent('window'), app.menu('new-window')]);
  await expect(nameField(other)).toHaveValue('Shared');
  await nameField(other).fill('Half typed');
  await rename(page, 'First to save');
  await expect(other.getByText('Another window changed this scenario.')).toBeVisible();

  const quit = () => app.electron.evaluate(({ app }) => app.quit());
  await quit();
  expect((await app.answerDialog('Keep Open')).message).toBe('Your latest edits are not saved.');
  await expect(nameField(other)).toHaveValue('Half typed');

  await quit();
  await app.answerDialog('Close and Lose Them');
  expect(await app.exited()).toBe(0);
  await expect(nameField(await app.start())).toHaveValue('First to save');
});

test('a window that crashes says so, and reopens on the saved work', async ({ page, app }) => {
  await createNamed(page, 'Survivor');
  await app.electron.evaluate(({ BrowserWindow }) => {
    process.kill(BrowserWindow.getAllWindows()[0].webContents.getOSProcessId(), 'SIGKILL');
  });
  expect((await app.answerDialog('Reopen')).message).toBe('This window stopped unexpectedly.');
  // Playwright never looks at a crashed page again.
  const title = () =>
    app.electron.evaluate(({ BrowserWindow }) =>
      BrowserWindow.getAllWindows()[0].webContents.executeJavaScript('document.title'),
    );
  await expect.poll(title).toBe('Survivor – Touchdown');
  await app.quit();
});

test('a second copy says so, and hands its file to the first', async ({ page, dataFolder, scratch }) => {
  await createNamed(page, 'Mine');
  const file = join(scratch, 'handed over.touchdown');
  writeFileSync(file, readFileSync('resources/examples/morning-bank.json'));
  const { executablePath, args, env } = electronCommand(dataFolder, [file]);
  const second = spawn(executablePath, args, { env });
  const [said, [code]] = await Promise.all([text(second.stderr), once(second, 'exit')]);

  expect([code, said]).toEqual([0, expect.stringContaining('Touchdown is already running.')]);
  await expect(nameField(page)).toHaveValue('Morning bank');
  await expect(library(page)).toContainText('Mine');
});

test('a damaged library is kept, and a backup from the menu brings the work back', async ({
  page,
  app,
  dataFolder,
  scratch,
}) => {
  const backup = join(scratch, 'backup.sqlite');
  await solvePaperExample(page);
  await app.menu('back-up');
  await app.answerDialog(backup);
  expect((await app.answerDialog('OK')).message).toBe('The library is backed up.');
  await app.quit();

  const file = join(dataFolder, 'library.sqlite');
  const damaged = readFileSync(file).fill(255, 4096, 8192);
  writeFileSync(file, damaged);
  await app.launch();
  expect((await app.answerDialog('Start a New Library')).detail).toMatch(/library\.sqlite" is damaged/);
  page = await app.firstPage();
  const aside = join(
    dataFolder,
    readdirSync(dataFolder).find((name) => name.endsWith('.damaged')),
  );
  expect(readFileSync(aside).equals(damaged)).toBe(true);

  await app.menu('restore');
  await app.answerDialog(aside);
  expect((await app.answerDialog('OK')).message).toBe('The backup was not restored.');
  await app.menu('restore');
  await app.answerDialog(backup);
  expect((await app.answerDialog('OK')).message).toMatch(/^Restored 1 scenario and 1 run/);
  await library(page).getByText('The paper’s ten').click();
  await expect(result(page)).toContainText('Cost 700');
});

test('the open library, chosen in a dialog, is refused and stays locked', async ({
  page,
  app,
  dataFolder,
}) => {
  await createNamed(page, 'Mine');
  const file = join(dataFolder, 'library.sqlite');
  for (const item of ['restore', 'open', 'back-up']) {
    await app.menu(item);
    await app.answerDialog(file);
    expect((await app.answerDialog('OK')).detail, item).toContain('the library that Touchdown has open');
  }
  await app.menu('save-scenario-file');
  await app.answerDialog(file);
  await expect(page.getByText(/the library that Touchdown has open/)).toBeVisible();
  expect(isLockedForOthers(file)).toBe(true);
  await expect(nameField(await app.restart())).toHaveValue('Mine');
});

test('the open library, read by the page itself, still keeps a second copy out', async ({
  page,
  app,
  dataFolder,
}) => {
  await createNamed(page, 'Before');
  await page.getByRole('button', { name: 'Backup' }).click();
  const [picker] = await Promise.all([
    page.waitForEvent('filechooser'),
    page.getByRole('menuitem', { name: /restore/i }).click(),
  ]);
  await picker.setFiles(join(dataFolder, 'library.sqlite'));
  await expect(page.getByText(/already holds everything|is not a Touchdown library/)).toBeVisible();
  await expect(startServe(dataFolder).then((server) => server.stop())).rejects.toThrow(
    /open in another copy/,
  );
  await rename(page, 'After');
  await expect(nameField(await app.restart())).toHaveValue('After');
});

test('a library that is in use, or from a newer version, is explained and left alone', async ({
  stoppedApp: app,
  dataFolder,
}) => {
  const server = await startServe(dataFolder);
  try {
    await app.launch();
    expect((await app.answerDialog('Try Again')).detail).toMatch(/open in another copy of Touchdown/);
    await app.dialogShown();
  } finally {
    await server.stop();
  }
  const file = join(dataFolder, 'library.sqlite');
  new Sqlite(file).exec('PRAGMA user_version = 999').close();
  const before = readFileSync(file);

  await app.answerDialog('Try Again');
  expect((await app.answerDialog('Quit')).detail).toMatch(/written by a newer version/);
  expect(await app.exited()).toBe(1);
  expect(readFileSync(file).equals(before)).toBe(true);
});

test('a data folder that cannot be written is explained', async ({ stoppedApp: app, dataFolder }) => {
  writeFileSync(dataFolder, 'a file, where the folder should be');
  await app.launch();
  expect((await app.answerDialog('Quit')).detail).toMatch(/its folder is read-only or out of reach/);
  expect(await app.exited()).toBe(1);
});
