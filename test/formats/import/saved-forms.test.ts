import iconv from 'iconv-lite';
import { describe, expect, test } from 'vitest';
import { csv, notesOn, read, refusal, timesIn } from '../../support/files.ts';

const ROWS = [
  ['Flight', 'Type', 'ETA', 'Late penalty'],
  ['BAW12', 'B77W', '07:05', '1.5'],
  ['SAS501', 'A320', '07:06', '12'],
  ['AFL2578', 'A321', '07:10', '0.25'],
];
const CLEAN = csv(ROWS);
const each = (change) => ROWS.map((row) => row.map(change));
const withCommas = each((cell) => cell.replace('.', ','));

describe('a file as people save it reads the same as a clean one', () => {
  test.each(
    Object.entries({
      'a byte-order mark': `\uFEFF${CLEAN}`,
      'UTF-16 with tabs': iconv.encode(csv(ROWS, '\t'), 'utf-16'),
      'UTF-16, big end first, unmarked': iconv.encode(CLEAN, 'utf-16be'),
      'Windows line ends': CLEAN.replaceAll('\n', '\r\n'),
      'doubled Windows line ends': CLEAN.replaceAll('\n', '\r\r\n'),
      'old Mac line ends': CLEAN.replaceAll('\n', '\r'),
      'no last line end': CLEAN.trimEnd(),
      'semicolons and decimal commas': csv(withCommas, ';'),
      'commas and quoted decimal commas': csv(
        withCommas.map((row) => row.map((cell) => `"${String(cell)}"`)),
      ),
      'a sep= line': `sep=;\r\n${csv(ROWS, ';')}`,
      bars: csv(ROWS, '|'),
      'a Markdown table': [ROWS[0], ['---', ':--', '--:', '---'], ...ROWS.slice(1)]
        .map((row) => `| ${row.join(' | ')} |\n`)
        .join(''),
      'a code fence': `\`\`\`csv\n${CLEAN}\`\`\`\n`,
      'columns of text': csv(
        each((cell) => cell.padEnd(14)),
        '',
      ),
      'single spaces': csv(ROWS, ' ').replace('Late penalty', 'LatePenalty'),
      padding: csv(each((cell) => ` ${cell}\u00A0`)),
      'padding around quotation marks': csv(
        each((cell) => `"${cell}"`),
        ' , ',
      ),
      'a title and details above': `Arrivals, runway 27L\nDate,1 March\nExported by,Ops\n\n${CLEAN}`,
      'a title, saved by a spreadsheet': `Arrivals;;;\n;;;\n${csv(withCommas, ';')};;;\n;;;\n`,
      'empty rows': CLEAN.replaceAll('\n', '\n\n  \n,,,\n'),
      'a separator at the end of each row': CLEAN.replaceAll('\n', ',\n'),
      'an empty column first': csv(ROWS.map((row) => ['', ...row])),
      'columns in reverse': csv(ROWS.map((row) => row.toReversed())),
      'headers in capitals': CLEAN.toUpperCase().replace('LATE PENALTY', 'LATE_PENALTY'),
      'a row of units': CLEAN.replace('\n', '\n,,hh:mm,EUR/min\n'),
      'a header of two rows': CLEAN.replace(/.*/, 'Flight,Aircraft,Times,Penalty\n,Type,ETA,Late'),
      'a repeated header': CLEAN.replace('SAS', `${ROWS[0].join()}\nSAS`),
      'totals and a remark below': `${CLEAN}Total,,,13.75\nPrinted on 1 March 2026\n`,
      'a remark in a column of its own': `${CLEAN.replace('\n', ',Notes\n')},,,,fog\n`,
      comments: `# from the tower\n${CLEAN}# end\n`,
      "R's row names": csv(ROWS.map((row, at) => (at === 0 ? row : [at, ...row]))),
      'currency signs': CLEAN.replace(/,([\d.]+)$/gm, ',€$1'),
      exponents: CLEAN.replace(',12\n', ',1.2E+01\n'),
    }),
  )('%s', async (_, content) => {
    expect(await read(content)).toEqual(await read(CLEAN));
  });
});

test('the clean file reads as it says', async () => {
  const scenario = await read(CLEAN);
  expect(timesIn(scenario)).toEqual(['07:05:00', '07:06:00', '07:10:00']);
  expect(scenario.aircraft[0]).toEqual({
    id: 'BAW12',
    callsign: 'BAW12',
    type: 'B77W',
    class: 'H',
    earliest: 25_440,
    target: 25_500,
    latest: 27_300,
    earlyPenalty: 0.025,
    latePenalty: 0.025,
  });
});

test.each([
  ['windows-1251', 'Рейс;Тип ВС;Время прибытия', 'Аэрофлот'],
  ['windows-1251', 'Flight;Type;ETA', 'Аэрофлот 12'],
  ['koi8-r', 'Рейс;Тип;Время', 'Победа'],
  ['cp866', 'Рейс;Тип;Время', 'Победа'],
  ['windows-1254', 'UÇUŞ NO;UÇAK TİPİ;ETA', 'Güneş'],
  ['windows-1252', 'Flight;Type;ETA', 'Zürich Café'],
  ['windows-1252', 'Flight;Type;ETA', 'Müller'],
  ['gb18030', 'Flight;Type;ETA', '中国国际航空'],
  ['cp932', 'Flight;Type;ETA', '日本エアシステム'],
  ['cp932', 'Flight;Type;ETA', '羽田12'],
  ['cp949', 'Flight;Type;ETA', '제주12'],
  ['windows-1251', 'Flight;Type;ETA', 'СУ1234'],
])('text in %s is recognised, and the guess is reported: %s, %s', async (encoding, header, callsign) => {
  const bytes = iconv.encode(`${header}\r\n${callsign};A320;07:05\r\n`, encoding);
  expect((await read(bytes)).aircraft[0].callsign).toBe(callsign);
  expect(await notesOn(bytes)).toMatch(/which is a guess.*--encoding/);
});

test('a chosen encoding is used, and one that does not fit names the line', async () => {
  const bytes = iconv.encode(CLEAN.replace('SAS501', 'Łódź'), 'iso-8859-2');
  expect((await read(bytes, { encoding: 'iso-8859-2' })).aircraft[1].callsign).toBe('Łódź');
  expect(await refusal(bytes, { encoding: 'utf-8' })).toMatch(/line 3: .*--encoding/);
  expect(await refusal(bytes, { encoding: 'klingon' })).toMatch(/"klingon" is not a known encoding/);
});

test('one stray byte in UTF-8 is named, and does not garble the rest', async () => {
  const [before, after] = CLEAN.replace('BAW12', 'Аэрофлот').split('501');
  expect(await refusal(Buffer.concat([Buffer.from(before), Buffer.of(0xe9), Buffer.from(after)]))).toMatch(
    /line 3: a character is not valid utf-8/,
  );
});

test('every row that is set aside is reported with its line', async () => {
  const notes = await notesOn(`Arrivals\n${CLEAN}Total,,,13.75\n`);
  expect(notes).toContain('Skipped what stands above the table (line 1)');
  expect(notes).toContain('Skipped a row of totals (line 6)');
});

test('lines are counted as an editor counts them', async () => {
  expect(await refusal('sep=,\n\nFlight,"Aircraft\ntype",ETA\n\nA1,A320,7:5x\n')).toContain(
    'line 6, column 3 "ETA": "7:5x"',
  );
});

test.each([
  ['an unquoted decimal comma', CLEAN.replace('1.5', '1,5'), /line 2, .*5 values under 4 headers/],
  [
    'unquoted decimal commas in every row',
    csv(withCommas).replace(',12\n', ',12,0\n'),
    /line 2, .*Also at fault: lines 3, 4/,
  ],
  ['an unclosed quotation mark', CLEAN.replace('SAS', '"SAS'), /line 3: a quotation mark/],
  ['a row cut short', `${CLEAN}DLH4`, /line 5/],
  ['a blank penalty', CLEAN.replace(',12\n', ',\n'), /line 3, column 4 "Late penalty": it is blank/],
  ['a negative penalty', CLEAN.replace(',12\n', ',-12\n'), /line 3, .*-12 is negative/],
  ['a spreadsheet error', CLEAN.replace(',12\n', ',#REF!\n'), /"#REF!" is not a number/],
  ['a header alone', csv([ROWS[0]]), /no flights/],
  [
    'no time column',
    'Flight,Type\nA1,A320\n',
    /no column .* target.*1 "Flight", 2 "Type".*--map target=COLUMN/,
  ],
  ['nothing', ' \n\n', /empty/],
  ['an old workbook, cut short', Buffer.from('d0cf11e0a1b11ae1', 'hex'), /damaged/],
  ['a web page', '<html><table></table></html>', /HTML/],
])('%s is refused', async (_, content, message) => {
  expect(await refusal(content)).toMatch(message);
});

describe('a mark before three digits', () => {
  const penalties = async (cells, options, separator = ';') => {
    const text = csv(
      [['ETA', 'Type', 'Penalty per second'], ...cells.map((cell) => ['07:05', 'A320', cell])],
      separator,
    );
    return (await read(text, options)).aircraft.map(({ latePenalty }) => latePenalty);
  };

  test('follows the other numbers of the file', async () => {
    expect(await penalties(['1,250', '0,5'])).toEqual([1.25, 0.5]);
    expect(await penalties(['1.250', '0,5'])).toEqual([1250, 0.5]);
    expect(await penalties(['1,250', '2,000.5'])).toEqual([1250, 2000.5]);
    expect(await penalties(['1\u00A0250,5', "1'250"])).toEqual([1250.5, 1250]);
    expect(await penalties(['1.250'], {}, ',')).toEqual([1.25]);
  });

  test('is refused where nothing settles it, until the option does', async () => {
    await expect(penalties(['1,250'])).rejects.toThrow('"1,250" may be 1.25 or 1250. Set --decimal');
    expect(await penalties(['1,250'], { decimal: 'point' })).toEqual([1250]);
    expect(await penalties(['1,250'], { decimal: 'comma' })).toEqual([1.25]);
  });
});

test('a blank among columns of text is placed by where the others stand', async () => {
  const text =
    'Flight   Wake     Type   ETA\nA1                B77W   07:05\nB2       Light           07:06\n';
  expect((await read(text)).aircraft.map((plane) => plane.class)).toEqual(['H', 'L']);
  expect(await refusal('Flight Gate Type ETA\nA1 12 A320 07:05\nB2 A320 07:06\nC3 7 A320 07:07\n')).toMatch(
    /line 3, .*3 values under 4 headers/,
  );
});
