import type { SolveOptions, SolveResult } from '../engine/model/result.ts';
import type { Scenario } from '../engine/model/scenario.ts';
import type { DeskEvent, Run, SolveHandle } from './api.ts';
import { outcomeOf } from './failure.ts';
import { solveOnThreads } from './threads/solve-on-threads.ts';

type Store = (scenarioId: number, scenario: Scenario, result: SolveResult, name?: string) => Run;

interface Running {
  handle: SolveHandle;
  stopper: AbortController;
  ended: Promise<void>;
}

/** The solves under way. Each ends with one `solve-ended` event, after its run is stored. */
export function createSolves(store: Store, emit: (event: DeskEvent) => void) {
  const running = new Map<number, Running>();
  // From the clock, so that a tab that outlives its server never takes a new solve for an old one.
  let lastId = Date.now();

  function start(scenarioId: number, scenario: Scenario, options: SolveOptions, name?: string): number {
    const replaced = [...running.values()].filter(({ handle }) => handle.scenarioId === scenarioId);
    for (const { stopper } of replaced) stopper.abort();

    const handle = { solveId: ++lastId, scenarioId };
    const stopper = new AbortController();
    const ended = outcomeOf(async () => {
      const result = await solveOnThreads(scenario, options, {
        signal: stopper.signal,
        onProgress: (progress) => emit({ type: 'solve-progress', ...handle, progress }),
      });
      // Or one that is slow to stop would be stored last, and pass for the newest run.
      await Promise.all(replaced.map((other) => other.ended));
      return store(scenarioId, scenario, result, name);
    }).then((outcome) => {
      running.delete(handle.solveId);
      emit({ type: 'solve-ended', ...handle, outcome });
    });
    running.set(handle.solveId, { handle, stopper, ended });
    return handle.solveId;
  }

  return {
    start,
    stop: (solveId: number): void => running.get(solveId)?.stopper.abort(),
    list: (): SolveHandle[] => [...running.values()].map(({ handle }) => handle),
    async stopAll(): Promise<void> {
      for (const { stopper } of running.values()) stopper.abort();
      await Promise.all([...running.values()].map(({ ended }) => ended));
    },
  };
}
