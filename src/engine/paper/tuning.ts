// The figures of the paper's landing model. docs/algorithm.md has what they give.
/** The paper's own. */
export const AS_PUBLISHED = {
  subpopulation: 2500,
  generations: 100,
  /** The least width of a time gene. */
  bitsPerTime: 10,
} as const;

/** In one generation. Two are held, at 4 bytes a gene: 80 MB. */
export const MOST_GENES = 10_000_000;

/** Our mutation that keeps landing orders diverse. */
export const CUT_IN = {
  /** For each child. */
  chance: 0.1,
  /** How far from its target an aircraft may cut in, in longest gaps. */
  reach: 2,
  /** How many landings per runway an aircraft looks back to. A clash that this misses is still a violation. */
  lookBack: 3,
} as const;

/** In pairs and closures looked at: a few milliseconds' worth. */
export const WORK_BETWEEN_POLLS = 500_000;
