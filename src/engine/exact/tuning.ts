// The figures that tune the exact search. None bears on whether a bound is true, but each changes seeded results.
/** What each thread may take. */
export const MEMORY = { relaxationBytes: 128 * 2 ** 20, labelBytes: 192 * 2 ** 20 } as const;

/** How much of each kind of work goes by between two askings whether to stop. */
export const BETWEEN_POLLS = { nodes: 256, cells: 512, landings: 2048, needs: 16 } as const;

export const BLOCKS = {
  /** A longer run starts in pieces. They will clash and merge, but their bounds and multipliers come much sooner. */
  longestFirstRun: 64,
  /** Landings and take-offs start in separate blocks if at most this share of hold-ups is between the two. */
  mixedShare: 0.05,
  /** A block is far from proof while its gap is worth more than moving so many aircraft by a place each. */
  farPlaces: 4,
} as const;

export const CLASHES = {
  /** The clash search stands no chance with more aircraft. */
  mostAircraft: 20,
  firstNodes: 200,
  /** The relaxation sees only neighbours, so where that is not enough the clash search is the better bet. */
  firstNodesWithoutTriangle: 2000,
  growthPerLevel: 6,
  /** In choosing whom to give a runway, a neighbour that has one counts as so many that have none. */
  placedWeight: 4,
} as const;

export const LABELS = {
  /** Labels that a layer may keep: at level 0, and from then on `base * growthPerLevel ** level`. */
  width: { first: 50, base: 100, growthPerLevel: 4 },
  /** A weak bound lets each label try very many landings. Past this many, layers narrow to keep the work in hand. */
  landingsPerLabel: 100,
  /** A label is compared with no more than this many others, or the work would grow with the width squared. */
  mostRivals: 300,
  /** How far back to look for an aircraft that must land before another. */
  precedenceReach: 256,
} as const;

/** The label search over each class's count. */
export const COUNTING = {
  /** At level 0. Each level has so many times the labels, and twice the early tries. */
  first: { beam: 200, width: 8000, earlyParts: 2 },
  growthPerLevel: 4,
  /** Fewer aircraft are settled sooner by multipliers. */
  fewestAircraft: 21,
  /** A queue is long if it costs as much as moving every aircraft by so many places. */
  longQueuePlaces: 2,
  /** Below this share of the cost, counting's plan and bound are too rough to be of use. */
  leastShare: 0.5,
  /** Within this gap, multipliers would take far longer to do any better, until counting is this fine. */
  closeGap: 0.02,
  lastPartsAlone: 8,
  /** The beam that seeds the GA: its width times the aircraft, runways and classes. */
  seedWork: 1e6,
  /** The GA orders fewer aircraft well by itself. */
  fewestToSeed: 64,
} as const;

/** The relaxation that counts each class, for a long queue on one runway. */
export const COUNT_TABLE = {
  /** With more slots or cells, a step takes longer than tens of milliseconds. */
  mostSlots: 60_000,
  /** At level 0, and from then on. */
  cells: { first: 5e5, later: 3e6 },
  /** Cells times steps. */
  mostWork: 8e8,
  /** A cell may last up to so many units, if the gaps then lose no more than this share. */
  longestStep: 12,
  mostLoss: 0.01,
  /** The paths remember enough of a shorter queue to prove it sooner. */
  fewestToCoarsen: 64,
  /** At level 0. Each level has twice the steps, and as many more labels as any label search. */
  steps: 250,
  width: 400,
  firstStepSize: 0.2,
  lastStepSize: 0.003,
} as const;

/** The prices of runway time in a long queue. */
export const PRICES = {
  /** A cell holds so many landings, unless there would then be more cells than this. */
  separationsInCell: 2,
  mostCells: 500,
  grainsInCell: 8,
  /** A landing may be so far past its window, where each unit costs so many usual penalties. */
  cellsPastLatest: 10,
  steepness: 30,
  pathsPerList: 6,
  /** `work` is the width times the aircraft, runways and classes. With many classes, few labels dominate others. */
  beam: {
    mixings: [0.2, 0.1, 0.03],
    leastGain: 0.02,
    work: 5e5,
    widest: 400,
    narrowest: 20,
    mostClasses: 24,
  },
} as const;

export const RELAXATION = {
  /** Aircraft times cells times classes, for one evaluation: past this, too few steps would fit in a solve. */
  mostWork: 1e8,
  fewestPaths: 3,
  /** Of the 32 aircraft that a path remembers at a moment, this many are already due. The rest are still to come. */
  rememberedDue: 24,
  /** A landing meets a whole span of a pairing's multipliers, so together they move this much as fast as its own. */
  pairingSpeed: 4,
} as const;

/** One path for all the runways, where any two movements need a gap. */
export const JOINT = {
  /** A gap between runways that is a smaller share of the shortest separation seldom binds, and takes many nodes. */
  leastGapShare: 0.45,
  /** Classes times runways, and nodes. Past these, an evaluation is too slow for the multipliers to converge. */
  mostMoves: 24,
  mostNodes: 1000,
  /** On a grid with fewer cells in the shortest separation, too much of each gap is lost. */
  fewestParts: 4,
  /** Many lists are short, shared or never written, so a table takes about this share of what it could. */
  usualFill: 0.3,
  /** The coarsened copy's share of the memory for tables, since it is kept beside the real one. */
  roughShare: 0.2,
  /** Its tables are dear and leave few labels, so a search this much wider takes about as long as they do. */
  widening: 4,
  /** Rounded gaps can make the best order dearer on a coarsened copy, by up to about this factor. */
  roughAllowance: 1.2,
  /** The copy has few labels, and a wider search of it seldom finds a better order. */
  roughWidth: 1000,
} as const;

export const SUBGRADIENT = {
  /** How fast the running averages of the subgradient and of the multipliers forget. */
  blend: 0.05,
  multiplierBlend: 0.1,
  /** A little of the newest subgradient damps the swing that the average alone would cause. */
  damping: 0.2,
  /** Each aircraft's multiplier also follows the subgradient of so many on each side, so many times over. */
  sharedReach: 16,
  sharedGain: 6,
  /** Bounds that differ by this share differ only by rounding. */
  tie: 1e-10,
} as const;

/** The stages of the search for multipliers. Coarse ones find their lie, and later levels refine them. */
export const ASCENTS = {
  first: [
    { parts: 4, pathsPerList: 6, steps: 50, firstStepSize: 0.15, lastStepSize: 0.02 },
    { parts: 0, pathsPerList: 6, steps: 1, firstStepSize: 0.03, lastStepSize: 0.02 },
  ],
  second: [
    { parts: 4, pathsPerList: 8, steps: 100, firstStepSize: 0.12, lastStepSize: 0.02 },
    { parts: 0, pathsPerList: 10, steps: 6, firstStepSize: 0.02, lastStepSize: 0.01 },
  ],
  /** Far from proof, labels are many and better multipliers pay sooner. */
  secondIfFar: [
    { parts: 4, pathsPerList: 12, steps: 80, firstStepSize: 0.12, lastStepSize: 0.03 },
    { parts: 9, pathsPerList: 16, steps: 60, firstStepSize: 0.06, lastStepSize: 0.015 },
    { parts: 0, pathsPerList: 16, steps: 4, firstStepSize: 0.01, lastStepSize: 0.01 },
  ],
  /** The paths are multiplied by the level, up to `mostPaths`, and the step sizes are divided by `level - 1`. */
  later: [
    { parts: 9, pathsPerList: 16, steps: 120, firstStepSize: 0.06, lastStepSize: 0.01, sharedGain: 1 },
    { parts: 0, pathsPerList: 16, steps: 15, firstStepSize: 0.015, lastStepSize: 0.005, sharedGain: 1 },
  ],
  /** In its place where a coarse copy would only blur: from level 3, or with multipliers on dependent runways. */
  fine: [{ parts: 0, pathsPerList: 5, steps: 80, firstStepSize: 0.08, lastStepSize: 0.01, sharedGain: 1 }],
  mostPaths: 64,
  /** By level, for a joint path, whose work grows with the square of `parts`. The last serves all later levels. */
  joint: [
    {
      stage: { parts: 2, pathsPerList: 8, steps: 60, firstStepSize: 0.15, lastStepSize: 0.02 },
      claim: { parts: 12, pathsPerList: 8 },
    },
    {
      stage: { parts: 4, pathsPerList: 16, steps: 70, firstStepSize: 0.08, lastStepSize: 0.015 },
      claim: { parts: 21, pathsPerList: 24 },
    },
    {
      stage: { parts: 6, pathsPerList: 24, steps: 70, firstStepSize: 0.04, lastStepSize: 0.008 },
      claim: { parts: 30, pathsPerList: 32 },
    },
    {
      stage: { parts: 8, pathsPerList: 32, steps: 100, firstStepSize: 0.03, lastStepSize: 0.005 },
      claim: { parts: 60, pathsPerList: 32 },
    },
  ],
  /** To show that there are more aircraft than the runways can take. */
  overload: [
    { parts: 4, pathsPerList: 4, steps: 100, firstStepSize: 0.4, lastStepSize: 0.02 },
    { parts: 0, pathsPerList: 4, steps: 10, firstStepSize: 0.03, lastStepSize: 0.02 },
  ],
} as const;

export const IMPOSSIBLE = {
  /** Multipliers are slow where every moment of a window is as good as another, and most blocks need none. */
  firstLevelWithMultipliers: 2,
  /** The highest level of a quick verdict, so that one hard question does not hold up the easy ones. */
  quickLevel: 1,
  /** How mixed the traffic is taken to be, in guessing whether there is an overload. */
  mixing: 0.3,
  /** The search by counts that looks for an overload. */
  counting: { beam: 50, width: 2000, earlyParts: 1 },
  /** A planner chooses among a few ways out, and each takes a dozen searches to find. */
  mostToWiden: 4,
  /** Narrowing a conflict ends after about a second of work. The repairs matter more, and are waiting. */
  mostPolls: 1000,
  /** So few are quickly narrowed one by one, and their remedies are always worked out. */
  handful: 24,
} as const;
