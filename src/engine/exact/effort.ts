import type { Problem } from '../problem/problem.ts';
import { widestSearch } from './labels/label-search.ts';
import type { PricingEffort } from './bound/multipliers.ts';

export interface Effort extends PricingEffort {
  clashNodes: number;
  /** Labels that a layer may keep. */
  width: number;
  /** No wider search fits in memory. */
  isLast: boolean;
}

const LABEL_BYTES = 192 * 2 ** 20;
/** The clash search stands no chance with more aircraft. */
const MOST_FOR_CLASHES = 20;

/**
 * A block is tried at level 0, 1, 2 and so on, each a few times the work of the last.
 * While its cost `isFar` from its bound, labels are many and better prices pay sooner.
 */
export function effortAt(level: number, problem: Problem, isFar = false): Effort {
  const { size, neighboursSuffice } = problem;
  // Prices see only neighbours, so where that is not enough the clash search is the better bet.
  const clashNodes = size > MOST_FOR_CLASHES ? 0 : (neighboursSuffice ? 200 : 2000) * 6 ** level;
  const wanted = level === 0 ? 50 : 100 * 4 ** level;
  const widest = Math.max(1, widestSearch(problem, LABEL_BYTES));
  return {
    clashNodes,
    width: Math.min(wanted, widest),
    isLast: wanted >= widest,
    ...pricingAt(level, isFar),
  };
}

/** The sketch finds the lie of the prices; later levels refine them in ever shorter steps. */
function pricingAt(level: number, isFar: boolean): PricingEffort {
  if (level === 0) return { sketchSteps: 60, steps: 1, firstPace: 0.03, lastPace: 0.02, pathsPerList: 6 };
  if (level === 1 && isFar)
    return { sketchSteps: 150, steps: 60, firstPace: 0.08, lastPace: 0.015, pathsPerList: 6 };
  if (level === 1) return { sketchSteps: 150, steps: 10, firstPace: 0.03, lastPace: 0.02, pathsPerList: 8 };
  return {
    sketchSteps: 0,
    steps: 80,
    firstPace: 0.08 / (level - 1),
    lastPace: 0.01 / (level - 1),
    pathsPerList: Math.min(24, 4 * level),
  };
}
