import type { DeskEvent } from '../../planner/api.ts';
import { host } from '../host.ts';
import { runCommand } from './commands.ts';
import { catchUp } from './conflict.ts';
import { keepTypingSoon } from './kept-typing.ts';
import { openScenario, refreshLibrary } from './library.ts';
import { usePreferences } from './preferences.ts';
import { recallSchedule, refreshRuns, showRun } from './runs.ts';
import { isUnsaved, saveAll } from './saving.ts';
import { followSolve, rejoinSolves } from './solving.ts';
import { desk, update } from './store.ts';
import { listenToTyping } from './typing.ts';

/** Joins the desk to its host, and opens the scenario that was open last. */
export async function connect(): Promise<void> {
  host.listen(hear);
  listenToTyping(keepTypingSoon);
  host.protect({ isUnsaved, save: saveAll });
  await Promise.all([refreshLibrary(), rejoinSolves()]);
  const { lastScenarioId } = usePreferences.getState();
  const kept = desk().library.filter(({ deleted }) => !deleted);
  const last = kept.find(({ id }) => id === lastScenarioId) ?? kept[0];
  if (last) await openScenario(last.id);
  update({ ready: true });
}

function hear(event: DeskEvent): void {
  switch (event.type) {
    case 'menu':
      return runCommand(event.command);
    case 'solve-progress':
    case 'solve-ended':
      return void followSolve(event);
    case 'scenario-saved':
      if (event.scenarioId === desk().scenarioId) void catchUp(event.revision);
      return void refreshLibrary();
    case 'library-changed':
      return void Promise.all([refreshLibrary(), refreshRuns()]);
    case 'connection':
      update({ connected: event.connected });
      if (event.connected) void recover();
  }
}

/** Makes up for the events that were missed while the connection was down. */
async function recover(): Promise<void> {
  const wasSolving = desk().solving;
  await Promise.all([catchUp(), refreshLibrary(), refreshRuns(), rejoinSolves()]);
  const { solving, runs } = desk();
  if (wasSolving && !solving && runs[0]) await showRun(runs[0].id);
  recallSchedule();
}
