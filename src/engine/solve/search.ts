import { checkSchedule } from '../model/check.ts';
import {
  type Impossibility,
  PROOF_TOLERANCE,
  type SearchSample,
  type SolveOptions,
  type SolveProgress,
} from '../model/result.ts';
import type { Scenario } from '../model/scenario.ts';
import { type Landing, roundCost } from '../model/schedule.ts';
import { copyPlan, landingsOf, type Plan, planCost } from '../problem/plan.ts';
import type { Problem } from '../problem/problem.ts';
import { runTask, type TaskInput, type TaskKind, type TaskOutput, type TaskRunner } from './tasks.ts';
import { PROGRESS } from './tuning.ts';

export interface SolveHooks {
  /** Polled often. Once it is true, the solve ends with the best so far. */
  shouldStop?: () => boolean;
  onProgress?: (progress: SolveProgress) => void;
  /** Spreads work over threads. By default it all runs on this one. */
  runTask?: TaskRunner;
}

// Every runtime has these, though the language's own library does not name them.
declare function setInterval(callback: () => void, ms: number): unknown;
declare function clearInterval(timer: unknown): void;

/** What one solve knows so far. A method hands it plans and bounds; it keeps the clock and reports. */
export class Search {
  readonly scenario: Scenario;
  readonly problem: Problem;
  readonly options: SolveOptions;
  /** The cheapest plan so far, and its cost. */
  plan?: Plan;
  cost = Infinity;
  bound = 0;
  gaCost = Infinity;
  /** Present once the scenario is proved impossible. */
  impossibility?: Impossibility;
  stopped = false;
  history: SearchSample[] = [];
  /** How much of the progress bar the current stage fills. */
  stageShare = 1;

  private readonly hooks: SolveHooks;
  private readonly startedAt: number;
  private readonly deadline: number;
  private reportedAt = -Infinity;
  private reportedPlan?: Plan;
  private phase: SolveProgress['phase'] = 'evolving';
  private fraction = 0;
  private sampleEveryMs = 0;

  constructor(
    scenario: Scenario,
    problem: Problem,
    options: SolveOptions,
    hooks: SolveHooks,
    startedAt: number,
  ) {
    this.scenario = scenario;
    this.problem = problem;
    this.options = options;
    this.hooks = hooks;
    this.startedAt = startedAt;
    this.deadline = startedAt + options.timeLimitSeconds * 1000;
  }

  readonly shouldStop = (): boolean => {
    this.stopped ||= this.stopRequested() || Date.now() >= this.deadline;
    return this.stopped;
  };

  /** A search of the same scenario under other costs. It shares the clock and the threads, and reports nothing. */
  aside(problem: Problem): Search {
    return new Search(
      this.scenario,
      problem,
      this.options,
      { ...this.hooks, onProgress: undefined },
      this.startedAt,
    );
  }

  /** Keeps a copy of a safe plan, if it is the cheapest so far. */
  offer(plan: Plan): void {
    if (roundCost(planCost(this.problem, plan)) < this.cost) this.adopt(plan);
  }

  adopt(plan: Plan): void {
    this.plan = copyPlan(plan);
    this.cost = roundCost(planCost(this.problem, plan));
  }

  /** A quick task runs on this thread, which is faster than handing it over. */
  async run<Kind extends TaskKind>(
    kind: Kind,
    input: TaskInput<Kind>,
    isQuick = false,
  ): Promise<TaskOutput<Kind>> {
    const task = { kind, input, deadline: this.deadline };
    const elsewhere = isQuick ? undefined : this.hooks.runTask?.(task);
    return (await (elsewhere ?? runTask(task, this.stopRequested))) as TaskOutput<Kind>;
  }

  /** Keeps the progress bar moving while other threads work. */
  async reportDuring(work: Promise<void>): Promise<void> {
    const timer = setInterval(() => this.report(this.phase, 0), 2 * PROGRESS.reportEveryMs);
    await work.finally(() => clearInterval(timer));
  }

  isProved(): boolean {
    return this.cost - this.trustedBound() < PROOF_TOLERANCE;
  }

  /** Cheap enough to call every generation. `workDone` runs from 0 to 1. */
  report(phase: SolveProgress['phase'], workDone: number, shares?: number[]): void {
    const isNewPhase = phase !== this.phase;
    this.phase = phase;
    const sample = this.sample(shares);
    if (sample.elapsedMs >= (this.history.at(-1)?.elapsedMs ?? -Infinity) + this.sampleEveryMs)
      this.record(sample);
    if (
      !this.hooks.onProgress ||
      (!isNewPhase && sample.elapsedMs < this.reportedAt + PROGRESS.reportEveryMs)
    )
      return;

    const timeUsed = sample.elapsedMs / (this.deadline - this.startedAt);
    this.fraction = Math.min(1, Math.max(this.fraction, workDone * this.stageShare, timeUsed));
    const landings = this.plan === this.reportedPlan ? undefined : this.checkedLandings();
    this.reportedPlan = this.plan;
    this.hooks.onProgress({ ...sample, phase, fraction: this.fraction, landings });
    this.reportedAt = Date.now() - this.startedAt;
  }

  sample(shares?: number[]): SearchSample {
    return {
      elapsedMs: Date.now() - this.startedAt,
      cost: this.plan ? this.cost : null,
      bound: this.trustedBound(),
      ...(shares && { shares }),
    };
  }

  /** The only way out for a plan: through the rule checker. */
  checkedLandings(): Landing[] {
    if (!this.plan) return [];
    const landings = landingsOf(this.problem, this.plan);
    const [fault] = checkSchedule(this.scenario, landings).faults;
    if (fault) throw new Error(`The solver made an unsafe schedule, which was withheld: ${fault.message}`);
    return landings;
  }

  private readonly stopRequested = (): boolean => this.hooks.shouldStop?.() ?? false;

  /** A bound above a safe plan's cost could only come from a fault, and then nothing is claimed. */
  private trustedBound(): number {
    return this.bound > this.cost * (1 + 1e-12) + PROOF_TOLERANCE
      ? 0
      : Math.min(this.cost, roundCost(this.bound));
  }

  private record(sample: SearchSample): void {
    this.history.push(sample);
    if (this.history.length < PROGRESS.mostSamples) return;
    this.history = this.history.filter((_, at) => at % 2 === 0);
    this.sampleEveryMs = (2 * sample.elapsedMs) / PROGRESS.mostSamples;
  }
}
