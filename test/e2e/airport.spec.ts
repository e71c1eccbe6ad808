import { airportOf, choose, expectAccessible, takeOff } from './support/airport.ts';
import { inspector, mark, openSolved, plot, runsReach, viewBy } from './support/chart.ts';
import {
  at,
  button,
  dayOf,
  field,
  flight,
  landing,
  openDraft,
  openTab,
  result,
  setField,
  solve,
  type,
} from './support/desk.ts';
import { expect, test } from './support/fixtures.ts';

const runway = (page, id) => page.getByRole('tabpanel').getByRole('group', { name: `Runway ${id}` });

test('a runway is kept for one operation, and changes its use at a time', async ({ app, page }) => {
  await openDraft(app, airportOf([flight('ONE', '7:00'), takeOff('TWO', '7:02'), flight('SIX', '6:50')]));
  await openTab(page, 'Runways');
  await choose(page, 'Use', 'Landings only');
  await solve(page);
  await expect(inspector(page)).toContainText('The lack of a usable runway for take-offs strands TWO');
  await button(inspector(page), 'Runway 27L is for landings only.').click();

  await button(page, 'Change its use at a time').press('Enter');
  await type(page, '0710{Enter}');
  await solve(page);
  await expect(landing(page, /TWO, takes off at 07:10:00/)).toBeVisible();
  await mark(page, 'TWO').click();
  await expect(inspector(page)).toContainText('Runway 27L is closed to take-offs from 00:00:00 to 07:10:00.');
  await viewBy(page, 'runway');
  await expect(plot(page).getByRole('img', { name: 'No take-offs 00:00:00 to 07:10:00' })).toBeVisible();
  await expect(page.getByRole('list', { name: 'Rules drawn' })).toContainText('No landings');
});

test('a lower rate is typed by the hour, behind More rules', async ({ app, page }) => {
  const stored = await openDraft(
    app,
    dayOf([flight('ONE', '7:00', { latePenalty: 2 }), flight('TWO', '7:00')]),
  );
  await openTab(page, 'Runways');
  await expect(page.getByRole('tabpanel')).not.toContainText(/rate|route|fair|take-off|frozen/i);
  await button(page, 'More rules').click();
  await button(page, 'Lower the rate').click();
  await type(page, '150{Tab}{Tab}0630{Tab}0900{Enter}');
  await expect(field(page, 'Rate an hour')).toHaveAccessibleDescription(/"150" is not a rate/);
  await setField(page, 'Rate an hour', '24');
  expect((await stored()).runways[0].spacings).toEqual([
    { from: at('6:30'), to: at('9:00'), gap: 150, operation: 'arrival' },
  ]);
  await solve(page);
  await mark(page, 'TWO').click();
  await expect(inspector(page)).toContainText('Must stay 150 s behind ONE, at the lower rate from 06:30:00');
  await viewBy(page, 'runway');
  await expect(plot(page)).toContainText('24 landings an hour');
});

test('a layout fills in one-way gaps, which are edited and follow a runway’s name', async ({ app, page }) => {
  const runways = [
    { id: '27L', operation: 'arrival' },
    { id: '27R', operation: 'departure' },
  ];
  await openDraft(
    app,
    airportOf([flight('ONE', '7:00', { latePenalty: 9 }), takeOff('TWO', '7:00')], { runways }),
  );
  await openTab(page, 'Runways');
  await button(page, 'Start from a layout').click();
  await choose(page, 'Layout', 'Crossing');
  await button(page, 'Fill in the gaps').click();
  await setField(runway(page, '27R'), 'Name', '13');
  await solve(page);
  await expect(landing(page, /TWO, takes off at 07:00:35 on runway 13/)).toBeVisible();

  const gap = page.getByRole('group', { name: 'Gap for a take-off on 13 after a landing on 27L' });
  await setField(gap, 'Gap', 'sep');
  await solve(page);
  await expect(landing(page, /TWO, takes off at 07:01:15/)).toBeVisible();
  await button(gap, 'Remove the one-way gap').click();
  await button(page, 'Add a one-way gap').click();
  await type(page, '50{Enter}');
  await solve(page);
  await expect(landing(page, /TWO, takes off at 07:00:50/)).toBeVisible();
});

test('the price of fairness takes one press, and leaves the plan as it is', async ({ app, page }) => {
  const stored = await openDraft(
    app,
    dayOf([flight('ONE', '7:00'), flight('TWO', '7:00:10', { latePenalty: 10 })]),
  );
  const panel = page.getByRole('tabpanel');
  await openTab(page, 'Runways');
  await button(page, 'More rules').click();
  await setField(page, 'Overtaking limit', '0');
  await button(panel, 'Price of fairness').click();
  const price = panel.getByRole('status', { name: 'Price of fairness' });
  // In turn, TWO loses 68 s at 10. Out of turn, ONE loses 88 s at 1.
  await expect(price).toContainText('The limit costs 592.');
  await expect(price).toContainText('With it: 680, proved optimal.Without it: 88, proved optimal.');
  await expect(result(page)).toContainText('Cost 680');
  expect((await stored()).maxShift).toBe(0);
  await mark(page, 'TWO').click();
  await expect(inspector(page)).toContainText('It may not go ahead of ONE: fair order allows no overtaking.');

  await setField(page, 'Overtaking limit', '1');
  await expect(price).toBeEmpty();
  await solve(page);
  await expect(inspector(page)).toContainText('Overtakes1 flight');
});

test('a freeze keeps a new flight out of the past, until it is lifted', async ({ app, page }) => {
  const stored = await openDraft(
    app,
    dayOf([flight('ONE', '7:00'), flight('TWO', '7:20'), flight('NEW', '7:05', { excluded: true })]),
  );
  await solve(page);
  await button(page, 'Freeze until').click();
  await expect(page.getByRole('dialog')).toContainText('version 2');
  await type(page, '0710{Enter}');
  await runsReach(page, 2);
  await expect(plot(page).getByRole('img', { name: 'Frozen until 07:10:00' })).toBeVisible();
  await button(page, 'Put back').click();
  await runsReach(page, 3);
  await mark(page, 'NEW').click();
  await expect(inspector(page)).toContainText('The plan is frozen until 07:10:00.');

  await button(page, 'Frozen until 07:10').click();
  await button(page, 'Lift the freeze, and unpin 1 landing').click();
  await expect(landing(page, /NEW, lands at 07:05:00/)).toBeVisible();
  const { frozenUntil, aircraft } = await stored();
  expect([frozenUntil, aircraft[0].pin]).toEqual([undefined, undefined]);
});

test('unpinning all lifts the freeze, and freezing changes no saving', async ({ app, page }) => {
  await openSolved(app, dayOf([flight('ONE', '7:00'), flight('TWO', '7:00:10', { latePenalty: 10 })]));
  await expect(result(page)).toContainText('87% below first come');
  await button(page, 'Freeze until').click();
  await type(page, '0720{Enter}');
  await runsReach(page, 2);
  await expect(result(page)).toContainText('87% below first come');
  await button(page, 'Unpin all').click();
  await expect(button(page, 'Freeze until')).toBeVisible();
  await expect(result(page)).toContainText('Proved optimalCost 88');
});

for (const name of ['One runway, both ways', 'A day of fog']) {
  test(`the example “${name}” is one click from a proof, with no warning`, async ({ page }) => {
    await button(page, new RegExp(`^${name}`)).click();
    await expect(result(page)).toContainText('Proved optimal');
    await expect(page.getByRole('region', { name: 'Warnings' })).toBeEmpty();
  });
}

for (const colorScheme of ['light', 'dark']) {
  test(`axe finds no violation in a whole airport’s rules, in the ${colorScheme} theme`, async ({
    app,
    page,
  }) => {
    await page.emulateMedia({ colorScheme, reducedMotion: 'reduce' });
    const period = { from: at('7:00'), to: at('7:10') };
    const [leader, follower] = ['27L', '27R'].map((id) => ({ runway: id, operation: 'arrival' }));
    await openSolved(
      app,
      airportOf([flight('ONE', '7:00'), takeOff('TWO', '7:00', { route: 'EAST' })], {
        runways: [
          { id: '27L', operation: 'arrival', spacings: [{ ...period, gap: 150 }] },
          { id: '27R', closures: [{ ...period, operation: 'departure' }] },
        ],
        operationGaps: [{ leader, follower, gap: 'separation' }],
        routes: [{ id: 'EAST', gap: 120 }],
        maxShift: 2,
        frozenUntil: at('7:01'),
      }),
    );
    await openTab(page, 'Runways');
    await button(inspector(page), 'Price of fairness').click();
    await expect(inspector(page)).toContainText('The limit costs nothing.');
    await expectAccessible(page);
    expect(await page.evaluate(() => document.documentElement.scrollHeight)).toBe(720);
  });
}
