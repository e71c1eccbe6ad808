import { expect, test } from 'vitest';
import { checkSchedule, solve } from '../../../src/engine/index.ts';
import { baselineCostOf } from '../../../src/engine/solve/baseline.ts';
import { airportScenario } from '../../support/airport-scenarios.ts';
import { slotsByAircraft, solvedScenarios } from '../../support/enumeration.ts';
import { optimumByHighs } from '../../support/highs.ts';
import { expectedCasesIn, plane, readCase, scenarioOf } from '../../support/scenarios.ts';

const after = (polls) => ({ shouldStop: () => polls-- <= 0 });

test.each(expectedCasesIn('airport/'))(
  '$file is $status, and the GA alone comes within 2%',
  async ({ file, status, cost }) => {
    expect(await solve(readCase(file))).toMatchObject({ status, cost });
    const evolved = await solve(readCase(file), { method: 'ga' });
    expect(evolved.cost === null).toBe(cost === null);
    expect(evolved.cost ?? 0).toBeLessThanOrEqual(1.02 * cost);
  },
);

test('the proof agrees with HiGHS on scenarios too large to enumerate', async () => {
  const seen = { optimal: 0, infeasible: 0 };
  for (let nth = 0; nth < Number(process.env.PROOF_CASES ?? 60); nth++) {
    const scenario = airportScenario(`highs-${nth}`, { size: 9, spread: 18, window: 14 });
    const { status, cost } = await solve(scenario, { method: 'exact' });
    expect(cost ?? Infinity, nth).toBeCloseTo(optimumByHighs(scenario), 4);
    seen[status]++;
  }
  expect(Object.keys(seen)).toEqual(['optimal', 'infeasible']);
  expect(seen.optimal).toBeGreaterThan(25);
  expect(seen.infeasible).toBeGreaterThan(3);
});

/** The contract's words, by the checker alone. Pins are left to other tests, which say in what order they go. */
function firstComeByChecker(scenario) {
  const landings = [];
  const targetOf = (slots) => scenario.aircraft[slots[0].at].target;
  const choices = slotsByAircraft(scenario);
  if (choices.some(({ length }) => length === 0)) return null;
  for (const slots of choices.sort((a, b) => targetOf(a) - targetOf(b))) {
    const soonest = slots
      .filter(({ time }) => time >= targetOf(slots))
      .map(({ at, runway, time }) => ({ id: scenario.aircraft[at].id, runway, time }))
      .sort((a, b) => a.time - b.time || a.runway.localeCompare(b.runway))
      .find((one) =>
        checkSchedule(scenario, [...landings, one]).faults.every(({ rule }) => rule === 'landing'),
      );
    if (!soonest) return null;
    landings.push(soonest);
  }
  return checkSchedule(scenario, landings).cost;
}

test('first come takes the soonest time that keeps every rule', async () => {
  let served = 0;
  for (let nth = 0; nth < 500; nth++) {
    const scenario = airportScenario(`first-come-${nth}`, { size: 7, spread: 20, window: 40 });
    if (scenario.aircraft.some(({ pin }) => pin?.time !== undefined)) continue;
    const { cost } = await solve(scenario, { method: 'fcfs' });
    expect(cost ?? -1, nth).toBeCloseTo(firstComeByChecker(scenario) ?? -1, 5);
    if (cost !== null) served++;
  }
  expect(served).toBeGreaterThan(100);
});

test("the paper's model keeps every rule", async () => {
  let safe = 0;
  for (const { seed, scenario, optimum } of solvedScenarios('paper', 25)) {
    if (scenario.version === 1 || optimum === Infinity) continue;
    const { landings, cost } = await solve(scenario, { method: 'paper' }, after(20));
    if (cost === null) continue;
    expect(checkSchedule(scenario, landings), seed).toEqual({ cost, faults: [] });
    safe++;
  }
  expect(safe).toBeGreaterThan(15);
});

test('on long days the GA stays safe, finds a schedule wherever there is one, and never beats the proof', async () => {
  let beyondFirstCome = 0;
  for (let nth = 0; nth < 24; nth++) {
    const scenario = airportScenario(`day-${nth}`, { size: 40, spread: 190, window: 40 });
    const proved = await solve(scenario, { method: 'exact' }, after(600));
    if (proved.cost === null) continue;
    let polls = 0;
    let isSafe = false;
    const hooks = {
      onProgress: ({ cost }) => (isSafe = cost !== null),
      shouldStop: () => isSafe && ++polls > 800,
    };
    const { landings, cost, fcfsCost } = await solve(scenario, { method: 'ga' }, hooks);
    expect(checkSchedule(scenario, landings).faults, nth).toEqual([]);
    expect(cost, nth).toBeGreaterThanOrEqual(proved.bound - 1e-6);
    if (fcfsCost === null) beyondFirstCome++;
  }
  expect(beyondFirstCome).toBeGreaterThan(2);
});

test('a saving is measured with the frozen flights set free, and the others still held by the freeze', async () => {
  const aircraft = [plane('landed', 50, { pin: { time: 55 } }), plane('held', 90)];
  const scenario = scenarioOf(aircraft, { version: 2, frozenUntil: 100 });
  const result = await solve(scenario);
  expect(result.cost).toBe(5 + 10);
  expect(baselineCostOf(scenario, result)).toBe(10);
});
