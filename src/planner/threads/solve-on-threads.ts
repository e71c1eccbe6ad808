import { availableParallelism } from 'node:os';
import { InputError } from '../../engine/model/flaws.ts';
import type { SolveOptions, SolveProgress, SolveResult } from '../../engine/model/result.ts';
import type { Scenario } from '../../engine/model/scenario.ts';
import type { SolveNews, SolveOrder } from './solve-worker.ts';
import { startThread, stopFlagOf } from './thread.ts';

export interface ThreadHooks {
  /** Once aborted, the solve ends with its best so far. */
  signal?: AbortSignal;
  onProgress?: (progress: SolveProgress) => void;
  /** By default `TOUCHDOWN_THREADS`, or else one for each core. */
  threads?: number;
}

/** The engine's `solve`, off this thread. Bad input is an `InputError`, and a crash a `PlannerError`. */
export function solveOnThreads(
  scenario: Scenario,
  options: Partial<SolveOptions>,
  { signal, onProgress, threads = threadCount() }: ThreadHooks = {},
): Promise<SolveResult> {
  const stop = stopFlagOf(signal);
  return new Promise((resolve, reject) => {
    const order: SolveOrder = { scenario, options, stop, threads, reportsProgress: Boolean(onProgress) };
    const worker = startThread('solve-worker', order, reject).on('message', (news: SolveNews) => {
      if ('progress' in news) return onProgress?.(news.progress);
      void worker.terminate();
      if ('result' in news) resolve(news.result);
      else reject(new InputError(news.refusal));
    });
  });
}

export function threadCount(): number {
  const chosen = process.env.TOUCHDOWN_THREADS;
  if (!chosen) return availableParallelism();
  if (/^[1-9]\d{0,2}$/.test(chosen)) return Number(chosen);
  throw new InputError(
    `TOUCHDOWN_THREADS: "${chosen}" is not a number of threads. Give 1 to 999, or unset it.`,
  );
}
