import readExcelFile from 'read-excel-file/node';
import { expect, test } from 'vitest';
import { checkSchedule } from '../../../src/engine/index.ts';
import { exportSchedule } from '../../../src/formats/export/export.ts';
import { importSchedule } from '../../../src/formats/import/schedule.ts';
import { fileOf } from '../../support/files.ts';
import { wholeAirport } from '../../support/scenarios.ts';

const scenario = wholeAirport();
const landings = [
  ['QL1', '27L', 0],
  ['QL2', '27L', 180],
  ['QL3', '27R', 215],
  ['QL5', '27R', 335],
  ['QL4', '27L', 337],
  ['QL6', '27L', 660],
  ['QL7', '27R', 695],
  ['QL8', '27L', 795],
].map(([id, runway, seconds]) => ({ id, runway, time: 25_200 + Number(seconds) }));
const { cost } = checkSchedule(scenario, landings);
const result = {
  status: 'feasible',
  cost,
  bound: 0,
  method: 'fcfs',
  seed: '1',
  elapsedMs: 1,
  fcfsCost: cost,
  gaCost: null,
  history: [],
  landings,
};
const exported = async (format) => Buffer.from((await exportSchedule(scenario, result, format)).bytes);

const RULES = {
  'Runway modes': '27L takes only landings; 27R takes no landings from 07:00:00 to 07:14:00.',
  'Lower rate': '135 s between landings on 27L from 07:10:00 to 07:20:00.',
  'Gaps between runways':
    'A take-off on 27R keeps 35 s behind a landing on 27L; a landing on 27R keeps its separation behind a landing on 27L.',
  Routes: '120 s between flights on EAST.',
  'Fair order': 'No flight overtakes more than 1 of its operation, nor is overtaken by more.',
  'Frozen past': 'Only flights with a pinned time go before 07:02:00.',
  'Late penalties': 'For 1 flight they rise after a delay of 5:00 and 15:00, to at most 240 EUR a minute.',
};

test.each(['csv', 'xlsx', 'json'])('a schedule with take-offs reads back from %s', async (format) => {
  expect((await importSchedule(fileOf(await exported(format)), scenario)).landings).toEqual(landings);
});

test('its operation tells a landing from a take-off of the same callsign', async () => {
  const turnaround = wholeAirport();
  turnaround.aircraft[2].callsign = 'QL2';
  const sheet = 'Callsign,A/D,Runway,Time\nQL2,D,27R,07:50\nQL2,A,27L,07:03\n';
  expect((await importSchedule(fileOf(sheet), turnaround)).landings.map(({ id }) => id)).toEqual([
    'QL3',
    'QL2',
  ]);
});

test('CSV has the operation, the route and the unit of cost', async () => {
  const lines = String(await exported('csv')).split('\r\n');
  expect(lines[0]).toContain(
    'Callsign,Operation,Type,Class,Route,Runway,Time,Target,Delay (s),Gap (s),Cost (EUR)',
  );
  expect(lines[3]).toContain('QL3,Departure,B738,M,EAST,27R');
});

test('Excel and JSON state every rule', async () => {
  const [, summary] = await readExcelFile(await exported('xlsx'));
  expect(Object.fromEntries(summary.data)).toMatchObject({
    ...RULES,
    Landings: 5,
    'Take-offs': 3,
    'Cost unit': 'EUR',
  });
  const json = JSON.parse(String(await exported('json')));
  expect(Object.fromEntries(json.rules.map(({ title, text }) => [title, text]))).toEqual(RULES);
  expect([json.costUnit, json.landings[2]]).toEqual([
    'EUR',
    { ...landings[2], operation: 'departure', route: 'EAST' },
  ]);
});

test('a drawing states every rule, names its periods, and gives take-offs a shape of their own', async () => {
  const svg = String(await exported('svg'));
  for (const text of [
    ...Object.values(RULES),
    '5 landings, 3 take-offs',
    `Cost ${cost} EUR`,
    '>Landings<',
    '>No landings<',
    '>26.7 landings an hour<',
    '>Frozen<',
    '>Closed<',
  ])
    expect(svg).toContain(text);
  // Each of the three triangles is in both views, and so is the key.
  expect(svg.match(/ d="M[\d. ]+l[\d. ]+h-[\d.]+z"/g)).toHaveLength(2 * (3 + 1));
});
