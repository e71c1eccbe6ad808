import { expect, test } from 'vitest';
import { applyRepair } from '../../../src/engine/index.ts';
import { plane, scenarioOf } from '../../support/scenarios.ts';

test('a reopening cuts its period out of every closure of that runway, and of no other', () => {
  const closures = [
    { from: 0, to: 100, operation: 'arrival' },
    { from: 40, to: 50 },
    { from: 60, to: 70 },
  ];
  const scenario = scenarioOf([plane('a', 10)], { runways: ['A', 'B'].map((id) => ({ id, closures })) });
  const before = structuredClone(scenario);
  expect(applyRepair(scenario, [{ kind: 'reopen', runway: 'A', from: 30, to: 60 }]).runways).toEqual([
    {
      id: 'A',
      closures: [
        { from: 0, to: 30, operation: 'arrival' },
        { from: 60, to: 100, operation: 'arrival' },
        { from: 60, to: 70 },
      ],
    },
    { id: 'B', closures },
  ]);
  expect(scenario).toEqual(before);
});
