import { closedMorningBank } from '../support/impossible-days.ts';
import { plot } from './support/chart.ts';
import { button, openDraft, result } from './support/desk.ts';
import { expect, test } from './support/fixtures.ts';

const panel = (page) => page.getByRole('region', { name: 'Conflict' });
const repairs = (page) => panel(page).getByRole('list', { name: 'Repairs' });

test('the morning bank with both runways closed names the closure, and one click repairs it', async ({
  app,
  page,
}) => {
  test.slow();
  await openDraft(app, closedMorningBank());
  await button(page, 'Solve').click();
  await expect(panel(page)).toContainText(
    'The closure of 27L and 27R from 07:00 to 07:50 strands 23 flights',
    {
      timeout: 60_000,
    },
  );
  await expect(result(page)).toContainText('23 aircraft cannot land');
  await expect(plot(page).getByRole('img', { name: 'The cause, 07:00:00 to 07:50:00' })).toBeVisible();
  await expect(repairs(page).getByRole('button')).toHaveText([
    /^Reopen 27. from 07:.. to 07:50 +The plan then costs at most/,
    /^Let \d+ flights land later Windows widen by/,
    /^Leave \d+ flights out .* The rest then cost at most/,
  ]);

  // A double click is one step all the same.
  await button(repairs(page), /^Leave \d+ flights out/).dblclick();
  await expect(result(page)).toContainText(/(Proved|of) optimal/, { timeout: 60_000 });
  await expect(plot(page).getByRole('img', { name: /^The cause/ })).toHaveCount(0);
  await button(page, 'Undo').click();
  await expect(repairs(page).getByRole('button')).toHaveCount(3);
  await expect(button(page, 'Undo')).toBeDisabled();
});
