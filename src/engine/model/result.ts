import type { Cause } from './cause.ts';
import type { Remedy, Repair, RepairedSchedule } from './repair.ts';
import type { Landing } from './schedule.ts';

export const METHODS = ['best', 'ga', 'exact', 'paper', 'fcfs'] as const;
export type Method = (typeof METHODS)[number];

export interface SolveOptions {
  method: Method;
  seed: string;
  /** A ceiling: a solve ends as soon as it has a proof. */
  timeLimitSeconds: number;
  /** For `paper`: turns off what we add to keep it diverse. */
  asPublished?: boolean;
  /** The current plan. A new one replaces it only where it is cheaper. It may be stale or partial. */
  keep?: Landing[];
  /** A schedule that is known to be safe, such as a repair's. The solve ends with none dearer. */
  fallback?: Landing[];
}

export const DEFAULT_OPTIONS = {
  method: 'best',
  seed: '1',
  timeLimitSeconds: 30,
} as const satisfies SolveOptions;

/** A schedule is optimal when its bound is this close to its cost. */
export const PROOF_TOLERANCE = 0.005;

export type Status = 'optimal' | 'feasible' | 'infeasible' | 'unknown';

/** A moment of the search. */
export interface SearchSample {
  elapsedMs: number;
  /** Of the best safe schedule so far; null before there is one. */
  cost: number | null;
  bound: number;
  /** Each subpopulation's share of the individuals, while the GA runs. */
  shares?: number[];
}

/** What comes with `infeasible`. A run that the first release stored has only the first two. */
export interface Impossibility {
  /** Aircraft that cannot all land, even alone. */
  conflict: string[];
  /** Ways out of that conflict, the mildest first. */
  remedies: Remedy[];
  cause: Cause;
  repairs: Repair[];
  /** For each repair, the schedule that shows it to work. */
  repaired: RepairedSchedule[];
}

export interface SolveResult extends Partial<Impossibility> {
  status: Status;
  /** Null without a schedule. */
  cost: number | null;
  /** No safe schedule costs less. */
  bound: number;
  method: Method;
  seed: string;
  elapsedMs: number;
  /** What the first run of the GA reached; null if it did not run or found nothing safe. */
  gaCost: number | null;
  /** What first come, first served costs; null if that breaks a window. */
  fcfsCost: number | null;
  /** Whether the user or the time limit cut the search short. */
  stopped: boolean;
  /** In landing order. They have passed the rule checker. */
  landings: Landing[];
  /** A few hundred samples at most. */
  history: SearchSample[];
}

export interface SolveProgress extends SearchSample {
  phase: 'evolving' | 'proving' | 'explaining';
  /** From 0 to 1, and never falling. */
  fraction: number;
  /** Present when the schedule has improved since the last report. They have passed the rule checker. */
  landings?: Landing[];
}
