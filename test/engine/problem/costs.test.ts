import { expect, test } from 'vitest';
import { landingCost } from '../../../src/engine/model/schedule.ts';
import { compileProblem } from '../../../src/engine/problem/compile.ts';
import {
  breakpointsOf,
  costAt,
  costGranularity,
  firstAffordable,
  isAtLeastAsUrgent,
  lastAffordable,
  leastCostWithin,
  slopeAfter,
  slopeBefore,
} from '../../../src/engine/problem/costs.ts';
import { airportScenario } from '../../support/airport-scenarios.ts';
import { plane, scenarioOf } from '../../support/scenarios.ts';
import { smallScenario } from '../../support/small-scenarios.ts';

const TIMES = Array.from({ length: 50 }, (_, at) => at - 10);

/** Each aircraft of some scenarios, with its cost as the checker reckons it. */
function* curves(count) {
  for (let seed = 0; seed < count; seed++) {
    const scenario = (seed % 2 ? airportScenario : smallScenario)(`costs-${seed}`);
    const { ids, costs } = compileProblem(scenario);
    const costOf = (aircraft, time) =>
      landingCost(
        scenario.aircraft.find(({ id }) => id === ids[aircraft]),
        time,
      );
    for (const aircraft of ids.keys())
      yield { costs, aircraft, costOf, cost: (time) => costOf(aircraft, time) };
  }
}

const expectSame = (values, expected) =>
  expect(values).toEqual(expected.map((value) => expect.closeTo(value, 9)));

test("a curve's cost, slopes and breakpoints all describe the checker's cost", () => {
  for (const { costs, aircraft, cost } of curves(120)) {
    const fromBreakpoints = (time) =>
      breakpointsOf(costs, aircraft).reduce(
        (sum, point) => sum + Math.max((point.time - time) * point.before, (time - point.time) * point.after),
        0,
      );
    expectSame(
      TIMES.map((time) => costAt(costs, aircraft, time)),
      TIMES.map(cost),
    );
    expectSame(TIMES.map(fromBreakpoints), TIMES.map(cost));
    const steps = TIMES.map((time) => cost(time + 1) - cost(time));
    expectSame(
      TIMES.map((time) => slopeAfter(costs, aircraft, time)),
      steps,
    );
    expectSame(
      TIMES.map((time) => slopeBefore(costs, aircraft, time + 1)),
      steps,
    );
    expectSame(
      TIMES.map((time) => leastCostWithin(costs, aircraft, time, time + 2)),
      TIMES.map((time) => Math.min(cost(time), cost(time + 1), cost(time + 2))),
    );
  }
});

test('the affordable times are all that cost no more than the budget, and at most one more each way', () => {
  for (const { costs, aircraft, cost } of curves(120)) {
    const [first, last] = [firstAffordable(costs, aircraft, 4.2), lastAffordable(costs, aircraft, 4.2)];
    for (const time of TIMES) {
      if (time < first || time > last) expect(cost(time)).toBeGreaterThan(4.2);
      else if (time > first && time < last) expect(cost(time)).toBeLessThan(4.2 + 1e-9);
    }
  }
});

test('one aircraft is at least as urgent as another exactly when no wait costs it less', () => {
  const seen = new Set();
  for (const { costs, aircraft, costOf } of curves(200)) {
    const loss = (one, time) => costOf(one, time) - costOf(one, 4);
    const expected = TIMES.every(
      (time) => time < 4 || time > 15 || loss(aircraft, time) >= loss(0, time) - 1e-10,
    );
    expect(isAtLeastAsUrgent(costs, aircraft, 0, 4, 15)).toBe(expected);
    seen.add(expected);
  }
  expect(seen.size).toBe(2);
});

test('costs have a granularity only if their rates share a divisor', () => {
  const granularityOf = (earlyPenalty, latePenalty) =>
    costGranularity(compileProblem(scenarioOf([plane('a', 100, { earlyPenalty, latePenalty })])).costs);
  expect(granularityOf(1.5, 2.25)).toBe(0.75);
  expect(granularityOf(1, Math.SQRT2)).toBe(0);
});
