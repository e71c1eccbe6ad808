import { expect, test } from 'vitest';
import { checkSchedule, solve } from '../../../src/engine/index.ts';
import { airportScenario } from '../../support/airport-scenarios.ts';
import { plane, scenarioOf } from '../../support/scenarios.ts';
import { diceFor, smallScenario } from '../../support/small-scenarios.ts';
import { possibleTraffic } from '../../support/traffic.ts';

const dueOf = ({ earliest, target, latest }) => Math.min(latest, Math.max(earliest, target));

/** By the rule checker alone: what it would cost to put each pair right, of those that safely could be. */
function pricesOfDueOrder(scenario, landings) {
  const planes = new Map(scenario.aircraft.map((one) => [one.id, one]));
  const { cost } = checkSchedule(scenario, landings);
  return landings.flatMap((first) =>
    landings.flatMap((second) => {
      const [a, b] = [planes.get(first.id), planes.get(second.id)];
      if (a.class !== b.class || first.time >= second.time || dueOf(a) <= dueOf(b)) return [];
      const others = landings.filter((one) => one !== first && one !== second);
      const traded = checkSchedule(scenario, [...others, { ...first, id: b.id }, { ...second, id: a.id }]);
      return traded.faults.length > 0 ? [] : [traded.cost - cost];
    }),
  );
}

test('due means the target moved into the window, and a trade may cross runways', async () => {
  // Both are late wherever they land. The second has the sooner target, but its window opens later.
  const aircraft = [plane('first', 50), plane('second', 10, { earliest: 60 })];
  const runways = [100, 105].map((to, at) => ({ id: 'AB'[at], closures: [{ from: 0, to }] }));
  const scenario = scenarioOf(aircraft, { runways });
  const orderBy = async (method) => (await solve(scenario, { method })).landings.map(({ id }) => id);
  for (const method of ['best', 'ga', 'exact', 'paper'])
    expect(await orderBy(method), method).toEqual(['first', 'second']);
  // First come is defined by target order.
  expect(await orderBy('fcfs')).toEqual(['second', 'first']);
});

test.each([
  ['exact', 400, Infinity],
  ['best', 60, Infinity],
  ['exact', 100, 30],
  ['best', 100, 200],
  ['ga', 100, 200],
])('%s leaves no free trade into due order, in %d solves of %d polls', async (method, count, patience) => {
  let pairs = 0;
  for (let nth = 0; nth < count; nth++) {
    const seed = `due-${method}-${nth}`;
    const { scenario } = possibleTraffic(seed, { size: patience < Infinity ? 40 : 12 });
    let polls = patience < Infinity ? diceFor(seed).upTo(patience) : Infinity;
    const { landings } = await solve(scenario, { method }, { shouldStop: () => polls-- <= 0 });
    const prices = pricesOfDueOrder(scenario, landings);
    expect(Math.min(...prices), seed).toBeGreaterThan(1e-7);
    pairs += prices.length;
  }
  expect(pairs).toBeGreaterThan(count / 10);
});

test('flights of one class go in due order across routes and operations, wherever that is safe and free', async () => {
  let pairs = 0;
  for (let nth = 0; nth < 400; nth++) {
    const scenario = airportScenario(`due-airport-${nth}`, { size: 7, spread: 12, window: 30 });
    const prices = pricesOfDueOrder(scenario, (await solve(scenario, { method: 'exact' })).landings);
    expect(Math.min(...prices), nth).toBeGreaterThan(1e-7);
    pairs += prices.length;
  }
  expect(pairs).toBeGreaterThan(40);
});

test("the paper's model has its ties in due order, and keeps its own cost", async () => {
  let savings = 0;
  for (let nth = 0; nth < 40; nth++) {
    const scenario = smallScenario(`due-paper-${nth}`, { size: 8, spread: 20, window: 60 });
    let polls = 40;
    const result = await solve(scenario, { method: 'paper' }, { shouldStop: () => polls-- <= 0 });
    expect(result.cost, nth).toBe(result.gaCost);
    const prices = pricesOfDueOrder(scenario, result.landings);
    expect(Math.min(...prices.map(Math.abs)), nth).toBeGreaterThan(1e-7);
    savings += prices.filter((price) => price < 0).length;
  }
  expect(savings).toBeGreaterThan(0);
});
