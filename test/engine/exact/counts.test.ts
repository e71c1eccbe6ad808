import { expect, test } from 'vitest';
import { countGraph } from '../../../src/engine/exact/counts/count-graph.ts';
import { CountTable } from '../../../src/engine/exact/counts/count-table.ts';
import { searchByCountTable } from '../../../src/engine/exact/counts/counted-search.ts';
import { searchInTurn } from '../../../src/engine/exact/counts/in-turn.ts';
import { searchLabels } from '../../../src/engine/exact/labels/label-search.ts';
import { solve } from '../../../src/engine/index.ts';
import { costAt } from '../../../src/engine/problem/costs.ts';
import { evenedOut, leftByEvening } from '../../../src/engine/problem/evened-out.ts';
import { solvedBlocks } from '../../support/blocks.ts';
import { plane, scenarioOf } from '../../support/scenarios.ts';
import { diceFor } from '../../support/small-scenarios.ts';

const never = () => false;

test('landing each class in turn gives a true bound and a safe plan, however narrow or rough the search', () => {
  let tight = 0;
  for (const { seed, problem, optimum, costOf } of solvedBlocks('in turn', 1000)) {
    const { pick } = diceFor(seed);
    const effort = { beam: pick([1, 3, 500]), width: pick([0, 4, 500]), earlyParts: pick([0.5, 1, 100]) };
    const { plan, missedBound } = searchInTurn(problem, pick([1e4, optimum + 0.01]), effort, never);
    expect(missedBound, seed).toBeLessThanOrEqual(optimum + 1e-6);
    if (plan) expect(costOf(plan), seed).toBeGreaterThan(optimum - 1e-5);
    if (optimum > 0 && Math.abs(missedBound - optimum) < 1e-6) tight++;
  }
  expect(tight).toBeGreaterThan(200);
});

test('an evened curve and what it leaves never add up to more than the real one', () => {
  let left = 0;
  for (const { seed, problem } of solvedBlocks('left by evening', 500)) {
    const parts = [evenedOut(problem), leftByEvening(problem)];
    const { earliest, latest } = problem.availability;
    for (let aircraft = 0; aircraft < problem.size; aircraft++) {
      for (let time = earliest[aircraft]; time <= latest[aircraft]; time++) {
        const [real, even, rest] = [problem, ...parts].map(({ costs }) => costAt(costs, aircraft, time));
        if (rest < 0 || even + rest > real + 1e-9) expect.fail(`${seed}: ${even} and ${rest} for ${real}`);
        if (rest > 0) left++;
      }
    }
  }
  expect(left).toBeGreaterThan(500);
});

test('any multipliers give a true bound with the classes counted, on any grid', () => {
  let counted = 0;
  for (const { seed, problem, optimum } of solvedBlocks('count table', 1000)) {
    if (problem.runwayCount > 1) continue;
    const { upTo, pick } = diceFor(seed);
    const table = new CountTable(problem, countGraph(problem, pick([1, 1, 2, 3]), Infinity));
    const multipliers = Float64Array.from(problem.ids, () => upTo(5));
    const subgradient = new Float64Array(problem.size);
    let best = -Infinity;
    for (let step = 1; step <= 30; step++) {
      best = Math.max(best, table.evaluate(multipliers, subgradient));
      multipliers.forEach((multiplier, at) => (multipliers[at] = multiplier + (3 * subgradient[at]) / step));
    }
    expect(best, seed).toBeLessThanOrEqual(optimum + 1e-9);
    counted++;
  }
  expect(counted).toBeGreaterThan(500);
});

test('the labels that the count table guides find what enumeration finds', () => {
  for (const { seed, problem, optimum, costOf } of solvedBlocks('counted labels', 1000)) {
    if (problem.runwayCount > 1) continue;
    const effort = { cells: 1e6, steps: diceFor(seed).pick([1, 20]), width: 5000 };
    const cutoff = Math.min(1e4, optimum + 0.01);
    const { plan, missedBound } = searchByCountTable(problem, cutoff, effort, never);
    expect(plan ? costOf(plan) : Infinity, seed).toBeCloseTo(optimum, 5);
    expect(missedBound, seed).toBeGreaterThanOrEqual(cutoff);
  }
});

test('a coarse count table guides the labels to the optimum too', () => {
  for (const { seed, problem, optimum, costOf } of solvedBlocks('coarse counts', 500)) {
    if (problem.runwayCount > 1 || optimum === Infinity) continue;
    const { upTo, pick } = diceFor(seed);
    const relaxation = new CountTable(problem, countGraph(problem, pick([2, 3, 5]), Infinity));
    const multipliers = Float64Array.from(problem.ids, () => upTo(5));
    const bound = relaxation.evaluate(multipliers, new Float64Array(problem.size));
    const guide = { relaxation, landsEveryone: true, multipliers, bound, cutoff: optimum + 0.01 };
    const { plan } = searchLabels(problem, guide, 5000, never);
    expect(plan && costOf(plan), seed).toBeCloseTo(optimum, 5);
  }
});

/** Three classes come faster than they can land, and a change of class is dear. */
function longQueue(seed, size, rates) {
  const { upTo, pick } = diceFor(seed);
  const aircraft = Array.from({ length: size }, (_, at) => {
    const target = 10 + 4 * at + upTo(3);
    const rate = pick(rates);
    return plane(`a${at}`, target, {
      class: pick(['H', 'M', 'L']),
      earliest: target - 3,
      latest: target + 50 + 2 * at,
      earlyPenalty: rate,
      latePenalty: rate,
    });
  });
  const matrix = [
    [5, 8, 10],
    [4, 5, 7],
    [4, 4, 5],
  ];
  return scenarioOf(aircraft, { separation: { by: 'class', classes: ['H', 'M', 'L'], matrix } });
}

/** Early for late, and leader for follower. */
function backwardsInTime(scenario) {
  const { matrix } = scenario.separation;
  return {
    ...scenario,
    separation: { ...scenario.separation, matrix: matrix.map((row, a) => row.map((_, b) => matrix[b][a])) },
    aircraft: scenario.aircraft.map(({ earliest, target, latest, earlyPenalty, latePenalty, ...rest }) => ({
      ...rest,
      earliest: -latest,
      target: -target,
      latest: -earliest,
      earlyPenalty: latePenalty,
      latePenalty: earlyPenalty,
    })),
  };
}

test.each([[[1]], [[1, 1.1, 1.5]]])(
  'a long queue with the penalties %j has the same optimum backwards in time',
  async (rates) => {
    for (let seed = 0; seed < 2; seed++) {
      const scenario = longQueue(seed, 24, rates);
      const { status, cost } = await solve(scenario, { method: 'exact', timeLimitSeconds: 600 });
      expect(status).toBe('optimal');
      const backwards = await solve(backwardsInTime(scenario), { method: 'exact', timeLimitSeconds: 600 });
      expect(backwards.status).toBe('optimal');
      expect(backwards.cost).toBeCloseTo(cost, 5);
    }
  },
);

test('the GA starts a long queue from a plan that batches its classes', async () => {
  const scenario = longQueue('seeded', 80, [1]);
  const { bound } = await solve(scenario, { method: 'exact', timeLimitSeconds: 600 });
  const { cost } = await solve(scenario, { method: 'ga', timeLimitSeconds: 600 });
  expect(cost).toBeLessThan(1.01 * bound);
});
