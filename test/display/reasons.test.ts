import { describe, expect, it } from 'vitest';
import { clockFace } from '../../src/display/clock.ts';
import { reasonFor } from '../../src/display/reasons.ts';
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
