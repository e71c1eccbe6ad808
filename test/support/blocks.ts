import { expect } from 'vitest';
import { loneConflict } from '../../src/engine/exact/impossible/lone-conflict.ts';
import { normalForm } from '../../src/engine/exact/normal-form.ts';
import { compileProblem } from '../../src/engine/problem/compile.ts';
import { solvedScenarios } from './enumeration.ts';
import { verdictOn } from './traffic.ts';

/** Small scenarios in normal form, each with its optimum there, and a judge of its plans. */
export function* solvedBlocks(label, count) {
  for (const { seed, scenario, optimum } of solvedScenarios(label, count)) {
    const block = compileProblem(scenario);
    if (block.size === 0 || loneConflict(block)) continue;
    const form = normalForm(block);
    const costOf = (plan) => {
      const { faults, cost } = verdictOn(scenario, block, form.restore(plan));
      expect(faults, seed).toEqual([]);
      return cost - form.fixedCost;
    };
    yield { seed, problem: form.problem, optimum: optimum - form.fixedCost, costOf };
  }
}
