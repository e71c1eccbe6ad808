import type { Draft } from '../../engine/model/scenario.ts';
import type { StoredScenario } from '../../planner/api.ts';
import { host } from '../host.ts';
import { edit } from './editing.ts';
import { openScenario, stateOf } from './library.ts';
import { notify, orNotify } from './notices.ts';
import { recallSchedule } from './runs.ts';
import { isUnsaved, save } from './saving.ts';
import { committedDesk, desk, update } from './store.ts';

// What happens when the draft in this window and the one on disk have parted ways.

/** Takes up what another window saved, unless this one has changes of its own. */
export async function catchUp(revision = Infinity): Promise<void> {
  if (desk().saving.state !== 'conflict') await save();
  const { scenarioId, stored } = desk();
  if (scenarioId === undefined || !stored || stored.revision >= revision) return;
  const outcome = await host.planner.openScenario(scenarioId);
  if (!outcome.ok || desk().stored !== stored || outcome.value.revision === stored.revision) return;
  // A cell that is open here was begun on the old version, so it counts as a change of our own.
  if (isUnsaved(committedDesk())) return;
  update(stateOf(outcome.value));
  recallSchedule();
}

let isSettling = false;

/** One choice at a time: a second click would give up the version that the first has just put behind Undo. */
async function settle(choose: (theirs: StoredScenario, mine: Draft) => unknown): Promise<void> {
  const { scenarioId } = desk();
  if (isSettling || scenarioId === undefined) return;
  isSettling = true;
  try {
    const theirs = await orNotify(host.planner.openScenario(scenarioId));
    const { draft: mine } = committedDesk();
    if (theirs && mine && scenarioId === desk().scenarioId) await choose(theirs, mine);
    recallSchedule();
  } finally {
    isSettling = false;
  }
}

/** Goes on with this window's version as a new scenario, and leaves the other as it is. */
export const keepBoth = (): Promise<void> =>
  settle(async (theirs, mine) => {
    const copy = await orNotify(host.planner.createScenario({ ...mine, name: `${mine.name} (my version)` }));
    if (!copy) return;
    update(stateOf(theirs));
    await openScenario(copy.id);
  });

/** Whichever version is given up is one Undo away. */
export const keepOne = (which: 'mine' | 'theirs'): Promise<void> =>
  settle((theirs, mine) => {
    update(stateOf(theirs));
    if (which === 'mine') edit('Replace the other window’s version', () => mine);
    else update({ past: [{ label: 'Take the other window’s version', draft: mine }] });
    notify(`Undo brings back ${which === 'mine' ? 'the other window’s' : 'your'} version.`);
  });

export function discardUnsaved(): void {
  const { scenarioId: id, stored, draft, past } = committedDesk();
  if (id === undefined || !stored || !draft) return;
  update({ ...stateOf({ id, ...stored }), past: [...past, { label: 'Discard unsaved changes', draft }] });
  recallSchedule();
}

/** Needs no library and no connection. */
export async function rescueToFile(): Promise<void> {
  const bytes = new TextEncoder().encode(JSON.stringify(committedDesk().draft));
  await orNotify(host.saveFile({ name: 'Unsaved scenario.json', bytes }));
}
