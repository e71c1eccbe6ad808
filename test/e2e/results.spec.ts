import { paperExample } from '../support/scenarios.ts';
import { centreOf, drag, fog, inspector, mark, openSolved, runsReach } from './support/chart.ts';
import { button, openTab } from './support/desk.ts';
import { expect, test } from './support/fixtures.ts';

const cellsOf = (grid) =>
  grid
    .locator('.table-row')
    .evaluateAll((rows) =>
      rows.map((row) => [...row.children].map((cell) => cell.textContent.trim()).join('|')),
    );

test('the schedule lists the order with gaps, time to lose or gain and cost, and sorts', async ({
  app,
  page,
}) => {
  await openSolved(app, fog());
  await openTab(page, 'Schedule');
  const grid = page.getByRole('grid', { name: 'Schedule' });
  await expect
    .poll(() => cellsOf(grid))
    .toEqual([
      '1|ABX101|27L|07:00:00|07:00:00|On target|||0|',
      '2|KLR202|27L|07:02:30|07:01:00|Lose 1:30|150 s|150 s|90|ABX101',
      '3|TWA404|27R|07:02:30|07:02:30|On target|||0|',
      '4|SOL505|27R|07:04:00|07:03:00|Lose 1:00|90 s|90 s|60|TWA404',
      '5|NOV303|27L|07:15:00|07:12:00|Lose 3:00|750 s|90 s|180|A closure',
      '6|MER606|27R|07:17:30|07:18:00|Gain 0:30|810 s|90 s|30|Its window',
    ]);
  await grid.getByRole('button', { name: 'Cost' }).dblclick();
  await grid.press('Home');
  await expect(inspector(page).getByRole('heading', { name: 'NOV303' })).toBeVisible();
  await grid.press('Shift+ArrowDown');
  await expect(inspector(page)).toContainText(/2 aircraft selected.*Cost270/);
});

test('the Progress tab shows a stored run’s cost over time and its five teams’ shares', async ({
  app,
  page,
}) => {
  await openSolved(app, paperExample(), 'ga');
  await app.restart();
  await openTab(page, 'Progress');
  await expect(page.getByRole('img', { name: /^Best cost over time: from [\d,]+ to 700$/ })).toBeVisible();
  const shares = page.getByRole('list', { name: 'Shares' }).locator('strong');
  await expect(shares).toHaveCount(5);
  const total = (await shares.allTextContents()).reduce((sum, share) => sum + parseInt(share), 0);
  expect(Math.abs(total - 100)).toBeLessThan(3);
});

test('any two runs compare: the cost, and who moved', async ({ app, page }) => {
  await openSolved(app, fog());
  await expect(button(page, 'Compare')).toBeDisabled();
  await drag(page, 'd', { y: (await centreOf(mark(page, 'a'))).y });
  await runsReach(page, 2);
  await button(page, 'Compare').click();
  const difference = page.getByRole('status', { name: 'Difference' });
  await expect(difference).toHaveText('30 dearer (8.3%) 360 → 390 3 aircraft moved 3 unchanged');
  await expect
    .poll(() => cellsOf(page.getByRole('grid', { name: 'Who moved' })))
    .toEqual([
      'KLR202|07:02:30 on 27L|07:04:00 on 27L|1:30 later||+90',
      'SOL505|07:04:00 on 27R|07:03:00 on 27R|1:00 earlier||−60',
      'TWA404|07:02:30 on 27R|07:02:30 on 27L|to 27L||0',
    ]);

  const runOf = (side) => page.getByRole('group', { name: side }).getByLabel('Run');
  await runOf('Before').selectOption({ index: 0 });
  await expect(page.getByRole('dialog')).toContainText('Nobody moved');
  await runOf('After').selectOption({ index: 1 });
  await expect(difference).toContainText('30 cheaper');
});
