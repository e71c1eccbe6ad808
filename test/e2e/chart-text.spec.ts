import { readFileSync } from 'node:fs';
import { wholeAirport } from '../support/scenarios.ts';
import { faultsInText } from './support/chart-text.ts';
import { fog, openSolved, plot, viewBy } from './support/chart.ts';
import { button } from './support/desk.ts';
import { expect, test } from './support/fixtures.ts';

const example = (name) =>
  JSON.parse(readFileSync(new URL(`../../resources/examples/${name}.json`, import.meta.url), 'utf8'));

const AWKWARD = fog({
  a: { callsign: 'SPEEDBIRD 1234 HEAVY' },
  b: { callsign: 'WWWMMM' },
  d: { callsign: 'Аэрофлот 2580' },
  e: { callsign: '全日空 857' },
});

const CASES = [
  ...example('index').map(({ key, name }) => [name, example(key), 'fcfs']),
  ['a whole airport', wholeAirport(), 'best'],
  ['long and wide callsigns', AWKWARD, 'best'],
];

for (const [name, scenario, method] of CASES) {
  test(`no text is turned, cut or overlaid in any view or at any zoom: ${name}`, async ({ app, page }) => {
    await openSolved(app, scenario, method);
    await page
      .getByRole('list', { name: /^Costliest/ })
      .getByRole('button')
      .first()
      .click();
    for (const [width, height] of [
      [1280, 720],
      [1920, 1080],
    ]) {
      await page.setViewportSize({ width, height });
      for (const view of ['runway', 'aircraft', 'ladder']) {
        await viewBy(page, view);
        await button(page, 'Fit').click();
        await plot(page).focus();
        for (let step = 0; step < 10; step++) await page.keyboard.press('-');
        for (let step = 0; step < 13; step++) {
          expect(await faultsInText(page), `${view}, ${step} steps in, ${width} wide`).toEqual([]);
          await page.keyboard.press('+');
        }
      }
    }
  });
}
