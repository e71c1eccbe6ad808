import AxeBuilder from '@axe-core/playwright';
import {
  at,
  button,
  cell,
  dayOf,
  flight,
  landing,
  notices,
  openDraft,
  openTab,
  result,
  setCell,
  sheet,
  solve,
} from './support/desk.ts';
import { expect, test } from './support/fixtures.ts';

const warnings = (page) => page.getByRole('region', { name: 'Warnings' });
const verdict = (page) => result(page).locator('.badge');

test('miles typed as seconds are warned of at once, and never stand under a green result', async ({
  page,
  app,
}) => {
  await openDraft(
    app,
    dayOf([flight('HVY1', '07:00', { class: 'H' }), flight('MED2', '07:00:01', { latePenalty: 0.1 })]),
  );
  await openTab(page, 'Separation');
  await expect(sheet(page, 'Separation').getByRole('columnheader').first()).toContainText('seconds');
  await setCell(page, 2, 3, '5');
  await expect(warnings(page)).toContainText('Medium (M) behind Heavy (H) is 5 s, where 139 s is usual.');
  await solve(page);
  await page.reload();
  await expect(verdict(page)).toHaveText('Proved optimal, with a thin gap');
  await expect(verdict(page)).toHaveClass(/tone-warning/);

  await button(warnings(page), 'Use the usual gap').click();
  await expect(landing(page, /MED2.*07:02:19/)).toBeVisible();
  await expect(verdict(page)).toHaveClass(/tone-good/);
  await expect(warnings(page)).toBeEmpty();

  await openTab(page, 'Separation');
  await setCell(page, 2, 3, '6 NM');
  await expect(cell(page, 2, 3)).toHaveText('165');
  await expect(notices(page)).toContainText('6 NM is 165 s');
});

test('an overload is said, and one click adds a runway', async ({ page, app }) => {
  const rush = Array.from({ length: 30 }, (_, nth) => flight(`F${nth}`, '07:00', { latest: at('09:00') }));
  await openDraft(app, dayOf(rush));
  await solve(page);
  await expect(warnings(page)).toContainText(
    'From 07:00 to 07:30, 60 flights an hour are due and the runway can take about 48',
  );
  await button(warnings(page), 'Add a runway').click();
  await expect(result(page)).toContainText('Worst delay 18:12');
  await expect(warnings(page)).toBeEmpty();
});

test('repeated, left-out and misplaced flights are named, each with its way out', async ({ page, app }) => {
  const flights = [
    flight('BAW1', '07:00'),
    flight('again', '07:10', { callsign: 'BAW1' }),
    flight('EZY2', '07:20', { excluded: true }),
    flight('KLM3', '08:00', { target: at('09:00') }),
  ];
  const stored = await openDraft(app, dayOf(flights));
  await solve(page);
  await expect(warnings(page).getByRole('paragraph')).toHaveText([
    '1 flight repeats a callsign that is due within 30 minutes: BAW1.',
    '1 flight has its target outside its window: KLM3.',
    '1 flight is left out: EZY2.',
  ]);
  const { violations } = await new AxeBuilder({ page }).setLegacyMode().include('.warnings').analyze();
  expect(violations).toEqual([]);

  for (const way of ['Put back', 'Widen to the target', 'Leave the repeats out'])
    await button(warnings(page), way).click();
  await expect(warnings(page).getByRole('paragraph')).toHaveText([
    '1 flight is left out, though another of its callsign stays in: BAW1.',
  ]);
  await expect(landing(page, /KLM3.*09:00:00/)).toBeVisible();
  expect((await stored()).aircraft.map(({ excluded }) => excluded)).toEqual([
    undefined,
    true,
    undefined,
    undefined,
  ]);
});
