import type { SolveOptions, SolveProgress, SolveResult } from '../engine/model/result.ts';
import type { Draft, Scenario } from '../engine/model/scenario.ts';
import type { ScenarioFormat, ScheduleFormat } from '../formats/export/formats.ts';
import type { ImportPreview } from '../formats/import/preview.ts';
import type { Field, ImportOptions } from '../formats/options.ts';
import type { UpdatePreview } from '../formats/update/read.ts';

export type { Field, ImportOptions, ImportPreview, ScenarioFormat, ScheduleFormat, UpdatePreview };

// The one contract between the desk and its host, over IPC or a WebSocket. Types only.

/** Thrown errors lose their fields between processes, so every call answers with one of these. */
export type Outcome<Value> = { ok: true; value: Value } | { ok: false; failure: Failure };

export interface Failure {
  /** `conflict`: another window saved this scenario first. `offline`: a browser has lost its server. */
  kind: 'input' | 'conflict' | 'missing' | 'storage' | 'offline' | 'internal';
  /** For the planner to read: what happened, and what to do. */
  message: string;
}

export interface ScenarioSummary {
  id: number;
  name: string;
  aircraftCount: number;
  /** ISO 8601, as are all dates here. */
  updatedAt: string;
  deleted: boolean;
}

export interface StoredScenario {
  id: number;
  /** Grows by one with each save. */
  revision: number;
  draft: Draft;
  /** The draft with the text of a cell that was still open when its window was lost. */
  typing?: Draft;
}

export interface RunSummary extends Pick<SolveResult, 'status' | 'cost' | 'bound' | 'method' | 'elapsedMs'> {
  id: number;
  scenarioId: number;
  finishedAt: string;
}

export interface Run extends RunSummary {
  /** As it stood when the solve began. */
  scenario: Scenario;
  result: SolveResult;
  /** What its saving is measured from: first come, first served with nothing pinned. */
  baselineCost: number | null;
}

export interface Example {
  key: string;
  name: string;
  description: string;
}

export interface FileContent {
  name: string;
  bytes: Uint8Array;
}

export interface ExportedFile {
  file: FileContent;
  /** What its format cannot hold, to be said before it is saved. */
  losses: string[];
}

export interface PlannerCalls {
  /** Deleted ones too; the last edited first. */
  listScenarios(): ScenarioSummary[];
  createScenario(draft: Draft): StoredScenario;
  openScenario(id: number): StoredScenario;
  /** Answers once the draft is on disk, with its revision. Fails unless `baseRevision` is the stored one. */
  saveScenario(id: number, baseRevision: number, draft: Draft): number;
  /** Keeps the draft as it would be with the text of an open cell, for `openScenario`. Null forgets it. */
  keepTyping(id: number, baseRevision: number, draft: Draft | null): void;
  setDeleted(id: number, deleted: boolean): void;

  listExamples(): Example[];
  createFromExample(key: string): StoredScenario;

  /** The newest first. */
  listRuns(scenarioId: number): RunSummary[];
  openRun(id: number): Run;
  /** The scenario's newest run that is up to date for this draft. */
  findRun(scenarioId: number, draft: Draft): Run | null;

  /** Returns the solve's id at once; events follow. A solve already running for that scenario is stopped. */
  startSolve(scenarioId: number, scenario: Scenario, options: SolveOptions): number;
  /** The solve ends with its best so far, which is stored as a run. */
  stopSolve(solveId: number): void;
  /** For a window that opens or reloads while solves are running. */
  listSolves(): SolveHandle[];

  /** Stores nothing: the desk creates the scenario from the preview's draft. */
  previewImport(file: FileContent, options: ImportOptions): Promise<ImportPreview>;
  /** Reads a newer list for a scenario. Stores nothing: the desk lays it over the draft, as one edit. */
  previewUpdate(file: FileContent, options: ImportOptions, scenario: Scenario): Promise<UpdatePreview>;
  /** The run's schedule passes the rule checker again first. It is marked if it is out of date for `draft`, by default the stored one. */
  exportSchedule(runId: number, format: ScheduleFormat, draft?: Draft): Promise<ExportedFile>;
  exportScenario(draft: Draft, format: ScenarioFormat): Promise<ExportedFile>;

  /** Every scenario and run, as one file. */
  backUpLibrary(): FileContent;
  /** Adds what the backup has and the library lacks, and changes nothing else. Returns that in a sentence. */
  restoreLibrary(backup: FileContent): string;
}

export interface SolveHandle {
  solveId: number;
  scenarioId: number;
}

/** What a native menu asks the desk to do. */
export type MenuCommand =
  | 'new'
  | 'duplicate'
  | 'export'
  | 'save-scenario-file'
  | 'undo'
  | 'redo'
  | 'solve'
  | 'stop'
  | 'view-by-runway'
  | 'view-by-aircraft'
  | 'zoom-in'
  | 'zoom-out'
  | 'zoom-fit'
  | 'theme-system'
  | 'theme-light'
  | 'theme-dark'
  | 'shortcuts';

/** Sent to every open desk; menu commands and opened files only to the one in front. */
export type DeskEvent =
  | ({ type: 'solve-progress'; progress: SolveProgress } & SolveHandle)
  | ({ type: 'solve-ended'; outcome: Outcome<Run> } & SolveHandle)
  | { type: 'scenario-saved'; scenarioId: number; revision: number }
  | { type: 'library-changed' }
  /** A browser lost its server, or has it back. Events in between were missed. */
  | { type: 'connection'; connected: boolean }
  | { type: 'menu'; command: MenuCommand }
  | { type: 'file-opened'; file: FileContent };

/** The calls as the desk sees them. */
export type PlannerApi = {
  [Name in keyof PlannerCalls]: (
    ...args: Parameters<PlannerCalls[Name]>
  ) => Promise<Outcome<Awaited<ReturnType<PlannerCalls[Name]>>>>;
};

/** All that differs between the desktop and a browser. */
export interface Host {
  kind: 'desktop' | 'browser';
  planner: PlannerApi;
  /** Returns a function that stops listening. */
  listen(listener: (event: DeskEvent) => void): () => void;
  /** Asks where to put the file and writes it, or downloads it. False if the user cancels. */
  saveFile(file: FileContent): Promise<Outcome<boolean>>;
  /** Before the window closes, the work is saved; if some stays unsaved, the user is asked. Call it once. */
  protect(work: { save(): Promise<unknown>; isUnsaved(): boolean }): void;
}
