import { expect, test } from 'vitest';
import { applyRepair, checkSchedule, solve } from '../../../src/engine/index.ts';
import { totalWidening } from '../../../src/engine/model/repair.ts';
import { optimumByEnumeration, solvedScenarios } from '../../support/enumeration.ts';
import { closedMorningBank, crowded, morningBank } from '../../support/impossible-days.ts';
import { plane, scenarioOf } from '../../support/scenarios.ts';

/** So that a busy computer cuts no search short. */
const UNHURRIED = { timeLimitSeconds: 600 };

const isPossible = (scenario) => optimumByEnumeration(scenario) < Infinity;
const onlyLater = (repairs) => repairs.find((repair) => repair.every(({ edge }) => edge === 'latest'));
const onlyLeftOut = (repairs) => repairs.find((repair) => repair.every(({ kind }) => kind === 'exclude'));
const flightsOf = ({ aircraft }) => aircraft.filter(({ excluded }) => !excluded);

function expectEachToWork(scenario, { repairs, repaired }, label?) {
  expect(repairs.length, label).toBeGreaterThan(0);
  repairs.forEach((repair, at) => {
    const verdict = checkSchedule(applyRepair(scenario, repair), repaired[at].landings);
    expect(verdict, label).toEqual({ cost: repaired[at].cost, faults: [] });
  });
}

const small = [];
for (const { seed, scenario, optimum } of solvedScenarios('repairs', 700))
  if (optimum === Infinity)
    small.push({ seed, scenario, result: await solve(scenario, { method: 'exact' }) });

test('every impossible scenario has repairs, and each gives the whole of it a safe schedule', () => {
  for (const { seed, scenario, result } of small) expectEachToWork(scenario, result, seed);
  const kinds = small.flatMap(({ result }) => result.repairs.flat().map(({ kind, edge }) => edge ?? kind));
  expect(new Set(kinds)).toEqual(new Set(['latest', 'earliest', 'unpin', 'exclude', 'reopen', 'shift']));
});

/** The least total by which later `latest` times give a schedule, up to `most` for each flight. */
function leastWidening(scenario, most) {
  const drifts = ({ latest, target, pin }) =>
    scenario.maxShift !== undefined && pin?.time === undefined && latest < target;
  const lateness = ({ free }, time) => Math.max(0, time - free);
  // A window that ends before its target says when the flight is due, so each such end is tried.
  function from(at, chosen, paid) {
    const flight = scenario.aircraft[at];
    if (!flight) return paid + optimumByEnumeration({ ...scenario, aircraft: chosen }, [], lateness);
    const ends = drifts(flight) && !flight.excluded ? flight.target - flight.latest : 0;
    return Math.min(
      ...Array.from({ length: ends + 1 }, (_, by) => {
        const free = flight.latest + by;
        const wide = { ...flight, free, latest: by < ends ? free : free + most };
        return from(at + 1, [...chosen, wide], paid + by);
      }),
    );
  }
  return from(0, [], 0);
}

test('where later latest times alone can do it, one repair does only that, by the least total', () => {
  for (const { seed, scenario, result } of small) {
    const later = onlyLater(result.repairs);
    const total = later ? totalWidening(later) : Infinity;
    expect.soft(total, seed).toBe(leastWidening(scenario, later ? total : 60));
  }
});

test.each([
  ['day-150.json', { size: 30, pace: 0.5, window: 300 }],
  ['day-200-saturated-two-runways.json', { size: 24, pace: 0.4, window: 180 }],
  ['day-200-saturated-two-runways.json', { pace: 1, window: 240 }],
])('the widening of a rush from %s is within a tenth of its proved optimum', async (name, crowding) => {
  const scenario = crowded(name, crowding);
  const aircraft = scenario.aircraft.map((one) => ({
    ...one,
    target: one.latest,
    latest: one.latest + 7200,
    earlyPenalty: 0,
    latePenalty: 1,
  }));
  const least = await solve({ ...scenario, aircraft }, UNHURRIED);
  expect(least.status).toBe('optimal');
  const { repairs } = await solve(scenario, UNHURRIED);
  expect(totalWidening(onlyLater(repairs))).toBeLessThanOrEqual(1.1 * least.cost);
});

test('one repair leaves out the fewest flights', () => {
  const subsets = (all, size) =>
    size === 0
      ? [[]]
      : all.flatMap((one, at) => subsets(all.slice(at + 1), size - 1).map((rest) => [one, ...rest]));
  for (const { seed, scenario, result } of small) {
    const exclusions = flightsOf(scenario).map(({ id }) => ({ kind: 'exclude', id }));
    const fewer = subsets(exclusions, onlyLeftOut(result.repairs).length - 1);
    expect
      .soft(
        fewer.filter((repair) => isPossible(applyRepair(scenario, repair))),
        seed,
      )
      .toEqual([]);
  }
});

test('the stranded are exactly the flights that cannot go even alone', () => {
  for (const { seed, scenario, result } of small) {
    const alone = (id) => ({
      ...scenario,
      aircraft: scenario.aircraft.map((one) => ({ ...one, excluded: one.id !== id })),
    });
    const ids = flightsOf(scenario).map(({ id }) => id);
    expect(result.cause.stranded, seed).toEqual(ids.filter((id) => !isPossible(alone(id))));
  }
});

test('closing both runways of the morning bank strands 23 flights, and one runway reopened is enough', async () => {
  const scenario = closedMorningBank();
  const result = await solve(scenario, UNHURRIED);
  expectEachToWork(scenario, result);
  expect(result.cause.stranded).toHaveLength(23);
  expect(result.cause.culprits).toEqual(
    ['27L', '27R'].map((runway) => ({ kind: 'closure', runway, from: 25_200, to: 28_200 })),
  );
  expect(onlyLeftOut(result.repairs)).toHaveLength(23);
  expect(result.repairs[0]).toMatchObject([{ kind: 'reopen', to: 28_200 }]);
});

test('an overload ends by itself, with the same repairs for the same seed', async () => {
  const scenario = crowded('day-150.json', { size: 50, pace: 0.4, window: 600 });
  const [first, second] = [await solve(scenario, UNHURRIED), await solve(scenario, UNHURRIED)];
  expect(first).toMatchObject({
    status: 'infeasible',
    stopped: false,
    cause: { culprits: [], stranded: [] },
  });
  expectEachToWork(scenario, first);
  expect(second.repairs).toEqual(first.repairs);
});

test('the conflict of a wave of diversions names no flight that has landed', async () => {
  const bank = morningBank();
  const frozenUntil = 25_800;
  const gone = (await solve(bank, UNHURRIED)).landings.filter(({ time }) => time < frozenUntil);
  for (const { id, ...pin } of gone) bank.aircraft.find((flight) => flight.id === id).pin = pin;
  const diverted = Array.from({ length: 80 }, (_, at) => {
    const target = frozenUntil + 600 + 60 * (at % 6);
    return plane(`DIV${at}`, target, { class: 'H', earliest: target, latest: target + 1800 });
  });
  const { conflict } = await solve(
    { ...bank, frozenUntil, aircraft: [...bank.aircraft, ...diverted] },
    UNHURRIED,
  );
  expect(gone.length).toBeGreaterThan(20);
  expect(gone.filter(({ id }) => conflict.includes(id))).toEqual([]);
});

test('a solve that is stopped as soon as it has its proof still widens, and leaves out', async () => {
  const scenario = crowded('day-200-saturated-two-runways.json', { pace: 0.5 });
  let explaining = false;
  const hooks = {
    shouldStop: () => explaining,
    onProgress: ({ phase }) => (explaining = phase === 'explaining'),
  };
  const result = await solve(scenario, UNHURRIED, hooks);
  expectEachToWork(scenario, result);
  expect(result.repairs).toEqual([onlyLater(result.repairs), onlyLeftOut(result.repairs)]);
});

test('either of two pins that clash may be dropped', async () => {
  const { repairs, cause } = await solve(
    scenarioOf([plane('a', 10, { pin: { time: 10 } }), plane('b', 12, { pin: { time: 12 } })]),
  );
  expect(repairs).toEqual(expect.arrayContaining(['a', 'b'].map((id) => [{ kind: 'unpin', id }])));
  expect(cause.culprits).toEqual(expect.arrayContaining(['a', 'b'].map((id) => ({ kind: 'pin', id }))));
});

test('where neither a pin nor windows are enough, one repair changes both', async () => {
  const crowd = ['b', 'c'].map((id) => plane(id, 500, { earliest: 500, latest: 504 }));
  const { repairs } = await solve(
    scenarioOf([plane('a', 50, { earliest: 40, pin: { time: 20 } }), ...crowd]),
  );
  // The two need 10 between them, and have 4.
  expect(repairs[0]).toMatchObject([
    { kind: 'unpin', id: 'a' },
    { kind: 'widen', edge: 'latest', by: 6 },
  ]);
});
