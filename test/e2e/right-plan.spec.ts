import { readdirSync } from 'node:fs';
import {
  button,
  cell,
  dayOf,
  flight,
  landing,
  notices,
  openDraft,
  result,
  runs,
  saved,
  setCell,
  solve,
  type,
} from './support/desk.ts';
import { exportFile } from './support/files.ts';
import { expect, test } from './support/fixtures.ts';

const MORNING = dayOf([flight('AAA1', '07:00'), flight('BBB2', '07:05'), flight('CCC3', '08:00')]);

test('a flight whose target is changed after a reload lands at its new target', async ({ page, app }) => {
  await openDraft(app, dayOf([]));
  await setCell(page, 1, 'Callsign', 'BAW1{Tab}A320{Tab}{Tab}{Tab}7.02');
  await expect(cell(page, 1, 'Target')).toHaveAttribute('aria-invalid');
  await expect(button(page, '1 entry to fix')).toBeVisible();
  await setCell(page, 1, 'Target', '0702');
  await saved(page);
  await page.reload();
  await setCell(page, 1, 'Target', '0745');
  await solve(page);
  await expect(landing(page, /BAW1.*07:45:00/)).toBeVisible();
});

test('a pin that was undone stays gone after a reload, and its run is exported as out of date', async ({
  page,
  app,
}) => {
  await openDraft(app, MORNING);
  await solve(page);
  await setCell(page, 1, 'Pin time', '0705');
  await solve(page);
  await expect(result(page)).toContainText('2 flights moved');
  await button(page, /^Undo/).click();
  await saved(page);
  await page.reload();
  await expect(result(page)).toContainText('Proved optimal');
  await expect(landing(page, /AAA1.*07:00:00/)).toBeVisible();
  expect(String((await exportFile(app, 'Schedule', 'CSV')).bytes)).not.toContain('Out of date');

  await runs(page).first().click();
  await expect(result(page)).toContainText('Out of date');
  expect(String((await exportFile(app, 'Schedule', 'CSV')).bytes)).toContain('Out of date');
});

test('moves are counted from the last plan, across a solve that found none', async ({ page, app }) => {
  await openDraft(app, MORNING);
  await solve(page);
  await expect(result(page)).not.toContainText('moved');
  await setCell(page, 1, 'Pin time', '0600');
  await solve(page);
  await expect(result(page)).toContainText('Proved impossible');
  await setCell(page, 1, 'Pin time', '0700');
  await solve(page);
  await expect(result(page)).toContainText('No flight moved');
});

test('Solve says why it does nothing while disconnected', async ({ page, app }) => {
  await openDraft(app, MORNING);
  await app.server.stop('SIGKILL');
  await expect(page.getByText('Disconnected.', { exact: true })).toBeVisible();
  await button(page, 'Solve').click();
  await expect(notices(page)).toContainText('Nothing was solved');
});

test('typing that Escape took back does not return after a reload', async ({ page, app, dataFolder }) => {
  const isKept = () => readdirSync(dataFolder).some((name) => name.startsWith('typing-'));
  await openDraft(app, MORNING);
  await cell(page, 1, 'Callsign').click();
  await type(page, 'OOPS');
  await expect.poll(isKept).toBe(true);
  await type(page, '{Escape}');
  await expect.poll(isKept).toBe(false);
  await page.reload();
  await expect(cell(page, 1, 'Callsign')).toHaveText('AAA1');
});
