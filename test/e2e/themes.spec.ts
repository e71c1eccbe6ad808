import { AxeBuilder } from '@axe-core/playwright';
import { button, cell, dayOf, flight, openDraft, openTab, setCell, solve, type } from './support/desk.ts';
import { expect, test } from './support/fixtures.ts';

const background = (page) => page.evaluate(() => getComputedStyle(document.body).backgroundColor);

test('the theme follows the system until one is chosen, and the choice is kept', async ({ app, page }) => {
  await expect(button(page, 'New')).toBeVisible();
  const light = await background(page);
  await page.emulateMedia({ colorScheme: 'dark' });
  await expect.poll(() => background(page)).not.toBe(light);

  await button(page, 'Theme').click();
  await page.getByRole('menuitem', { name: 'Light' }).click();
  await app.restart();
  await expect(button(page, 'New')).toBeVisible();
  expect(await background(page)).toBe(light);
});

for (const colorScheme of ['light', 'dark'] as const) {
  test(`axe finds no violation in the ${colorScheme} theme, and nothing overflows 1280 by 720`, async ({
    app,
    page,
  }) => {
    async function check(part) {
      const { violations } = await new AxeBuilder({ page }).setLegacyMode().analyze();
      const found = violations.flatMap(({ id, nodes }) =>
        nodes.map(({ html, failureSummary }) => `${id}: ${html} ${failureSummary}`),
      );
      expect.soft(found, part).toEqual([]);
      const overflowing = await page
        .locator('.app, .toolbar, .standing')
        .evaluateAll((parts) =>
          parts.filter((each) => each.scrollWidth > each.clientWidth).map((each) => each.className),
        );
      expect.soft(overflowing, part).toEqual([]);
    }
    async function checkOpened(name) {
      await button(page, name).click();
      await check(String(name));
      await type(page, '{Escape}');
    }

    await page.emulateMedia({ colorScheme });
    await expect(button(page, /Morning bank/)).toBeVisible();
    await check('the start page');

    const runways = [{ id: '27L', closures: [{ from: 25_500, to: 25_800 }] }, { id: '27R' }];
    const aircraft = [
      flight('ONE', '7:00'),
      flight('TWO', '7:00'),
      flight('OUT', '7:01', { excluded: true }),
    ];
    await openDraft(app, dayOf(aircraft, { runways, runwayGaps: [{ between: ['27L', '27R'], gap: 40 }] }));
    await solve(page);
    await cell(page, 2, 'Target').click();
    await type(page, '{Shift+ArrowDown}{Shift+End}');
    for (const tab of ['Aircraft', 'Separation', 'Runways', 'Schedule', 'Progress']) {
      await openTab(page, tab);
      await check(tab);
    }
    for (const name of ['Advanced', /2026 · UTC/, 'Keyboard shortcuts', 'Actions for Test'])
      await checkOpened(name);

    await openTab(page, 'Aircraft');
    await setCell(page, 1, 'Target', '7:5x');
    await button(page, 'Solve').click();
    await app.server.stop();
    await type(page, '{F2}');
    await expect(page.getByRole('alert')).toBeVisible();
    await check('a bad cell, open, out of date and disconnected');
  });
}
