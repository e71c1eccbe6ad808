import { expect, test } from 'vitest';
import { attempt } from '../../../src/engine/exact/attempt.ts';
import { Relaxation } from '../../../src/engine/exact/bound/relaxation.ts';
import { loneConflict } from '../../../src/engine/exact/impossible/lone-conflict.ts';
import { normalForm } from '../../../src/engine/exact/normal-form.ts';
import { checkSchedule } from '../../../src/engine/model/check.ts';
import { compileProblem } from '../../../src/engine/problem/compile.ts';
import { allBreakpoints } from '../../../src/engine/problem/costs.ts';
import { shortestSeparation } from '../../../src/engine/problem/gap-statistics.ts';
import { landingsOf } from '../../../src/engine/problem/plan.ts';
import { solvedScenarios } from '../../support/enumeration.ts';
import { plane, scenarioOf } from '../../support/scenarios.ts';
import { diceFor, smallScenario } from '../../support/small-scenarios.ts';

// A whole solve settles most small blocks by its first search. Here each search stands alone.

const never = () => false;
const FAR_ABOVE_ANY_COST = 10_000;
function* blocks(label, count) {
  for (const solved of solvedScenarios(label, count)) {
    const problem = compileProblem(solved.scenario);
    if (problem.size > 0 && !loneConflict(problem)) yield { ...solved, problem };
  }
}

/** Starts from a made-up cost. Just above the optimum, a rule that prunes too much loses it. */
function search(
  { scenario, problem, seed },
  { steps = 0, pathsPerList = 6, ...effort },
  cost,
  shouldStop = never,
) {
  const ascent = steps > 0 ? [{ parts: 0, steps, pathsPerList, firstStepSize: 0.3, lastStepSize: 0.02 }] : [];
  const known = { cost, bound: 0, multipliers: new Float64Array(problem.size) };
  const found = attempt(problem, known, { clashNodes: 0, width: 1, ascent, ...effort }, shouldStop);
  if (found.plan) expect(checkSchedule(scenario, landingsOf(problem, found.plan)).faults, seed).toEqual([]);
  return found;
}

/** The next cost that the penalties can add up to, or nearly. */
function justAbove({ problem, optimum }) {
  const rates = allBreakpoints(problem.costs)
    .flatMap(({ before, after }) => [before, after])
    .filter((rate) => rate > 0);
  return optimum + (rates.length > 0 ? Math.min(...rates) : 1);
}

test.each([
  ['the label search without multipliers', { width: 5000 }],
  ['the label search with multipliers', { width: 5000, steps: 25 }],
  ['the label search with multipliers and short lists of paths', { width: 5000, steps: 12, pathsPerList: 2 }],
  ['the clash search', { clashNodes: Infinity }],
])('%s finds and proves what enumeration finds', (title, effort) => {
  let impossible = 0;
  for (const block of blocks(title, 1000)) {
    const { optimum, seed } = block;
    if (optimum === Infinity) impossible++;
    const start = optimum === Infinity || seed.endsWith('0') ? FAR_ABOVE_ANY_COST : justAbove(block);
    const { plan, cost, bound } = search(block, effort, start);
    expect(plan !== undefined, seed).toBe(optimum < Infinity);
    expect(cost, seed).toBeCloseTo(Math.min(optimum, start), 6);
    expect(bound, seed).toBe(cost);
  }
  expect(impossible).toBeGreaterThan(10);
});

test('under a shift limit, the labels lose no optimum of a queue whose penalties differ', () => {
  for (let nth = 0; nth < 300; nth++) {
    const seed = `fair-queue-${nth}`;
    const { upTo, pick } = diceFor(seed);
    const aircraft = Array.from({ length: 7 }, (_, at) =>
      plane(`a${at}`, at, { class: pick(['H', 'M']), earliest: at, latest: 80, latePenalty: 1 + upTo(8) }),
    );
    const matrix = [
      [3, 9],
      [6, 3],
    ];
    const scenario = scenarioOf(aircraft, {
      separation: { by: 'class', classes: ['H', 'M'], matrix },
      maxShift: 1 + upTo(1),
    });
    const costBy = (effort) =>
      search({ scenario, problem: compileProblem(scenario), seed }, effort, FAR_ABOVE_ANY_COST).cost;
    expect(costBy({ width: 5000 }), seed).toBe(costBy({ clashNodes: Infinity }));
  }
});

test('a search that is short of room, nodes or time claims no more than is true', () => {
  let unproved = 0;
  for (const block of blocks('cut short', 1500)) {
    const { upTo, pick } = diceFor(block.seed);
    const effort = { width: 1 + upTo(3), steps: pick([0, 1, 6]), clashNodes: pick([0, 0, 4]) };
    let polls = pick([upTo(8), Infinity]);
    const { cost, bound } = search(block, effort, FAR_ABOVE_ANY_COST, () => polls-- <= 0);
    expect(bound, block.seed).toBeLessThanOrEqual(block.optimum + 1e-6);
    if (bound < cost) unproved++;
  }
  expect(unproved).toBeGreaterThan(250);
});

test('any multipliers give a true bound, on any grid', () => {
  for (const { problem: block, optimum, seed } of blocks('multipliers', 1000)) {
    const { upTo } = diceFor(seed);
    const { problem, fixedCost } = normalForm(block);
    const relaxation = new Relaxation(problem, 1 + upTo(shortestSeparation(problem.gaps) - 1), 2 + upTo(4));
    const multipliers = Float64Array.from({ length: relaxation.multiplierCount }, () => upTo(2));
    const subgradient = new Float64Array(relaxation.multiplierCount);
    // Random multipliers bound loosely. Climbing brings the bound close, where a fault would show.
    for (let step = 1; step <= 40; step++) {
      expect(relaxation.evaluate(multipliers, subgradient, never) + fixedCost, seed).toBeLessThanOrEqual(
        optimum + 1e-9,
      );
      multipliers.forEach(
        (multiplier, at) => (multipliers[at] = Math.max(0, multiplier + (3 * subgradient[at]) / step)),
      );
    }
  }
});

test('multipliers lose no optimum in a block of more aircraft than a path can remember', () => {
  let compared = 0;
  for (let nth = 0; nth < 60; nth++) {
    const scenario = smallScenario(`long-${nth}`, { size: 70, spread: 260, window: 14 });
    const block = { scenario, problem: compileProblem(scenario), seed: `long-${nth}` };
    if (scenario.runways.length > 2 || loneConflict(block.problem)) continue;
    const plain = search(block, { width: 3000 }, FAR_ABOVE_ANY_COST);
    if (!plain.plan || plain.bound < plain.cost) continue;
    const guided = search(block, { width: 3000, steps: 60 }, justAbove({ ...block, optimum: plain.cost }));
    expect(guided.cost, block.seed).toBeCloseTo(plain.cost, 6);
    expect(guided.bound, block.seed).toBe(guided.cost);
    compared++;
  }
  expect(compared).toBeGreaterThan(15);
});

test('a label search that is stopped midway keeps its bound at or below what it goes on to prove', () => {
  let stopped = 0;
  for (let nth = 0; nth < 60; nth++) {
    const scenario = smallScenario(`midway-${nth}`, { size: 16, spread: 40, window: 60 });
    const block = { scenario, problem: compileProblem(scenario), seed: `midway-${nth}` };
    if (scenario.runways.length > 1 || loneConflict(block.problem)) continue;
    let polls = 3;
    const early = search(block, { width: 3000 }, FAR_ABOVE_ANY_COST, () => polls-- <= 0);
    expect(early.bound, block.seed).toBeLessThanOrEqual(
      search(block, { width: 3000 }, FAR_ABOVE_ANY_COST).cost,
    );
    if (polls < 0) stopped++;
  }
  expect(stopped).toBeGreaterThan(5);
});
