import { expect, test } from 'vitest';
import { savingOf, standingOf } from '../../src/display/standing.ts';

test.each([
  [1004, 1000, 'Within 0.4% of optimal'],
  [1004.01, 1000, 'Within 0.5% of optimal'],
  [1_000_000.01, 1_000_000, 'Within 0.1% of optimal'],
  // Measured from the cost it would be 34%, and the optimum may be 100.
  [150, 100, 'Within 50% of optimal'],
  [300, 100, 'Safe, not proved optimal'],
  [300, 0, 'Safe, not proved optimal'],
])('a cost of %s over a bound of %s is "%s"', (cost, bound, words) => {
  expect(standingOf({ status: 'feasible', cost, bound })).toBe(words);
});

test('finding nothing is not called impossible', () => {
  expect(standingOf({ status: 'unknown', cost: null, bound: 0 })).toBe('No safe schedule found');
});

test.each([
  [611, 1000, '38% below first come'],
  [0.01, 1000, '99% below first come'],
  [999, 1000, 'Under 1% below first come'],
  [0, 0, 'Same cost as first come'],
  [1011, 1000, '2% above first come'],
  [5, 0, 'Dearer than first come'],
  [5, null, 'First come finds no safe order'],
])('a cost of %s against %s is "%s"', (cost, fcfsCost, words) =>
  expect(savingOf(cost, fcfsCost)).toBe(words),
);
