import { expect, test } from 'vitest';
import { solveBlock } from '../../../src/engine/exact/blocks/block-solver.ts';
import { canAllLand } from '../../../src/engine/exact/impossible/feasibility.ts';
import { improvePlan } from '../../../src/engine/orders/improve.ts';
import { mayLand } from '../../../src/engine/problem/availability.ts';
import { compileProblem } from '../../../src/engine/problem/compile.ts';
import { costAt } from '../../../src/engine/problem/costs.ts';
import { during, narrow, rescale, restrict, subproblem } from '../../../src/engine/problem/derive.ts';
import { compareTurns } from '../../../src/engine/problem/fairness.ts';
import { readyAfter } from '../../../src/engine/problem/gaps.ts';
import { airportScenario } from '../../support/airport-scenarios.ts';
import { plane, scenarioOf } from '../../support/scenarios.ts';
import { diceFor, smallScenario } from '../../support/small-scenarios.ts';
import { possibleTraffic } from '../../support/traffic.ts';

const TIMES = Array.from({ length: 30 }, (_, at) => at);

/** All that a solver can ask about these aircraft, on a scale whose time t is `timeOf(t)`. */
function answers({ ids, runwayIds, costs, gaps, availability, fairness }, members, timeOf = (time) => time) {
  const runways = [...runwayIds.keys()];
  return members.map((a) => ({
    id: ids[a],
    costs: TIMES.map((time) => costAt(costs, a, timeOf(time)).toFixed(6)),
    slots: runways.map((r) => TIMES.filter((time) => mayLand(availability, a, r, timeOf(time)))),
    isPinned: availability.hasPinnedTime[a],
    turns: members.map((b) => Math.sign(compareTurns(fairness, a, b))),
    clashes: members.map((b) =>
      runways.map((r) =>
        a === b ? [] : TIMES.filter((time) => timeOf(time) < readyAfter(gaps, a, 0, timeOf(0), b, r)),
      ),
    ),
  }));
}

const problems = (count) =>
  Array.from({ length: count }, (_, seed) =>
    compileProblem((seed % 2 ? airportScenario : smallScenario)(`derive-${seed}`)),
  ).filter(({ size }) => size > 0);
const everyone = ({ ids }) => [...ids.keys()];

test('some aircraft alone, in any order, get the answers that they got in the whole', () => {
  problems(100).forEach((problem, seed) => {
    const { chance } = diceFor(seed);
    const members = everyone(problem)
      .filter(() => chance(0.7))
      .reverse();
    for (const part of [restrict(problem, members), subproblem(problem, members)])
      expect(answers(part, everyone(part))).toEqual(answers(problem, members));
  });
});

test('a problem on another scale of time has the same costs and rules', () => {
  for (const problem of problems(100)) {
    const finer = rescale(problem, { origin: 7, unit: 1 / 4 });
    expect(answers(finer, everyone(finer), (time) => 4 * (time - 7))).toEqual(
      answers(problem, everyone(problem)),
    );
  }
});

test('narrowing takes landings away, and changes neither who is due first nor who is pinned', () => {
  for (const problem of problems(100)) {
    const before = answers(problem, everyone(problem));
    const narrowed = during(narrow(problem, () => ({ earliest: 9, latest: 9, runway: 0 })));
    const slotsLeft = ({ slots }) =>
      slots.map((times, runway) => times.filter((time) => time === 9 && runway === 0));
    expect(answers(narrowed, everyone(problem))).toEqual(
      before.map((one) => ({ ...one, slots: slotsLeft(one) })),
    );
    expect(answers(problem, everyone(problem))).toEqual(before);
  }
});

test('a pin does not change when a flight is due, but its own window does', () => {
  const { fairness } = compileProblem(
    scenarioOf([
      plane('pinned', 100, { pin: { time: 150 } }),
      plane('held', 110, { earliest: 130 }),
      plane('free', 120),
    ]),
  );
  expect([0, 1, 2].sort((a, b) => compareTurns(fairness, a, b))).toEqual([0, 2, 1]);
});

test('no search changes its problem, and a copy for another thread gives the same answer', () => {
  const searches = [
    (problem) => improvePlan({ problem, seed: '1', work: 1e5 }, () => false),
    (problem) =>
      solveBlock(
        { problem, known: { cost: Infinity, bound: 0, multipliers: new Float64Array(60) }, level: 0 },
        () => false,
      ),
    (problem) => canAllLand(problem, () => false, 0),
  ];
  for (let seed = 0; seed < 8; seed++) {
    const problem = compileProblem(possibleTraffic(seed, { size: 60, slack: 15 }).scenario);
    const copy = structuredClone(problem);
    for (const search of searches) expect(search(structuredClone(problem))).toEqual(search(problem));
    expect(problem).toEqual(copy);
  }
});
