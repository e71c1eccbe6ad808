import type { Draft } from '../../engine/model/scenario.ts';
import type { Outcome, StoredScenario } from '../../planner/api.ts';
import { host } from '../host.ts';
import { flawsInWindow } from './flaws.ts';
import { restoreTyping } from './kept-typing.ts';
import { notify, orNotify } from './notices.ts';
import { usePreferences } from './preferences.ts';
import { runFor, shownOf } from './runs.ts';
import { isUnsaved, save } from './saving.ts';
import { solve, solvingOf } from './solving.ts';
import { committedDesk, desk, NO_SCENARIO, update } from './store.ts';

/** Of two scenarios asked for in quick succession, the later one opens. */
let lastAsked = 0;

export async function refreshLibrary(): Promise<void> {
  const library = await orNotify(host.planner.listScenarios());
  if (library) update({ library });
}

/** Each of these answers whether the scenario is now open; if it is not, a notice has said why. */
export const openScenario = (id: number): Promise<boolean> => open(() => host.planner.openScenario(id));

export const createScenario = (draft: Draft): Promise<boolean> =>
  open(() => host.planner.createScenario(draft));

export async function openExample(key: string): Promise<void> {
  if (await open(() => host.planner.createFromExample(key))) solve();
}

/** Goes back to the start page. */
export async function closeScenario(): Promise<boolean> {
  if (!(await mayLeave())) return false;
  lastAsked++;
  update(NO_SCENARIO);
  usePreferences.setState({ lastScenarioId: undefined });
  return true;
}

async function mayLeave(): Promise<boolean> {
  if (!isUnsaved(committedDesk()) || (await save())) return true;
  notify('This scenario has changes that are not saved. Keep or discard them first.', { tone: 'error' });
  return false;
}

async function open(fetch: () => Promise<Outcome<StoredScenario>>): Promise<boolean> {
  const asked = ++lastAsked;
  if (!(await mayLeave())) return false;
  const stored = await orNotify(fetch());
  if (!stored) return false;
  const wasSolving = solvingOf(stored.id);
  const runs = (await orNotify(host.planner.listRuns(stored.id))) ?? [];
  const run = await runFor(stored, runs);
  // The planner may have typed on while this one loaded.
  if (!(await mayLeave()) || asked !== lastAsked) return false;
  // Its solve ended just now, so the runs that were read may lack the newest.
  if (wasSolving && !solvingOf(stored.id)) return openScenario(stored.id);
  update({
    ...NO_SCENARIO,
    ...stateOf(stored),
    runs,
    shown: run && shownOf(run),
    solving: solvingOf(stored.id),
  });
  if (!run) update({ tab: 'aircraft' });
  if (stored.typing) restoreTyping(stored.typing);
  usePreferences.setState({ lastScenarioId: stored.id });
  if (!desk().library.some(({ id }) => id === stored.id)) await refreshLibrary();
  return true;
}

/** The state of a scenario just read from disk. Its undo history starts here. */
export function stateOf({ id, revision, draft }: StoredScenario) {
  const { saving, past, future } = NO_SCENARIO;
  return {
    scenarioId: id,
    draft,
    stored: { revision, draft },
    flaws: flawsInWindow(draft),
    saving,
    past,
    future,
  };
}
