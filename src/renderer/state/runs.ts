import { changesInWords } from '../../display/run-names.ts';
import type { Draft, Scenario } from '../../engine/model/scenario.ts';
import type { Run, RunSummary, StoredScenario } from '../../planner/api.ts';
import { host } from '../host.ts';
import { orNotify } from './notices.ts';
import { sameProblem } from '../../engine/model/same.ts';
import { desk, type Shown, update, useDesk } from './store.ts';

const MOST_RECALLED = 20;

/** Runs lately shown, the newest first, so that undoing an edit brings its schedule back at once. */
let recent: Run[] = [];

export function shownOf(run: Run): Shown {
  recent = [run, ...recent.filter(({ id }) => id !== run.id)].slice(0, MOST_RECALLED);
  return { scenario: run.scenario, landings: run.result.landings, cost: run.result.cost, run };
}

/** Shows the run that matches the draft, where the one on the desk does not. */
export function recallSchedule(): void {
  const { scenarioId, draft, shown, stale, solving } = desk();
  if (scenarioId === undefined || !draft || !stale || solving) return;
  const run = recent.find((each) => each.scenarioId === scenarioId && sameProblem(each.scenario, draft));
  if (run) return update({ shown: shownOf(run) });
  if (desk().flaws.length > 0) return;
  void host.planner.findRun(scenarioId, draft).then((found) => {
    const now = desk();
    if (found.ok && found.value && now.draft === draft && now.shown === shown && !now.solving)
      update({ shown: shownOf(found.value) });
  });
}

/** The run to show with a scenario that is opened: the one that matches it, or else the newest. */
export async function runFor({ id, draft }: StoredScenario, runs: RunSummary[]): Promise<Run | undefined> {
  if (runs.length === 0) return undefined;
  const found = await host.planner.findRun(id, draft);
  return (found.ok && found.value) || orNotify(host.planner.openRun(runs[0].id));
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

const givenNames = new WeakMap<Draft, string>();

/** For an edit that says more of itself than its changes would. The name lapses with the next edit. */
export function nameNextRun(name: string): void {
  const { draft } = desk();
  if (draft) givenNames.set(draft, name);
}

/** What a run of the open scenario is called. */
export function nameOfNextRun(scenario: Scenario): string {
  const { plan, shown, stale } = desk();
  const given = stale || !shown ? givenNames.get(scenario) : undefined;
  return given ?? changesInWords((plan ?? shown)?.scenario, scenario);
}

/** A run's costs keep the unit that they had. Only an up-to-date run on the desk takes the draft's. */
export function useUnitOfRun(): (run: RunSummary) => string | undefined {
  const currentId = useDesk(({ shown, stale }) => (stale ? undefined : shown?.run?.id));
  const unit = useDesk(({ draft }) => draft?.costUnit);
  return ({ id, costUnit }) => (id === currentId ? unit : costUnit);
}
