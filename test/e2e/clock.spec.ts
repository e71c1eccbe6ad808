import { clockOn } from '../../src/display/clock.ts';
import {
  at,
  button,
  cell,
  column,
  dayOf,
  field,
  flight,
  landing,
  openDraft,
  setCell,
  sheet,
  solve,
  type,
} from './support/desk.ts';
import { expect, test } from './support/fixtures.ts';

// The computer is in a zone of its own, with another offset and other days of change.
test.use({ timezoneId: 'America/St_Johns' });

const london = (date, aircraft) => dayOf(aircraft, { clock: clockOn(date, 'Europe/London') });

test('23:58 and 00:03 keep their order, and a window across midnight is one window', async ({
  app,
  page,
}) => {
  const stored = await openDraft(app, dayOf([]));
  await cell(page, 1, 'Callsign').click();
  await type(
    page,
    'LATE{Tab}A320{Tab}{Tab}2350{Tab}2358{Tab}0020{Enter}LATER{Tab}A320{Tab}{Tab}2355{Tab}0003{Tab}0030{Enter}',
  );
  await expect(column(page, 'Target')).toHaveText(['23:58:00', '00:03:00 +1']);
  expect((await stored()).aircraft).toMatchObject([
    { earliest: at('23:50'), target: at('23:58'), latest: at('24:20') },
    { earliest: at('23:55'), target: at('24:03'), latest: at('24:30') },
  ]);

  await sheet(page).getByRole('columnheader', { name: 'Target' }).click();
  await expect(column(page, 'Callsign')).toHaveText(['LATE', 'LATER']);
  await solve(page);
  await expect(landing(page, /lands at/)).toHaveCount(2);
  await expect(landing(page, /LATER, lands at 00:03:00 \+1/)).toBeVisible();
});

test('neither the computer’s zone nor a change of the clocks moves a time', async ({ app, page }) => {
  const stored = await openDraft(app, london('2026-03-29', [flight('NIGHT', '0:50')]));
  await expect(button(page, '29 Mar 2026 · Europe/London')).toBeVisible();
  await expect(cell(page, 1, 'Latest'), 'half an hour on, the clocks have gone forward').toHaveText(
    '02:20:00',
  );

  await setCell(page, 1, 'Target', '1:30');
  await expect(cell(page, 1, 'Target')).toHaveAttribute('title', /clocks in Europe\/London skip 1:30/);
  await setCell(page, 1, 'Target', '2:10');
  expect((await stored()).aircraft[0].target).toBe(at('1:10'));

  await solve(page);
  await app.restart();
  await expect(cell(page, 1, 'Target')).toHaveText('02:10:00');
  await expect(landing(page, /NIGHT, lands at 02:10:00/)).toBeVisible();
});

test('a new date keeps the times of day, and a new zone converts them or not, as asked', async ({
  app,
  page,
}) => {
  await openDraft(app, london('2026-03-01', [flight('ONE', '7:00')]));
  const change = async (choose) => {
    await button(page, /2026 · /).click();
    await choose();
    await button(page, 'Apply').click();
  };
  await change(() => field(page, 'Date').fill('2026-03-29'));
  await expect(button(page, '29 Mar 2026 · Europe/London')).toBeVisible();
  await expect(cell(page, 1, 'Target')).toHaveText('07:00:00');

  await change(() => page.getByLabel('Time zone', { exact: true }).selectOption('UTC'));
  await expect(cell(page, 1, 'Target')).toHaveText('06:00:00');

  await change(async () => {
    await page.getByLabel('Time zone', { exact: true }).selectOption('Asia/Tokyo');
    await page.getByLabel('Times already entered').selectOption('readings');
  });
  await expect(button(page, '29 Mar 2026 · Asia/Tokyo')).toBeVisible();
  await expect(cell(page, 1, 'Target')).toHaveText('06:00:00');

  await change(() => page.getByRole('radio', { name: 'Plain units' }).click());
  await expect(cell(page, 1, 'Target')).toHaveText(String(at('6:00')));
});
