import { readFileSync } from 'node:fs';
import { write } from '@e965/xlsx';
import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';
import { describe, expect, test } from 'vitest';
import writeExcelFile from 'write-excel-file/node';
import { instantsIn, leftOutIn, notesOn, read, refusal, timesIn } from '../../support/files.ts';
import { filledXls } from '../../support/xls.ts';

const workbookOf = (...cells) =>
  writeExcelFile([['Type', 'ETA', 'Cost/s'], ...cells.map((cell) => ['A320', cell, 1.234])]).toBuffer();
const shown = (value, format) => ({ type: Number, value, format });

/** The workbook with one of its parts rewritten. */
function altered(bytes, part, change) {
  const parts = unzipSync(bytes);
  return zipSync({ ...parts, [part]: strToU8(change(strFromU8(parts[part]))) });
}
const SHEET = 'xl/worksheets/sheet1.xml';

test('time cells are read to the second, past 24:00 too, and beside text', async () => {
  const scenario = await read(
    await workbookOf(shown(25_531 / 86_400, 'hh:mm:ss'), shown(1.0625, '[h]:mm'), '07:10'),
  );
  expect(timesIn(scenario)).toEqual(['07:05:31', '01:30:00 +1', '07:10:00']);
  expect(scenario.aircraft[0].latePenalty).toBe(1.234);
});

test('date cells are read in either date system', async () => {
  const workbook = await workbookOf(shown(46_082.5, 'dd/mm/yyyy hh:mm'));
  expect(instantsIn(await read(workbook))).toEqual(['2026-03-01T12:00:00Z']);
  const from1904 = altered(workbook, 'xl/workbook.xml', (xml) =>
    xml.replace(/<workbookPr[^>]*>|(?=<sheets)/, '<workbookPr date1904="true"/>'),
  );
  expect(instantsIn(await read(from1904))).toEqual(['2030-03-02T12:00:00Z']);
});

test("a formula's error is named, and not taken for a blank", async () => {
  const workbook = altered(await workbookOf(98, 106), SHEET, (xml) =>
    xml.replace(/<c r="C2".*?<\/c>/, '<c r="C2" t="e"><v>#DIV/0!</v></c>'),
  );
  expect(await refusal(workbook)).toMatch(/line 2, column 3 "Cost\/s": "#DIV\/0!" is not a number/);
});

test('formatting that runs to the last row of the sheet does no harm', async () => {
  const workbook = altered(await workbookOf('07:05'), SHEET, (xml) =>
    xml.replace('</sheetData>', '<row r="1048576"><c r="XFD1048576" s="0"/></row></sheetData>'),
  );
  expect(timesIn(await read(workbook))).toEqual(['07:05:00']);
});

test('a sheet is chosen by name or number', async () => {
  const day = (sheet, time) => ({
    sheet,
    data: [
      ['Type', 'ETA'],
      ['A320', time],
    ],
  });
  const workbook = await writeExcelFile([day('Monday', '07:05'), day('Tuesday', '08:05')]).toBuffer();
  expect(timesIn(await read(workbook))).toEqual(['07:05:00']);
  for (const sheet of ['tuesday', '2'])
    expect(timesIn(await read(workbook, { sheet }))).toEqual(['08:05:00']);
  expect(await refusal(workbook, { sheet: 'Friday' })).toMatch(/no sheet "Friday".*"Monday", "Tuesday"/);
});

test('a damaged workbook, or another kind of zip, is refused', async () => {
  const workbook = await workbookOf('07:05');
  expect(await refusal(workbook.subarray(0, workbook.length / 2))).toMatch(/damaged|no whole workbook/);
  expect(await refusal(altered(workbook, SHEET, (xml) => xml.slice(0, xml.lastIndexOf('<row'))))).toMatch(
    /damaged/,
  );
  expect(await refusal(zipSync({ 'word/document.xml': strToU8('<a/>') }))).toMatch(/no whole workbook/);
});

test.each([
  [
    'a value in the far corner',
    '<row r="1048576"><c r="XFD1048576"><v>1</v></c></row>',
    /more rows than the limit/,
  ],
  [
    'a rectangle of many cells',
    '<row r="40000"><c r="ZZ40000"><v>1</v></c></row>',
    /more cells than the limit/,
  ],
  ['a row beyond any sheet', '<row r="9999999999"></row>', /damaged/],
  ['more XML than the limit', ' '.repeat(33 * 2 ** 20), /unpacks to more than the limit of 32 MB/],
])('a small workbook with %s is refused', async (_, rows, message) => {
  const workbook = altered(await workbookOf('07:05'), SHEET, (xml) =>
    xml.replace('</sheetData>', `${rows}</sheetData>`),
  );
  expect(await refusal(workbook)).toMatch(message);
});

const saved = (name) => readFileSync(new URL(`../../fixtures/workbooks/${name}`, import.meta.url));

// LibreOffice saved these from one workbook, which counts its dates from 1904.
describe.each(['xlsx', 'xls', 'ods'])('a workbook saved as %s', (kind) => {
  const bytes = saved(`partly-hidden.${kind}`);

  test('reads as the planner sees it', async () => {
    const scenario = await read(bytes);
    expect(scenario.aircraft.map(({ id, runways }) => `${id} ${runways}`)).toEqual([
      'Ölbaum1 09L',
      'QLB202 09L',
      'QLC303 09R',
      'QLD404 09R',
    ]);
    expect(instantsIn(scenario)[1]).toBe('2026-03-14T09:04:00Z');
    expect(timesIn(scenario, 'latest')[1]).toBe('09:14:00');
    expect(leftOutIn(scenario)).toEqual(['QLC303']);
    expect(await notesOn(bytes)).toMatch(/hidden: the sheet "Yesterday"[^]*hidden .* left out \(line 5\)/);
  });

  test('gives what it hides on request', async () => {
    expect(timesIn(await read(bytes, { sheet: 'Yesterday' }))).toEqual(['06:00:00']);
    expect(await notesOn(bytes, { map: { target: 'Target' } })).toContain(
      'The hidden column 4 "Target" was read',
    );
  });

  test('is refused when cut short', async () => {
    expect(await refusal(bytes.subarray(0, bytes.length / 2))).toMatch(/damaged|no whole workbook/);
  });
});

test.each(['formulas-saved-as-zero.xlsx', 'formulas-saved-as-blank.xls'])(
  'the stand-ins that a script saved in %s are not taken for values, and no default covers them',
  async (name) => {
    expect(await refusal(saved(name), { late: 600 })).toMatch(
      /line 2, column 4 .*formula was saved without a value/,
    );
  },
);

test('a count of days that has lost its format follows the date system', async () => {
  const from1904 = altered(await workbookOf(44_620.5125), 'xl/workbook.xml', (xml) =>
    xml.replace(/<workbookPr[^>]*>|(?=<sheets)/, '<workbookPr date1904="1"/>'),
  );
  expect(instantsIn(await read(from1904))).toEqual(['2026-03-01T12:18:00Z']);
});

describe('the limits hold for', () => {
  const odsWith = (row) =>
    altered(saved('partly-hidden.ods'), 'content.xml', (xml) =>
      xml.replace('</table:table-row>', `$&${row}`),
    );
  const repeated = (
    rows,
    columns,
    cell = 'office:value-type="float" office:value="1"><text:p>1</text:p></table:table-cell',
  ) =>
    `<table:table-row table:number-rows-repeated="${rows}"><table:table-cell table:number-columns-repeated="${columns}" ${cell}></table:table-row>`;

  test('a cell that repeats in .ods, though an empty one does no harm', async () => {
    expect(await refusal(odsWith(repeated(1_000_000, 1)))).toMatch(/more rows than the limit/);
    expect(await refusal(odsWith(repeated(1, 5000)))).toMatch(/more columns than the limit/);
    expect(await refusal(odsWith(repeated(40_000, 100)))).toMatch(/more filled cells than the limit/);
    expect(await refusal(odsWith(repeated(1, 3, 'office:formula="of:=1"/')), { sheet: '1' })).toMatch(
      /formula/,
    );
    expect((await read(odsWith(repeated(40_000, 16_000, '/')))).aircraft).toHaveLength(4);
  });

  test('an .xls whose sectors run in a circle', async () => {
    const bytes = saved('partly-hidden.xls');
    const table = 512 * (bytes.readInt32LE(76) + 1);
    const directory = bytes.readInt32LE(48);
    bytes.writeInt32LE(directory, table + 4 * directory);
    expect(await refusal(bytes)).toMatch(/damaged/);
  });

  test('the filled cells of an .xls', async () => {
    expect(await refusal(filledXls(2001, 250))).toMatch(/more filled cells than the limit of 500000/);
    expect(await refusal(filledXls(2, 250))).not.toMatch(/limit|damaged/);
  });

  test('a far cell in .xls', async () => {
    const sheet = { A1: { t: 's', v: 'ETA' }, A60000: { t: 'n', v: 1 }, '!ref': 'A1:A60000' };
    const bytes = write({ SheetNames: ['A'], Sheets: { A: sheet } }, { type: 'buffer', bookType: 'xls' });
    expect(await refusal(bytes)).toMatch(/more rows than the limit/);
  });
});
