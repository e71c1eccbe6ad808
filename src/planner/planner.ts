import { EventEmitter } from 'node:events';
import { setTimeout } from 'node:timers/promises';
import { validScenario } from '../engine/model/flaws.ts';
import { sameProblem } from '../engine/model/same.ts';
import type { Draft } from '../engine/model/scenario.ts';
import type { DeskEvent, Outcome, PlannerCalls } from './api.ts';
import { checkCall } from './arguments.ts';
import { libraryFileIn } from './data-folder.ts';
import { listExamples, readExample } from './examples.ts';
import { codeOf, outcomeOf } from './failure.ts';
import { backUp, restore } from './library/backup.ts';
import { openDatabase } from './library/database.ts';
import * as runs from './library/runs.ts';
import * as scenarios from './library/scenarios.ts';
import { explained } from './library/storage-error.ts';
import { createSolves } from './solves.ts';
import { onFileThread } from './threads/file-thread.ts';
import { keepTyping, keptTyping } from './typing.ts';

/** What a host needs in order to serve desks. */
export interface Planner {
  /** One of `PlannerCalls`, as it came from a window. It never throws. */
  call(name: unknown, args: unknown): Promise<Outcome<unknown>>;
  listen(listener: (event: DeskEvent) => void): void;
  /** Stops the solves, stores their best so far, and lets go of the library. */
  close(): Promise<void>;
}

const MOST_WAIT_FOR_SOLVES_MS = 5000;

/** Throws a `StorageError` if the library in that folder cannot be used. */
export function openPlanner(dataFolder: string): Planner {
  const file = libraryFileIn(dataFolder);
  const database = openDatabase(file);
  const events = new EventEmitter<{ event: [DeskEvent] }>();
  const emit = (event: DeskEvent) => void events.emit('event', event);
  const inWords = (error: unknown) => (codeOf(error).startsWith('SQLITE_') ? explained(error, file) : error);

  const solves = createSolves((scenarioId, scenario, result) => {
    try {
      return runs.addRun(database, { scenarioId, finishedAt: new Date().toISOString(), scenario, result });
    } catch (error) {
      throw inWords(error);
    }
  }, emit);

  function announced<Value>(value: Value): Value {
    emit({ type: 'library-changed' });
    return value;
  }

  const createScenario = (draft: Draft) => announced(scenarios.createScenario(database, draft));

  const calls: PlannerCalls = {
    listScenarios: () => scenarios.listScenarios(database),
    createScenario,
    openScenario(id) {
      const stored = scenarios.openScenario(database, id);
      const typing = keptTyping(dataFolder, stored);
      return { ...stored, ...(typing && { typing }) };
    },
    saveScenario(scenarioId, baseRevision, draft) {
      const revision = scenarios.saveScenario(database, scenarioId, baseRevision, draft);
      emit({ type: 'scenario-saved', scenarioId, revision });
      return revision;
    },
    keepTyping(id, baseRevision, draft) {
      scenarios.requireScenario(database, id);
      keepTyping(dataFolder, id, baseRevision, draft);
    },
    setDeleted: (id, deleted) => announced(scenarios.setDeleted(database, id, deleted)),

    listExamples,
    createFromExample: (key) => createScenario(readExample(key)),

    listRuns: (scenarioId) => runs.listRuns(database, scenarioId),
    openRun: (id) => runs.openRun(database, id),
    findRun: (scenarioId, draft) => runs.findRun(database, scenarioId, draft),

    startSolve(scenarioId, scenario, options) {
      scenarios.requireScenario(database, scenarioId);
      return solves.start(scenarioId, validScenario(scenario), options);
    },
    stopSolve: solves.stop,
    listSolves: solves.list,

    previewImport: (given, options) => onFileThread('previewImport', given, options),
    previewUpdate: (given, options, scenario) =>
      onFileThread('previewUpdate', given, options, validScenario(scenario)),
    exportSchedule(runId, format, given) {
      const { scenarioId, scenario, result } = runs.openRun(database, runId);
      const draft = given ?? scenarios.openScenario(database, scenarioId).draft;
      // Renaming leaves a run up to date, so it goes by the name and the cost unit that the desk shows.
      const named = { ...scenario, name: draft.name, costUnit: draft.costUnit };
      return onFileThread('exportSchedule', named, result, format, !sameProblem(scenario, draft));
    },
    exportScenario: (draft, format) => onFileThread('exportScenario', draft, format),

    backUpLibrary: () => backUp(database),
    restoreLibrary: (backup) => announced(restore(database, backup)),
  };

  return {
    call: (name, args) =>
      outcomeOf(async () => {
        checkCall(name, args);
        try {
          return await (calls[name] as (...args: unknown[]) => unknown)(...(args as unknown[]));
        } catch (error) {
          throw inWords(error);
        }
      }),
    listen: (listener) => void events.on('event', listener),
    async close() {
      await Promise.race([solves.stopAll(), setTimeout(MOST_WAIT_FOR_SOLVES_MS, undefined, { ref: false })]);
      database.close();
    },
  };
}
