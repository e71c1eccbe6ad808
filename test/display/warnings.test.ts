import { describe, expect, test } from 'vitest';
import { clockOn } from '../../src/display/clock.ts';
import { duplicateFlights } from '../../src/engine/model/duplicates.ts';
import { defaultPreset, presetSeparation } from '../../src/engine/model/wake.ts';
import { solve, warningsOf } from '../../src/index.ts';
import { paperExample, plane, readCase, scenarioOf, wholeAirport } from '../support/scenarios.ts';

const SEVEN = 7 * 3600;
const flight = (id, after, rest = {}) =>
  plane(id, SEVEN + after, { earliest: SEVEN + after, latest: SEVEN + after + 20_000, ...rest });
const byClass = (classes, matrix) => ({ by: 'class', classes, matrix });
const dayOf = (aircraft, rest = {}) =>
  scenarioOf(aircraft, { clock: clockOn('2026-03-01', 'UTC'), separation: byClass(['M'], [[90]]), ...rest });
const said = (scenario, landings) =>
  warningsOf(scenario, landings).map(({ kind, message }) => `${kind}: ${message}`);
const saidWhenSolved = async (scenario) =>
  said(scenario, (await solve(scenario, { method: 'fcfs' })).landings);

test('a sound scenario has no warnings', () => {
  expect([paperExample(), readCase('day-400.json'), dayOf([])].flatMap((each) => said(each))).toEqual([]);
});

describe('a thin gap', () => {
  const pair = [flight('HVY', 0, { class: 'H' }), flight('MED', 0)];
  const icaoWith = (row, column, gap) => {
    const separation = presetSeparation(defaultPreset('icao'));
    separation.matrix[row][column] = gap;
    return { separation };
  };

  test.each([5, 138])("of %i s is named, with the preset's", (gap) => {
    expect(said(dayOf(pair, icaoWith(1, 2, gap)))).toEqual([
      `thin-gap: The gap for Medium (M) behind Heavy (H) is ${gap} s, where 139 s is usual.`,
    ]);
  });

  test('is passed over where no two flights need it', () => {
    expect(said(dayOf(pair, icaoWith(0, 2, 5)))).toEqual([]);
    expect(said(dayOf(pair, icaoWith(1, 1, 5)))).toEqual([]);
    expect(warningsOf(dayOf([{ ...pair[0], excluded: true }, pair[1]], icaoWith(1, 2, 5)))).toEqual([
      { kind: 'left-out', message: '1 flight is left out: HVY.' },
    ]);
  });

  test('is one under 30 s where there is no preset', () => {
    const matrix = (gap) => [
      [96, gap],
      [60, 69],
    ];
    expect(said(dayOf(pair, { separation: byClass(['H', 'M'], matrix(30)) }))).toEqual([]);
    expect(said(dayOf(pair, { separation: byClass(['H', 'M'], matrix(29)) }))).toEqual([
      'thin-gap: The gap for M behind H is 29 s, where 139 s is usual.',
    ]);
  });

  test('names the flights under a pair matrix, whose diagonal means nothing', () => {
    const matrix = [
      [0, 3],
      [90, 0],
    ];
    const unclassed = pair.map((each) => ({ ...each, class: undefined }));
    expect(said(dayOf(unclassed, { separation: { by: 'pair', matrix } }))).toEqual([
      'thin-gap: The gap for MED behind HVY is 3 s, where at least 60 s is usual.',
    ]);
  });
});

test('targets outside their windows are named', () => {
  const flights = [flight('A', 0, { target: 0 }), flight('B', 900), flight('C', 0, { target: 80_000 })];
  expect(said(dayOf(flights))).toEqual([
    'target-outside-window: 2 flights have targets outside their windows: A, C.',
  ]);
});

describe('a duplicate', () => {
  const callsigns = (...times) => times.map((after, at) => flight(`f${at}`, after, { callsign: 'BAW1' }));

  test('is due within 30 minutes of a flight of its callsign', () => {
    expect(said(dayOf(callsigns(1800, 0)))).toEqual([
      'duplicate: 1 flight repeats a callsign that is due within 30 minutes: BAW1.',
    ]);
    expect(said(dayOf(callsigns(1801, 0)))).toEqual([]);
  });

  test('is the later flight, and none remains once those are left out', () => {
    const aircraft = callsigns(1500, 0, 3000, 3000);
    const repeats = duplicateFlights({ aircraft });
    expect(repeats.map(({ id }) => id)).toEqual(['f0', 'f3']);
    const without = aircraft.map((each) => ({ ...each, excluded: repeats.includes(each) }));
    expect(said(dayOf(without))).toEqual([
      'left-out: 2 flights are left out, each with the callsign of a flight that stays in: BAW1.',
    ]);
  });
});

describe('an overload', () => {
  const stream = (count, every) => Array.from({ length: count }, (_, at) => flight(`f${at}`, at * every));
  const SENTENCE =
    'overload: From 07:00 to 09:00, 60 flights an hour are due and the runway can take about 40 an hour, so delays pass 30 minutes.';

  test('names the period and both rates, with a schedule or without', async () => {
    expect(said(dayOf(stream(120, 60)))).toEqual([SENTENCE]);
    expect(await saidWhenSolved(dayOf(stream(120, 60)))).toEqual([SENTENCE]);
  });

  test('goes with a second runway, unless that is closed', async () => {
    const withSecond = (closures) =>
      dayOf(stream(120, 60), { runways: [{ id: 'A' }, { id: 'B', closures }] });
    expect(await saidWhenSolved(withSecond([]))).toEqual([]);
    expect(await saidWhenSolved(withSecond([{ from: 0, to: 80_000 }]))).toEqual([
      SENTENCE.replace('runway', 'runways'),
    ]);
  });

  test('is not a short queue, a lone pin, a late window or a wait for a closure', async () => {
    const pinned = flight('pinned', 0, { pin: { time: SEVEN + 7200 } });
    expect(await saidWhenSolved(dayOf([...stream(40, 60), pinned]))).toEqual([]);
    expect(await saidWhenSolved(dayOf([flight('late', 0, { earliest: SEVEN + 7200 })]))).toEqual([
      expect.stringMatching(/^target-outside-window/),
    ]);
    const runways = [{ id: 'A', closures: [{ from: SEVEN, to: SEVEN + 3600 }] }];
    expect(await saidWhenSolved(dayOf(stream(3, 600), { runways }))).toEqual([]);
  });

  test('is also one cheap flight held to the end of a queue', () => {
    const scenario = dayOf(stream(40, 60));
    const order = [...scenario.aircraft.slice(1), scenario.aircraft[0]];
    const landings = order.map(({ id }, at) => ({ id, runway: 'A', time: SEVEN + 60 + at * 90 }));
    expect(said(scenario)).toEqual([]);
    expect(said(scenario, landings)).toEqual([
      expect.stringMatching(/^overload: From 07:00 to 07:40, 60 .* 41 /),
    ]);
  });
});

describe('in a whole airport', () => {
  const messagesOf = (scenario) => warningsOf(scenario).map(({ message }) => message);

  test('an aircraft may land and leave under one callsign', () => {
    const scenario = wholeAirport();
    scenario.aircraft[2].callsign = 'QL2';
    expect(messagesOf(scenario)).toEqual([]);
    scenario.aircraft[4].callsign = 'QL2';
    expect(messagesOf(scenario)).toEqual([expect.stringMatching(/^1 flight repeats a callsign/)]);
  });

  test('a thin gap names its operations, and only a pair that flies counts', () => {
    const scenario = wholeAirport();
    scenario.separation.departureDeparture = [
      [2, 2],
      [60, 60],
    ];
    expect(messagesOf(scenario)).toEqual([
      'The gap for M departures behind H departures is 2 s, where 120 s is usual.',
    ]);
  });

  test('a route, a spacing or an operation gap in minutes is thin too', () => {
    const scenario = wholeAirport();
    for (const rule of [scenario.routes[0], scenario.runways[0].spacings[0], scenario.operationGaps[0]])
      rule.gap = 2;
    expect(messagesOf(scenario)[0]).toMatch(
      /route EAST is 2 s.*lower rate on 27L is 2 s.*27R behind 27L is 2 s/,
    );
  });
});
