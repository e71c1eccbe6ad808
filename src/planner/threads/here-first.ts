import { runTask, type Task, type TaskRunner } from '../../engine/solve/tasks.ts';

/** About what a new thread loses in starting, and in optimising the same code again. */
const TRIAL_MS = 300;

/**
 * Runs tasks on this thread while they come singly and end soon. Two at once, or one that outlasts the trial, go
 * `elsewhere`, as do all after them. Work that was cut short is thrown away, so no result depends on the clock.
 */
export function tryingHereFirst(
  elsewhere: TaskRunner,
  shouldStop: () => boolean,
  trialMs = TRIAL_MS,
): TaskRunner {
  let msLeft = trialMs;
  /** Sends away the task that is waiting to see whether it is alone. */
  let sendWaiting: (() => unknown) | undefined;

  function tryHere(task: Task): ReturnType<TaskRunner> {
    const endsAt = performance.now() + msLeft;
    let isCutShort = false;
    const output = runTask(task, () => shouldStop() || (isCutShort = performance.now() >= endsAt));
    msLeft = endsAt - performance.now();
    return isCutShort ? elsewhere(task) : Promise.resolve(output);
  }

  return async (task) => {
    if (sendWaiting) msLeft = 0;
    sendWaiting?.();
    if (msLeft <= 0) return elsewhere(task);

    let sent: ReturnType<TaskRunner> | undefined;
    sendWaiting = () => (sent ??= elsewhere(task));
    // The rest of its round arrives meanwhile.
    await Promise.resolve();
    sendWaiting = undefined;
    return sent ?? tryHere(task);
  };
}
