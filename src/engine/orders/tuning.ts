// The figures that tune the search of landing orders. None can make a plan unsafe, but each changes seeded results.
// A pair is a range to draw from. Work is counted as `Budget` counts it.
/** Roughly, on one core of an ordinary machine. */
export const WORK_PER_SECOND = 12e6;

/** The `ga` method's work: in line with the aircraft, within bounds. Finding a safe plan to start from may take a share. */
export const FULL_RUN = { perAircraft: 25e3, least: 40e6, most: 200e6, shareToStart: 0.25 } as const;

/**
 * The first run of `best`: about one pass over the aircraft, since the proof improves a safe plan faster. Where it must
 * first find one, it gets more for each aircraft, up to a limit.
 */
export const BRIEF_RUN = {
  perAircraft: 2e3,
  least: 40e3,
  withoutPlan: { perAircraft: 15e3, most: 3e6 },
} as const;

/** Of the work on a block that resists proof. Annealing gains more from the rest, once the GA has settled a plan. */
export const GA_SHARE = 0.2;

/** Rounds of the GA over a whole plan. */
export const ROUNDS = {
  /** For each costly landing in a window: fruitless runs until a round leaves it, and rounds until all do. */
  runsOfPatience: 0.5,
  roundsOfPatience: 2,
  /** Rounds on fewer aircraft are cheap, and one wrong turn is a large share of their cost, so patience grows. */
  handful: 30,
  mostExtraPatience: 4,
  /** So many fruitless runs mostly refine the present order. Later ones mostly perturb it. */
  refiningRuns: 2,
  perturbChance: { refining: 0.3, later: 0.8 },
} as const;

/** One run of the GA, on one window. */
export const GA_WINDOW = {
  subpopulation: 8,
  width: { base: 10, perRunway: 2, spread: [0.6, 1.8] },
  /** Saving time in an overfull queue takes batches of one class, which are wider than the usual window. */
  overshootWidening: [1, 2.5],
  /** A run ends after this many evaluations per movable aircraft without a better individual, or so many stalls. */
  stall: 21,
  mostStalls: 10,
  /** A narrower window is given as long as one of this width. */
  narrowest: 4,
  networkMargin: 6,
  /** Outside the rounds, which have their own. */
  perturbChance: 0.5,
  /** That a perturbed run forces one aircraft far from its place. */
  displaceChance: 0.7,
  /** How many times the usual number of a perturbed starter's genes are random. */
  perturbedUnrest: [1, 10],
  dispatchChance: 0.5,
} as const;

/** What shift genes mean. */
export const SHIFTS = {
  /** That a step takes followers along. */
  towChance: 0.25,
  /** That a displaced aircraft goes later, not sooner. It is the least reluctant of a few. */
  laterChance: 0.6,
  candidates: 3,
} as const;

/** Simulated annealing, on one window. */
export const ANNEALING = {
  /** Each run multiplies its width, its sweeps and its first temperature by a draw from this. */
  spread: [0.5, 2],
  widthOnOneRunway: 30,
  sweeps: 100,
  /** Temperatures, in the cost of one lost turn. */
  hot: 0.6,
  cold: 0.03,
  triesPerPosition: 12,
  networkMargin: 24,
  /** Most changes are bad, and show it within a few landings. */
  givingUp: { lookahead: 4, hope: 3 },
} as const;

/** Annealing's moves. */
export const MOVES = {
  /** How many places on one runway a move spans, on average, beyond its first two positions. */
  meanReach: 2.5,
  /** A draw picks the first kind that it is below. The rest exchange two runways' tails. */
  below: { swapEnds: 0.3, shiftAlong: 0.5, shiftAcross: 0.65, changeRunway: 0.75, exchangeRuns: 0.87 },
  /** That a shift takes several aircraft in a row. */
  groupChance: 0.25,
  /** That a move also exchanges tails, or also hops a closure. */
  alsoExchangeChance: 0.15,
  alsoHopChance: 0.1,
} as const;

/** The search for any safe plan. */
export const SAFE_PLAN = {
  /** Passes that bring the plan no nearer, after which it is given up. */
  patience: 500,
  /** That a window holds the overshoot itself. Its cause may lie as many as `reach` landings before it. */
  onTheSpotChance: 0.7,
  reach: 24,
  /** One pass in so many goes back to where the queue began, to save time all along it. */
  wideEvery: 2,
  /** A queue is broken by so many landings per runway that do not wait. */
  breakInQueue: 3,
  /** What an aircraft's weight gains for each pass that leaves it too late. */
  weightGrowth: 0.2,
  /** What saving a unit of time for later traffic is worth, beside a unit of overshoot. */
  hurry: 2,
  /** How far back among those already landed the first draft looks for a gap. It keeps an endless queue linear. */
  lookBack: 64,
} as const;

/** The landings on each side of a window, which keep their order and give way in time. */
export const MARGINS = {
  /** Wide margins cost the chain timer nothing. */
  chain: { base: 32, perRunway: 16 },
  /** The network timer walks the later margin for each change, so each search sets its own base. */
  networkPerRunway: 2,
} as const;

/** The work of setting up a stretch, for each of its landings. */
export const SETUP_WORK = 20;

/** Long enough for any real run of busy traffic, and short enough that the worst case stays quick. */
export const RETIMED_AT_ONCE = 1000;

/** A crowd within one longest gap would make a splice slow to test. Past so many pairs, the place is not cut. */
export const MOST_PAIRS_AT_A_CUT = 400;
