import { expect, test } from 'vitest';
import { solve } from '../../../src/engine/index.ts';
import { mayLand } from '../../../src/engine/problem/availability.ts';
import { compileProblem } from '../../../src/engine/problem/compile.ts';
import { costAt } from '../../../src/engine/problem/costs.ts';
import { during, narrow, rescale, restrict, subproblem } from '../../../src/engine/problem/derive.ts';
import { compareTurns } from '../../../src/engine/problem/fairness.ts';
import { readyAfter } from '../../../src/engine/problem/gaps.ts';
import { runTask } from '../../../src/engine/solve/tasks.ts';
import { plane, scenarioOf } from '../../support/scenarios.ts';
import { diceFor, smallScenario } from '../../support/small-scenarios.ts';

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
  Array.from({ length: count }, (_, seed) => compileProblem(smallScenario(`derive-${seed}`))).filter(
    ({ size }) => size > 0,
  );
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

test('no task changes the problem that it is given, and a copy for a thread serves as well', async () => {
  let tasks = 0;
  for (let seed = 0; seed < 12; seed++) {
    const scenario = smallScenario(`tasks-${seed}`, { size: 25, spread: 70, window: 20 });
    const viaCopy = async (task) => {
      const copy = structuredClone(task);
      const output = runTask(copy, () => false);
      expect(copy.input).toEqual(task.input);
      tasks++;
      return structuredClone(output);
    };
    const [here, there] = [
      await solve(scenario, { method: 'exact' }),
      await solve(scenario, { method: 'exact' }, { runTask: viaCopy }),
    ];
    expect([there.status, there.landings, there.remedies]).toEqual([
      here.status,
      here.landings,
      here.remedies,
    ]);
  }
  expect(tasks).toBeGreaterThan(20);
});
