import { expect, test } from 'vitest';
import { improvePlan } from '../../../src/engine/orders/improve.ts';
import { compileProblem } from '../../../src/engine/problem/compile.ts';
import { planCost } from '../../../src/engine/problem/plan.ts';
import { readCase } from '../../support/scenarios.ts';
import { solvedScenarios } from '../../support/enumeration.ts';
import { possibleTraffic, verdictOn } from '../../support/traffic.ts';

const never = () => false;

test('from nothing, it reaches the optimum of small scenarios that mix all the rules', () => {
  for (const { seed, scenario, optimum } of solvedScenarios('improve', 80)) {
    if (optimum === Infinity) continue;
    const problem = compileProblem(scenario);
    const verdict = verdictOn(scenario, problem, improvePlan({ problem, seed, work: 4e5 }, never).plan);
    expect(verdict.faults, seed).toEqual([]);
    expect(verdict.cost, seed).toBeCloseTo(optimum, 4);
  }
});

test('the same request gives the same cheaper plan, and leaves its start alone', () => {
  const { scenario, planFor } = possibleTraffic('same', { size: 60 });
  const problem = compileProblem(scenario);
  const request = { problem, start: planFor(problem), seed: '7', work: 5e5 };
  const answer = improvePlan(request, never);
  expect(improvePlan(structuredClone(request), never)).toEqual(answer);
  expect(request.start).toEqual(planFor(problem));
  expect(planCost(problem, answer.plan)).toBeLessThan(planCost(problem, request.start));
  expect(answer.shares).toHaveLength(5);
});

test('an impossible problem gives no plan', () => {
  const problem = compileProblem(readCase('tight-3.json'));
  expect(improvePlan({ problem, seed: '1', work: 5e5 }, never).plan).toBeUndefined();
});

test('once stopped it answers with a safe plan, however much work is left', () => {
  const { scenario, planFor } = possibleTraffic('stop', { size: 100 });
  const problem = compileProblem(scenario);
  let polls = 0;
  const { plan } = improvePlan(
    { problem, start: planFor(problem), seed: '1', work: Infinity },
    () => ++polls > 60,
  );
  expect(verdictOn(scenario, problem, plan).faults).toEqual([]);
});
