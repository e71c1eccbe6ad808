// `npm run bench:desk -- [--large] [FILE]`: how quickly the desk answers, in Chromium. See docs/benchmarks.md.
import { mkdtempSync, rmSync } from 'node:fs';
import { cpus, loadavg, tmpdir } from 'node:os';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { chromium, type Page } from '@playwright/test';
import { median } from 'd3';
import buildIfStale, { ROOT } from '../test/support/build.ts';
import { chromiumOptions } from '../test/support/runtimes.ts';
import { startServe } from '../test/support/server.ts';
import { fillLibrary, readScenario, repeated } from './desk/library.ts';
import { framesPerSecond, longestPause, timeToLoad, timeToShow } from './desk/probes.ts';

const ROUNDS = 5;
const FRAMES = 120;
const SOLVE_SECONDS = 10;
/** A full day's chart, and the rows of a table under it. */
const DAY_IS_SHOWN = '.workspace:has(.mark.crowd):has([aria-rowindex="3"])';

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { large: { type: 'boolean' } },
});
const file = readScenario(positionals[0] ?? join(ROOT, 'test/cases/day-700.json'));
const day = values.large ? repeated(file, 20_000) : file;
const bank = readScenario(join(ROOT, 'resources/examples/morning-bank.json'));

const button = (page: Page, name: string) => page.getByRole('button', { name, exact: true });
const open = (page: Page, name: string) =>
  page.getByRole('toolbar', { name: 'Scenarios' }).getByText(name, { exact: true }).click();

function report(what: string, figures: number[], unit: 'ms' | 'frames/s'): void {
  const worst = unit === 'ms' ? Math.max(...figures) : Math.min(...figures);
  console.log(
    `| ${what} | ${figures.length} | ${median(figures)?.toFixed(0)} ${unit} | ${worst.toFixed(0)} ${unit} |`,
  );
}

async function rounds<Figure>(
  measure: (round: number) => Promise<Figure>,
  count = ROUNDS,
): Promise<Figure[]> {
  const figures: Figure[] = [];
  for (let round = 0; round < count; round++) figures.push(await measure(round));
  return figures;
}

async function openBank(page: Page): Promise<void> {
  await open(page, bank.name);
  await page.getByRole('group', { name: `Runway ${bank.runways[1].id}` }).waitFor();
}

async function opening(page: Page): Promise<void> {
  const times = await rounds(async () => {
    await openBank(page);
    return timeToShow(page, 'pointerup', () => open(page, day.name), DAY_IS_SHOWN);
  });
  report('Open it from the library', times.flat(), 'ms');
  report('Load the whole page onto it', await rounds(() => timeToLoad(page, DAY_IS_SHOWN)), 'ms');
}

async function panAndZoom(page: Page): Promise<void> {
  for (const view of ['By aircraft', 'Ladder', 'By runway']) {
    await page.getByRole('radio', { name: view }).click();
    await button(page, 'Fit').click();
    report(
      `Zoom, ${view.toLowerCase()}`,
      await rounds(() => framesPerSecond(page, { deltaY: -2, ctrlKey: true }, FRAMES), 3),
      'frames/s',
    );
    await button(page, 'Zoom in').click();
    report(
      `Pan, ${view.toLowerCase()}`,
      await rounds(() => framesPerSecond(page, { deltaX: 4 }, FRAMES), 3),
      'frames/s',
    );
  }
}

const press = async (page: Page, key: string, selector = 'body') =>
  (await timeToShow(page, 'keydown', () => page.keyboard.press(key), selector))[0];

async function enterSheet(page: Page): Promise<void> {
  await page.getByRole('tab', { name: 'Aircraft' }).click();
  await page.getByRole('grid', { name: 'Aircraft' }).getByRole('gridcell').first().click();
}

async function typing(page: Page): Promise<void> {
  await enterSheet(page);
  const edits = await rounds(async () => {
    const letters = await rounds((at) => press(page, 'TEST'[at], '[role="gridcell"] input'), 4);
    return { letters, enter: await press(page, 'Enter') };
  }, 10);
  report(
    'Type a letter in a cell',
    edits.flatMap(({ letters }) => letters),
    'ms',
  );
  report(
    'Press Enter, changing the scenario',
    edits.map(({ enter }) => enter),
    'ms',
  );
}

async function solving(page: Page): Promise<void> {
  const keys: number[] = [];
  const until = Date.now() + SOLVE_SECONDS * 1000;
  const pause = await longestPause(page, async () => {
    // Under this method a solve starts from nothing, so the chart is redrawn most often.
    await page.getByRole('button', { name: 'Advanced' }).click();
    await page.getByLabel('Method').selectOption('ga');
    await page.keyboard.press('Escape');
    await button(page, 'Solve').click();
    await enterSheet(page);
    while (Date.now() < until && (await button(page, 'Stop').isVisible())) {
      keys.push(await press(page, 'ArrowDown'));
      await page.waitForTimeout(100);
    }
    await page.keyboard.press('ControlOrMeta+.');
    await button(page, 'Solve').waitFor();
  });
  report('Press a key during a solve', keys, 'ms');
  report('Longest pause during that solve', [pause], 'ms');
}

async function pinning(page: Page): Promise<void> {
  await openBank(page);
  const times = await rounds(async (round) => {
    const lane = page.getByRole('group', { name: `Runway ${bank.runways[1].id}` });
    const { x, y, width, height } = (await lane
      .locator('[data-id]')
      .nth(3 + 5 * round)
      .boundingBox())!;
    await page.mouse.move(x + width / 2, y + height / 2);
    await page.mouse.down();
    await page.mouse.move(x + 50, y + height / 2, { steps: 3 });
    const repaired = '.plot:not(.stale) .mark.pinned';
    const shown = await timeToShow(
      page,
      'pointerup',
      () => page.mouse.up(),
      repaired,
      '.price[aria-busy="false"]',
    );
    await button(page, 'Undo').click();
    return shown;
  });
  report(
    'Morning bank: drop a pin, to a safe schedule',
    times.map(([safe]) => safe),
    'ms',
  );
  report(
    'Morning bank: drop a pin, to the end of the solve',
    times.map(([, ended]) => ended),
    'ms',
  );
}

buildIfStale();
const folder = mkdtempSync(join(tmpdir(), 'touchdown-'));
await fillLibrary(folder, [day, bank]);
const server = await startServe(folder);
const browser = await chromium.launch(chromiumOptions());
try {
  const page = await browser.newPage({ viewport: { width: 1920, height: 1080 } });
  page.setDefaultTimeout(120_000);
  await page.goto(server.link);
  const machine = `${cpus().length} x ${cpus()[0].model}, load ${loadavg()[0].toFixed(1)}`;
  console.log(`${day.aircraft.length} aircraft; Chromium ${browser.version()}; ${machine}\n`);
  console.log('| Action | Tries | Median | Worst |\n|---|--:|--:|--:|');
  for (const measure of [pinning, opening, panAndZoom, typing, solving]) await measure(page);
} finally {
  await browser.close();
  await server.stop();
  rmSync(folder, { recursive: true });
}
