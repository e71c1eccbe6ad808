import {
  button,
  cell,
  column,
  dayOf,
  field,
  flight,
  openDraft,
  openFromLibrary,
  result,
  runs,
  saved,
  setCell,
  solve,
  type,
} from './support/desk.ts';
import { expect, test } from './support/fixtures.ts';

const listed = (page) =>
  page.getByRole('toolbar', { name: 'Scenarios' }).getByRole('button', { name: /aircraft ·/ });

async function act(page, name, action) {
  await button(page, `Actions for ${name}`).click();
  await page.getByRole('menuitem', { name: action }).click();
}

test('scenarios are created, renamed, duplicated, searched, deleted and restored', async ({ app, page }) => {
  await button(page, 'New').click();
  await setCell(page, 1, 'Callsign', 'UNFINISHED');
  await act(page, 'New scenario', 'Rename');
  await expect(field(page, 'Scenario name')).toBeFocused();
  await type(page, 'Fog, <27R>{Enter}');
  await expect(page).toHaveTitle('Fog, <27R> – Touchdown');

  await act(page, 'Fog, <27R>', 'Duplicate');
  await expect(field(page, 'Scenario name')).toHaveValue('Fog, <27R> copy');
  await setCell(page, 1, 'Callsign', 'CHANGED');
  await openFromLibrary(page, 'Fog, <27R>');
  await expect(column(page, 'Callsign')).toHaveText(['UNFINISHED']);

  const search = page.getByRole('searchbox', { name: 'Search scenarios' });
  await search.fill('COPY fog');
  await expect(listed(page)).toHaveText([/copy/]);
  await search.clear();

  await act(page, 'Fog, <27R>', 'Delete');
  await expect(listed(page)).toHaveText([/copy/]);
  await app.restart();
  await expect(column(page, 'Callsign')).toHaveText(['CHANGED']);
  await page.getByText('Deleted (1)').click();
  await button(page, 'Restore Fog, <27R>').click();
  await expect(column(page, 'Callsign')).toHaveText(['UNFINISHED']);
  await expect(listed(page)).toHaveCount(2);
});

test('each run is kept with the scenario as it then stood', async ({ app, page }) => {
  await openDraft(app, dayOf([flight('ONE', '7:00'), flight('TWO', '7:00')]));
  await solve(page);
  await setCell(page, 2, 'Target', '7:20');
  await solve(page);
  await saved(page);
  await app.restart();
  await expect(runs(page)).toHaveText([/^Moved the target of TWO0Run 2/, /^First plan78Run 1/]);
  await expect(result(page)).toContainText('Cost 0');

  await runs(page).last().click();
  await expect(result(page)).toContainText('Out of dateCost was 78');
  await button(page, 'Go back to it').click();
  await expect(cell(page, 2, 'Target')).toHaveText('07:00:00');
  await expect(result(page)).toContainText('Proved optimalCost 78');
});

test('the last run can be gone back to once Undo no longer leads there', async ({ app, page }) => {
  await openDraft(app, dayOf([flight('ONE', '7:00'), flight('TWO', '7:00')]));
  await solve(page);
  await setCell(page, 2, 'Target', '7:20');
  await saved(page);
  await page.reload();
  await button(page, 'Go back to it').click();
  await expect(result(page)).toContainText('Proved optimalCost 78');
});
