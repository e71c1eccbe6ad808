import { at, button, dayOf, field, flight, openDraft, result, solve } from './support/desk.ts';
import { dialog, expectAccessible, pickFile } from './support/files.ts';
import { expect, test } from './support/fixtures.ts';

const DAY = dayOf(
  ['07:00', '07:10', '07:20', '07:30', '07:40'].map((time, nth) => flight(`ABX${nth + 1}`, time)),
);
const NEWER = `Flight,Type,ETA,Status
ABX2,A320,07:20,
ABX3,A320,07:20,
ABX4,A320,,Cancelled
NEW9,B77W,07:50,
`;

const group = (page, name) => dialog(page).getByRole('region', { name });
const moves = (page) => page.getByRole('region', { name: 'Since the update' });

async function previewUpdate(app, list) {
  const stored = await openDraft(app, DAY);
  await solve(app.page);
  await pickFile(app.page, 'newer.csv', list);
  await button(dialog(app.page), /^Update “Test”/).click();
  return stored;
}

test('a newer list is previewed, freezes the past, says who moved, and is undone in one step', async ({
  app,
  page,
}) => {
  const stored = await previewUpdate(app, NEWER);
  await field(page, 'Time now (UTC)').fill('0705');
  await expect(dialog(page)).toContainText('Frozen until 07:05:00: 1 gone, 4 still to come.');
  await expect(group(page, 'New')).toContainText('NEW9');
  await expect(group(page, 'Moved')).toContainText('ABX2 07:10:00 → 07:20:00');
  await expect(group(page, 'Cancelled')).toContainText('ABX4');
  await expect(group(page, 'Missing')).toContainText('ABX5');
  await expectAccessible(page, 'update');
  await button(dialog(page), 'Update').click();

  await expect(moves(page).getByRole('listitem')).toHaveText([/ABX2 07:10:00 → 07:21:18/]);
  await expect(result(page)).toContainText('Proved optimal');
  expect(await stored()).toMatchObject({ frozenUntil: at('07:05') });

  await button(page, /^Undo/).click();
  await expect(moves(page)).toBeHidden();
  expect(await stored()).toEqual(DAY);
});

test('a slip is pointed out, and a cancelled update changes nothing', async ({ app, page }) => {
  const stored = await previewUpdate(app, 'Flight,ETA\nXYZ1,07:15\n');
  await expect(dialog(page).getByRole('alert')).toContainText('Line 2 is a new flight');
  await expect(button(dialog(page), /^Update/)).toBeDisabled();
  await dialog(page).getByRole('combobox', { name: 'Class if unknown' }).selectOption('M');
  await expect(dialog(page).getByRole('alert')).toContainText('the right file');

  await field(page, 'Time now (UTC)').fill('7.5');
  await expect(button(dialog(page), 'Update anyway')).toBeDisabled();
  await field(page, 'Time now (UTC)').fill('0705');
  await field(page, 'Time now (UTC)').press('Enter');
  await button(dialog(page), 'Cancel').click();
  expect(await stored()).toEqual(DAY);
});
