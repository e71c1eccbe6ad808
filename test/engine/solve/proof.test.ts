import { describe, expect, test } from 'vitest';
import { checkSchedule, solve } from '../../../src/engine/index.ts';
import { solveOnThreads } from '../../../src/planner/threads/solve-on-threads.ts';
import { expectedCases, paperExample, plane, readCase, scenarioOf } from '../../support/scenarios.ts';
import { solvedScenarios } from '../../support/enumeration.ts';
import { diceFor, smallScenario } from '../../support/small-scenarios.ts';

const exact = { method: 'exact', timeLimitSeconds: 600 };
const provedCost = async (scenario) => {
  const { status, cost } = await solve(scenario, exact);
  expect(['optimal', 'infeasible']).toContain(status);
  return cost ?? Infinity;
};

test("the paper's example is proved at 700, with the paper's times", async () => {
  const { status, cost, bound, gaCost, landings } = await solve(paperExample());
  expect({ status, cost, bound }).toEqual({ status: 'optimal', cost: 700, bound: 700 });
  expect(gaCost).toBe(700);
  expect(landings.map(({ time }) => time)).toEqual([98, 106, 118, 126, 134, 142, 150, 165, 180, 258]);
});

test('no aircraft cost nothing', async () => {
  expect(await solve(scenarioOf([]))).toMatchObject({ status: 'optimal', cost: 0, landings: [] });
});

test.each(expectedCases.filter(({ file }) => !file.startsWith('day') || file === 'day-150.json'))(
  '$file is $status',
  async ({ file, status, cost }) => {
    expect(await solve(readCase(file), exact)).toMatchObject({ status, cost });
  },
);

test.each([
  ['exact', 2000],
  ['best', 200],
])('%s proves what enumeration finds, under any mix of rules', async (method, count) => {
  for (const { seed, scenario, optimum } of solvedScenarios(method, count)) {
    const { status, cost, bound, landings } = await solve(scenario, { ...exact, method });
    expect(status, seed).toBe(optimum < Infinity ? 'optimal' : 'infeasible');
    if (status === 'infeasible') continue;
    expect(checkSchedule(scenario, landings), seed).toEqual({ cost, faults: [] });
    expect(cost, seed).toBeCloseTo(optimum, 5);
    expect(bound, seed).toBeLessThanOrEqual(optimum + 1e-6);
  }
});

test('a stopped solve has a true bound, and claims no proof that it lacks', async () => {
  let unproved = 0;
  for (const { seed, scenario, optimum } of solvedScenarios('stopped', 1000)) {
    let polls = diceFor(seed).upTo(12);
    const { status, cost, bound } = await solve(scenario, exact, { shouldStop: () => polls-- <= 0 });
    expect(bound, seed).toBeLessThanOrEqual(optimum + 1e-6);
    if (status === 'optimal') expect(cost, seed).toBeCloseTo(optimum, 5);
    if (status === 'infeasible') expect(optimum, seed).toBe(Infinity);
    if (status === 'feasible') unproved++;
  }
  expect(unproved).toBeGreaterThan(100);
});

test('a busy day stopped at any point has a safe schedule and a bound under its optimum', async () => {
  const scenario = readCase('day-150.json');
  const bounds = [];
  for (const patience of [0, 150, 600, 1500]) {
    let polls = patience;
    const { bound, landings } = await solve(scenario, exact, { shouldStop: () => polls-- <= 0 });
    expect(checkSchedule(scenario, landings).faults).toEqual([]);
    bounds.push(bound);
  }
  expect(bounds).toEqual(bounds.toSorted((a, b) => a - b));
  expect(bounds.at(-1)).toBeGreaterThan(0);
  expect(bounds.at(-1)).toBeLessThanOrEqual(21804.64);
});

describe('the optimal cost', () => {
  const scenarios = Array.from({ length: 120 }, (_, nth) =>
    smallScenario(`changed-${nth}`, { size: 12, spread: 45, window: 20 }),
  );
  const retimed = (scenario, moment) => ({
    ...scenario,
    runways: scenario.runways.map(({ id, closures }) => ({
      id,
      closures: closures.map(({ from, to }) => ({ from: moment(from), to: moment(to) })),
    })),
    aircraft: scenario.aircraft.map((one) => ({
      ...one,
      earliest: moment(one.earliest),
      target: moment(one.target),
      latest: moment(one.latest),
      pin: one.pin?.time === undefined ? one.pin : { ...one.pin, time: moment(one.pin.time) },
    })),
  });
  const shuffled = (scenario) => {
    const { upTo } = diceFor('shuffle');
    const keyed = scenario.aircraft.map((one) => ({ one, key: upTo(1000) }));
    return { ...scenario, aircraft: keyed.sort((a, b) => a.key - b.key).map(({ one }) => one) };
  };
  const renamed = (scenario) => {
    const copy = JSON.parse(JSON.stringify(scenario).replace(/"([ABC])"/g, '"runway $1"'));
    return { ...copy, runways: copy.runways.toReversed() };
  };

  test.each([
    ['the aircraft are shuffled', shuffled],
    ['all times move far ahead', (scenario) => retimed(scenario, (time) => time + 1_700_000_000_007)],
    ['all times move below zero', (scenario) => retimed(scenario, (time) => time - 1001)],
    ['the runways are renamed and reordered', renamed],
  ])('stays when %s', async (_, change) => {
    for (const scenario of scenarios)
      expect(await provedCost(change(scenario))).toBeCloseTo(await provedCost(scenario), 5);
  });

  test('never rises with another runway', async () => {
    for (const scenario of scenarios) {
      const more = { ...scenario, runways: [...scenario.runways, { id: 'extra' }] };
      expect(await provedCost(more)).toBeLessThanOrEqual((await provedCost(scenario)) + 1e-6);
    }
  });

  test('grows with the unit of time', async () => {
    const scenario = paperExample();
    scenario.runways[0].closures = [];
    scenario.separation.matrix = scenario.separation.matrix.map((row) => row.map((gap) => gap * 60_000));
    expect(await provedCost(retimed(scenario, (time) => time * 60_000))).toBe(700 * 60_000);
  });
});

test('windows a year wide are proved like any others', async () => {
  const year = 365 * 86_400;
  const aircraft = Array.from({ length: 25 }, (_, at) => plane(`a${at}`, year / 2, { latest: year }));
  // One on target, and twelve on each side at 10, 20, ... 120.
  expect(
    await provedCost(scenarioOf(aircraft, { runways: [{ id: 'A', closures: [{ from: 5, to: 6 }] }] })),
  ).toBe(1560);
});

test('one thread and several give the same schedule', async () => {
  const options = { method: 'best', seed: '7', timeLimitSeconds: 600 };
  const [one, several] = await Promise.all(
    [1, 3].map((threads) => solveOnThreads(readCase('day-150-two-runways.json'), options, { threads })),
  );
  expect(one).toMatchObject({ status: 'optimal', cost: 6461.96 });
  expect(several.landings).toEqual(one.landings);
});
