import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { checkSchedule, solve } from '../../../src/engine/index.ts';
import { compileProblem } from '../../../src/engine/problem/compile.ts';
import { landingsOf } from '../../../src/engine/problem/plan.ts';
import { plane, scenarioOf } from '../../support/scenarios.ts';
import { optimumByEnumeration, solvedScenarios } from '../../support/enumeration.ts';
import { diceFor } from '../../support/small-scenarios.ts';
import { possibleTraffic } from '../../support/traffic.ts';

const runways = [{ id: 'A' }, { id: 'B' }];
const land = (id, runway, time) => ({ id, runway, time });
const isAmong = (landings, { id, runway, time }) =>
  landings.some((other) => other.id === id && other.runway === runway && other.time === time);
const withPins = (scenario, landings) => ({
  ...scenario,
  aircraft: scenario.aircraft.map((one) => {
    const landing = landings.find(({ id }) => id === one.id);
    return landing ? { ...one, pin: { time: landing.time, runway: landing.runway } } : one;
  }),
});

/** For each moved flight that may go back, its kept landing and those of all who stayed. */
function* withOneMoreKept(scenario, keep, landings) {
  const stayed = keep.filter((kept) => isAmong(landings, kept));
  for (const kept of keep) {
    const { faults } = checkSchedule(scenario, [kept]);
    if (!stayed.includes(kept) && faults.every(({ ids }) => ids[0] !== kept.id)) yield [...stayed, kept];
  }
}

test('a plan that is as cheap stays, while a dearer part of it changes', async () => {
  const aircraft = [plane('a', 100), plane('b', 100), plane('c', 100), plane('d', 500)];
  // Any two of the first three may share a runway, for a cost of 10. Only d gains by moving.
  const tied = [land('c', 'B', 93), land('b', 'A', 100), land('a', 'B', 103)];
  const { cost, landings } = await solve(scenarioOf(aircraft, { runways }), {
    keep: [...tied, land('d', 'B', 530)],
  });
  expect(cost).toBe(10);
  expect(landings.slice(0, 3)).toEqual(tied);
  expect(landings[3].time).toBe(500);
});

test('a new pin moves only those in its way', async () => {
  const aircraft = [plane('a', 100), plane('b', 200, { pin: { time: 100, runway: 'B' } }), plane('c', 300)];
  const keep = [land('a', 'B', 100), land('b', 'B', 200), land('c', 'B', 300)];
  const { landings } = await solve(scenarioOf(aircraft, { runways }), { keep });
  expect(landings).toEqual([land('a', 'A', 100), land('b', 'B', 100), land('c', 'B', 300)]);
});

test("another scenario's plan, however wrong, costs no optimum", async () => {
  let keep = [land('a0', 'gone', 0.5)];
  for (const { seed, scenario, optimum } of solvedScenarios('keep', 800)) {
    const { cost, landings } = await solve(scenario, { method: 'exact', keep });
    expect(cost ?? Infinity, seed).toBeCloseTo(optimum, 5);
    if (landings.length > 0) keep = landings;
  }
});

test('of equal flights in a queue, a pin displaces one, and does not shift them all', async () => {
  const queue = ['a', 'b', 'c', 'd'].map((id, at) => plane(id, 100 + at, { earliest: 100 }));
  const keep = queue.map(({ id }, at) => land(id, 'A', 100 + 10 * at));
  const { landings } = await solve(scenarioOf([...queue, plane('new', 100, { pin: { time: 100 } })]), {
    keep,
  });
  expect(landings.map(({ id }) => id)).toEqual(['new', 'b', 'c', 'd', 'a']);
});

test.each(['best', 'ga', 'exact', 'paper'])('%s leaves equal flights in their kept order', async (method) => {
  const aircraft = [plane('a', 100, { earliest: 100 }), plane('b', 101, { earliest: 100 })];
  const closed = [{ id: 'A', closures: [{ from: 0, to: 200 }] }];
  const keep = [land('b', 'A', 200), land('a', 'A', 210)];
  expect((await solve(scenarioOf(aircraft, { runways: closed }), { method, keep })).landings).toEqual(keep);
});

test('after a pin in the morning bank, no flight could go back at no cost', async () => {
  const example = new URL('../../../resources/examples/morning-bank.json', import.meta.url);
  const bank = JSON.parse(readFileSync(example, 'utf8'));
  const { landings: keep } = await solve(bank);
  for (const [id, delay] of Object.entries({ 27: 300, 34: 300, 37: 120, 46: 300 })) {
    const time = keep.find((landing) => landing.id === id).time + delay;
    const pinned = withPins(bank, [{ id, time }]);
    const { status, cost, landings } = await solve(pinned, { keep });
    expect(status).toBe('optimal');
    for (const calmer of withOneMoreKept(pinned, keep, landings))
      expect(
        (await solve(withPins(pinned, calmer), { method: 'exact' })).cost ?? Infinity,
        id,
      ).toBeGreaterThan(cost);
  }
});

test.each([
  ['exact', 1500],
  ['best', 150],
])('%s moves nobody whom enumeration could leave, from a stale or partial plan', async (method, count) => {
  let moved = 0;
  for (const { seed, scenario, optimum } of solvedScenarios(`needless-${method}`, count)) {
    if (optimum === Infinity) continue;
    const { upTo, chance, pick } = diceFor(`${seed}-stale`);
    const aircraft = scenario.aircraft.map((one) => ({
      ...one,
      ...(chance(0.4) && { target: one.target + upTo(8) - 4, pin: undefined, excluded: false }),
    }));
    const earlier = { ...scenario, aircraft, runways: scenario.runways.toReversed() };
    const keep = (await solve(earlier, { method: 'exact' })).landings
      .filter(() => chance(0.85))
      .map((kept) => (chance(0.1) ? { ...kept, runway: pick(['A', 'B', 'gone']) } : kept));

    const { status, cost, landings } = await solve(scenario, { method, keep });
    expect(status, seed).toBe('optimal');
    expect(cost, seed).toBeCloseTo(optimum, 5);
    for (const calmer of withOneMoreKept(scenario, keep, landings)) {
      expect(optimumByEnumeration(scenario, calmer), seed).toBeGreaterThan(optimum + 1e-7);
      moved++;
    }
  }
  expect(moved).toBeGreaterThan(count / 2);
});

test('a solve stopped at any point moves no flight that could go back alone at no cost', async () => {
  let moved = 0;
  for (let nth = 0; nth < 60; nth++) {
    const { scenario, planFor } = possibleTraffic(`stopped-keep-${nth}`, { size: 50 });
    const problem = compileProblem(scenario);
    const keep = landingsOf(problem, planFor(problem));
    let polls = diceFor(nth).upTo(200);
    const method = ['best', 'ga', 'exact'][nth % 3];
    const { cost, landings } = await solve(scenario, { method, keep }, { shouldStop: () => polls-- <= 0 });
    for (const kept of keep.filter((one) => !isAmong(landings, one))) {
      const back = checkSchedule(scenario, [kept, ...landings.filter(({ id }) => id !== kept.id)]);
      expect(back.faults.length > 0 || back.cost > cost, `${nth}: ${kept.id}`).toBe(true);
      moved++;
    }
  }
  expect(moved).toBeGreaterThan(300);
});

describe('on 20,000 flights, stopped at once, with one far from its target', () => {
  const size = 20_000;
  const last = plane('last', 1e6, { latest: 2e6 });
  /** That one flight makes first come cheaper than the kept plan, so the solve sets out from first come. */
  async function expectAllKept(aircraft, keep, rest) {
    const scenario = scenarioOf([...aircraft, last], rest);
    const options = { keep: [...keep, land('last', 'A', 2e6)] };
    const { landings } = await solve(scenario, options, { shouldStop: () => true });
    expect(landings).toEqual([...keep, land('last', 'A', 1e6)]);
  }
  const flights = (make) => Array.from({ length: size - 1 }, (_, at) => make(`f${at}`, at));

  test('mirrored runways are swapped back', () =>
    expectAllKept(
      flights((id, at) => plane(id, 5 * at, { latest: 2e5 })),
      flights((id, at) => land(id, at % 2 ? 'A' : 'B', 5 * at)),
      { runways },
    ));

  test('a chain that is early for free stays early', () =>
    expectAllKept(
      flights((id, at) => plane(id, 10 * at + 5, { latest: 3e5, earlyPenalty: 0 })),
      flights((id, at) => land(id, 'A', 10 * at)),
    ));

  test('a queue of equal flights stays in reverse order', () =>
    expectAllKept(
      flights((id, at) => plane(id, at - size, { earliest: -size, latest: 3e5 })),
      flights((_, at) => land(`f${size - 2 - at}`, 'A', 10 * at)),
      { runways: [{ id: 'A', closures: [{ from: -size, to: 0 }] }] },
    ));
});
