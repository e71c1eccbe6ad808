// The figures that tune how the methods share their time, and how ties are broken.
/** When `best` and `exact` hand a block to another thread, or to annealing and the GA. */
export const PROOF = {
  /** A first try at so few aircraft takes less time than starting a thread. */
  smallBlock: 16,
  /** So many in one queue are seldom proved, and even a first try is slow, so they resist proof from the start. */
  largeBlock: 100,
  /** For each aircraft of a block that resists: about as long as the exact search takes beside it. */
  improvingSeconds: { first: 0.004, growthPerLevel: 2, most: 0.05 },
} as const;

export const TIES = {
  /** One step can open the way for another. A few rounds are usual; the limit is for plans that share nothing. */
  mostRounds: 12,
  mostSearches: 600,
  /** So much is done even after a stop: the aircraft of all rounds together, and searches. */
  sure: { aircraft: 20_000, searches: 60 },
  /** Each aircraft earns so many steps of following who displaces whom, so a sweep is linear in their number. */
  stepsEarned: 20,
  /** The clash search answers within milliseconds for so many free aircraft, among so many in all. */
  makingWay: { mostFree: 8, mostMembers: 24, nodes: 600 },
} as const;

export const PROGRESS = {
  reportEveryMs: 100,
  /** The history is thinned when it reaches so many. */
  mostSamples: 400,
  /** How much of the bar each stage of a proof fills. */
  share: { evolving: 0.1, proving: 0.7 },
} as const;
