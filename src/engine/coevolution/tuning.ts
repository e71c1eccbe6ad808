// The fixed figures of the coevolutionary GA. What a caller may choose is in `settings.ts`.
/** Bits flipped in each child, on average, for each strength of mutation. */
export const FLIPS = { weak: 1 / 3, average: 1, strong: 3 } as const;

export const TOURNAMENT_SIZE = 3;

/** The local search that goes with the death penalty. */
export const CURE = {
  /** It treats one infeasible individual in so many. */
  oneIn: 5,
  mostTrials: 10,
} as const;

export const ADAPTIVE_PENALTY = {
  /** After so many generations in a row whose fittest is feasible, or is not, the weight eases or tightens. */
  streak: 5,
  ease: 0.7,
  tighten: 1.5,
  /** Keeps the weight from sticking at zero or infinity in a long run. */
  range: 1e15,
} as const;

/** The budget of a `minimize` that is given none. */
export const DEFAULT_GENERATIONS = 100;

/** The grid of a real variable that is given no step. A narrow range gets a finer one. */
export const DEFAULT_GRID = { step: 0.001, fewestSteps: 1000 } as const;

/** Asking whether to stop may cost more than an evaluation. */
export const EVALUATIONS_BETWEEN_POLLS = 256;
