import { clockOn } from '../../display/clock.ts';
import { SCENARIO_HEADER } from '../../engine/model/scenario.ts';
import { defaultPreset, presetSeparation } from '../../engine/model/wake.ts';
import type { ScenarioSummary } from '../../planner/api.ts';
import { host } from '../host.ts';
import { closeScenario, createScenario, openScenario, refreshLibrary } from '../state/library.ts';
import { notify, orNotify } from '../state/notices.ts';
import { committedDesk, desk } from '../state/store.ts';

export const titleOf = (name: string): string => name.trim() || 'Untitled';

/** The name, with a number after it if the library already has one so called. */
function freeName(name: string): string {
  const taken = new Set(desk().library.flatMap((scenario) => (scenario.deleted ? [] : scenario.name)));
  let free = name;
  for (let nth = 2; taken.has(free); nth++) free = `${name} ${nth}`;
  return free;
}

export function newScenario(): Promise<boolean> {
  return createScenario({
    ...SCENARIO_HEADER,
    name: freeName('New scenario'),
    clock: clockOn(new Date().toISOString().slice(0, 10), 'UTC'),
    runways: [{ id: '27' }],
    separation: presetSeparation(defaultPreset('icao')),
    aircraft: [],
  });
}

export async function duplicateScenario(id: number): Promise<void> {
  const open = committedDesk();
  const draft = id === open.scenarioId ? open.draft : (await orNotify(host.planner.openScenario(id)))?.draft;
  if (draft) await createScenario({ ...draft, name: freeName(`${titleOf(draft.name)} copy`) });
}

export async function deleteScenario({ id, name }: ScenarioSummary): Promise<void> {
  if (id === desk().scenarioId && !(await closeScenario())) return;
  if (await setDeleted(id, true))
    notify(`Deleted “${titleOf(name)}”.`, {
      action: { label: 'Restore', run: () => void restoreScenario(id) },
    });
}

export async function restoreScenario(id: number): Promise<void> {
  if (await setDeleted(id, false)) await openScenario(id);
}

async function setDeleted(id: number, deleted: boolean): Promise<boolean> {
  const outcome = await host.planner.setDeleted(id, deleted);
  if (outcome.ok) await refreshLibrary();
  else notify(outcome.failure.message, { tone: 'error' });
  return outcome.ok;
}
