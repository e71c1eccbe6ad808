// `npm run screenshots`: photographs the real desk for the docs, into docs/images.
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { chromium, type Locator, type Page } from '@playwright/test';
import buildIfStale, { ROOT } from '../test/support/build.ts';
import { closedMorningBank } from '../test/support/impossible-days.ts';
import { chromiumOptions } from '../test/support/runtimes.ts';
import { startServe } from '../test/support/server.ts';
import { reachPlanner } from '../test/support/socket.ts';

const SETTLE_MS = 400;

/** A flight a minute, which is too many for one runway, with one cancelled and two listed twice. */
function busyBoard(): string {
  const rows = Array.from({ length: 90 }, (_, at) => {
    const [type, due] = [
      ['A320', 'B77W', '73H', 'E190'][at % 4],
      new Date((420 + at) * 60_000).toJSON().slice(11, 16),
    ];
    return `QLA${101 + at},${type},${due},${at === 2 ? 'Cancelled' : 'On time'}`;
  });
  return ['Flight,Aircraft,STA,Status', ...rows, rows[10], rows[20]].join('\n');
}

async function tour(page: Page, link: string): Promise<void> {
  const press = (name: string | RegExp) =>
    page.getByRole('button', { name, exact: typeof name === 'string' }).click();
  const openTab = (name: string) => page.getByRole('tab', { name }).click();
  const solved = (runs: number) =>
    page
      .getByRole('toolbar', { name: 'Runs' })
      .getByRole('button')
      .nth(runs - 1)
      .waitFor();
  const chart = page.locator('.chart-pane');
  const viewBy = (name: string) => page.getByRole('radio', { name }).click();
  const tables = page.locator('.tables-pane');
  const cell = (row: number, column: number) =>
    tables.locator(`[aria-rowindex="${row + 1}"] > [aria-colindex="${column + 1}"]`);

  async function photograph(name: string, part: Page | Locator = page): Promise<void> {
    await page.mouse.move(0, 0);
    await page.waitForTimeout(SETTLE_MS);
    await part.screenshot({ path: join(ROOT, 'docs', 'images', `${name}.png`) });
  }

  async function type(row: number, column: number, text: string): Promise<void> {
    await cell(row, column).click();
    await page.keyboard.type(`${text}\n`);
  }

  async function openExample(name: RegExp): Promise<void> {
    await press('Examples');
    await page.getByRole('main').getByRole('button', { name }).click();
    await solved(1);
  }

  await page.getByText('Open and solve').first().waitFor();
  await photograph('start');
  await openExample(/^One runway, both ways/);
  await page
    .getByRole('img', { name: /, takes off at .*, lose [2-9]:/ })
    .first()
    .click();
  await photograph('mixed');
  await openExample(/^A day of fog/);
  await photograph('hours', chart);
  await openTab('Runways');
  await tables.getByRole('button', { name: 'Price of fairness' }).click();
  await tables.getByText('Without it').waitFor();
  await photograph('rules', tables);
  await openTab('Aircraft');
  for (const example of [/^The paper’s ten/, /^A full day/, /^Morning bank/]) await openExample(example);

  await page
    .getByRole('img', { name: /, lose [2-9]:/ })
    .first()
    .click();
  await photograph('desk');
  await viewBy('Ladder');
  await photograph('ladder', chart);
  await openTab('Separation');
  await photograph('separation', tables);
  await openTab('Runways');
  await photograph('runways', tables);

  await page.emulateMedia({ colorScheme: 'dark' });
  await viewBy('By aircraft');
  await openTab('Schedule');
  await photograph('dark');
  await page.emulateMedia({ colorScheme: 'light' });

  await openTab('Aircraft');
  await page.getByRole('grid').press('ControlOrMeta+Home');
  await type(2, 5, '6:5x');
  await type(4, 2, 'ZZ99');
  await cell(4, 3).click();
  await photograph('aircraft', tables);

  await page.setViewportSize({ width: 1280, height: 720 });
  await press('Import');
  const choosing = page.waitForEvent('filechooser');
  await press('Choose a file');
  await (
    await choosing
  ).setFiles({ name: 'board.csv', mimeType: 'text/csv', buffer: Buffer.from(busyBoard()) });
  await page.getByRole('button', { name: 'Add a runway' }).waitFor();
  await photograph('import');
  await press('Cancel');

  const planner = await reachPlanner(link);
  await planner.call('createScenario', [{ ...closedMorningBank(), name: 'Closed for snow' }]);
  planner.close();
  await page.getByRole('toolbar', { name: 'Scenarios' }).getByText('Closed for snow').click();
  await press('Solve');
  await page.getByRole('list', { name: 'Repairs' }).waitFor();
  await photograph('repairs');
}

buildIfStale();
const folder = mkdtempSync(join(tmpdir(), 'touchdown-'));
const server = await startServe(folder);
const browser = await chromium.launch(chromiumOptions());
try {
  const page = await browser.newPage({ viewport: { width: 1536, height: 864 }, deviceScaleFactor: 1.5 });
  page.setDefaultTimeout(120_000);
  await page.goto(server.link);
  await tour(page, server.link);
} finally {
  await browser.close();
  await server.stop();
  rmSync(folder, { recursive: true });
}
