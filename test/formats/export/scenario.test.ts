import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { clockOn } from '../../../src/display/clock.ts';
import { exportScenario } from '../../../src/formats/export/export.ts';
import { read, refusalOf } from '../../support/files.ts';
import {
  expectedCases,
  paperExample,
  plane,
  readCase,
  scenarioOf,
  wholeAirport,
} from '../../support/scenarios.ts';

const AWKWARD = [
  '=1+1',
  '<b>',
  'a,"b"',
  'Аэрофлот',
  "'=x",
  '@SUM(A1)',
  '-5',
  '007',
  'NA',
  '1,5',
  'a;b',
  '# Runway',
  '_x0041_',
  'Total',
  'Target',
  '07:05',
];

/** Absent and empty lists mean the same. */
const plainly = (scenario) =>
  JSON.parse(
    JSON.stringify(scenario, (key, value) =>
      value?.length === 0 && key !== 'aircraft' && key !== 'matrix' ? undefined : value,
    ),
  );

async function expectRoundTrip(scenario, format) {
  const { bytes, losses } = await exportScenario(scenario, format);
  expect(losses).toEqual([]);
  expect(plainly(await read(bytes))).toEqual(plainly(scenario));
}

describe.each(['csv', 'xlsx', 'touchdown'])('as %s', (format) => {
  test('every case, with every rule, reads back as the same scenario', async () => {
    for (const { file } of expectedCases.filter(({ file: name }) => /-1\.|all-rules/.test(name)))
      await expectRoundTrip(readCase(file), format);
    await expectRoundTrip(scenarioOf([]), format);
  });

  test('a whole airport reads back with all its rules, with a clock or without', async () => {
    await expectRoundTrip(wholeAirport(), format);
    await expectRoundTrip({ ...wholeAirport(), clock: undefined }, format);
    const named = wholeAirport();
    named.routes = ['7', 'no', 'DCT'].map((id) => ({ id, gap: 90 }));
    named.aircraft.forEach((flight, at) => (flight.route = named.routes[at % 3].id));
    await expectRoundTrip(named, format);
  });

  test('awkward names stay themselves', async () => {
    const aircraft = AWKWARD.map((name) =>
      plane(name, 100, { callsign: name, type: name, earlyPenalty: 1.234 }),
    );
    await expectRoundTrip(scenarioOf(aircraft, { name: '=A1, "x"' }), format);
    const matrix = aircraft.map((_, row) => aircraft.map((__, column) => row * 20 + column));
    await expectRoundTrip(scenarioOf(aircraft, { separation: { by: 'pair', matrix } }), format);
  });

  test('times survive any day, zone and clock change', async () => {
    const clocks = [
      undefined,
      clockOn('1970-01-01', 'UTC'),
      clockOn('2026-10-25', 'Europe/London'),
      clockOn('2026-03-08', 'America/New_York'),
      { origin: '2026-03-01T06:30:15+05:30', zone: 'Asia/Kolkata' },
    ];
    const time = fc.oneof(fc.integer({ min: 0, max: 3 * 3600 }), fc.integer({ min: -200_000, max: 200_000 }));
    const times = fc.array(fc.tuple(time, time, time), { minLength: 1, maxLength: 4 });
    const property = fc.asyncProperty(fc.constantFrom(...clocks), times, (clock, rows) => {
      const aircraft = rows.map(([a, b, target], at) =>
        plane(`f${at}`, target, { earliest: Math.min(a, b), latest: Math.max(a, b), pin: { time: a } }),
      );
      const runways = [
        { id: 'North 1', closures: [{ from: aircraft[0].earliest, to: aircraft[0].latest }] },
        { id: 'South, 2' },
      ];
      aircraft[0].runways = ['North 1', 'South, 2'];
      return expectRoundTrip(scenarioOf(aircraft, { clock, runways }), format);
    });
    await fc.assert(property, { seed: 1, numRuns: 60 });
  });
});

test('a table says first which texts it would alter', async () => {
  const { losses } = await exportScenario(scenarioOf([plane('a', 100, { callsign: 'two\nlines' })]), 'csv');
  expect(losses).toEqual([expect.stringContaining('cannot hold exactly the aircraft "a"')]);
  expect(await refusalOf(exportScenario(scenarioOf([plane('a', 100), plane('a ', 200)]), 'csv'))).toMatch(
    /would not read back/,
  );
});

describe('as OR-Library', () => {
  test('a class matrix is spelt out by pair, and what is lost is said', async () => {
    const { bytes, losses } = await exportScenario(
      { ...paperExample(), runways: [{ id: 'L' }, { id: 'R' }] },
      'txt',
    );
    const { aircraft, separation } = await read(bytes);
    expect(aircraft).toEqual(paperExample().aircraft.map((one) => ({ ...one, class: undefined })));
    expect(separation.matrix[1].slice(0, 3)).toEqual([3, 99_999, 15]);
    expect(losses).toEqual([expect.stringContaining('with 2 of them'), expect.stringContaining('no ids')]);
  });

  test('departures keep their gaps, and are said to read back as landings', async () => {
    const separation = {
      by: 'class',
      classes: ['M'],
      matrix: [[10]],
      arrivalDeparture: [[20]],
      departureArrival: [[30]],
    };
    const mixed = scenarioOf([plane('a', 100), plane('d', 100, { operation: 'departure' })], { separation });
    const { bytes, losses } = await exportScenario(mixed, 'txt');
    expect((await read(bytes)).separation.matrix.flat()).toEqual([99_999, 20, 30, 99_999]);
    expect(losses).toContainEqual(expect.stringContaining('no departures'));
  });

  test('a scenario whose rules do not fit is refused', async () => {
    expect(await refusalOf(exportScenario(wholeAirport(), 'txt'))).toMatch(
      /runway modes, spacings, gaps between operations, routes, rising penalties, shift limit, freeze/,
    );
    expect(await refusalOf(exportScenario(readCase('everything-1.json'), 'txt'))).toMatch(
      /closures, gaps between runways, pins, runway restrictions/,
    );
  });
});
