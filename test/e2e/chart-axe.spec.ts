import { expectAccessible } from './support/airport.ts';
import { carry, centreOf, fog, mark, openSolved, runsReach, viewBy } from './support/chart.ts';
import { at, button, openTab } from './support/desk.ts';
import { expect, test } from './support/fixtures.ts';

for (const colorScheme of ['light', 'dark']) {
  test(`axe finds no violation in the chart and its companions, in the ${colorScheme} theme`, async ({
    app,
    page,
  }) => {
    await page.emulateMedia({ colorScheme, reducedMotion: 'reduce' });
    await openSolved(app, fog({ e: { latest: at('07:04:00') } }));
    await openTab(page, 'Schedule');
    await carry(page, 'b', await centreOf(mark(page, 'd')));
    await expectAccessible(page);
    await page.keyboard.press('Escape');
    await page.mouse.up();

    await button(page, 'Pin').click();
    await runsReach(page, 2);
    await viewBy(page, 'aircraft');
    await openTab(page, 'Progress');
    await expectAccessible(page);

    await mark(page, 'd').click();
    await page.getByLabel('On runway').selectOption('27R');
    await page.getByLabel('Pin at').fill('07:03:30');
    await button(page, 'Pin').click();
    await expect(page.getByRole('region', { name: 'Conflict' })).toBeVisible();
    await expectAccessible(page);

    await button(page, 'Compare').click();
    await page.getByRole('group', { name: 'After' }).getByLabel('Run').selectOption({ index: 2 });
    await expect(page.getByRole('status', { name: 'Difference' })).toBeVisible();
    await expectAccessible(page);
  });
}
