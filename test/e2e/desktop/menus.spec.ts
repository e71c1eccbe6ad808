import { existsSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { paperExample } from '../../support/scenarios.ts';
import { library, nameField, rename, result, runs, solvePaperExample } from '../support/basics.ts';
import { expect, desktopTest as test } from '../support/fixtures.ts';

test('the menus create, duplicate, undo, redo, solve and show the shortcuts', async ({ page, app }) => {
  await solvePaperExample(page);
  await app.menu('duplicate');
  await expect(nameField(page)).toHaveValue('The paper’s ten copy');
  await rename(page, 'Renamed');
  await app.menu('undo');
  await expect(nameField(page)).toHaveValue('The paper’s ten copy');
  await app.menu('redo');
  await expect(nameField(page)).toHaveValue('Renamed');
  await app.menu('solve');
  await expect(runs(page)).toHaveText([/700/]);

  await app.menu('new');
  await expect(nameField(page)).toHaveValue('New scenario');
  await app.menu('shortcuts');
  await expect(page.getByRole('dialog', { name: /shortcuts/i })).toBeVisible();
});

test('the menus stop a solve, switch and zoom the chart, and set a theme that outlives a restart', async ({
  page,
  app,
}) => {
  await app.menu('open');
  await app.answerDialog(resolve('test/cases/day-150-all-rules.json'));
  await expect(result(page)).toContainText('150 aircraft');
  await app.menu('solve');
  await expect(result(page)).toContainText('Best so far');
  await app.menu('stop');
  await expect(result(page)).toContainText('Stopped after');

  await app.menu('view-ladder');
  await expect(page.getByRole('radio', { name: 'Ladder' })).toBeChecked();
  for (const view of ['aircraft', 'runway']) {
    await app.menu(`view-by-${view}`);
    await expect(page.getByRole('radio', { name: `By ${view}` })).toBeChecked();
  }
  // The times alone: which callsigns have room can turn on a rounding of the zoom.
  const chart = page.getByRole('application', { name: /Gantt/ });
  const axis = async () => (await chart.textContent()).match(/\d\d:\d\d/g).join(' ');
  await app.menu('zoom-fit');
  const fitted = await axis();
  await app.menu('zoom-in');
  await expect.poll(axis).not.toBe(fitted);
  await app.menu('zoom-out');
  await expect.poll(axis).toBe(fitted);

  await app.menu('theme-dark');
  await expect(page.locator('html')).toHaveAttribute('data-theme', 'dark');
  await expect((await app.restart()).locator('html')).toHaveAttribute('data-theme', 'dark');
});

test('a native shortcut reaches the desk, and one that the desk takes itself acts once', async ({
  page,
  app,
}) => {
  test.skip(process.platform === 'darwin', 'macOS gives its menus only real keys');
  const press = (keyCode) =>
    app.electron.evaluate(({ BrowserWindow }, keyCode) => {
      const [window] = BrowserWindow.getAllWindows();
      for (const type of ['keyDown', 'keyUp'])
        window.webContents.sendInputEvent({ type, keyCode, modifiers: ['control'] });
    }, keyCode);
  await page.getByRole('button', { name: 'New', exact: true }).waitFor();
  await press('N');
  await expect(nameField(page)).toHaveValue('New scenario');
  for (const name of ['One', 'Two']) await rename(page, name);
  await press('Z');
  await expect(library(page)).toContainText('One');
  await expect(nameField(page)).toHaveValue('One');
});

test('a scenario saves to a file, and opens from it by the menu and at launch', async ({
  page,
  app,
  scratch,
}) => {
  await solvePaperExample(page);
  const { name, bytes } = await app.savedFile(() => app.menu('save-scenario-file'));
  expect(name).toMatch(/ten\.touchdown$/);
  const file = join(scratch, name);
  writeFileSync(file, JSON.stringify({ ...JSON.parse(bytes.toString()), name: 'By the menu' }));
  await app.menu('open');
  await app.answerDialog(file);
  await expect(nameField(page)).toHaveValue('By the menu');

  await app.quit();
  writeFileSync(file, JSON.stringify({ ...paperExample(), name: 'At launch' }));
  await expect(nameField(await app.start([file]))).toHaveValue('At launch');
});

test('a file that cannot be read or written is explained, and a cancelled dialog does nothing', async ({
  page,
  app,
  scratch,
}) => {
  const nowhere = join(scratch, 'no folder', 'plan.touchdown');
  await solvePaperExample(page);
  await app.menu('open');
  await app.answerDialog(null);
  await app.menu('open');
  await app.answerDialog(nowhere);
  expect((await app.answerDialog('OK')).detail).toContain('there is no such file or folder');

  await app.menu('save-scenario-file');
  await app.answerDialog(nowhere);
  await expect(page.getByText(/cannot write .*plan\.touchdown/)).toBeVisible();
  expect(existsSync(nowhere)).toBe(false);
  await expect(nameField(page)).toHaveValue('The paper’s ten');
});
