import { describe, expect, test } from 'vitest';
import { checkSchedule, solve } from '../../../src/engine/index.ts';
import { expectedCases, paperExample, plane, readCase, scenarioOf } from '../../support/scenarios.ts';
import { solvedScenarios } from '../../support/enumeration.ts';
import { possibleTraffic } from '../../support/traffic.ts';

const evolved = (scenario, options, hooks) =>
  solve(scenario, { method: 'ga', timeLimitSeconds: 600, ...options }, hooks);
const firstOf = (scenario, count) => ({
  ...scenario,
  aircraft: scenario.aircraft.toSorted((a, b) => a.target - b.target).slice(0, count),
});

/** Hooks that stop a solve as soon as it has any schedule to report. */
function untilSafe() {
  let safe = false;
  return { shouldStop: () => safe, onProgress: ({ cost }) => (safe = cost !== null) };
}

describe('the GA alone', () => {
  test("solves the paper's example at 700, and claims no proof", async () => {
    const result = await evolved(paperExample());
    expect(result).toMatchObject({ status: 'feasible', cost: 700, gaCost: 700, bound: 0, stopped: false });
  });

  test('reports a falling cost, and five shares that move as the subpopulations compete', async () => {
    const { history } = await evolved(firstOf(readCase('day-150.json'), 25));
    const costs = history.map(({ cost }) => cost);
    expect(costs).toEqual(costs.toSorted((a, b) => b - a));
    expect(new Set(costs).size).toBeGreaterThan(1);
    const shares = history.flatMap((sample) => (sample.shares ? [sample.shares] : []));
    for (const five of shares) {
      expect(five).toHaveLength(5);
      expect(five.reduce((sum, share) => sum + share)).toBeCloseTo(1);
    }
    expect(new Set(shares.map(String)).size).toBeGreaterThan(1);
  });

  test('matches enumeration on small scenarios that mix all the rules', async () => {
    for (const { seed, scenario, optimum } of solvedScenarios('ga', 60)) {
      const { cost } = await evolved(scenario, { seed });
      expect(cost ?? Infinity, seed).toBeCloseTo(optimum, 4);
    }
  });

  const smallCases = expectedCases.filter(({ file }) => !file.startsWith('day'));
  test.each(smallCases)('reaches the known cost of $file', async ({ file, cost }) => {
    expect((await evolved(readCase(file))).cost).toBe(cost);
  });

  test('the same seed gives the same schedule', async () => {
    const { scenario } = possibleTraffic('twice', { size: 14 });
    const [one, other] = [await evolved(scenario, { seed: 'x' }), await evolved(scenario, { seed: 'x' })];
    expect(other.landings).toEqual(one.landings);
  });

  test('finds a safe schedule for tight, busy traffic that first come, first served cannot land', async () => {
    let beyondFcfs = 0;
    for (let seed = 0; seed < 16; seed++) {
      const { scenario } = possibleTraffic(`tight-${seed}`, { size: 80, slack: 30 });
      const { landings, fcfsCost } = await evolved(scenario, {}, untilSafe());
      expect(checkSchedule(scenario, landings).faults, `seed ${seed}`).toEqual([]);
      if (fcfsCost === null) beyondFcfs++;
    }
    expect(beyondFcfs).toBeGreaterThan(12);
  });

  test('lands before a closure of months when windows are a year wide', async () => {
    const aircraft = ['a', 'b'].map((id) => plane(id, 12e6, { latest: 32e6, latePenalty: 2 }));
    const runways = [{ id: 'A', closures: [{ from: 1e6, to: 20e6 }] }];
    const { landings } = await evolved(scenarioOf(aircraft, { runways }));
    expect(landings.map(({ time }) => time)).toEqual([999_989, 999_999]);
  });

  test('a stop ends it with the best schedule so far', async () => {
    let polls = 0;
    const result = await evolved(readCase('day-700.json'), {}, { shouldStop: () => ++polls > 500 });
    expect(result.stopped).toBe(true);
    expect(result.cost).toBeLessThan(result.fcfsCost);
  });
});
