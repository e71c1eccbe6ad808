import { describe, expect, test } from 'vitest';
import { checkSchedule } from '../../../src/engine/model/check.ts';
import { flawsOf } from '../../../src/engine/model/flaws.ts';
import { plane, scenarioOf, wholeAirport } from '../../support/scenarios.ts';

const go = (id, time, runway = 'A') => ({ id, runway, time });
const broken = (scenario, ...landings) => checkSchedule(scenario, landings).faults.map(({ rule }) => rule);
const runways = [{ id: 'A' }, { id: 'B' }];
const leaving = (id, rest = {}) => plane(id, 0, { operation: 'departure', ...rest });
const separation = {
  by: 'class',
  classes: ['M'],
  matrix: [[10]],
  arrivalDeparture: [[20]],
  departureArrival: [[30]],
  departureDeparture: [[40]],
};
const mixed = (rest) => scenarioOf([plane('a', 0), leaving('d')], { separation, runways, ...rest });

describe('the checker', () => {
  test.each([
    ['arrival', 'arrival', 10],
    ['arrival', 'departure', 20],
    ['departure', 'arrival', 30],
    ['departure', 'departure', 40],
  ])('takes the matrix for %s then %s', (first, second, gap) => {
    const scenario = scenarioOf([plane('a', 0, { operation: first }), plane('b', 0, { operation: second })], {
      separation,
    });
    expect([gap - 1, gap].map((time) => broken(scenario, go('a', 0), go('b', time)))).toEqual([
      ['separation'],
      [],
    ]);
  });

  test('keeps a runway to its operation, and a closure to its own', () => {
    const scenario = mixed({
      runways: [
        { id: 'A', operation: 'arrival' },
        { id: 'B', closures: [{ from: 0, to: 50, operation: 'arrival' }] },
      ],
    });
    expect(broken(scenario, go('a', 0), go('d', 0, 'B'))).toEqual([]);
    expect(broken(scenario, go('a', 0), go('d', 99))).toEqual(['runway']);
    expect(broken(scenario, go('a', 49, 'B'), go('d', 0, 'B'))).toEqual(['closure']);
  });

  test('holds a spacing only where both flights are in its period, and of its operation', () => {
    const spaced = (operation?) =>
      mixed({ runways: [{ id: 'A', spacings: [{ from: 100, to: 200, gap: 60, operation }] }] });
    const verdicts = [
      [99, 130],
      [100, 159],
      [100, 160],
      [170, 199],
      [170, 200],
    ].map(([first, second]) => broken(spaced(), go('a', first), go('d', second)));
    expect(verdicts).toEqual([[], ['spacing'], [], ['spacing'], []]);
    expect(broken(spaced('arrival'), go('a', 100), go('d', 130))).toEqual([]);
  });

  test('holds an operation gap one way, and at the same moment', () => {
    const across = (gap) =>
      mixed({
        operationGaps: [
          {
            leader: { runway: 'A', operation: 'arrival' },
            follower: { runway: 'B', operation: 'departure' },
            gap,
          },
        ],
      });
    const verdicts = (gap, times) =>
      times.map((time) => broken(across(gap), go('d', time, 'B'), go('a', 100)).length);
    expect(verdicts(35, [99, 100, 134, 135])).toEqual([0, 1, 1, 0]);
    expect(verdicts('separation', [119, 120])).toEqual([1, 0]);
    expect(broken(across(35), go('a', 100, 'B'), go('d', 101))).toEqual([]);
  });

  test('parts the flights of a route on any runways', () => {
    const flights = [leaving('a', { route: 'EAST' }), leaving('b', { route: 'EAST' })];
    const scenario = scenarioOf(flights, { separation, runways, routes: [{ id: 'EAST', gap: 120 }] });
    expect([119, 120].map((time) => broken(scenario, go('a', 0), go('b', time, 'B')))).toEqual([
      ['route'],
      [],
    ]);
  });

  test('prices each stretch of a delay at its own step', () => {
    const scenario = scenarioOf([
      plane('a', 0, {
        lateSteps: [
          { after: 10, penalty: 2 },
          { after: 30, penalty: 5 },
        ],
      }),
    ]);
    expect([10, 11, 30, 32].map((time) => checkSchedule(scenario, [go('a', time)]).cost)).toEqual([
      10, 12, 50, 60,
    ]);
  });

  test('counts overtaking both ways, among unpinned flights of one operation', () => {
    const queue = (last) =>
      scenarioOf([plane('a', 1), plane('b', 2), plane('c', 3, last)], { separation, maxShift: 1 });
    const lastGoesFirst = [go('c', 0), go('a', 100), go('b', 200)];
    expect(checkSchedule(queue({}), lastGoesFirst).faults).toMatchObject([{ rule: 'shift', ids: ['c'] }]);
    expect(checkSchedule(queue({}), [go('b', 0), go('c', 100), go('a', 200)]).faults).toMatchObject([
      { rule: 'shift', ids: ['a'] },
    ]);
    for (const last of [{ operation: 'departure' }, { pin: { time: 0 } }, { target: 2 }])
      expect(broken(queue(last), ...lastGoesFirst)).toEqual([]);
  });

  test('lets only a pinned time into the frozen past', () => {
    const frozen = (pin?) => scenarioOf([plane('a', 0, { pin })], { frozenUntil: 50 });
    expect([49, 50].map((time) => broken(frozen({ runway: 'A' }), go('a', time)))).toEqual([['frozen'], []]);
    expect(broken(frozen({ time: 49 }), go('a', 49))).toEqual([]);
  });
});

describe('validation', () => {
  test('finds no flaw in a whole airport', () => {
    expect([...flawsOf(wholeAirport())]).toEqual([]);
  });

  test.each([
    ['maxShift', -1, /negative/],
    ['maxShift', 1.5, /not whole/],
    ['frozenUntil', 0.5, /not whole/],
    ['routes.0.gap', -1, /negative/],
    ['aircraft.2.route', 'WEST', /not a known route. Choose one of: EAST/],
    ['aircraft.2.operation', 'taxi', /not a known operation/],
    ['aircraft.1.lateSteps.0.after', 0, /step 1, "after" is 0/],
    ['aircraft.1.lateSteps.1.after', 300, /step 2, "after" is 300/],
    ['aircraft.1.lateSteps.0.penalty', 0.5, /falls from 1 to 0.5/],
    ['runways.0.spacings.0.to', 0, /before the start/],
    ['operationGaps.0.follower.runway', '27L', /paired with itself/],
    ['operationGaps.0.leader.runway', '09', /not a known runway/],
    ['separation.departureDeparture', undefined, /missing/],
    ['separation.departureArrival.1', [60], /it has 1 values/],
  ])('refuses %s of %j', (path, value, reason) => {
    const [draft, steps] = [wholeAirport(), path.split('.')];
    steps.slice(0, -1).reduce((part, step) => part[step], draft)[steps.at(-1)] = value;
    expect([...flawsOf(draft)].map((flaw) => flaw.reason)).toEqual([expect.stringMatching(reason)]);
  });
});
