import { expect, test } from 'vitest';
import { showAlignedCosts, showBound, showCost } from '../../src/display/costs.ts';

test.each([
  [{}, ['4,210', '5,611.70']],
  [{ cents: true }, ['4,210.00', '5,611.70']],
  [{ plain: true }, ['4210', '5611.7']],
  [{ plain: true, cents: true }, ['4210.00', '5611.70']],
  [{ unit: 'EUR' }, ['4,210 EUR', '5,611.70 EUR']],
  [{ unit: ' ' }, ['4,210', '5,611.70']],
])('in the style %j, a whole cost and a broken one read %j', (style, shown) => {
  expect([4210, 5611.7].map((cost) => showCost(cost, style))).toEqual(shown);
});

test('a bound is rounded down, but not for the noise of a sum', () => {
  expect([12.349, 0.29].map((bound) => showBound(bound))).toEqual(['12.34', '0.29']);
});

test('a column has decimals throughout if any of its costs needs them', () => {
  const shown = (costs) => costs.map(showAlignedCosts(costs));
  expect(shown([1200, 5])).toEqual(['1,200', '5']);
  expect(shown([1200, 5.5])).toEqual(['1,200.00', '5.50']);
});
