import { create } from 'zustand';
import { type ClockFace, clockFace } from '../../display/clock.ts';
import type { Flaw } from '../../engine/model/flaws.ts';
import type { SearchSample, SolveProgress } from '../../engine/model/result.ts';
import { sameProblem } from '../../engine/model/same.ts';
import type { Draft, Scenario } from '../../engine/model/scenario.ts';
import type { Landing } from '../../engine/model/schedule.ts';
import type { Run, RunSummary, ScenarioSummary } from '../../planner/api.ts';
import { commitTyping } from './typing.ts';

export const TABS = ['aircraft', 'separation', 'runways', 'schedule', 'progress'] as const;
export type Tab = (typeof TABS)[number];

/** The schedule on the desk. */
export interface Shown {
  /** What it was solved for, which the draft may since have left behind. */
  scenario: Scenario;
  /** In landing order; none if the run found no schedule. */
  landings: Landing[];
  cost: number | null;
  /** Absent while the solve is still improving it. */
  run?: Run;
  /** For a solve that has just ended: how many flights of the plan before have another time or runway. */
  moved?: number;
}

export interface Solving {
  /** Absent until the host has answered. */
  solveId?: number;
  /** Absent for a solve that another window began. */
  scenario?: Scenario;
  /** For a solve that only answers a question: what it is of, in words. Its schedule stays off the desk. */
  aside?: string;
  progress?: SolveProgress;
  history: SearchSample[];
  stopping: boolean;
}

export type Saving = { state: 'saved' | 'saving' } | { state: 'failed' | 'conflict'; message: string };

export interface UndoStep {
  /** What the edit did, as in "Delete 3 aircraft". */
  label: string;
  draft: Draft;
}

export interface Notice {
  id: number;
  tone: 'info' | 'error';
  text: string;
  action?: { label: string; run: () => void };
}

/** All that belongs to the open scenario. */
interface ScenarioState {
  scenarioId: number | undefined;
  draft: Draft | undefined;
  /** The draft as it is on disk. */
  stored: { revision: number; draft: Draft } | undefined;
  saving: Saving;
  /** Worded for the window. With none, the draft is a valid scenario. */
  flaws: Flaw[];
  past: UndoStep[];
  future: UndoStep[];
  /** Aircraft ids, shared by the chart and the tables. The first is the one in hand. */
  selection: string[];
  shown: Shown | undefined;
  /** The last finished schedule that was shown. It outlives a solve that finds none. */
  plan: Shown | undefined;
  /** The draft has changed since the shown schedule was solved. */
  stale: boolean;
  /** A flaw that the planner asked to see. The editor that holds it goes there, and clears this. */
  sought: Flaw['path'] | undefined;
  solving: Solving | undefined;
  /** Why the last solve ended without a result. */
  solveFailure: string | undefined;
  /** The newest first. */
  runs: RunSummary[];
}

export interface DeskState extends ScenarioState {
  /** The library has answered, and the last scenario is open again. */
  ready: boolean;
  connected: boolean;
  library: ScenarioSummary[];
  tab: Tab;
  notices: Notice[];
}

export const NO_SCENARIO: ScenarioState = {
  scenarioId: undefined,
  draft: undefined,
  stored: undefined,
  saving: { state: 'saved' },
  flaws: [],
  past: [],
  future: [],
  selection: [],
  shown: undefined,
  plan: undefined,
  stale: false,
  sought: undefined,
  solving: undefined,
  solveFailure: undefined,
  runs: [],
};

export const useDesk = create<DeskState>(() => ({
  ...NO_SCENARIO,
  ready: false,
  connected: true,
  library: [],
  tab: 'aircraft',
  notices: [],
}));

/** The state as it stands. An open cell stays open, so this suits whatever runs while the planner types. */
export const desk = useDesk.getState;

/** The state with the open cell committed. Whatever changes, solves, exports or leaves the draft starts here. */
export function committedDesk(): DeskState {
  commitTyping();
  return desk();
}

/** Changes the state, and keeps `stale` and `plan` true to it. */
export function update(change: Partial<DeskState>): void {
  const { draft, shown, plan, stale } = { ...desk(), ...change };
  const unmoved = draft === desk().draft && shown?.scenario === desk().shown?.scenario;
  useDesk.setState({
    ...change,
    plan: shown?.run && shown.cost !== null ? shown : plan,
    stale: unmoved ? stale : !!draft && !!shown && !sameProblem(draft, shown.scenario),
  });
}

export const select = (selection: string[]): void => update({ selection });

export function showTab(tab: Tab): void {
  if (committedDesk().tab !== tab) update({ tab });
}

/** The open draft's times. For the shown schedule's, use `clockFace(shown.scenario.clock)`. */
export const useClockFace = (): ClockFace => useDesk((state) => clockFace(state.draft?.clock));

/** The label of the open draft's costs. */
export const useCostUnit = (): string | undefined => useDesk((state) => state.draft?.costUnit);

/** For the editors, which exist only while a scenario is open. */
export const useDraft = (): Draft => useDesk((state) => state.draft)!;
