import { expect, it } from 'vitest';
import { fairnessInWords } from '../../../src/renderer/fairness/wording.ts';

const proved = (cost) => ({ status: 'optimal', cost, bound: cost });
const found = (cost) => ({ status: 'feasible', cost, bound: 0 });
const none = (status) => ({ status, cost: null, bound: 0 });

it.each([
  [proved(150), proved(100), 'The limit costs 50 EUR.'],
  [proved(100), proved(100), 'The limit costs nothing.'],
  [found(150), proved(100), 'The limit costs at most 50 EUR.'],
  [proved(150), found(100), 'The limit costs at least 50 EUR.'],
  [found(150), found(100), 'Neither schedule is proved optimal'],
  [none('infeasible'), found(100), 'No safe schedule keeps the limit.'],
  [none('unknown'), found(100), 'its price is not known'],
  [none('infeasible'), none('unknown'), 'its price is not known'],
  [none('infeasible'), none('infeasible'), 'even without the limit'],
])('the price of fairness claims only what is proved: %j against %j', (limited, free, words) => {
  expect(fairnessInWords(limited, free, 'EUR')).toContain(words);
});
