import { expect, test } from 'vitest';
import { looksOverloaded, isOverloaded } from '../../../src/engine/exact/impossible/feasibility.ts';
import { normalForm } from '../../../src/engine/exact/normal-form.ts';
import { pricedBound, pricedPlan } from '../../../src/engine/exact/prices/priced-search.ts';
import { pricesOfRoom } from '../../../src/engine/exact/prices/transport.ts';
import { compileProblem } from '../../../src/engine/problem/compile.ts';
import { cheapestTime } from '../../../src/engine/problem/costs.ts';
import { narrow } from '../../../src/engine/problem/derive.ts';
import { planCost } from '../../../src/engine/problem/plan.ts';
import { solvedBlocks } from '../../support/blocks.ts';
import { crowded } from '../../support/impossible-days.ts';
import { diceFor } from '../../support/small-scenarios.ts';

const never = () => false;
const sum = (values) => values.reduce((total, value) => total + value, 0);

/** Gives each unit of each need to every cell in turn. */
function cheapestSharing(units, room) {
  if (units.length === 0) return 0;
  const [{ firstCell, unitCost }, ...rest] = units;
  return Math.min(
    ...Array.from(unitCost, (cost, at) => {
      const cell = firstCell + at;
      return room[cell] === 0 ? Infinity : cost + cheapestSharing(rest, room.with(cell, room[cell] - 1));
    }),
  );
}

test('the prices of room are worth exactly what the cheapest sharing costs', () => {
  let priced = 0;
  for (let seed = 0; seed < 300; seed++) {
    const { upTo } = diceFor(`room-${seed}`);
    const room = Array.from({ length: 4 }, () => 1 + upTo(1));
    const needs = Array.from({ length: 3 }, () => {
      const firstCell = upTo(1);
      return { amount: 1 + upTo(1), firstCell, unitCost: new Float64Array(4 - firstCell).map(() => upTo(9)) };
    });
    const least = cheapestSharing(
      needs.flatMap((need) => Array.from({ length: need.amount }, () => need)),
      room,
    );
    if (least === Infinity) continue;
    const prices = pricesOfRoom(needs, Float64Array.from(room), never);
    const paid = needs.map(
      ({ amount, firstCell, unitCost }) =>
        amount * Math.min(...unitCost.map((cost, at) => cost + prices[firstCell + at])),
    );
    expect(sum(paid) - sum(prices.map((price, cell) => price * room[cell])), `${seed}`).toBeCloseTo(least, 6);
    if (sum(prices) > 0) priced++;
  }
  expect(priced).toBeGreaterThan(100);
});

test('prices give a true bound and a safe plan, and no overload where enumeration finds a schedule', () => {
  let [bounded, overloaded] = [0, 0];
  for (const { seed, problem, optimum, costOf } of solvedBlocks('prices', 500)) {
    const { bound } = pricedBound(problem, never);
    expect(bound, seed).toBeLessThanOrEqual(optimum + 1e-6);
    if (bound > 0) bounded++;
    const plan = pricedPlan(problem, never);
    if (plan) expect(costOf(plan), seed).toBeGreaterThan(optimum - 1e-5);
    if (!isOverloaded(problem, never)) continue;
    expect(optimum, seed).toBe(Infinity);
    overloaded++;
  }
  expect(bounded).toBeGreaterThan(50);
  expect(overloaded).toBeGreaterThan(20);
});

const twoRunways = (crowding) => compileProblem(crowded('day-200-saturated-two-runways.json', crowding));

test('an overload of 200 flights is suspected and proved, and the day as it is raises no suspicion', () => {
  const overload = twoRunways({ pace: 0.6 });
  expect([looksOverloaded(overload, never), isOverloaded(overload, never)]).toEqual([true, true]);
  expect(looksOverloaded(twoRunways({ pace: 1 }), never)).toBe(false);
});

test('in a long queue on two runways, prices alone bound over half of what their plan costs', () => {
  const queue = twoRunways({ size: 60, pace: 0.3, window: 7200 });
  const onTime = (aircraft) => ({ earliest: cheapestTime(queue.costs, aircraft), latest: Infinity });
  const { problem } = normalForm(narrow(queue, onTime));
  expect(pricedBound(problem, never).bound).toBeGreaterThan(
    0.5 * planCost(problem, pricedPlan(problem, never)),
  );
});
