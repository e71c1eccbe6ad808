import { InputError } from '../../engine/model/flaws.ts';
import type { SolveOptions, SolveResult } from '../../engine/model/result.ts';
import type { Scenario } from '../../engine/model/scenario.ts';
import { solve } from '../../engine/solve/solve.ts';
import type { Task, TaskOutput } from '../../engine/solve/tasks.ts';
import { tryingHereFirst } from './here-first.ts';
import { createPool } from './pool.ts';
import { type ThreadHooks, threadCount } from './solve-on-threads.ts';
import { crashOf, isRaised, stopFlagOf } from './thread.ts';

/**
 * As `solveOnThreads`, but led from this thread, so a quick solve starts no other. This thread hears nothing, not
 * even the signal, until the solve waits for a task.
 */
export async function solveHere(
  scenario: Scenario,
  options: Partial<SolveOptions>,
  { signal, onProgress, threads = threadCount() }: ThreadHooks = {},
): Promise<SolveResult> {
  const stop = stopFlagOf(signal);
  const shouldStop = () => isRaised(stop);
  const pool = createPool<Task, TaskOutput>('task-worker', threads, stop);
  const runTask = tryingHereFirst(pool.run, shouldStop);
  try {
    return await solve(scenario, options, { shouldStop, onProgress, runTask });
  } catch (error) {
    throw error instanceof InputError ? error : crashOf(error);
  } finally {
    void pool.close();
  }
}
