import { expect, test } from 'vitest';
import { solve } from '../../../src/engine/index.ts';
import { plane, readCase, scenarioOf } from '../../support/scenarios.ts';
import { optimumByEnumeration, solvedScenarios } from '../../support/enumeration.ts';

const withOnly = (scenario, ids) => ({
  ...scenario,
  aircraft: scenario.aircraft.map((one) => ({ ...one, excluded: !ids.includes(one.id) })),
});

function remedied(scenario, { kind, id, edge, by }) {
  const change = (one) =>
    ({
      exclude: { excluded: true },
      unpin: { pin: undefined },
      widen: { [edge]: one[edge] + (edge === 'latest' ? by : -by) },
    })[kind];
  return {
    ...scenario,
    aircraft: scenario.aircraft.map((one) => (one.id === id ? { ...one, ...change(one) } : one)),
  };
}

test('a conflict is impossible alone, needs each of its aircraft, and yields to each remedy', async () => {
  const kinds = new Set();
  for (const { seed, scenario, optimum } of solvedScenarios('conflict', 2000)) {
    if (optimum < Infinity) continue;
    const { conflict, remedies } = await solve(scenario, { method: 'exact' });
    const alone = withOnly(scenario, conflict);
    expect(optimumByEnumeration(alone), seed).toBe(Infinity);
    expect(
      remedies.filter(({ kind }) => kind === 'exclude').map(({ id }) => id),
      seed,
    ).toEqual(conflict);
    for (const remedy of remedies) {
      kinds.add(remedy.kind);
      expect(optimumByEnumeration(remedied(alone, remedy)), seed).toBeLessThan(Infinity);
      if (remedy.kind !== 'widen') continue;
      expect(optimumByEnumeration(remedied(alone, { ...remedy, by: remedy.by - 1 })), seed).toBe(Infinity);
    }
  }
  expect(kinds.size).toBe(3);
});

test.each(['best', 'exact', 'ga', 'paper'])(
  'to %s, a pin outside its window is impossible',
  async (method) => {
    const scenario = scenarioOf([plane('a', 10), plane('b', 50, { latest: 60, pin: { time: 75 } })]);
    expect(await solve(scenario, { method })).toMatchObject({
      status: 'infeasible',
      cost: null,
      landings: [],
      conflict: ['b'],
      remedies: [
        { kind: 'unpin', id: 'b' },
        { kind: 'widen', id: 'b', edge: 'latest', by: 15 },
        { kind: 'exclude', id: 'b' },
      ],
    });
  },
);

test('one aircraft too many for a long window is found among others that have room', async () => {
  // 0, 10, ... 390 holds 40 landings.
  const crowd = Array.from({ length: 41 }, (_, at) => plane(`crowd${at}`, at * 9, { latest: 399 }));
  const others = Array.from({ length: 30 }, (_, at) => plane(`other${at}`, 300 + at * 10, { latest: 2000 }));
  const { status, conflict } = await solve(scenarioOf([...others, ...crowd]));
  expect(status).toBe('infeasible');
  expect(conflict.toSorted()).toEqual(crowd.map(({ id }) => id).sort());
});

test('twice the traffic that two runways can take is found impossible, even if stopped while explaining', async () => {
  const scenario = readCase('day-200-saturated-two-runways.json');
  for (const one of scenario.aircraft) {
    const sooner = Math.round((one.target - 25_200) / 2);
    for (const time of ['earliest', 'target', 'latest']) one[time] -= sooner;
  }
  let explaining = false;
  const hooks = {
    shouldStop: () => explaining,
    onProgress: ({ phase }) => (explaining = phase === 'explaining'),
  };
  const result = await solve(scenario, { method: 'exact', timeLimitSeconds: 100 }, hooks);
  expect(result).toMatchObject({ status: 'infeasible', stopped: true });
  expect(result.conflict.length).toBeGreaterThan(100);
});
