import { expect, test } from 'vitest';
import { causeInWords } from '../../src/display/cause.ts';
import { repairInWords } from '../../src/display/repairs.ts';
import { solve } from '../../src/engine/index.ts';
import { plane, scenarioOf } from '../support/scenarios.ts';

// Any two flights on one runway need 10 between them.
const between = (id, earliest, latest, more = {}) => plane(id, earliest, { earliest, latest, ...more });
const on = (...runways) => ({ runways: runways.map((more, at) => ({ id: 'AB'[at], ...more })) });
const closed = { closures: [{ from: 0, to: 50 }] };

test.each([
  [
    'The closure of A and B from 0 to 50 strands 2 flights, which cannot land even with no other traffic; up to 1 more finds no room.',
    scenarioOf(
      [between('a', 0, 20), between('b', 5, 49), ...['c', 'd', 'e'].map((id) => between(id, 40, 55))],
      on(closed, closed),
    ),
  ],
  [
    'The closure of A from 0 to 50 leaves too little room, which strands 1 flight.',
    scenarioOf([between('a', 0, 55), between('b', 0, 55)], on(closed)),
  ],
  [
    'The gap of 30 between movements on A from 0 to 90 leaves too little room, which strands up to 2 flights.',
    scenarioOf(
      ['a', 'b', 'c'].map((id) => between(id, 0, 25)),
      on({ spacings: [{ from: 0, to: 90, gap: 30 }] }),
    ),
  ],
  [
    'The pin of a at 75 strands a, which cannot land even with no other traffic.',
    scenarioOf([between('a', 0, 60, { pin: { time: 75 } })]),
  ],
  [
    'The freeze until 70 strands a, which cannot land even with no other traffic.',
    scenarioOf([between('a', 0, 60)], { frozenUntil: 70 }),
  ],
  [
    'The overtaking limit of 0 leaves too little room, which strands 1 flight.',
    scenarioOf([between('a', 0, 60), between('b', 1, 5)], { maxShift: 0 }),
  ],
  [
    'The gap of 40 on route N leaves too little room, which strands 1 flight.',
    scenarioOf(
      ['a', 'b'].map((id) => between(id, 0, 20, { route: 'N' })),
      { routes: [{ id: 'N', gap: 40 }] },
    ),
  ],
  [
    '2 flights must land from 0 to 5, a higher rate than the runways can take; in all, the traffic strands 1 flight.',
    scenarioOf([between('a', 0, 5), between('b', 0, 5)]),
  ],
  [
    '2 flights must land from 0 to 5, a higher rate than the runways can take with the closure of A from 1 to 3; in all, the traffic strands 1 flight.',
    scenarioOf([between('a', 0, 5), between('b', 0, 5)], on({ closures: [{ from: 1, to: 3 }] })),
  ],
])('%s', async (sentence, scenario) => {
  expect(causeInWords(scenario, await solve(scenario))).toBe(sentence);
});

test('a stored run without a cause claims only its conflict', () => {
  const scenario = scenarioOf([between('a', 0, 5), between('b', 0, 5)]);
  expect(causeInWords(scenario, { conflict: ['a', 'b'] })).toBe(
    'These 2 aircraft cannot all land, even with no other traffic.',
  );
});

test('a mixture says each of its parts', () => {
  const scenario = scenarioOf(['a', 'b', 'c'].map((id) => between(id, 0, 5)));
  const later = (id, by) => ({ kind: 'widen', id, edge: 'latest', by });
  expect(repairInWords(scenario, [{ kind: 'unpin', id: 'a' }, later('b', 5), later('c', 15)])).toEqual({
    action: 'Drop the pin of a and let 2 flights land later',
    extent: 'Windows widen by 20 in all, and 15 at most.',
  });
});
