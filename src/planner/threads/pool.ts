import type { Worker } from 'node:worker_threads';
import { startThread, type WorkerName } from './thread.ts';

export interface ThreadPool<Input, Output> {
  /** Rejects if the thread that took it dies. */
  run: (input: Input) => Promise<Output>;
  /** Abandons whatever is unfinished. */
  close: () => Promise<void>;
}

interface Job<Input, Output> {
  input: Input;
  resolve: (output: Output) => void;
  reject: (error: Error) => void;
}

/**
 * Threads that answer each message with one, first come first served. A thread starts only when a job would
 * otherwise wait.
 */
export function createPool<Input, Output>(
  name: WorkerName,
  mostThreads: number,
  workerData?: unknown,
): ThreadPool<Input, Output> {
  const waiting: Job<Input, Output>[] = [];
  /** An idle thread has no job. */
  const jobs = new Map<Worker, Job<Input, Output> | undefined>();

  function hire(): Worker {
    const worker = startThread(name, workerData, (error) => {
      jobs.get(worker)?.reject(error);
      if (jobs.delete(worker) && waiting.length > 0) employ(hire());
    });
    return worker.on('message', (output: Output) => {
      jobs.get(worker)?.resolve(output);
      employ(worker);
    });
  }

  function employ(worker: Worker): void {
    const job = waiting.shift();
    jobs.set(worker, job);
    if (job) worker.postMessage(job.input);
  }

  return {
    run: (input) =>
      new Promise((resolve, reject) => {
        waiting.push({ input, resolve, reject });
        const idle = [...jobs.keys()].find((worker) => !jobs.get(worker));
        if (idle || jobs.size < mostThreads) employ(idle ?? hire());
      }),
    async close() {
      const workers = [...jobs.keys()];
      jobs.clear();
      waiting.length = 0;
      await Promise.all(workers.map((worker) => worker.terminate()));
    },
  };
}
