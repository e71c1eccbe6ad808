import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { writeWorkbook } from '../../../src/formats/export/excel.ts';
import { library } from '../support/basics.ts';
import { dayOf, flight, solve } from '../support/desk.ts';
import { confirmImport, exportFile } from '../support/files.ts';
import { desktopTest as test, expect } from '../support/fixtures.ts';

test('a workbook given at launch is previewed, and its schedule is saved through the system dialog', async ({
  stoppedApp: app,
  scratch,
}) => {
  const file = join(scratch, 'Arrivals.xlsx');
  const rows = [
    ['Flight', 'Type', 'ETA'],
    ['Аэрофлот', 'A321', '23:59'],
    ['BAW12', 'B77W', '00:01'],
  ];
  writeFileSync(file, await writeWorkbook([{ name: 'Sheet1', isList: true, rows }]));
  const page = await app.start([file]);
  await confirmImport(page, '2 aircraft on 1 runway');
  await solve(page);

  for (const [format, name, start] of [
    ['PDF', 'pdf', '%PDF'],
    ['PNG', 'png', '\x89PNG'],
    ['Excel', 'xlsx', 'PK\x03\x04'],
  ]) {
    const saved = await exportFile(app, 'Schedule', format);
    expect(saved.name).toMatch(new RegExp(`^Arrivals schedule .* run 1\\.${name}$`));
    expect(saved.bytes.toString('latin1', 0, 4)).toBe(start);
  }
});

test('several files given at launch each get their turn', async ({ stoppedApp: app, scratch }) => {
  const scenarioFile = (name) => JSON.stringify(dayOf([flight('AAA1', '07:00')], { name }));
  const files = Object.entries({
    'first.touchdown': scenarioFile('First'),
    'second.touchdown': scenarioFile('Second'),
    'Third.csv': 'Flight,Type,ETA\nBAW12,B77W,07:01\n',
    'Fourth.csv': 'Flight,Type,ETA\nBAW12,B77W,07:01\nBAW13,A320,07:02\n',
  });
  for (const [name, content] of files) writeFileSync(join(scratch, name), content);
  const page = await app.start(files.map(([name]) => join(scratch, name)));
  for (const name of ['Third.csv', 'Fourth.csv']) {
    const dialog = page.getByRole('dialog', { name: `Import ${name}` });
    await expect(dialog.getByRole('status', { name: 'Import state' })).toContainText('on 1 runway');
    await dialog.getByRole('button', { name: 'Import', exact: true }).click();
  }
  for (const name of ['First', 'Second', 'Third', 'Fourth']) await expect(library(page)).toContainText(name);
});
