import { expect, test } from 'vitest';
import { nodesOfRunway } from '../../../../src/engine/exact/bound/path-nodes.ts';
import { PathTable } from '../../../../src/engine/exact/bound/path-table.ts';
import { timeGrid } from '../../../../src/engine/exact/bound/time-grid.ts';
import { compileProblem } from '../../../../src/engine/problem/compile.ts';
import { plane, scenarioOf } from '../../../support/scenarios.ts';

// Aircraft 0 and 32 share a bit. Forty are due within a moment, and only those two have a multiplier.
function tableOfTwo() {
  const aircraft = Array.from({ length: 40 }, (_, at) =>
    plane(`a${at}`, at === 0 ? 0 : 5, { earlyPenalty: 0 }),
  );
  aircraft[0].latest = 0;
  Object.assign(aircraft[32], { earliest: 10, latest: 10, latePenalty: 0 });
  const problem = compileProblem(scenarioOf(aircraft));
  const multipliers = new Float64Array(40);
  multipliers[0] = multipliers[32] = 7;
  const table = new PathTable(problem, timeGrid(problem, 1), nodesOfRunway(problem, 0, 1), 4);
  table.fill(multipliers, undefined, () => false);
  return table;
}

test('a path may land two aircraft that are remembered by one bit at different times', () => {
  const landed = [];
  expect(tableOfTwo().followCheapest((aircraft, cell) => landed.push([aircraft, cell]))).toBe(-14);
  expect(landed).toEqual([
    [0, 0],
    [32, 10],
  ]);
});

test('a path avoids an aircraft that has landed, and not the other of its bit', () => {
  const table = tableOfTwo();
  const readyAtTenAfter = (lowWord, highWord) => table.costFrom(Int32Array.of(lowWord, highWord, 0, 10), 3);
  expect(readyAtTenAfter(1, 0)).toBe(-7);
  expect(readyAtTenAfter(0, 1)).toBe(0);
});
