import { paperExample, readCase } from '../support/scenarios.ts';
import {
  centreOf,
  expectLanding,
  fog,
  inspector,
  mark,
  openSolved,
  plot,
  rowOf,
  runsReach,
  viewBy,
  xOf,
} from './support/chart.ts';
import { button, openDraft, openTab } from './support/desk.ts';
import { expect, test } from './support/fixtures.ts';

const overview = (page) => page.getByRole('slider', { name: 'Time in view' });
const inView = (page) => overview(page).getAttribute('aria-valuetext');
const startOfView = async (page) => Number(await overview(page).getAttribute('aria-valuenow'));
const edgesOf = (locator) => locator.evaluate((element) => element.getBoundingClientRect().toJSON());

const openDay = (app) => openSolved(app, readCase('day-700.json'), 'fcfs');

test('an empty chart says what would fill it', async ({ page }) => {
  await page.getByRole('main').getByRole('button', { name: 'New', exact: true }).click();
  await expect(page.getByRole('region', { name: 'Chart' })).toContainText('Nothing to chart yet');
});

test('windows and targets show before any solve, in plain units too', async ({ app, page }) => {
  await openDraft(app, paperExample());
  await expect(plot(page).getByRole('img')).toHaveCount(10);
  await expect(plot(page).getByRole('img', { name: '3, target 98, window 89 to 510' })).toBeVisible();
  await expect(plot(page).locator('.tick')).toContainText(['200', '300', '400']);
  await viewBy(page, 'runway');
  await expect(plot(page).getByRole('group', { name: 'Not scheduled' })).toBeVisible();
});

test('by aircraft, a row has the window, the target, the landing and the span between them', async ({
  app,
  page,
}) => {
  await openSolved(app, fog());
  await viewBy(page, 'aircraft');
  const row = (id) => plot(page).locator('.row', { has: page.locator(`[data-id="${id}"]`) });
  const expectToRun = async (locator, from, to) => {
    const { left, right } = await edgesOf(locator);
    expect(left).toBeCloseTo(await xOf(page, from), 0);
    expect(right).toBeCloseTo(await xOf(page, to), 0);
  };
  await expectToRun(row('b').locator('.window'), '07:01:00', '07:30:00');
  await expectToRun(row('b').locator('.target'), '07:01:00', '07:01:00');
  await expectToRun(row('b').locator('.span.late'), '07:01:00', '07:02:30');
  await expectToRun(row('f').locator('.span.early'), '07:17:30', '07:18:00');
  // Not by colour alone.
  await expect(row('f').locator('.span')).not.toHaveCSS('stroke-dasharray', 'none');
  await expect(row('b').locator('.span')).toHaveCSS('stroke-dasharray', 'none');
});

test.describe('on a computer in another zone', () => {
  test.use({ timezoneId: 'Asia/Tokyo' });

  test('by runway, a lane has its landings, the separation behind them and its closures', async ({
    app,
    page,
  }) => {
    await openSolved(app, fog());
    const lane = plot(page).getByRole('group', { name: 'Runway 27L' });
    await expect(lane.locator('[data-id]')).toHaveCount(3);
    const closure = lane.getByRole('img', { name: 'Closed 07:10:00 to 07:15:00' });
    await expect(lane.locator('.hatch')).toBeVisible();
    expect((await edgesOf(closure)).left).toBeCloseTo(await xOf(page, '07:10:00'), 0);
    expect((await centreOf(plot(page).locator('.tick', { hasText: '07:10' }))).x).toBeCloseTo(
      await xOf(page, '07:10:00'),
      -0.5,
    );

    const { y } = await centreOf(mark(page, 'a'));
    const isSeparation = async (time) =>
      lane
        .locator('.separation')
        .evaluate(
          (path, [x, y]) =>
            path.isPointInFill(new DOMPoint(x, y).matrixTransform(path.getScreenCTM().inverse())),
          [await xOf(page, time), y],
        );
    // 150 s behind the heavy, and 90 s behind its follower.
    expect([
      await isSeparation('07:02:20'),
      await isSeparation('07:03:50'),
      await isSeparation('07:04:10'),
    ]).toEqual([true, true, false]);
  });

  test('the chart, its tooltip, the table and the inspector show one time', async ({ app, page }) => {
    await openSolved(app, fog());
    await openTab(page, 'Schedule');
    await mark(page, 'b').click();
    await mark(page, 'b').hover();
    for (const part of [
      page.getByRole('tooltip'),
      plot(page).locator('.flag'),
      rowOf(page, 'KLR202'),
      inspector(page),
    ]) {
      await expect(part).toContainText('07:02:30');
    }
    await expect(page.getByRole('tooltip')).toContainText('Lose 1:30');
  });
});

test('a full day shows demand, and zooming in brings the callsigns, the selected first', async ({
  app,
  page,
}) => {
  await openDay(app);
  await page.getByRole('list', { name: 'Costliest landings' }).getByRole('button').first().click();
  await expect(page.getByRole('list', { name: 'Legend' })).toContainText('Due in 15 min');
  await expect(plot(page).locator('.label')).toHaveCount(0);
  for (let step = 0; step < 6; step++) await button(page, 'Zoom in').click();
  await expect(plot(page).locator('.label.chosen')).toHaveCount(1);
  await expect(plot(page).locator('.due')).toHaveCount(0);
});

test('by aircraft, the rows can follow the landing order', async ({ app, page }) => {
  await openSolved(app, fog());
  await viewBy(page, 'aircraft');
  await mark(page, 'b').click();
  await page.getByLabel('Pin at').fill('07:05');
  await button(page, 'Pin').click();
  await runsReach(page, 2);
  await expect(plot(page).locator('.label').nth(1)).toHaveText('KLR202');
  await page.getByRole('checkbox', { name: 'In landing order' }).check();
  await expect(plot(page).locator('.label').nth(3)).toHaveText('KLR202');
});

test('the wheel zooms about the pointer, a drag pans, the overview brushes, and Fit returns', async ({
  app,
  page,
}) => {
  await openSolved(app, fog());
  const whole = await inView(page);
  const held = await centreOf(mark(page, 'e'));
  await page.mouse.move(held.x, held.y - 30);
  await page.mouse.wheel(0, -300);
  await expect.poll(() => inView(page)).not.toBe(whole);
  expect((await centreOf(mark(page, 'e'))).x).toBeCloseTo(held.x, -0.5);

  await page.mouse.down();
  await page.mouse.move(held.x - 80, held.y - 30, { steps: 3 });
  await page.mouse.up();
  await expect.poll(async () => (await centreOf(mark(page, 'e'))).x).toBeCloseTo(held.x - 80, -0.5);

  const panned = await startOfView(page);
  const brush = await centreOf(overview(page).locator('.selection'));
  await page.mouse.move(brush.x, brush.y);
  await page.mouse.down();
  await page.mouse.move(brush.x + 150, brush.y, { steps: 3 });
  await page.mouse.up();
  await expect.poll(() => startOfView(page)).toBeGreaterThan(panned + 300);

  await button(page, 'Fit').click();
  await expect.poll(() => inView(page)).toBe(whole);
  await plot(page).press('+');
  const zoomed = await startOfView(page);
  await overview(page).press('ArrowRight');
  await expect.poll(() => startOfView(page)).toBeGreaterThan(zoomed);
});

test('a full day draws only the rows in view, and time follows them as they scroll', async ({
  app,
  page,
}) => {
  await openDay(app);
  await viewBy(page, 'aircraft');
  const morning = await startOfView(page);
  await plot(page).hover();
  await page.mouse.wheel(0, 7000);
  await expect.poll(() => startOfView(page)).toBeGreaterThan(morning + 8 * 3600);
  expect(await plot(page).locator('.row').count()).toBeLessThan(20);
  await expect(plot(page).locator('[data-id]').nth(4)).toBeInViewport();
  await plot(page).press('End');
  await expect(plot(page).locator('.flag')).toContainText('+1');
  await expect(plot(page).locator('.ring.chosen')).toBeInViewport();
});

test('the selection is shared with the tables', async ({ app, page }) => {
  await openSolved(app, fog());
  await openTab(page, 'Aircraft');
  await page.getByRole('gridcell', { name: 'NOV303' }).click();
  await expect(plot(page).locator('.label.chosen')).toContainText(['NOV303']);
  await openTab(page, 'Schedule');
  await mark(page, 'b').click();
  await mark(page, 'e').click({ modifiers: ['ControlOrMeta'] });
  await expect(page.getByRole('row', { selected: true })).toHaveText([/KLR202/, /SOL505/]);
  await expect(inspector(page)).toContainText(/2 aircraft selected.*Cost150/);
  await rowOf(page, 'MER606').click();
  await expect(plot(page).locator('.label.chosen')).toContainText(['MER606']);
});

test('an edit fades the schedule, and crosses out a landing that it made unsafe', async ({ app, page }) => {
  await openSolved(app, fog());
  await openTab(page, 'Aircraft');
  await page
    .getByRole('grid', { name: 'Aircraft' })
    .getByRole('row', { name: /KLR202/ })
    .getByText('07:30:00')
    .click();
  await page.keyboard.type('07:02\n');
  await expectLanding(page, 'b', 'no longer safe');
  await expect(mark(page, 'a')).toHaveCSS('opacity', '0.4');
  await mark(page, 'b').click();
  await expect(inspector(page)).toContainText('outside its window of 07:01:00 to 07:02:00');
  await button(page, 'Solve').click();
  await runsReach(page, 2);
  await expectLanding(page, 'b', 'lands at 07:01:00 on 27L, on target$');
});

test('the chart and the Progress tab show a solve as it goes', async ({ app, page }) => {
  const day = readCase('day-150-all-rules.json');
  const landings = day.aircraft.filter(({ excluded }) => !excluded).length;
  await openDraft(app, day);
  await openTab(page, 'Progress');
  await button(page, 'Solve').click();
  await expect(plot(page).locator('[data-id]')).toHaveCount(landings);
  await expect(page.getByRole('img', { name: /^Best cost over time/ })).toBeVisible();
  await button(page, 'Stop').click();
  await runsReach(page, 1);
  await expect(plot(page).locator('[data-id]')).toHaveCount(landings);
});
