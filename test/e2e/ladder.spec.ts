import {
  centreOf,
  drag,
  expectLanding,
  fog,
  inspector,
  mark,
  openSolved,
  plot,
  runsReach,
  viewBy,
} from './support/chart.ts';
import { button } from './support/desk.ts';
import { expect, test } from './support/fixtures.ts';

test.beforeEach(async ({ app, page }) => {
  await openSolved(app, fog({ b: { type: 'A320' } }));
  await viewBy(page, 'ladder');
});

const label = (page, callsign) => plot(page).locator('.label', { hasText: callsign });

test('time runs up, each runway has a side, and a flight has one line that selects it', async ({ page }) => {
  await expect(plot(page)).toHaveAccessibleName('Gantt chart, as a ladder');
  const [a, b, d] = await Promise.all(['a', 'b', 'd'].map((id) => centreOf(mark(page, id))));
  expect(b.y).toBeLessThan(a.y);
  expect([b.x, b.y]).toEqual([a.x, d.y]);
  expect(d.x).toBeGreaterThan(b.x);
  await expect(plot(page)).toContainText('07:02:30KLR202A320MLose 1:30');
  await expect(plot(page).getByRole('img', { name: 'Closed 07:10:00 to 07:15:00' })).toBeVisible();

  const line = await centreOf(label(page, 'KLR202'));
  await page.mouse.click(line.x, line.y);
  await expect(inspector(page)).toContainText('KLR202');
});

test('a drag across the axis changes the runway, and a drag up makes a flight later', async ({ page }) => {
  const [a, c] = [await centreOf(mark(page, 'a')), await centreOf(mark(page, 'c'))];
  await drag(page, 'd', { x: a.x, y: a.y + (c.y - a.y) / 2 });
  await runsReach(page, 2);
  await expectLanding(page, 'd', 'lands at 07:07:[2-4]\\d on 27L.*pinned');
});

test('the arrows move a flight the way that they point', async ({ page }) => {
  await mark(page, 'd').click();
  await plot(page).press('Shift+ArrowUp');
  await runsReach(page, 2);
  await expectLanding(page, 'd', 'lands at 07:03:30 on 27R.*pinned');
  await plot(page).press('ArrowLeft');
  await runsReach(page, 3);
  await expectLanding(page, 'd', 'lands at 07:03:30 on 27L.*pinned');
});

test('the wheel scrolls through time, a drag pans, and Ctrl zooms about the pointer', async ({ page }) => {
  await mark(page, 'b').click();
  await button(page, 'Zoom in').click();
  const heightOfB = async () => (await centreOf(mark(page, 'b'))).y;
  const start = await heightOfB();
  const { x } = await centreOf(plot(page));
  await page.mouse.move(x, start);
  await page.keyboard.down('Control');
  const apart = (await centreOf(mark(page, 'e'))).y - start;
  await page.mouse.wheel(0, -20);
  await page.keyboard.up('Control');
  await expect.poll(async () => (await centreOf(mark(page, 'e'))).y - start).toBeLessThan(1.2 * apart);
  expect(await heightOfB()).toBeCloseTo(start, -0.5);

  await page.mouse.wheel(0, -15);
  await expect.poll(heightOfB).toBeCloseTo(start + 15, -0.5);
  await page.mouse.down();
  await page.mouse.move(x, start - 15, { steps: 3 });
  await page.mouse.up();
  await expect.poll(heightOfB).toBeCloseTo(start, -0.5);
});
