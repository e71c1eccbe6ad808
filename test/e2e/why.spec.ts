import {
  drag,
  expectLanding,
  fog,
  inspector,
  mark,
  openSolved,
  plot,
  runsReach,
  xOf,
} from './support/chart.ts';
import { at, button, openDraft, result } from './support/desk.ts';
import { expect, test } from './support/fixtures.ts';

const conflict = (page) => page.getByRole('region', { name: 'Conflict' });

test('the inspector gives any landing’s time to lose or gain, its cost, and what holds it', async ({
  app,
  page,
}) => {
  await openSolved(app, fog());
  const explained = {
    c: /Lose 3:00Cost180.*Runway 27L is closed from 07:10:00 to 07:15:00\./,
    f: /Gain 0:30Cost30.*Its window closes at 07:17:30\./,
    d: /On targetCost0/,
    b: /Lose 1:30Cost90.*Must stay 150 s behind ABX101\./,
  };
  for (const [id, words] of Object.entries(explained)) {
    await mark(page, id).click();
    await expect(inspector(page)).toContainText(words);
  }
  await page
    .getByRole('list', { name: 'Held by' })
    .getByRole('button', { name: /ABX101/ })
    .press('Enter');
  await expect(inspector(page).getByRole('heading', { name: 'ABX101' })).toBeVisible();
  await expect(inspector(page).locator(':focus')).toHaveCount(1);
});

// With the heavy pinned at 07:00:00, b can land at 07:02:30 at the soonest.
const impossible = () => fog({ a: { pin: { time: at('07:00:00') } }, b: { latest: at('07:02:00') } });

const WAYS_OUT = {
  'Let KLR202 land later': '^KLR202, lands at 07:02:30',
  'Drop the pin of ABX101': '^KLR202, lands at 07:01:00',
  'Leave KLR202 out': '^KLR202, .*left out',
};

test('an impossible scenario highlights its conflict, and each way out takes one click', async ({
  app,
  page,
}) => {
  await openDraft(app, impossible());
  await button(page, 'Solve').click();
  for (const [way, outcome] of Object.entries(WAYS_OUT)) {
    await expect(plot(page).getByRole('img', { name: /in conflict/ })).toHaveCount(2);
    await expect(page.getByRole('list', { name: 'Aircraft in conflict' }).getByRole('button')).toHaveText([
      /ABX101/,
      /KLR202/,
    ]);
    await conflict(page).getByRole('button', { name: way }).click();
    await expect(result(page)).toContainText('Proved optimal');
    await expect(plot(page).getByRole('img', { name: new RegExp(outcome) })).toBeVisible();
    await button(page, 'Undo').click();
  }
});

test('a pin that leaves another flight no room says so, and can be dropped again', async ({ app, page }) => {
  await openSolved(app, fog({ e: { latest: at('07:04:00') } }));
  await drag(page, 'd', { x: await xOf(page, '07:03:30') });
  await expect(page.getByRole('region', { name: 'Price' })).toContainText(
    'Pinning TWA404 leaves no safe schedule.',
  );
  await conflict(page).getByRole('button', { name: 'Drop the pin of TWA404' }).click();
  await runsReach(page, 3);
  await expect(plot(page)).toHaveAccessibleName('Gantt chart, by runway');
  await expectLanding(page, 'd', '07:02:30 on 27R, on target$');
});
