import { checkSchedule } from '../../src/engine/model/check.ts';
import { importScenario } from '../../src/formats/import/import.ts';
import { importSchedule } from '../../src/formats/import/schedule.ts';
import {
  button,
  cell,
  column,
  dayOf,
  flight,
  landing,
  openDraft,
  saved,
  setCell,
  setField,
  solve,
} from './support/desk.ts';
import {
  confirmImport,
  dialog,
  expectAccessible,
  exportChoice,
  exportFile,
  pickFile,
} from './support/files.ts';
import { expect, test } from './support/fixtures.ts';

const twoFlights = (rest) =>
  dayOf([flight('=1+1', '07:00', { latePenalty: 2 }), flight('Аэрофлот', '07:00:30')], {
    name: 'Fog: 27L/R',
    ...rest,
  });

test('the schedule exports in every format, and agrees with the chart to the second', async ({
  app,
  page,
}) => {
  const draft = twoFlights();
  await openDraft(app, draft);
  await button(page, 'Export').click();
  await expect(exportChoice(page, 'Schedule', 'CSV')).toBeDisabled();
  await page.keyboard.press('Escape');
  await solve(page);
  await expect(landing(page, /Аэрофлот, lands at 07:01:18/)).toBeVisible();
  await button(page, 'Export').click();
  await expectAccessible(page, 'export');
  await page.keyboard.press('Escape');

  const files = {};
  for (const format of ['CSV', 'Excel', 'JSON', 'PDF', 'SVG', 'PNG'])
    files[format] = await exportFile(app, 'Schedule', format);
  expect(files.CSV.name).toMatch(/^Fog 27L R schedule \d{4}-\d\d-\d\d \d{4} run 1\.csv$/);
  expect(String(files.CSV.bytes)).toContain('Аэрофлот,M,27L,2026-03-01 07:01:18+00:00');
  for (const file of [files.CSV, files.Excel, files.JSON]) {
    expect(checkSchedule(draft, (await importSchedule(file, draft)).landings)).toEqual({
      cost: 48,
      faults: [],
    });
  }
  expect(String(files.SVG.bytes)).toContain('>07:01:18<');
  expect(files.PDF.bytes.toString('latin1', 0, 5)).toBe('%PDF-');
  expect(files.PNG.bytes.toString('latin1', 1, 4)).toBe('PNG');
});

test('a schedule is not exported once an edit makes it unsafe', async ({ app, page }) => {
  await openDraft(app, twoFlights());
  await solve(page);
  await page.getByRole('tab', { name: 'Aircraft' }).click();
  await setCell(page, 1, 'Late', '90');
  await button(page, 'Export').click();
  await expect(dialog(page).getByRole('alert')).toContainText('out of date');
  await page.keyboard.press('Escape');

  await setCell(page, 1, 'Class', 'H');
  await button(page, 'Export').click();
  await expect(dialog(page)).toContainText('and needs 139 s. Solve again first.');
  await expect(exportChoice(page, 'Schedule', 'PDF')).toBeDisabled();
  await page.keyboard.press('Escape');

  await setCell(page, 2, 'Late', 'much');
  await button(page, 'Export').click();
  await expect(exportChoice(page, 'Schedule', 'PDF'), 'a bad cell elsewhere is no way round').toBeDisabled();
});

test('a schedule is exported under the name that its scenario has now', async ({ app, page }) => {
  await openDraft(app, twoFlights());
  await solve(page);
  await setField(page, 'Scenario name', 'Evening');
  await saved(page);
  expect((await exportFile(app, 'Schedule', 'CSV')).name).toMatch(/^Evening schedule /);
});

test('a format says first what it cannot hold', async ({ app, page }) => {
  const draft = twoFlights({ runways: [{ id: '27L', closures: [{ from: 0, to: 60 }] }] });
  await openDraft(app, draft);
  await button(page, 'Export').click();
  await exportChoice(page, 'Scenario', 'OR-Library').click();
  await expect(dialog(page).getByRole('alert')).toContainText("cannot hold this scenario's closures");

  await exportChoice(page, 'Scenario', 'Excel').click();
  await expect(dialog(page)).toContainText('without the preset');
  await expectAccessible(page, 'export-losses');
  const { scenario } = await importScenario(await app.savedFile(() => button(page, 'Export anyway').click()));
  expect(scenario).toEqual({ ...draft, separation: { ...draft.separation, preset: undefined } });
});

test('Ctrl+S saves a scenario file that opens again, even an unfinished one', async ({ app, page }) => {
  await openDraft(app, twoFlights());
  const finished = await app.savedFile(() => page.keyboard.press('ControlOrMeta+s'));
  expect(finished.name).toBe('Fog 27L R.touchdown');

  await setCell(page, 2, 'Target', '7:5x');
  await saved(page);
  await page.keyboard.press('ControlOrMeta+s');
  await expect(dialog(page)).toContainText('The scenario is unfinished');
  const unfinished = await app.savedFile(() => button(page, 'Export anyway').click());

  await pickFile(page, finished.name, finished.bytes);
  await expect(column(page, 'Target')).toHaveText(['07:00:00', '07:00:30']);
  await pickFile(page, unfinished.name, unfinished.bytes);
  await confirmImport(page, '2 aircraft on 1 runway');
  await expect(cell(page, 2, 'Target')).toContainText('7:5x');
});
