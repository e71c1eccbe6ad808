import { describe, expect, test } from 'vitest';
import { Budget } from '../../../src/engine/orders/budget.ts';
import { Lineup } from '../../../src/engine/orders/lineup.ts';
import { Mover } from '../../../src/engine/orders/moves.ts';
import { Stretch } from '../../../src/engine/orders/stretch.ts';
import { ANNEALING } from '../../../src/engine/orders/tuning.ts';
import { runwaysOf } from '../../../src/engine/problem/availability.ts';
import { nextOpenTime } from '../../../src/engine/problem/closures.ts';
import { compileProblem } from '../../../src/engine/problem/compile.ts';
import { costAt } from '../../../src/engine/problem/costs.ts';
import { gapBetween } from '../../../src/engine/problem/gaps.ts';
import { seededRandom } from '../../../src/engine/random.ts';
import { ChainTimer } from '../../../src/engine/timing/chain-timer.ts';
import { NetworkTimer } from '../../../src/engine/timing/network-timer.ts';
import { Order } from '../../../src/engine/timing/order.ts';
import { plane, scenarioOf } from '../../support/scenarios.ts';
import { diceFor, smallScenario } from '../../support/small-scenarios.ts';
import { possibleTraffic, verdictOn } from '../../support/traffic.ts';

function timed(problem, order) {
  const timer = new NetworkTimer(problem, order, 0, ANNEALING.givingUp);
  return { cost: timer.rewind(), overshoot: timer.overshoot, times: [...timer.network.time] };
}

function inTargetOrder(scenario, near = []) {
  const problem = compileProblem(scenario);
  const order = new Order(problem);
  order.aircraft.set([...order.aircraft.keys()]);
  order.near.set(near);
  return timed(problem, order);
}

/** Tries every time for every position. */
function timesByEnumeration(problem, { aircraft, runway }, times = []) {
  const at = times.length;
  if (at === problem.size) return { cost: 0, times };
  let best = { cost: Infinity };
  for (
    let time = problem.availability.earliest[aircraft[at]];
    time <= problem.availability.latest[aircraft[at]];
    time++
  ) {
    const follows = (earlier, leader) => {
      const gap = gapBetween(problem.gaps, aircraft[leader], runway[leader], aircraft[at], runway[at]);
      return gap === 0 || time - earlier >= gap;
    };
    if (nextOpenTime(problem.availability, aircraft[at], runway[at], time) !== time || !times.every(follows))
      continue;
    const rest = timesByEnumeration(problem, { aircraft, runway }, [...times, time]);
    const cost = rest.cost + costAt(problem.costs, aircraft[at], time);
    if (cost < best.cost) best = { cost, times: rest.times };
  }
  return best;
}

describe('timing an order', () => {
  test('a cheap leader lands early so that a dear follower is on time', () => {
    const scenario = scenarioOf([plane('a', 100), plane('b', 104, { latePenalty: 3 })]);
    expect(inTargetOrder(scenario)).toEqual({ cost: 6, overshoot: 0, times: [94, 104] });
  });

  test('an aircraft keeps its distance from one that is not its neighbour', () => {
    const matrix = [
      [1, 2, 30],
      [1, 1, 2],
      [1, 1, 1],
    ];
    const aircraft = ['H', 'M', 'L'].map((name, at) =>
      plane(name, 100 + 5 * at, { class: name, earliest: 100 }),
    );
    const scenario = scenarioOf(aircraft, { separation: { by: 'class', classes: ['H', 'M', 'L'], matrix } });
    expect(inTargetOrder(scenario).times).toEqual([100, 105, 130]);
  });

  test('the order says on which side of a closure to land', () => {
    const scenario = scenarioOf([plane('a', 100)], {
      runways: [{ id: 'A', closures: [{ from: 90, to: 120 }] }],
    });
    expect(inTargetOrder(scenario, [0]).times).toEqual([89]);
    expect(inTargetOrder(scenario, [200]).times).toEqual([120]);
  });

  test('an order that cannot keep its windows says by how much', () => {
    const tight = { earliest: 100, latest: 103 };
    const scenario = scenarioOf([plane('a', 100, tight), plane('b', 101, tight), plane('c', 102, tight)]);
    expect(inTargetOrder(scenario).overshoot).toBe(7 + 17);
  });

  test('under all five rules the times are safe, and as cheap as enumeration finds', () => {
    const seen = { possible: 0, impossible: 0 };
    for (let seed = 0; seed < 800; seed++) {
      const scenario = smallScenario(`timing-${seed}`, { window: 11 });
      const problem = compileProblem(scenario);
      if (problem.availability.allowedRunways.includes(0)) continue;
      const { upTo, pick } = diceFor(seed);
      const order = new Order(problem);
      const keys = problem.availability.earliest.map((time) => time + upTo(8));
      order.aircraft.set([...keys.keys()].sort((a, b) => keys[a] - keys[b]));
      order.runway.set(order.aircraft.map((aircraft) => pick(runwaysOf(problem.availability, aircraft))));

      const expected = timesByEnumeration(problem, order);
      order.near.set(expected.times ?? []);
      const { cost, overshoot, times } = timed(problem, order);
      expect(overshoot > 0, `seed ${seed}`).toBe(expected.cost === Infinity);
      seen[overshoot > 0 ? 'impossible' : 'possible']++;
      if (overshoot > 0) continue;
      const byAircraft = (values) =>
        problem.ids.map((_, aircraft) => values[order.aircraft.indexOf(aircraft)]);
      const verdict = verdictOn(scenario, problem, {
        runway: byAircraft(order.runway),
        time: byAircraft(times),
      });
      expect(verdict.faults, `seed ${seed}`).toEqual([]);
      expect(verdict.cost, `seed ${seed}`).toBeCloseTo(expected.cost, 4);
      expect(cost, `seed ${seed}`).toBeCloseTo(expected.cost, 6);
    }
    expect(Math.min(seen.possible, seen.impossible)).toBeGreaterThan(100);
  });
});

describe('costing a change', () => {
  test.each([
    { name: 'chain', kind: ChainTimer, plain: true },
    { name: 'network', kind: NetworkTimer, plain: false },
  ])('the $name timer agrees with timing the whole order anew, move after move', ({ kind, plain }) => {
    let accepted = 0;
    for (let seed = 0; seed < 30; seed++) {
      const { scenario, planFor } = possibleTraffic(seed, { size: 40, plain });
      const whole = compileProblem(scenario);
      const stretch = new Stretch(new Lineup(whole, planFor(whole)), 10, 28, 8);
      const { problem, order, timer } = stretch;
      if (!(timer instanceof kind)) continue;
      const budget = new Budget(0, seededRandom(String(seed)), () => false);
      const mover = new Mover(stretch, budget);
      const changed = new Order(problem);
      mover.reset();
      timer.rewind();
      for (let at = stretch.first; at < stretch.last; at++, timer.advance()) {
        for (let tries = 0; tries < 12; tries++, mover.finish()) {
          if (!mover.move(at)) continue;
          const cost = timer.costOf(mover, Infinity);
          changed.copy(order);
          changed.exchangeTails(mover.to, mover.lanes);
          const anew = timed(problem, changed);
          expect(timer.overshoot > 0, `seed ${seed}`).toBe(anew.overshoot > 0);
          if (anew.overshoot > 0) continue;
          expect(cost, `seed ${seed}`).toBeCloseTo(anew.cost, 6);
          if (budget.chance(0.5)) continue;
          mover.keep();
          timer.accept(mover);
          accepted++;
        }
      }
    }
    expect(accepted).toBeGreaterThan(200);
  });
});
