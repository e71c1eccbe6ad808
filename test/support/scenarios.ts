import { readFileSync } from 'node:fs';

/** An aircraft with a wide window and unit penalties, unless `rest` says otherwise. */
export const plane = (id, target, rest = {}) => ({
  id,
  class: 'M',
  earliest: 0,
  target,
  latest: 1000,
  earlyPenalty: 1,
  latePenalty: 1,
  ...rest,
});

/** One runway "A" and a gap of 10 between any two aircraft, unless `rest` says otherwise. */
export const scenarioOf = (aircraft, rest = {}) => ({
  format: 'touchdown-scenario',
  version: 1,
  name: 'Test',
  runways: [{ id: 'A' }],
  separation: { by: 'class', classes: ['M'], matrix: [[10]] },
  aircraft,
  ...rest,
});

const readCaseFile = (name) => readFileSync(new URL(`../cases/${name}`, import.meta.url), 'utf8');

export const readCase = (name) => JSON.parse(readCaseFile(name));

/** The rows of a folder's `expected.csv`. The status `open` means the best found, not proved. */
export const expectedCasesIn = (folder) =>
  readCaseFile(`${folder}expected.csv`)
    .trim()
    .split('\n')
    .slice(1)
    .map((line) => line.split(','))
    .map(([file, status, cost]) => ({ file: folder + file, status, cost: cost ? Number(cost) : null }));

export const expectedCases = expectedCasesIn('');

/** Tables 3 and 4 of Semenkin and Sergienko's paper. The optimum is 700. */
export function paperExample() {
  const earliest = [129, 195, 89, 96, 110, 120, 124, 126, 135, 160];
  const target = [155, 258, 98, 106, 123, 135, 138, 140, 150, 180];
  const latest = [559, 744, 510, 521, 555, 576, 577, 573, 591, 657];
  const aircraft = target.map((time, at) =>
    plane(String(at + 1), time, {
      class: at < 2 ? 'A' : 'B',
      earliest: earliest[at],
      latest: latest[at],
      earlyPenalty: at < 2 ? 10 : 30,
      latePenalty: at < 2 ? 10 : 30,
    }),
  );
  const matrix = [
    [3, 15],
    [15, 8],
  ];
  return scenarioOf(aircraft, {
    runways: [{ id: '1' }],
    separation: { by: 'class', classes: ['A', 'B'], matrix },
  });
}

/** A small morning that uses every rule of version 2. */
export function wholeAirport() {
  const at = (minutes) => 25_200 + minutes * 60;
  const flight = (id, type, minutes, rest = {}) =>
    plane(id, at(minutes), { type, earliest: at(minutes), latest: at(minutes + 40), ...rest });
  const leaving = { operation: 'departure', route: 'EAST', earlyPenalty: 0 };
  const both = (gap) => [
    [gap, gap],
    [gap, gap],
  ];
  return scenarioOf(
    [
      flight('QL1', 'A320', 0, { pin: { time: at(0), runway: '27L' } }),
      flight('QL2', 'B772', 3, {
        class: 'H',
        lateSteps: [
          { after: 300, penalty: 2.5 },
          { after: 900, penalty: 4 },
        ],
      }),
      flight('QL3', 'B738', 3, leaving),
      flight('QL4', 'A320', 4, { earliest: at(3) }),
      flight('QL5', 'A333', 4, { ...leaving, class: 'H' }),
      flight('QL6', 'A321', 11),
      flight('QL7', 'E190', 11, { operation: 'departure' }),
      flight('QL8', 'A319', 12),
    ],
    {
      version: 2,
      name: 'Whole airport',
      clock: { origin: '2026-03-01T00:00:00Z', zone: 'Europe/London' },
      runways: [
        {
          id: '27L',
          operation: 'arrival',
          spacings: [{ from: at(10), to: at(20), gap: 135, operation: 'arrival' }],
        },
        {
          id: '27R',
          closures: [
            { from: at(0), to: at(14), operation: 'arrival' },
            { from: at(7), to: at(9) },
          ],
        },
      ],
      operationGaps: [
        {
          leader: { runway: '27L', operation: 'arrival' },
          follower: { runway: '27R', operation: 'departure' },
          gap: 35,
        },
        {
          leader: { runway: '27L', operation: 'arrival' },
          follower: { runway: '27R', operation: 'arrival' },
          gap: 'separation',
        },
      ],
      routes: [{ id: 'EAST', gap: 120 }],
      maxShift: 1,
      frozenUntil: at(2),
      costUnit: 'EUR',
      separation: {
        by: 'class',
        classes: ['H', 'M'],
        matrix: [
          [96, 157],
          [60, 69],
        ],
        arrivalDeparture: both(75),
        departureArrival: both(60),
        departureDeparture: [
          [90, 120],
          [60, 60],
        ],
      },
    },
  );
}
