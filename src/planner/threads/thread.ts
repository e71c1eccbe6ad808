import { Worker } from 'node:worker_threads';
import { codeOf, PlannerError } from '../failure.ts';

/** Past this a thread ends with an error, where the process would otherwise abort. */
const HEAP_LIMIT_MB = 2048;

/** A busy thread hears no messages, so Stop is a number in shared memory. */
export type StopFlag = Int32Array;

/** A flag that is raised once the signal is aborted. */
export function stopFlagOf(signal: AbortSignal | undefined): StopFlag {
  const flag = new Int32Array(new SharedArrayBuffer(4));
  const raise = () => void Atomics.store(flag, 0, 1);
  if (signal?.aborted) raise();
  signal?.addEventListener('abort', raise, { once: true });
  return flag;
}

export const isRaised = (flag: StopFlag): boolean => Atomics.load(flag, 0) === 1;

/** Each is also an entry in electron.vite.config.ts. */
export type WorkerName = `${'solve' | 'task' | 'file' | 'experiment'}-worker`;

/** Starts a worker beside this module, in the source or the build. `onEnd` hears of any end, asked for or not. */
export function startThread(
  name: WorkerName,
  workerData: unknown,
  onEnd: (error: PlannerError) => void,
): Worker {
  const extension = import.meta.url.endsWith('.ts') ? 'ts' : 'js';
  return new Worker(new URL(`./${name}.${extension}`, import.meta.url), {
    workerData,
    resourceLimits: { maxOldGenerationSizeMb: HEAP_LIMIT_MB },
  })
    .on('error', (error) => onEnd(crashOf(error)))
    .on('exit', () => onEnd(crashOf(new Error('its thread was ended'))));
}

export function crashOf(error: unknown): PlannerError {
  const { name, message } = error instanceof Error ? error : new Error(String(error));
  // Already put into words by the thread that saw it, though its class did not survive the crossing.
  if (name === 'PlannerError') return new PlannerError('internal', message);
  return new PlannerError(
    'internal',
    codeOf(error) === 'ERR_WORKER_OUT_OF_MEMORY'
      ? 'The solver ran out of memory. Nothing was changed. Split the scenario, or choose the method "ga".'
      : `The solver stopped unexpectedly (${message}). Nothing was changed. Solve again, or choose another method.`,
  );
}
