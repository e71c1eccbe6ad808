import { describe, expect, it } from 'vitest';
import { clockFace } from '../../src/display/clock.ts';
import { reasonFor, remarksOn } from '../../src/display/reasons.ts';
import { explainSchedule } from '../../src/engine/model/explain.ts';
import { plane, scenarioOf } from '../support/scenarios.ts';

const face = clockFace(undefined);
const on = (runway, times) => Object.entries(times).map(([id, time]) => ({ id, runway, time }));
const reasons = (scenario, landings) =>
  Object.fromEntries(explainSchedule(scenario, landings).map((each) => [each.id, reasonFor(each, face)]));
const twoRunways = [{ id: 'A' }, { id: 'B' }];

describe('the reason for a landing', () => {
  it('blames the leader for a late landing, and the follower for an early one', () => {
    const scenario = scenarioOf(['a', 'b', 'c'].map((id) => plane(id, 100)));
    expect(reasons(scenario, on('A', { a: 90, b: 100, c: 110 }))).toEqual({
      a: 'Must stay 10 ahead of b.',
      b: 'On target.',
      c: 'Must stay 10 behind b.',
    });
  });

  it('looks past the neighbour when the matrix breaks the triangle inequality', () => {
    const matrix = [
      [0, 5, 50],
      [5, 0, 5],
      [5, 5, 0],
    ];
    const scenario = scenarioOf([plane('a', 100), plane('b', 105), plane('c', 110)], {
      separation: { by: 'pair', matrix },
    });
    expect(reasons(scenario, on('A', { a: 100, b: 105, c: 150 })).c).toBe('Must stay 50 behind a.');
  });

  it('blames another runway only if it is dependent', () => {
    const landings = [...on('A', { a: 100 }), ...on('B', { b: 110 })];
    const independent = scenarioOf([plane('a', 100), plane('b', 100)], { runways: twoRunways });
    const dependent = { ...independent, runwayGaps: [{ between: ['A', 'B'], gap: 10 }] };
    expect(reasons(dependent, landings).b).toBe('Must stay 10 behind a, on dependent runway A.');
    expect(reasons(independent, landings).b).toBe('Nothing holds it: it could land earlier, at less cost.');
  });

  it('names a closure on either side, a window and a pin', () => {
    const aircraft = [
      plane('before', 120),
      plane('after', 180),
      plane('delayed', 250, { earliest: 300 }),
      plane('hurried', 450, { latest: 400 }),
      plane('pinned', 500, { pin: { time: 520 } }),
    ];
    const scenario = scenarioOf(aircraft, { runways: [{ id: 'A', closures: [{ from: 100, to: 200 }] }] });
    expect(
      reasons(scenario, on('A', { before: 99, after: 200, delayed: 300, hurried: 400, pinned: 520 })),
    ).toEqual({
      before: 'Runway A is closed from 100 to 200.',
      after: 'Runway A is closed from 100 to 200.',
      delayed: 'Its window opens at 300.',
      hurried: 'Its window closes at 400.',
      pinned: 'Pinned at 520.',
    });
  });

  it('says so when being off target is free', () => {
    const scenario = scenarioOf([plane('a', 100, { earlyPenalty: 0 })]);
    expect(reasons(scenario, on('A', { a: 50 })).a).toBe('Nothing holds it: landing early costs it nothing.');
  });

  it('names a pin before whatever else holds the landing', () => {
    const scenario = scenarioOf([plane('a', 100, { earliest: 120, pin: { time: 120 } })]);
    expect(reasons(scenario, on('A', { a: 120 })).a).toBe('Pinned at 120. Its window opens at 120.');
  });
});

describe('the reason at a whole airport', () => {
  const takeOff = (id, target, rest = {}) => plane(id, target, { operation: 'departure', ...rest });
  const separation = {
    by: 'class',
    classes: ['M'],
    matrix: [[10]],
    arrivalDeparture: [[7]],
    departureArrival: [[5]],
    departureDeparture: [[12]],
  };
  const airport = (aircraft, rest = {}) => scenarioOf(aircraft, { separation, runways: twoRunways, ...rest });
  const remarks = (scenario, landings, id) =>
    remarksOn(
      explainSchedule(scenario, landings).find((each) => each.id === id),
      face,
      scenario.costUnit,
    );

  it('says who lands and who takes off', () => {
    const aircraft = [
      plane('a', 100),
      takeOff('b', 100),
      takeOff('c', 100),
      plane('d', 100),
      takeOff('e', 0),
    ];
    expect(reasons(airport(aircraft), on('A', { a: 93, b: 100, c: 112, d: 117, e: 200 }))).toEqual({
      a: 'Must land 7 before b takes off.',
      b: 'On target.',
      c: 'Must take off 12 after b takes off.',
      d: 'Must land 5 after c takes off.',
      e: 'Nothing holds it: it could take off earlier, at less cost.',
    });
  });

  it('names a one-way gap, also where it only keeps two flights from being level', () => {
    const [leader, follower] = [
      { runway: 'A', operation: 'arrival' },
      { runway: 'B', operation: 'departure' },
    ];
    const scenario = airport([plane('a', 100), takeOff('b', 105)], {
      operationGaps: [{ leader, follower, gap: 30 }],
    });
    expect(reasons(scenario, [...on('A', { a: 100 }), ...on('B', { b: 130 })]).b).toBe(
      'Must take off 30 after a lands, on dependent runway A.',
    );
    expect(reasons(scenario, [...on('A', { a: 106 }), ...on('B', { b: 105 })]).a).toBe(
      'Any sooner, it would have to stay 30 ahead of b, on dependent runway B.',
    );
  });

  it('names a route, which makes no runway dependent', () => {
    const aircraft = ['a', 'b'].map((id) => takeOff(id, 100, { route: 'EAST' }));
    const scenario = airport(aircraft, { routes: [{ id: 'EAST', gap: 40 }] });
    expect(reasons(scenario, [...on('A', { a: 100 }), ...on('B', { b: 140 })]).b).toBe(
      'Must take off 40 after a takes off, since both use route EAST.',
    );
  });

  it('names a lower rate, also for the flight that waits for its end', () => {
    const aircraft = ['a', 'b', 'c'].map((id) => plane(id, 100));
    const scenario = scenarioOf(aircraft, {
      runways: [{ id: 'A', spacings: [{ from: 0, to: 170, gap: 50 }] }],
    });
    const landings = on('A', { a: 100, b: 150, c: 170 });
    expect(reasons(scenario, landings)).toMatchObject({
      b: 'Must stay 50 behind a, at the lower rate from 0 to 170.',
      c: 'Any sooner, it would have to stay 50 behind b, at the lower rate from 0 to 170.',
    });
    expect(explainSchedule(scenario, landings).map(({ previous }) => previous?.required)).toEqual([
      undefined,
      50,
      10,
    ]);
  });

  it('names the freeze, a closure to one operation, and the runway that it may not use instead', () => {
    const runways = [
      { id: 'A', closures: [{ from: 90, to: 200, operation: 'departure' }] },
      { id: 'B', operation: 'arrival' },
    ];
    const scenario = airport([plane('a', 10), takeOff('b', 100)], { runways, frozenUntil: 50 });
    const landings = on('A', { a: 50, b: 200 });
    expect(reasons(scenario, landings)).toEqual({
      a: 'The plan is frozen until 50.',
      b: 'Runway A is closed to take-offs from 90 to 200.',
    });
    expect(remarks(scenario, landings, 'a')).toEqual([]);
    expect(remarks(scenario, landings, 'b')).toEqual(['Runway B is for landings only.']);
  });

  it('names the fair order that alone holds a flight', () => {
    const runways = [{ id: 'A', closures: [{ from: 0, to: 150 }] }, { id: 'B' }];
    const scenario = airport([plane('a', 100), plane('b', 110)], { runways, maxShift: 0 });
    expect(reasons(scenario, [...on('A', { a: 150 }), ...on('B', { b: 150 })]).b).toBe(
      'It may not go ahead of a: fair order allows no overtaking.',
    );
  });

  it('says who would be over the limit if a flight passed its leader', () => {
    const scenario = airport([plane('a', 100), plane('b', 101), plane('c', 102)], { maxShift: 1 });
    expect(remarks(scenario, on('A', { b: 101, a: 111, c: 121 }), 'c')).toEqual([
      'It may not go ahead of a: a would be overtaken by more than the 1 that fair order allows.',
    ]);
    expect(remarks(scenario, on('A', { a: 100, c: 110, b: 120 }), 'c')).toEqual([
      'It may not go ahead of a: it would overtake more than the 1 that fair order allows.',
    ]);
    expect(remarks(scenario, on('A', { a: 100, b: 110, c: 120 }), 'c')).toEqual([]);
  });

  it('names the step that its cost has reached', () => {
    const scenario = airport([plane('a', 100, { lateSteps: [{ after: 20, penalty: 3 }] })], {
      costUnit: 'EUR',
    });
    expect([119, 120, 121].map((a) => remarks(scenario, on('A', { a }), 'a'))).toEqual([
      [],
      ['It is at a step in its cost: from 20 late, each unit costs 3 EUR, up from 1 EUR.'],
      ['It is past a step in its cost: from 20 late, each unit costs 3 EUR, up from 1 EUR.'],
    ]);
  });
});
