import { describe, expect, test } from 'vitest';
import { annealAbout } from '../../../src/engine/orders/anneal.ts';
import { Budget } from '../../../src/engine/orders/budget.ts';
import { evolveAbout, evolveWindow } from '../../../src/engine/orders/evolve-window.ts';
import { Lineup } from '../../../src/engine/orders/lineup.ts';
import { splice } from '../../../src/engine/orders/splice.ts';
import { retime } from '../../../src/engine/orders/stretch.ts';
import { compileProblem } from '../../../src/engine/problem/compile.ts';
import { cheapestTimes } from '../../../src/engine/problem/costs.ts';
import { seededRandom } from '../../../src/engine/random.ts';
import { plane, scenarioOf } from '../../support/scenarios.ts';
import { possibleTraffic, verdictOn } from '../../support/traffic.ts';

const budgetFor = (seed) => new Budget(Infinity, seededRandom(String(seed)), () => false);

function lineupFor(seed, options) {
  const { scenario, planFor } = possibleTraffic(seed, options);
  const problem = compileProblem(scenario);
  const expectSound = (lineup) => {
    expect(verdictOn(scenario, problem, lineup.plan).faults, `seed ${seed}`).toEqual([]);
    const times = Array.from(lineup.aircraft, (aircraft) => lineup.plan.time[aircraft]);
    expect(times).toEqual(times.toSorted((a, b) => a - b));
  };
  return { lineup: new Lineup(problem, planFor(problem)), expectSound };
}

describe('a search of one window of a long day', () => {
  test.each([
    { name: 'the GA', search: evolveAbout, days: 40, windows: 12 },
    { name: 'annealing', search: annealAbout, days: 12, windows: 1 },
  ])('by $name keeps the whole day safe, and makes it no dearer', ({ search, days, windows }) => {
    for (let seed = 0; seed < days; seed++) {
      const { lineup, expectSound } = lineupFor(seed, { size: 260, plain: seed % 3 === 0 });
      const budget = budgetFor(seed);
      const atFirst = lineup.cost;
      for (let window = 0; window < windows; window++) {
        const before = lineup.cost;
        search(lineup, budget.below(260), budget);
        expectSound(lineup);
        expect(lineup.cost).toBeLessThan(before + 1e-6);
      }
      expect(lineup.cost).toBeLessThan(atFirst);
    }
  });
});

test('one huge separation, behind a single aircraft, does not stiffen the rest of the day', () => {
  const crowd = Array.from({ length: 200 }, (_, at) => plane(`a${at}`, 10 * at, { latest: 9000 }));
  const matrix = [
    [10, 10, 10],
    [10, 10, 5000],
    [10, 10, 10],
  ];
  const odd = [
    plane('x', 8000, { class: 'X', latest: 9000 }),
    plane('y', 7000, { class: 'Y', latest: 9000 }),
  ];
  const problem = compileProblem(
    scenarioOf([...crowd, ...odd], { separation: { by: 'class', classes: ['M', 'X', 'Y'], matrix } }),
  );
  const time = cheapestTimes(problem.costs);
  [time[100], time[101]] = [time[101], time[100]];
  const lineup = new Lineup(problem, { runway: new Int32Array(202), time });
  evolveWindow(lineup, 95, 107, budgetFor(1), false);
  expect(lineup.cost).toBe(0);
});

test('retiming centres a long queue on its common target', () => {
  const problem = compileProblem(
    scenarioOf(Array.from({ length: 401 }, (_, at) => plane(`a${at}`, 5000, { latest: 3e7 }))),
  );
  const time = Float64Array.from(problem.ids, (_, at) => 5000 + 10 * at);
  const lineup = new Lineup(problem, { runway: new Int32Array(401), time });
  expect(retime(lineup, budgetFor(1))).toBe(true);
  expect([lineup.timeAt(0), lineup.timeAt(200)]).toEqual([3000, 5000]);
});

describe('splicing two plans', () => {
  test('takes the morning of one and the evening of the other', () => {
    const problem = compileProblem(scenarioOf([plane('morning', 100), plane('evening', 900)]));
    const lineupAt = (...time) =>
      new Lineup(problem, { runway: new Int32Array(2), time: Float64Array.from(time) });
    const best = lineupAt(100, 950);
    expect(splice(best, lineupAt(120, 900))).toEqual([[1, 2]]);
    expect([...best.plan.time]).toEqual([100, 900]);
  });

  test('gives a safe plan that is no dearer than either', () => {
    let cheaperThanBoth = 0;
    for (let seed = 0; seed < 30; seed++) {
      const { lineup, expectSound } = lineupFor(seed, { size: 120, slack: 25 });
      const [trial, budget] = [lineup.copy(), budgetFor(seed)];
      for (let window = 0; window < 10; window++)
        evolveAbout(window % 2 ? lineup : trial, budget.below(120), budget);
      const cheaper = Math.min(lineup.cost, trial.cost);
      splice(lineup, trial);
      expectSound(lineup);
      expect(lineup.cost).toBeLessThan(cheaper + 1e-6);
      if (lineup.cost < cheaper - 1e-6) cheaperThanBoth++;
    }
    expect(cheaperThanBoth).toBeGreaterThan(15);
  });
});
