import { plane, scenarioOf } from '../../support/scenarios.ts';
import { at, button, openDraft, runs, solve } from './desk.ts';
import { expect } from './fixtures.ts';

// What a planner does on the chart, in a word each.

export const plot = (page) => page.getByRole('application', { name: /^Gantt chart/ });
export const mark = (page, id) => plot(page).locator(`[data-id="${id}"]`);
export const inspector = (page) => page.getByRole('complementary', { name: 'Inspector' });

export const viewBy = (page, what) =>
  page.getByRole('radio', { name: what === 'ladder' ? 'Ladder' : `By ${what}` }).click();

/** Opens a scenario, solves it, and shows it by runway. */
export async function openSolved(app, scenario, method?) {
  await openDraft(app, scenario);
  if (method) {
    await button(app.page, 'Advanced').click();
    await app.page.getByLabel('Method').selectOption(method);
    await app.page.keyboard.press('Escape');
  }
  await solve(app.page);
  await viewBy(app.page, 'runway');
}

/** Waits until the open scenario has so many runs, and no solve is under way. */
export async function runsReach(page, count) {
  await expect(runs(page)).toHaveCount(count, {
    timeout: 60_000,
  });
  await expect(button(page, 'Solve')).toBeVisible();
}

export async function centreOf(locator) {
  const { x, y, width, height } = await locator.boundingBox();
  return { x: x + width / 2, y: y + height / 2 };
}

/** Carries a landing to a point of the page, and holds it there. */
export async function carry(page, id, to) {
  const from = await centreOf(mark(page, id));
  await page.mouse.move(from.x, from.y);
  await page.mouse.down();
  await page.mouse.move(to.x ?? from.x, to.y ?? from.y, { steps: 4 });
}

export async function drag(page, id, to) {
  await carry(page, id, to);
  await page.mouse.up();
}

/** It may land from its target until 07:30, unless `rest` says otherwise. */
const flight = (id, callsign, target, rest = {}) =>
  plane(id, at(target), { callsign, earliest: at(target), latest: at('07:30:00'), ...rest });

/**
 * Its one optimum costs 360:
 *
 *     27L  a 07:00:00   b 07:02:30 (90, behind the heavy)   c 07:15:00 (180, after the closure)
 *     27R  d 07:02:30   e 07:04:00 (60, behind d)           f 07:17:30 (30 early, at its window's end)
 *
 * Only d may use either runway.
 */
export const fog = (change = {}) =>
  scenarioOf(
    [
      flight('a', 'ABX101', '07:00:00', { class: 'H', latePenalty: 5, runways: ['27L'] }),
      flight('b', 'KLR202', '07:01:00', { runways: ['27L'] }),
      flight('c', 'NOV303', '07:12:00', { runways: ['27L'] }),
      flight('d', 'TWA404', '07:02:30', { latePenalty: 2 }),
      flight('e', 'SOL505', '07:03:00', { runways: ['27R'] }),
      flight('f', 'MER606', '07:18:00', {
        earliest: at('07:10:00'),
        latest: at('07:17:30'),
        runways: ['27R'],
      }),
    ].map((aircraft) => ({ ...aircraft, ...change[aircraft.id] })),
    {
      name: 'Fog',
      clock: { origin: '2026-06-15T00:00:00+01:00', zone: 'Europe/London' },
      runways: [{ id: '27L', closures: [{ from: at('07:10:00'), to: at('07:15:00') }] }, { id: '27R' }],
      separation: {
        by: 'class',
        classes: ['H', 'M'],
        matrix: [
          [90, 150],
          [90, 90],
        ],
      },
    },
  );

/** Where a time of {@link fog} lies on the page, going by the landings of a and c. */
export async function xOf(page, time) {
  const [first, last] = [await centreOf(mark(page, 'a')), await centreOf(mark(page, 'c'))];
  return first.x + ((last.x - first.x) * (at(time) - at('07:00:00'))) / 900;
}

export const expectLanding = (page, id, words) =>
  expect(mark(page, id)).toHaveAccessibleName(new RegExp(words));

export const rowOf = (page, callsign) =>
  page
    .getByRole('grid', { name: 'Schedule' })
    .getByRole('row')
    .filter({ has: page.locator('strong', { hasText: callsign }) });
