import { expect, test } from 'vitest';
import {
  canAllLand,
  findAnyPlan,
  isOverloaded,
} from '../../../../src/engine/exact/impossible/feasibility.ts';
import { solve } from '../../../../src/engine/index.ts';
import { compileProblem } from '../../../../src/engine/problem/compile.ts';
import { solvedScenarios } from '../../../support/enumeration.ts';
import { diceFor } from '../../../support/small-scenarios.ts';
import { possibleTraffic, verdictOn } from '../../../support/traffic.ts';

const never = () => false;

test('aircraft can all land exactly when enumeration finds them a schedule', () => {
  let impossible = 0;
  for (const { seed, scenario, optimum } of solvedScenarios('feasibility', 1500)) {
    const problem = compileProblem(scenario);
    expect(canAllLand(problem, never), seed).toBe(optimum < Infinity);
    const { plan } = findAnyPlan(problem, 0, never);
    if (plan) expect(verdictOn(scenario, problem, plan).faults, seed).toEqual([]);
    if (optimum === Infinity) impossible++;
  }
  expect(impossible).toBeGreaterThan(50);
});

/** A rush that must be over by the time that the GA has managed, so it is possible, but only just. */
async function tightRush(seed) {
  const { scenario } = possibleTraffic(seed, { size: 30, plain: true });
  const endingBy = (latest) => ({
    ...scenario,
    aircraft: scenario.aircraft.map((one) => ({ ...one, earliest: 0, target: 0, latest, latePenalty: 1 })),
  });
  let polls = 1000;
  const { landings } = await solve(endingBy(10_000), { method: 'ga' }, { shouldStop: () => polls-- <= 0 });
  return compileProblem(endingBy(landings.at(-1).time));
}

test('a rush that has a schedule is never called impossible, however soon the search gives up', async () => {
  let undecided = 0;
  for (let nth = 0; nth < 20; nth++) {
    const seed = `tight-${nth}`;
    const problem = await tightRush(seed);
    let polls = diceFor(seed).upTo(40);
    const [starved, stopped] = [canAllLand(problem, never, 0), canAllLand(problem, () => polls-- <= 0)];
    expect([starved, stopped], seed).not.toContain(false);
    expect(isOverloaded(problem, never), seed).toBe(false);
    if (starved === undefined) undecided++;
  }
  expect(undecided).toBeGreaterThan(3);
});
