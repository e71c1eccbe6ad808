import { choiceOf, WIDEST_GENE, widthFor } from './genome.ts';
import type { Encoding } from './judge.ts';
import { DEFAULT_GRID } from './tuning.ts';

export type Variable =
  | { kind: 'bit' }
  | { kind: 'whole'; min: number; max: number }
  /** It takes evenly spaced values, both bounds among them, at most `step` apart. */
  | { kind: 'real'; min: number; max: number; step?: number };

/** The functions must depend on `x` alone, and must not keep it: the array is reused. */
export interface ConstrainedProblem {
  variables: readonly Variable[];
  /** What to make as small as possible. */
  objective: (x: readonly number[]) => number;
  /** Values that must each be 0 or less. */
  inequalities?: (x: readonly number[]) => readonly number[];
  /** Values that must each be 0, to within `tolerance`. */
  equalities?: (x: readonly number[]) => readonly number[];
  tolerance?: number;
}

export const MOST_VALUES = 2 ** WIDEST_GENE;

/** How many values the variable must be able to take. */
export function valueCount(variable: Variable): number {
  if (variable.kind === 'bit') return 2;
  const range = variable.max - variable.min;
  if (variable.kind === 'whole' || range === 0) return range + 1;
  if (variable.step !== undefined) return Math.ceil(range / variable.step) + 1;
  return Math.min(MOST_VALUES, Math.max(DEFAULT_GRID.fewestSteps, Math.ceil(range / DEFAULT_GRID.step)) + 1);
}

/** A gene for each variable. `decode` answers in one array, which it reuses. */
export function encode(problem: ConstrainedProblem): Encoding & { decode: (genes: Int32Array) => number[] } {
  const { variables, objective, inequalities, equalities, tolerance = DEFAULT_GRID.step } = problem;
  const scales = variables.map((variable) => {
    const { min, max } = variable.kind === 'bit' ? { min: 0, max: 1 } : variable;
    const count = valueCount(variable);
    const width = widthFor(count);
    const step = variable.kind === 'real' && width > 0 ? (max - min) / (2 ** width - 1) : 0;
    return { min, max, count, width, step };
  });
  const x = scales.map(() => NaN);

  function decode(genes: Int32Array): number[] {
    for (let at = 0; at < x.length; at++) {
      const { min, max, count, width, step } = scales[at];
      const value = min + (step > 0 ? genes[at] * step : choiceOf(genes[at], width, count));
      x[at] = value < max ? value : max;
    }
    return x;
  }

  return {
    widths: scales.map(({ width }) => width),
    decode,
    evaluate(genes, score) {
      decode(genes);
      let violation = 0;
      if (inequalities) for (const value of inequalities(x)) violation += squaredExcess(value);
      if (equalities)
        for (const value of equalities(x)) violation += squaredExcess(Math.abs(value) - tolerance);
      score.objective = objective(x);
      score.violation = violation;
    },
  };
}

/** NaN stays NaN, and an excess too small to square still counts. */
const squaredExcess = (excess: number) => (excess <= 0 ? 0 : Math.max(excess * excess, 1e-300));
