import { expect, test } from 'vitest';
import { solve } from '../../../src/engine/index.ts';
import { plane, scenarioOf } from '../../support/scenarios.ts';

const served = async (aircraft, rest) => {
  const { landings } = await solve(scenarioOf(aircraft, rest), { method: 'fcfs' });
  return landings.map(({ id, runway, time }) => `${id} ${runway} ${time}`);
};

test('aircraft land in target order, and none before its target', async () => {
  expect(await served([plane('b', 104), plane('a', 100), plane('c', 200)])).toEqual([
    'a A 100',
    'b A 110',
    'c A 200',
  ]);
});

test('pinned times go first, and the rest fit around them', async () => {
  const aircraft = [plane('a', 90), plane('b', 100), plane('pinned', 300, { pin: { time: 105 } })];
  expect(await served(aircraft)).toEqual(['a A 90', 'pinned A 105', 'b A 115']);
});

test('each takes the runway that offers the soonest time', async () => {
  const runways = [{ id: 'A', closures: [{ from: 0, to: 103 }] }, { id: 'B' }];
  const aircraft = [plane('a', 100), plane('b', 100), plane('c', 100)];
  expect(await served(aircraft, { runways })).toEqual(['a B 100', 'b A 103', 'c B 110']);
});

test('a broken window leaves the status unknown, though a schedule exists', async () => {
  const scenario = scenarioOf([plane('a', 100), plane('b', 101, { latest: 105 })]);
  expect(await solve(scenario, { method: 'fcfs' })).toMatchObject({
    status: 'unknown',
    cost: null,
    landings: [],
  });
  expect(await solve(scenario)).toMatchObject({ status: 'optimal', cost: 9, fcfsCost: null });
});
