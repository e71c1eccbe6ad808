import { expect, onTestFinished, test, vi } from 'vitest';
import { InputError } from '../../../src/engine/model/flaws.ts';
import { solve } from '../../../src/engine/solve/solve.ts';
import { createPool } from '../../../src/planner/threads/pool.ts';
import { solveOnThreads } from '../../../src/planner/threads/solve-on-threads.ts';
import { stopFlagOf } from '../../../src/planner/threads/thread.ts';
import { paperExample, plane, readCase, scenarioOf } from '../../support/scenarios.ts';

function watchedPool(mostThreads) {
  const workers = [];
  const note = (worker) => workers.push(worker);
  process.on('worker', note);
  const { run, close } = createPool('task-worker', mostThreads, stopFlagOf(undefined));
  onTestFinished(() => {
    process.off('worker', note);
    return close();
  });
  return { runTask: run, workers };
}

test('a pool starts no thread until there is a task, and never more than it may', async () => {
  const { runTask, workers } = watchedPool(2);
  await solve(paperExample(), { method: 'fcfs' }, { runTask });
  await new Promise(setImmediate);
  expect(workers).toHaveLength(0);

  const options = { method: 'exact', timeLimitSeconds: 3600 };
  const solves = [1, 2, 3].map(() => solve(readCase('day-150.json'), options, { runTask }));
  for (const { status } of await Promise.all(solves)) expect(status).toBe('optimal');
  expect(workers).toHaveLength(2);
});

test('a task that ends its thread is reported in words, and so is the one that waited behind it', async () => {
  const { runTask } = watchedPool(1);
  const outcomes = await Promise.allSettled([1, 2].map(() => runTask({ kind: 'solveBlock', input: null })));
  for (const { reason } of outcomes)
    expect(reason.message).toMatch(/^The solver stopped unexpectedly \(.+\)\./);
});

test('bad input is still an InputError once it has crossed from the thread', async () => {
  await expect(solveOnThreads(scenarioOf([plane('1', 5, { latest: -1 })]), {})).rejects.toThrow(InputError);
});

test('a number of threads that is no number is refused', () => {
  vi.stubEnv('TOUCHDOWN_THREADS', 'many');
  onTestFinished(() => void vi.unstubAllEnvs());
  expect(() => solveOnThreads(paperExample(), {})).toThrow(/TOUCHDOWN_THREADS: "many"/);
});
