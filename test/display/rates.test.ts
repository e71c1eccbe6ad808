import { expect, it } from 'vitest';
import { gapOfRate, rateOfGap } from '../../src/display/rates.ts';

it('shows a whole rate as it was typed', () => {
  for (let rate = 1; rate <= 60; rate++) expect(rateOfGap(gapOfRate(rate))).toBe(rate);
});

it('shows any gap as a rate that gives it back', () => {
  for (let gap = 1; gap <= 3600; gap++) expect(gapOfRate(rateOfGap(gap))).toBe(gap);
  expect(rateOfGap(135)).toBe(26.7);
});
