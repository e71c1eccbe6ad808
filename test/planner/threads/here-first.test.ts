import { expect, test, vi } from 'vitest';
import { compileProblem } from '../../../src/engine/problem/compile.ts';
import { runTask, type Task } from '../../../src/engine/solve/tasks.ts';
import { tryingHereFirst } from '../../../src/planner/threads/here-first.ts';
import { paperExample } from '../../support/scenarios.ts';

const problem = compileProblem(paperExample());
const task = (seed: string): Task => ({
  kind: 'improvePlan',
  input: { problem, start: undefined, seed, work: 2e5 },
  deadline: Infinity,
});
const whole = (given: Task) => runTask(given, () => false);

function runner(trialMs: number) {
  const elsewhere = vi.fn(async (given: Task) => whole(given));
  return { elsewhere, run: tryingHereFirst(elsewhere, () => false, trialMs) };
}

test('tasks that come singly need no other thread', async () => {
  const { run, elsewhere } = runner(Infinity);
  for (const seed of ['a', 'b']) expect(await run(task(seed))).toEqual(whole(task(seed)));
  expect(elsewhere).not.toHaveBeenCalled();
});

test('tasks that come together go elsewhere in their order, and so do later ones', async () => {
  const { run, elsewhere } = runner(Infinity);
  const tasks = ['a', 'b', 'c', 'd'].map(task);
  await Promise.all(tasks.slice(0, 3).map(run));
  await run(tasks[3]);
  expect(elsewhere.mock.calls.flat()).toEqual(tasks);
});

test('a task that outlasts the trial is done again in full', async () => {
  let now = 0;
  const clock = vi.spyOn(performance, 'now').mockImplementation(() => now++);
  const { run, elsewhere } = runner(1);
  const output = await run(task('a')).finally(() => clock.mockRestore());
  expect(output).toEqual(whole(task('a')));
  expect(elsewhere).toHaveBeenCalledOnce();
});
