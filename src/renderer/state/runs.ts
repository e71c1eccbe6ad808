import type { Run } from '../../planner/api.ts';
import { host } from '../host.ts';
import { orNotify } from './notices.ts';
import { sameProblem } from '../../engine/model/same.ts';
import { desk, type Shown, update } from './store.ts';

const MOST_RECALLED = 20;

/** Runs lately shown, the newest first, so that undoing an edit brings its schedule back. */
let recent: Run[] = [];

export function shownOf(run: Run): Shown {
  recent = [run, ...recent.filter(({ id }) => id !== run.id)].slice(0, MOST_RECALLED);
  return { scenario: run.scenario, landings: run.result.landings, cost: run.result.cost, run };
}

export function recallSchedule(): void {
  const { scenarioId, draft, stale, solving } = desk();
  if (!draft || !stale || solving) return;
  const run = recent.find((each) => each.scenarioId === scenarioId && sameProblem(each.scenario, draft));
  if (run) update({ shown: shownOf(run) });
}

/** Puts a stored run of the open scenario on the desk. */
export async function showRun(id: number): Promise<void> {
  const run = await orNotify(host.planner.openRun(id));
  if (run && run.scenarioId === desk().scenarioId) update({ shown: shownOf(run), solveFailure: undefined });
}

export async function refreshRuns(): Promise<void> {
  const { scenarioId } = desk();
  if (scenarioId === undefined) return;
  const runs = await orNotify(host.planner.listRuns(scenarioId));
  if (runs && scenarioId === desk().scenarioId) update({ runs });
}
