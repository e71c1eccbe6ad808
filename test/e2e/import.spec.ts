import { writeWorkbook } from '../../src/formats/export/excel.ts';
import { writeOrLibrary } from '../../src/formats/export/orlib.ts';
import { paperExample } from '../support/scenarios.ts';
import {
  button,
  callPlanner,
  cell,
  column,
  dayOf,
  field,
  flight,
  openDraft,
  paste,
  result,
  setCell,
  setField,
  solve,
} from './support/desk.ts';
import {
  confirmImport,
  dialog,
  expectAccessible,
  importState,
  pickFile,
  pickMatrix,
} from './support/files.ts';
import { expect, test } from './support/fixtures.ts';

const LIST = `Arrivals for Sunday

Flight;Aircraft;From;STA;Radar time
BAW12;B77W;KJFK;07:05;07:06:10
SAS501;Airbus A320;ESSA;07:06;07:08:00
Аэрофлот 2578;A321;UUEE;07:10;07:12:30
`;

const guesses = (page) => page.getByRole('region', { name: 'Guesses and defaults' });
const badRows = (page) => page.getByRole('region', { name: 'Bad rows' });
const choice = (page, name) => dialog(page).getByRole('combobox', { name });

test('a picked list shows its guesses, takes a corrected column, and solves', async ({ page }) => {
  await button(page, 'Import').click();
  await expectAccessible(page, 'import-start');
  await page.keyboard.press('Escape');

  await pickFile(page, 'Sunday.csv', LIST);
  await expect(choice(page, 'Column 4, STA')).toHaveValue('target');
  await expect(guesses(page)).toContainText('Skipped what stands above the table (line 1)');
  await expect(guesses(page)).toContainText('Separation is the ICAO preset');
  await expect(guesses(page)).not.toContainText('--');
  await expectAccessible(page, 'import-preview');

  await choice(page, 'Column 5, Radar time').selectOption('target');
  await expect(choice(page, 'Column 4, STA')).toHaveValue('');
  await setField(dialog(page), 'Minutes late', '10');
  await page.getByRole('radio', { name: 'As read' }).click();
  await expect(dialog(page).getByRole('row', { name: /BAW12/ })).toContainText('07:05:1007:06:1007:16:10');
  await expectAccessible(page, 'import-as-read');
  await confirmImport(page, '3 aircraft on 1 runway');

  await expect(field(page, 'Scenario name')).toHaveValue('Sunday');
  await expect(column(page, 'Callsign')).toHaveText(['BAW12', 'SAS501', 'Аэрофлот 2578']);
  await solve(page);
  // The A320 needs 139 s behind the B777, and is due 110 s after it.
  await expect(result(page)).toContainText(/Cost\s*29/);
});

test('a list with take-offs shows them, with their routes, and may be priced in euros', async ({ page }) => {
  await pickFile(
    page,
    'Mixed.csv',
    'Flight,Type,STA,STD,SID\nQL1,A320,07:05,,\nQL2,B77W,,07:05,DET2F\nQL3,A320,,07:06,DET2F\n',
  );
  const penalties = dialog(page).getByRole('group', { name: 'Penalties' });
  await expect(penalties).toContainText(/EUROCONTROL.*2022.*not for operational planning/);
  await penalties.getByText('Price delay in euros').click();
  await expect(guesses(page)).toContainText('Standard Inputs for Economic Analyses');
  await setField(dialog(page), 'Seconds apart on a route', '150');
  await expect(guesses(page)).toContainText('kept 150 s apart');
  await expect(guesses(page)).not.toContainText('--');
  await expectAccessible(page, 'import-take-offs');
  await page.getByRole('radio', { name: 'As read' }).click();
  await expect(dialog(page).getByRole('row', { name: /QL3/ })).toContainText(
    /DepartureDET2F07:06:0007:06:00.*35.6, 66.6, 121.867/,
  );
  await expectAccessible(page, 'import-take-offs-as-read');
  await confirmImport(page, '3 aircraft on 1 runway, 2 of them take off');
});

test('a list is asked what its take-off times are, and what its flights are if nothing says', async ({
  page,
}) => {
  await pickFile(page, 'Stays.csv', 'Flight,Type,STA,STD\nQL1,A320,07:05,15:00\n');
  await expect(dialog(page).getByRole('alert')).toContainText('Set “Take-off times are”.');
  await choice(page, 'Take-off times are').selectOption('here');
  await confirmImport(page, '2 aircraft on 1 runway, 1 of them takes off');

  await pickFile(page, 'Board.csv', 'Flight,Type,Time\nQL1,A320,07:05\n');
  await choice(page, 'Flights are').selectOption('departure');
  await confirmImport(page, '1 aircraft on 1 runway, 1 of them takes off');
});

test('costs in a column for each step rise on request, and arrivals are offered nothing of take-offs', async ({
  page,
}) => {
  await pickFile(page, 'Steps.csv', 'mdl,sta,cost_5,cost_15\nA332,07:00:00,1.5,2.25\n');
  await dialog(page).getByText('Rising in steps', { exact: true }).click();
  await expect(guesses(page)).toContainText('The late penalty rises');
  await expect(dialog(page)).not.toContainText(/Flights are|EUROCONTROL|Take-off estimate/);
  await expectAccessible(page, 'import-steps');
  await page.getByRole('radio', { name: 'As read' }).click();
  await expect(dialog(page).getByRole('row', { name: /A332/ })).toContainText('1.5, 2.25');
});

test('each bad row is named with its line, and can be imported to be fixed in the table', async ({
  page,
}) => {
  await pickFile(page, 'list.csv', 'Callsign,Type,ETA\nA1,A320,07:05\nB2,ZZZZ,07:08\nC3,B738,7:5x\n');
  await expect(badRows(page).getByRole('listitem')).toHaveText([
    /^Line 3, .*"ZZZZ" has no known class.*“Class if unknown”/,
    /^Line 4, .*"7:5x" is not a time/,
  ]);
  await expectAccessible(page, 'import-problems');

  await choice(page, 'Class if unknown').selectOption('H');
  await expect(guesses(page)).toContainText('given the class H (line 3)');
  await confirmImport(page, '3 aircraft on 1 runway, 1 row to fix');
  await expect(cell(page, 3, 'Target')).toHaveAttribute('aria-invalid', 'true');
  await expect(cell(page, 3, 'Target')).toContainText('7:5x');
  await setCell(page, 3, 'Target', '7:50');
  await expect(cell(page, 3, 'Target')).toHaveText('07:50:00');
});

test('class letters wait for their scheme, or for a matrix from a file', async ({ page }) => {
  await pickFile(page, 'list.csv', 'Callsign,WTC,ETA\nA1,H,07:05\nB2,M,07:05\n');
  await expect(dialog(page).getByRole('alert')).toContainText(
    'H is heavy for ICAO and light for the FAA. Set “Separation”.',
  );
  await expect(button(dialog(page), 'Import')).toBeDisabled();
  await expectAccessible(page, 'import-refused');

  await choice(page, 'Separation').selectOption('icao');
  await expect(importState(page)).toHaveText('2 aircraft on 1 runway');
  await pickMatrix(page, 'ours.csv', ',H,M\nH,90,150\nM,45,70\n');
  await expect(guesses(page)).toContainText('by class, from ours.csv');
  await confirmImport(page, '2 aircraft on 1 runway');
  await solve(page);
  await expect(result(page)).toContainText(/Cost\s*45/);
});

test('a failed import changes nothing', async ({ app, page }) => {
  const draft = dayOf([flight('KEEP1', '07:00')]);
  const onDisk = await openDraft(app, draft);
  await pickFile(page, 'broken.json', '{"format": "touchdown-scenario", "version": 3}');
  await expect(dialog(page).getByRole('alert')).toContainText('from a newer Touchdown');
  await button(dialog(page), 'Cancel').click();

  await expect(column(page, 'Callsign')).toHaveText(['KEEP1']);
  expect(await onDisk()).toEqual(draft);
  expect(await callPlanner(app, 'listScenarios')).toHaveLength(1);
});

test('a dropped OR-Library file takes a number of runways', async ({ page }) => {
  await expect(button(page, 'Import')).toBeVisible();
  const dataTransfer = await page.evaluateHandle((text) => {
    const transfer = new DataTransfer();
    transfer.items.add(new File([text], 'ten.txt'));
    return transfer;
  }, writeOrLibrary(paperExample()).text);
  await page.dispatchEvent('main', 'dragover', { dataTransfer });
  await expect(page.getByText('Drop the file to import it')).toBeVisible();
  await page.dispatchEvent('main', 'drop', { dataTransfer });

  await setField(dialog(page), 'Runways', '2');
  await expectAccessible(page, 'import-or-library');
  await confirmImport(page, '10 aircraft on 2 runways');
  await solve(page);
  await expect(result(page)).toContainText(/Cost\s*90/);
});

test('a table pasted from a spreadsheet is imported', async ({ page }) => {
  await button(page, 'Import').click();
  await paste(page, [
    ['Рейс', 'Тип ВС', 'Время прибытия'],
    ['AFL1', 'A320', '23:58'],
    ['AFL2', 'B738', '00:03'],
  ]);
  await expect(guesses(page)).toContainText('crosses midnight');
  await confirmImport(page, '2 aircraft on 1 runway');
  await expect(column(page, 'Target')).toHaveText(['23:58:00', '00:03:00 +1']);
});

test("a workbook's sheet can be chosen", async ({ page }) => {
  const day = (name, ...flights) => ({
    name,
    isList: true,
    rows: [['Flight', 'Type', 'ETA'], ...flights.map((id) => [id, 'A320', '07:05'])],
  });
  await pickFile(page, 'week.xlsx', await writeWorkbook([day('Monday', 'M1'), day('Tuesday', 'T1', 'T2')]));
  await expect(importState(page)).toHaveText('1 aircraft on 1 runway');
  await choice(page, 'Sheet').selectOption('Tuesday');
  await confirmImport(page, '2 aircraft on 1 runway');
  await expect(column(page, 'Callsign')).toHaveText(['T1', 'T2']);
});

const decision = (page, name) => dialog(page).getByRole('group', { name, exact: true });

test('the preview leads with what shapes the plan, and each choice takes effect', async ({ page }) => {
  // Forty flights in ten minutes, each listed twice, in a log with a cost of unstated unit.
  const rows = Array.from({ length: 80 }, (_, at) => {
    const time = `07:0${Math.floor((at % 40) / 4)}`;
    return `QL${at % 40},A320,05:00,${time},1.5`;
  });
  await page.setViewportSize({ width: 1280, height: 720 });
  await pickFile(page, 'log.csv', `callsign,type,period_start,period_finish,cost\n${rows.join('\n')}\n`);
  for (const name of ['Target', 'Runways', 'Window', 'Penalties', 'Duplicates'])
    await expect(decision(page, name)).toBeInViewport({ ratio: 1 });
  await expect(choice(page, 'Target time').locator('option:checked')).toHaveText('period_finish');
  await expect(decision(page, 'Window')).toContainText('Stretched from 30: this traffic overloads 1 runway');
  await expect(field(dialog(page), 'Minutes late')).toHaveValue('120');
  await expect(decision(page, 'Penalties')).toContainText(
    'A guess: 1.5 under cost is the cost of one minute',
  );
  await expect(decision(page, 'Duplicates')).toContainText('40 rows repeat a callsign');
  await expectAccessible(page, 'import-decisions');

  await dialog(page).getByRole('checkbox', { name: 'Leave them out' }).check();
  await expect(field(dialog(page), 'Minutes late')).toHaveValue('60');
  await button(dialog(page), 'Add a runway').click();
  await expect(field(dialog(page), 'Minutes late')).toHaveValue('30');
  await expect(decision(page, 'Window')).not.toContainText('Stretched');
  await choice(page, 'Penalties per').selectOption('second');
  await confirmImport(page, '40 aircraft on 2 runways, 40 more left out');
  await expect(cell(page, 1, 'Latest')).toHaveText('07:30:00');
  await expect(cell(page, 1, 'Late')).toHaveText('90');
});

test('rows that may be one aircraft wait for an answer, and a cancelled one is struck out', async ({
  page,
}) => {
  const list = 'Flight,From,Type,ETA\nQL1,Rome,A320,09:00\nXW7001,Rome,A320,09:00\nQL2,Oslo,B738,Cancelled\n';
  await pickFile(page, 'board.csv', list);
  await expect(badRows(page)).toContainText('may be a code-share on the same aircraft. Set “Code-shares”.');
  await expect(button(dialog(page), 'Import')).toBeDisabled();
  await choice(page, 'Code-shares').selectOption('merge');
  await expect(dialog(page).getByRole('row', { name: /Left out/ })).toHaveText([/XW7001/, /QL2/]);
  await expectAccessible(page, 'import-left-out');
  await confirmImport(page, '1 aircraft on 1 runway, 2 more left out');
  await solve(page);
  await expect(page.getByText('2 flights are left out: XW7001, QL2.')).toBeVisible();
});

test('a column of runways under an unknown header is offered', async ({ page }) => {
  await pickFile(page, 'log.csv', 'callsign,type,stop,ILS_max\nQL1,A320,07:00,27L\nQL2,A320,07:00,27R\n');
  await button(dialog(page), 'Use ILS_max').click();
  await expect(decision(page, 'Runways')).toContainText('27L, 27R, as the list says');
  await confirmImport(page, '2 aircraft on 2 runways');
});
