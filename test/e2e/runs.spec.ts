import { fog, mark, openSolved, runsReach } from './support/chart.ts';
import { button, field, openDraft, openTab, runs, setCell, solve } from './support/desk.ts';
import { expect, test } from './support/fixtures.ts';
import { wholeAirport } from '../support/scenarios.ts';

test('runs are named by what changed, can be renamed, and failed ones fold away', async ({ app, page }) => {
  await openSolved(app, fog());
  await mark(page, 'a').click();
  await button(page, 'Pin').click();
  await runsReach(page, 2);
  await expect(runs(page)).toHaveText([/^Pinned ABX101/, /^First plan/]);

  await openTab(page, 'Aircraft');
  await setCell(page, 2, 'Latest', '07:02');
  await solve(page);
  const failed = runs(page).filter({ hasText: 'Changed the window of KLR202' });
  await expect(failed).toBeVisible();
  await button(page, 'Undo').click();
  await expect(failed).toBeHidden();
  await page.getByText('Failed (1)').click();
  await expect(failed).toBeVisible();

  await button(page, 'Rename run').click();
  await expect(field(page, 'Run name')).toBeFocused();
  await page.keyboard.type('<i>For the tower');
  await page.keyboard.press('Enter');
  await expect(runs(page).first()).toContainText('<i>For the tower');
});

test('the run without fair order keeps its name on reload, and costs have their unit', async ({
  app,
  page,
}) => {
  await openDraft(app, wholeAirport());
  await solve(page);
  await button(page, 'Price of fairness').first().click();
  await runsReach(page, 2);
  await page.reload();
  await expect(runs(page)).toHaveText([/^Without fair order[\d,.]+ EUR/, /^First plan[\d,.]+ EUR/]);
  await openTab(page, 'Progress');
  await expect(page.getByRole('heading', { name: 'Cost over time (EUR)' })).toBeVisible();
});

test('the Schedule tab fits 1280 px with Operation and Route', async ({ app, page }) => {
  await page.setViewportSize({ width: 1280, height: 720 });
  await openDraft(app, wholeAirport());
  await solve(page);
  await openTab(page, 'Schedule');
  const table = page.getByRole('grid', { name: 'Schedule' });
  await expect(table.getByRole('columnheader', { name: 'Route' })).toBeVisible();
  const cut = await table.evaluate((grid) =>
    [grid, ...grid.querySelectorAll('[role="row"] > div:not(:last-child)')]
      .filter((part) => part.scrollWidth > part.clientWidth)
      .map((part) => part.textContent),
  );
  expect(cut).toEqual([]);
});
