import { expect, test } from 'vitest';
import { attempt } from '../../../../src/engine/exact/attempt.ts';
import { jointUnit, relaxJointly } from '../../../../src/engine/exact/bound/budget.ts';
import { nodesOfAirport } from '../../../../src/engine/exact/bound/path-nodes.ts';
import { Relaxation } from '../../../../src/engine/exact/bound/relaxation.ts';
import { loneConflict } from '../../../../src/engine/exact/impossible/lone-conflict.ts';
import { searchLabels } from '../../../../src/engine/exact/labels/label-search.ts';
import { normalForm } from '../../../../src/engine/exact/normal-form.ts';
import { solve } from '../../../../src/engine/index.ts';
import { checkSchedule } from '../../../../src/engine/model/check.ts';
import { compileProblem } from '../../../../src/engine/problem/compile.ts';
import { shortestSeparation } from '../../../../src/engine/problem/gap-statistics.ts';
import { landingsOf, planCost } from '../../../../src/engine/problem/plan.ts';
import { leastGapAcross } from '../../../../src/engine/problem/properties.ts';
import { airportScenario } from '../../../support/airport-scenarios.ts';
import { optimumByEnumeration } from '../../../support/enumeration.ts';
import { plane, readCase, scenarioOf } from '../../../support/scenarios.ts';
import { diceFor, smallScenario } from '../../../support/small-scenarios.ts';

const never = () => false;

/** Possible scenarios under all the rules, on several runways, nearly all of them with a gap between any two. */
function* dependentBlocks(label, count) {
  for (let nth = 0, left = Number(process.env.PROOF_CASES ?? count); left > 0; nth++) {
    const seed = `${label}-${nth}`;
    const dice = diceFor(`gaps ${seed}`);
    const drawn = (nth % 3 === 0 ? smallScenario : airportScenario)(seed, { spread: dice.pick([4, 10]) });
    const ids = drawn.runways.map(({ id }) => id);
    const gaps = dice.pick([[1], [2], [3], [0, 2, 3, 5]]);
    const runwayGaps = ids.flatMap((a, at) =>
      ids.slice(at + 1).map((b) => ({ between: [a, b], gap: dice.pick(gaps) })),
    );
    const scenario = { ...drawn, runwayGaps };
    const block = compileProblem(scenario);
    if (ids.length === 1 || block.size < 2 || loneConflict(block)) continue;
    const optimum = optimumByEnumeration(scenario);
    if (optimum === Infinity) continue;
    left--;
    yield { seed, dice, scenario, block, optimum };
  }
}

test('any multipliers give a true bound on any grid, and guide the labels to the optimum', () => {
  let [tight, withPast] = [0, 0];
  for (const { seed, dice, block, optimum } of dependentBlocks('joint', 700)) {
    const { problem, fixedCost } = normalForm(block);
    const coarsest = Math.min(leastGapAcross(problem), shortestSeparation(problem.gaps));
    if (coarsest === 0) continue;
    const step = dice.chance(0.5) ? 1 : 1 + dice.upTo(4 * (coarsest - 1)) / 4;
    const nodes = nodesOfAirport(problem, step, 300);
    if (!nodes) continue;
    const relaxation = new Relaxation(problem, step, dice.pick([1, 3, 12]), {
      nodes,
      bytes: dice.pick([0, 40_000, Infinity, Infinity]),
    });
    const multipliers = Float64Array.from({ length: problem.size }, () => dice.upTo(6));
    const subgradient = new Float64Array(problem.size);
    let bound;
    for (let round = 1; round <= 30; round++) {
      multipliers.forEach((now, at) => (multipliers[at] = Math.max(0, now + (4 * subgradient[at]) / round)));
      bound = relaxation.evaluate(multipliers, subgradient, never);
      expect(bound + fixedCost, seed).toBeLessThanOrEqual(optimum + 1e-9);
    }
    const cutoff = optimum - fixedCost + 1e-6;
    const { plan } = searchLabels(problem, { relaxation, multipliers, bound, cutoff }, 2000, never);
    expect(plan && planCost(problem, plan) + fixedCost, seed).toBeCloseTo(optimum, 6);
    if (bound > 0 && bound > cutoff - 1e-3) tight++;
    if (nodes.pasts.flat().some(({ held }) => held.length > 0)) withPast++;
  }
  expect(tight).toBeGreaterThan(100);
  expect(withPast).toBeGreaterThan(150);
});

test('a try with a joint path finds and proves what enumeration finds, and refuses independent runways', () => {
  const stage = { parts: 1, pathsPerList: 6, steps: 15, firstStepSize: 0.3, lastStepSize: 0.02 };
  const jointAscent = { stage, claim: { parts: 4, pathsPerList: 6 } };
  let joint = 0;
  for (const { seed, scenario, block, optimum } of dependentBlocks('joint try', 250)) {
    const known = { cost: 10_000, bound: 0, multipliers: new Float64Array(block.size) };
    const found = attempt(block, known, { clashNodes: 0, width: 2000, ascent: [], jointAscent }, never);
    expect(checkSchedule(scenario, landingsOf(block, found.plan)).faults, seed).toEqual([]);
    expect(found.cost, seed).toBeCloseTo(optimum, 6);
    expect(found.bound, seed).toBe(found.cost);
    if (relaxJointly(normalForm(block).problem, jointAscent.claim, Infinity)) joint++;
  }
  expect(joint).toBeGreaterThan(150);
  expect(joint).toBeLessThan(Number(process.env.PROOF_CASES ?? 250));
});

const pairOf = (aircraft, gap, separation) =>
  compileProblem(
    scenarioOf(aircraft, {
      runways: [{ id: 'A' }, { id: 'B' }],
      runwayGaps: [{ between: ['A', 'B'], gap }],
      separation: { by: 'class', classes: ['M'], matrix: [[separation]] },
    }),
  );

test('a joint path keeps a separation across a landing on the other runway', () => {
  const aircraft = ['a', 'b', 'c'].map((id) => plane(id, 0, { earliest: 0, latest: 50, latePenalty: 1 }));
  const relaxation = relaxJointly(pairOf(aircraft, 3, 10), { parts: 10, pathsPerList: 8 }, Infinity);
  const bound = relaxation.evaluate(Float64Array.of(40, 40, 40), new Float64Array(3), never);
  expect(bound).toBeCloseTo(0 + 3 + 10, 6);
});

test('a cell is no longer than the gap between the runways, nor than a separation', () => {
  const aircraft = ['a', 'b'].map((id) => plane(id, 0));
  expect(jointUnit(pairOf(aircraft, 4, 100), 2)).toBe(4);
  expect(jointUnit(pairOf(aircraft, 140, 100), 1)).toBe(70);
});

/** Each schedule of a scenario of arrivals is one of this, read from its end, and costs the same. */
const backwards = ({ aircraft, separation, ...rest }) => ({
  ...rest,
  separation: {
    ...separation,
    matrix: separation.matrix.map((row, a) => row.map((_, b) => separation.matrix[b][a])),
  },
  aircraft: aircraft.map((one) => ({
    ...one,
    earliest: -one.latest,
    target: -one.target,
    latest: -one.earliest,
    earlyPenalty: one.latePenalty,
    latePenalty: one.earlyPenalty,
  })),
});

test.each([
  [94, 45],
  [100, 50],
])('a rush from flight %i, with a gap of %i, has one optimum forwards and backwards', async (from, gap) => {
  const day = readCase('day-150-two-runways.json');
  const rush = {
    ...day,
    runwayGaps: [{ between: day.runways.map(({ id }) => id), gap }],
    aircraft: day.aircraft.toSorted((a, b) => a.target - b.target).slice(from, from + 14),
  };
  const options = { method: 'exact', timeLimitSeconds: 3600 };
  const [one, other] = [await solve(rush, options), await solve(backwards(rush), options)];
  expect([one.status, other.status]).toEqual(['optimal', 'optimal']);
  expect(other.cost).toBeCloseTo(one.cost, 2);
});
