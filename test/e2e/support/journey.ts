import { expect } from '@playwright/test';
import {
  button,
  cell,
  landing,
  openTab,
  result,
  runs,
  saved,
  setCell,
  setField,
  solve,
  type,
} from './desk.ts';
import { exportFile } from './files.ts';

/** The main job, the same in both runtimes. */
export async function mainJourney({ page, app }) {
  await button(page, 'New').click();
  await setField(page, 'Scenario name', 'Two at once');
  await cell(page, 1, 'Callsign').click();
  await type(page, 'HEAVY1{Tab}B77W{Tab}{Tab}7:05{Tab}7:05{Tab}7:30{Tab}30{Tab}90{Enter}');
  await type(page, 'MEDIUM2{Tab}A320{Tab}{Tab}7:05{Tab}7:05{Tab}7:30{Tab}30{Tab}90{Enter}');
  await openTab(page, 'Separation');
  const [HEAVY, MEDIUM] = [2, 3];
  await setCell(page, HEAVY, MEDIUM, '150');
  await setCell(page, MEDIUM, HEAVY, '80');
  await solve(page);

  // One of them must wait, at 90 a minute: the Medium for 150 s, or the Heavy for only 80.
  async function expectPlan() {
    await expect(result(page)).toContainText('Cost 120');
    await expect(landing(page, /^MEDIUM2, lands at 07:05:00 on runway 27/)).toBeVisible();
    await expect(landing(page, /^HEAVY1, lands at 07:06:20 on runway 27, lose 1:20/)).toBeVisible();
  }
  await expectPlan();
  await saved(page);

  page = await app.restart();
  await expect(runs(page)).toHaveText([/^First plan120Run 1/]);
  await runs(page).click();
  await expectPlan();

  const { name, bytes } = await exportFile(app, 'Schedule', 'CSV');
  expect(name).toMatch(/^Two at once.*\.csv$/);
  expect(bytes.toString()).toMatch(/MEDIUM2.*07:05:00.*\r?\n.*HEAVY1.*07:06:20/);
}
