import { spawnSync } from 'node:child_process';
import { strFromU8, unzipSync } from 'fflate';
import readExcelFile from 'read-excel-file/node';
import { describe, expect, test } from 'vitest';
import { clockOn } from '../../../src/display/clock.ts';
import { checkSchedule, solve } from '../../../src/engine/index.ts';
import { widthOf } from '../../../src/formats/export/drawing/font.ts';
import { exportSchedule } from '../../../src/formats/export/export.ts';
import { SCHEDULE_FORMATS } from '../../../src/formats/export/formats.ts';
import { reportOf } from '../../../src/formats/export/report.ts';
import { chartSvg } from '../../../src/formats/export/svg.ts';
import { importSchedule } from '../../../src/formats/import/schedule.ts';
import { fileOf, refusalOf } from '../../support/files.ts';
import { cannotRun } from '../../support/runtimes.ts';
import { paperExample, plane, readCase, scenarioOf } from '../../support/scenarios.ts';

const NAMES = ['=1+1', '<b>', 'a,"b"', 'Аэрофлот', 'Güneş'];
const flightsFrom = (start) =>
  NAMES.map((name, at) => plane(name, start + at * 5, { earliest: start - 100, latest: start + 500 }));
const MORNING = scenarioOf(flightsFrom(25_200), {
  name: 'Fog & <wind>',
  clock: clockOn('2026-07-01', 'Europe/London'),
});

const baseline = (scenario) => solve(scenario, { method: 'fcfs' });
const exported = async (scenario, format) =>
  Buffer.from((await exportSchedule(scenario, await baseline(scenario), format)).bytes);
const landingsIn = async (content, scenario) => (await importSchedule(fileOf(content), scenario)).landings;

describe.each(['csv', 'xlsx', 'json'])('a schedule as %s', (format) => {
  test.each([
    ['in local time', MORNING],
    ['in plain units', paperExample()],
    [
      'across midnight, without dates',
      scenarioOf(flightsFrom(86_380), { clock: clockOn('1970-01-01', 'UTC') }),
    ],
    [
      'through an hour that the clocks repeat',
      scenarioOf(flightsFrom(7180), { clock: clockOn('2026-10-25', 'Europe/London') }),
    ],
    [
      'with one callsign on every flight',
      scenarioOf(flightsFrom(0).map((one) => ({ ...one, callsign: 'SAME' }))),
    ],
    ['with no aircraft', scenarioOf([])],
  ])('reads back to the second %s', async (_, scenario) => {
    expect(await landingsIn(await exported(scenario, format), scenario)).toEqual(
      (await baseline(scenario)).landings,
    );
  });
});

test.each(SCHEDULE_FORMATS)(
  'a schedule that is unsafe, or misstates its cost, is not exported as %s',
  async (format) => {
    const result = await baseline(MORNING);
    const crowded = result.landings.map((landing) => ({ ...landing, time: 25_200 }));
    expect(await refusalOf(exportSchedule(MORNING, { ...result, landings: crowded }, format))).toMatch(
      /failed its check.*needs 10 s/,
    );
    expect(await refusalOf(exportSchedule(MORNING, { ...result, cost: 1 }, format))).toMatch(
      /costs 50, not 1/,
    );
  },
);

test('CSV quotes its text, and keeps a spreadsheet from running it', async () => {
  const lines = String(await exported(MORNING, 'csv')).split('\r\n');
  expect(lines[1]).toBe(
    `1,"'=1+1","'=1+1",M,A,2026-07-01 07:00:00+01:00,2026-07-01 07:00:00+01:00,0,,0,Europe/London`,
  );
  expect(lines[3]).toContain('"a,""b"""');
});

test('Excel has real time cells, a frozen header, no formula, and a summary', async () => {
  const bytes = await exported(MORNING, 'xlsx');
  const [schedule, summary] = await readExcelFile(bytes);
  expect(schedule.data.slice(1).map((row) => row[2])).toEqual(NAMES);
  expect(Math.round(schedule.data[2][5].getTime() / 1000)).toBe(Date.UTC(2026, 6, 1, 7, 0, 10) / 1000);
  expect(Object.fromEntries(summary.data)).toMatchObject({
    Scenario: 'Fog & <wind>',
    'Time zone': 'Europe/London',
    Cost: 50,
    Status: 'feasible',
  });
  const xml = strFromU8(unzipSync(bytes)['xl/worksheets/sheet1.xml']);
  expect(xml).toMatch(/<pane ySplit="1"[^>]*state="frozen"/);
  expect(xml).not.toContain('<f>');
});

describe('a schedule edited by hand', () => {
  const timeOf = async (text) => (await landingsIn(text, MORNING))[0].time;

  test.each([
    '07:01:30',
    '7:01:30 AM',
    '070130',
    '06:01:30Z',
    '01/07/2026 07:01:30',
    '7/1/2026 7:01:30',
    '25290',
  ])('may give a time as %s', async (time) => {
    expect(await timeOf(`Id,Runway,Time\n<b>,A,${time}\n`)).toBe(25_290);
  });

  test('may go by callsign in any case, and leave out the only runway', async () => {
    expect(await landingsIn('Our plan\n\nFlight;Landing time\nаэрофлот;07:01\n', MORNING)).toEqual([
      { id: 'Аэрофлот', runway: 'A', time: 25_260 },
    ]);
  });

  test('is judged by its times, not by the costs beside them', async () => {
    const edited = String(await exported(MORNING, 'csv')).replace('2026-07-01 07:00:10+01:00', '07:00:03');
    const { faults } = checkSchedule(MORNING, await landingsIn(edited, MORNING));
    expect(faults.map(({ message }) => message)).toEqual([
      '<b> on A lands 3 s after =1+1 on A, and needs 10 s',
    ]);
  });

  test.each([
    ['Id,Runway,Time\n<b>,A,7:5x\n', /line 2, column 3 "Time": "7:5x" is not a time/],
    ['Id,Runway,Time\n<b>,A,\n', /line 2, column 3 "Time": it is blank/],
    ['Id,Runway,Target\n<b>,A,07:00\n', /no column is headed Time/],
    ['{"landings": [{"id": "<b>", "runway": "A", "time": null}]}', /landing 1, time: it is null/],
    ['{"cost": 0}', /no list of "landings"/],
  ])('is refused where it cannot be read: %s', async (text, message) => {
    expect(await refusalOf(landingsIn(text, MORNING))).toMatch(message);
  });

  test('must give an id where a callsign repeats', async () => {
    const twins = scenarioOf([plane('1', 0, { callsign: 'X' }), plane('2', 50, { callsign: 'X' })]);
    expect(await refusalOf(landingsIn('Callsign,Time\nX,0\nX,50\n', twins))).toMatch(
      /may be any of 2 flights/,
    );
  });
});

describe('the chart', () => {
  test('as SVG names the scenario, and keeps text as text', async () => {
    const svg = String(await exported(MORNING, 'svg'));
    for (const text of [
      'Fog &amp; &lt;wind&gt;',
      '>&lt;b&gt;<',
      '>a,"b"<',
      '>Аэрофлот<',
      'Cost 50',
      'Safe, not proved optimal',
      'Europe/London',
    ])
      expect(svg).toContain(text);
    expect(svg).not.toContain('<b>');
  });

  const crowd = scenarioOf(
    Array.from({ length: 90 }, (_, at) =>
      plane(`A very long callsign indeed ${at}`, at ** 3, { latest: 1e6 }),
    ),
  );
  test.each([
    ['a full day', readCase('day-700.json')],
    ['three runways', readCase('everything-1.json')],
    ['a crowd and stragglers', crowd],
  ])('has no label over another for %s', async (_, scenario) => {
    const { drawing } = chartSvg(
      reportOf(
        scenario,
        await solve(scenario, { method: 'ga', timeLimitSeconds: 0.2 }).then((result) =>
          result.cost === null ? solve(scenario) : result,
        ),
      ),
    );
    const boxes = drawing.shapes
      .filter(({ kind, text }) => kind === 'label' && text !== '')
      .map(({ x, y, text, size, bold, align }) => {
        const width = widthOf(text, size, bold);
        const left = x - (align === 'end' ? width : align === 'middle' ? width / 2 : 0);
        return [left, y - size * 0.8, left + width, y + size * 0.2, text];
      });
    const clashes = boxes.flatMap((a, at) =>
      boxes
        .slice(at + 1)
        .filter((b) => a[0] < b[2] && b[0] < a[2] && a[1] < b[3] && b[1] < a[3])
        .map((b) => `${a[4]} / ${b[4]}`),
    );
    expect(boxes.length).toBeGreaterThan(scenario.aircraft.length / 2);
    expect(clashes).toEqual([]);
  });

  test('of a full day shows its demand, and then names every flight', async () => {
    const day = readCase('day-700.json');
    const svg = String(await exported(day, 'svg'));
    expect(svg).toContain('>Due in 15 min<');
    expect(day.aircraft.filter(({ id, callsign = id }) => !svg.includes(`>${callsign}<`))).toEqual([]);
    expect(svg).not.toMatch(/rotate|no room to name/);
  });

  test('as PNG is twice the size of the SVG, and says which letters it cannot draw', async () => {
    const scenario = scenarioOf([plane('A\u{10FFFD}', 5)]);
    const { bytes, losses } = await exportSchedule(scenario, await baseline(scenario), 'png');
    expect(Buffer.from(bytes).readUInt32BE(16)).toBe(
      2 * chartSvg(reportOf(scenario, await baseline(scenario))).width,
    );
    expect(losses).toEqual([expect.stringContaining('No font was found for \u{10FFFD},')]);
  });
});

test('the PDF holds every flight and its time, on pages that each name the scenario', async ({ skip }) => {
  if (spawnSync('pdftotext', ['-v']).error) cannotRun('pdftotext is missing. Install poppler-utils.', skip);
  const textOf = async (scenario) =>
    spawnSync('pdftotext', ['-raw', '-', '-'], { input: await exported(scenario, 'pdf'), encoding: 'utf8' })
      .stdout;
  const morning = await textOf(MORNING);
  for (const text of [...NAMES, '07:00:40', 'Fog & <wind>', 'Europe/London', 'Cost 50'])
    expect(morning).toContain(text);

  const day = readCase('day-400.json');
  const pages = (await textOf(day)).split('\f').slice(0, -1);
  pages.forEach((page, at) =>
    expect(page).toMatch(new RegExp(`day-400.*Page ${at + 1} of ${pages.length}`, 's')),
  );
  expect(
    [...pages.join('').matchAll(/^ *(\d+) +[A-Z]{3}\d+ .*\d\d:\d\d:\d\d/gm)].map(([, order]) =>
      Number(order),
    ),
  ).toEqual(day.aircraft.map((_, at) => at + 1));
});

describe('what the reader must know', () => {
  const leftOut = Array.from({ length: 60 }, (_, at) => plane(`GONE${at}`, 0, { excluded: true }));
  const scenario = { ...MORNING, aircraft: [...MORNING.aircraft, ...leftOut] };

  async function textIn(format, skip, outOfDate) {
    const { bytes } = await exportSchedule(scenario, await solve(scenario), format, outOfDate);
    if (format === 'xlsx') return JSON.stringify(await readExcelFile(Buffer.from(bytes)));
    if (format !== 'pdf') return String(Buffer.from(bytes));
    const { error, stdout } = spawnSync('pdftotext', ['-raw', '-', '-'], { input: bytes, encoding: 'utf8' });
    if (error) cannotRun('pdftotext is missing. Install poppler-utils.', skip);
    return stdout;
  }

  test.for(['pdf', 'xlsx', 'svg'])(
    '%s has the warnings, and no plain proof over a thin gap',
    async (format, { skip }) => {
      const text = await textIn(format, skip, false);
      expect(text).toContain('Proved optimal, with a thin gap');
      expect(text).toContain('The gap for M behind M is 10 s, where 78 s is usual.');
      for (const { id } of leftOut) expect(text).toContain(id);
    },
  );

  test.for(['pdf', 'xlsx', 'csv', 'svg', 'json'])(
    '%s says when it is out of date',
    async (format, { skip }) => {
      const mark = /Out of date|"outOfDate": true/;
      expect(await textIn(format, skip, true)).toMatch(mark);
      expect(await textIn(format, skip, false)).not.toMatch(mark);
    },
  );

  test('a PNG that is out of date has a line more', async () => {
    const heightOf = async (outOfDate) =>
      Buffer.from(
        (await exportSchedule(MORNING, await baseline(MORNING), 'png', outOfDate)).bytes,
      ).readUInt32BE(20);
    expect(await heightOf(true)).toBeGreaterThan(await heightOf(false));
  });

  test.each(['csv', 'xlsx', 'json'])('%s that is out of date still reads back', async (format) => {
    const result = await baseline(MORNING);
    const { bytes } = await exportSchedule(MORNING, result, format, true);
    expect(await landingsIn(Buffer.from(bytes), MORNING)).toEqual(result.landings);
  });
});
