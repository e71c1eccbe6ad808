// The figures that tune the search for repairs. None can let an unchecked repair out, but each changes seeded results.
// Work is counted as `Budget` counts it.
export interface Workload {
  perAircraft: number;
  most: number;
}

export const workFor = ({ perAircraft, most }: Workload, size: number): number =>
  Math.min(most, perAircraft * size);

/** The exact search settles so few aircraft in a moment, by this level. */
export const SETTLED_EXACTLY = { mostAircraft: 14, highestLevel: 2 } as const;

/** Asking whether a changed scenario has a schedule. A "no" takes all the work, and there may be dozens. */
export const TRIAL = {
  work: { perAircraft: 10e3, most: 1e6 },
  /** After so many have found nothing, a repair is taken as it stands. */
  mostFailures: 8,
  /** Either of two pins that clash may be the one to drop, so a few are tried alone. */
  pinsTriedAlone: 4,
  /** A reopening is shortened by halves, so many times. */
  halvings: 5,
} as const;

export const WIDENING = {
  /** Earlier windows are seldom of use, and are only offered where they ask for less. */
  work: { latest: { perAircraft: 120e3, most: 20e6 }, earliest: { perAircraft: 20e3, most: 2e6 } },
  /** Of the work, for saving time all along the queues. The rest goes to where the lateness is. */
  packingShare: 0.5,
  /** A beam's plan leaves little to gain, and gets this share of the work. */
  shareAfterBeam: 0.1,
  /** The beam lands nobody more than so many longest gaps after the first plan's last landing. */
  gapsPastLast: 4,
  /** Where widening changes turns: rounds in which to let them settle, and other turns to start from. */
  rounds: 3,
  mostStarts: 16,
} as const;

export const LEAVING_OUT = {
  /** Counted in landings timed. */
  work: { perAircraft: 100e3, most: 6e6 },
  workOfMove: 20,
  /** What leaving a flight out costs, in longest gaps. A pinned one costs a little more, so that others go first. */
  price: 2,
  pinSurcharge: 1e-3,
  /** Temperatures, in longest gaps. Each run cools from one to the other. */
  hot: 0.1,
  cold: 0.01,
  /** A short sequence is soon settled, and gains more from starting hot again. */
  movesPerAircraftInRun: 1000,
  /** How many places a move spans, at most. */
  reach: 8,
  /** A draw picks the first move that it is below. The rest move a landing to another place or runway. */
  below: { insert: 0.2, replace: 0.45, swap: 0.7 },
} as const;

/** Making a repair's schedule cheap, so that its cost is a fair price. */
export const PRICING = { perAircraft: 15e3, most: 2e6 } as const;
