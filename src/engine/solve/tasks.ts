import { solveBlock } from '../exact/blocks/block-solver.ts';
import { explainConflict } from '../exact/impossible/conflict.ts';
import { isOverloaded } from '../exact/impossible/feasibility.ts';
import { improvePlan } from '../orders/improve.ts';
import { findCause } from '../repairs/blame.ts';
import { cheapenRepair, leaveOut, liftRules, widenEarlier, widenLater } from '../repairs/jobs.ts';

/** Pieces of a solve that may run on any thread. Input and output are plain, cloneable data. */
const TASKS = {
  solveBlock,
  improvePlan,
  isOverloaded,
  explainConflict,
  widenLater,
  widenEarlier,
  leaveOut,
  liftRules,
  cheapenRepair,
  findCause,
};

type Tasks = typeof TASKS;
export type TaskKind = keyof Tasks;
export type TaskInput<Kind extends TaskKind> = Parameters<Tasks[Kind]>[0];
export type TaskOutput<Kind extends TaskKind = TaskKind> = ReturnType<Tasks[Kind]>;

export interface Task<Kind extends TaskKind = TaskKind> {
  kind: Kind;
  input: TaskInput<Kind>;
  /** As `Date.now()` counts. */
  deadline: number;
}

/** Runs {@link runTask} somewhere, first come first served. A result never depends on where. */
export type TaskRunner = (task: Task) => Promise<TaskOutput>;

export function runTask({ kind, input, deadline }: Task, stopRequested: () => boolean): TaskOutput {
  const work = TASKS[kind] as (input: Task['input'], shouldStop: () => boolean) => TaskOutput;
  // Half-done work is never resumed, even if the clock is set back.
  let stopped = false;
  return work(input, () => (stopped ||= stopRequested() || Date.now() >= deadline));
}
