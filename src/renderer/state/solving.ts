import { compareSchedules } from '../../engine/model/compare.ts';
import type { SolveOptions } from '../../engine/model/result.ts';
import type { Scenario } from '../../engine/model/scenario.ts';
import type { Landing } from '../../engine/model/schedule.ts';
import type { DeskEvent, Outcome, Run } from '../../planner/api.ts';
import { host } from '../host.ts';
import { runCommand } from './commands.ts';
import { notify, orNotify } from './notices.ts';
import { usePreferences } from './preferences.ts';
import { recallSchedule, refreshRuns, shownOf } from './runs.ts';
import { sameProblem } from '../../engine/model/same.ts';
import { isUnsaved } from './saving.ts';
import { committedDesk, desk, type Shown, type Solving, update } from './store.ts';

type SolveEvent = Extract<DeskEvent, { solveId: number }>;

/** By scenario, since a solve goes on while another scenario is open. */
const solves = new Map<number, Solving>();
/** By scenario, the last solve to have ended. One that it replaced may still be stopping. */
const lastEnded = new Map<number, number>();
/** Events wait for this, so that none overtakes the answer that names its solve. */
let starting: Promise<unknown> = Promise.resolve();

export const solvingOf = (scenarioId: number): Solving | undefined => solves.get(scenarioId);

function setSolving(scenarioId: number, solving: Solving | undefined): void {
  if (solving) solves.set(scenarioId, solving);
  else solves.delete(scenarioId);
  if (scenarioId === desk().scenarioId) update({ solving });
}

type Answer = (run: Run | undefined) => void;

/** By scenario, who waits for the solve that this window began. */
const answers = new Map<number, Answer>();

function answer(scenarioId: number, run: Run | undefined): void {
  answers.get(scenarioId)?.(run);
  answers.delete(scenarioId);
}

/** Starts to solve the open draft, keeping the present plan wherever it is still as cheap. */
export const solve = (): void => void solveDraft();

/** As `solve`. It gives no run if the solve does not start, fails, or gives way to another. */
export async function solveDraft(fallback?: Landing[]): Promise<Run | undefined> {
  const { scenarioId, draft, flaws, shown, plan, stale } = committedDesk();
  if (scenarioId === undefined || !draft) return undefined;
  if (flaws.length > 0) {
    runCommand('show-flaw');
    return undefined;
  }

  const { options } = usePreferences.getState();
  // Another method on an unchanged scenario is there to be studied, so it gets no head start.
  const isStudy = !stale && options.method !== 'best' && options.method !== 'exact';
  const keep = isStudy ? undefined : (shown?.landings.length ? shown : plan)?.landings;
  return start(scenarioId, draft as Scenario, {
    ...options,
    ...(keep?.length && { keep }),
    ...(fallback && { fallback }),
  });
}

/** Solves a variant of a run's scenario, starting from its schedule. The new run is kept, but not shown. */
export function solveAside(base: Run, variant: Scenario, aside: string): Promise<Run | undefined> {
  const { seed, timeLimitSeconds } = usePreferences.getState().options;
  const { landings } = base.result;
  const options: SolveOptions = {
    method: 'best',
    seed,
    timeLimitSeconds,
    ...(landings.length > 0 && { keep: landings }),
  };
  return start(base.scenarioId, variant, options, aside);
}

async function start(
  scenarioId: number,
  scenario: Scenario,
  options: SolveOptions,
  aside?: string,
): Promise<Run | undefined> {
  if (!desk().connected) {
    notify('Nothing was solved, since this tab is disconnected. Solve once it is back.');
    return undefined;
  }
  answer(scenarioId, undefined);
  const solving: Solving = { scenario, aside, history: [], stopping: false };
  setSolving(scenarioId, solving);
  update({ solveFailure: undefined });

  const started = host.planner.startSolve(scenarioId, scenario, options);
  starting = Promise.all([starting, started]).then(([, outcome]) => {
    const latest = solves.get(scenarioId);
    if (latest?.history !== solving.history) return;
    if (!outcome.ok) return finish(scenarioId, outcome);
    setSolving(scenarioId, { ...latest, solveId: outcome.value });
    if (latest.stopping) void orNotify(host.planner.stopSolve(outcome.value));
  });
  return new Promise((resolve) => answers.set(scenarioId, resolve));
}

export function stop(): void {
  const { scenarioId, solving } = desk();
  if (scenarioId === undefined || !solving) return;
  setSolving(scenarioId, { ...solving, stopping: true });
  if (solving.solveId !== undefined) void orNotify(host.planner.stopSolve(solving.solveId));
}

/** Learns which solves are running, after a reload or a lost connection. */
export async function rejoinSolves(): Promise<void> {
  const running = await orNotify(host.planner.listSolves());
  if (!running) return;
  for (const [scenarioId, { solveId }] of solves) {
    if (solveId === undefined || running.some((solve) => solve.solveId === solveId)) continue;
    setSolving(scenarioId, undefined);
    answer(scenarioId, undefined);
  }
  for (const { scenarioId, solveId } of running) {
    if (!solves.has(scenarioId)) setSolving(scenarioId, { solveId, history: [], stopping: false });
  }
}

export async function followSolve(event: SolveEvent): Promise<void> {
  await starting;
  const { scenarioId, solveId } = event;
  const known = solves.get(scenarioId);
  const newest = known ? (known.solveId ?? Infinity) : (lastEnded.get(scenarioId) ?? 0);
  const superseded = solveId < newest;

  if (event.type === 'solve-ended') {
    if (!superseded) {
      lastEnded.set(scenarioId, solveId);
      finish(scenarioId, event.outcome);
    }
    if (scenarioId === desk().scenarioId) await refreshRuns();
    return;
  }
  if (superseded) return;

  const solving: Solving = known?.solveId === solveId ? known : { solveId, history: [], stopping: false };
  const { landings, ...sample } = event.progress;
  setSolving(scenarioId, { ...solving, progress: sample, history: [...solving.history, sample] });
  if (landings && solving.scenario && !solving.aside && scenarioId === desk().scenarioId) {
    update({ shown: { scenario: solving.scenario, landings, cost: sample.cost } });
  }
}

function finish(scenarioId: number, outcome: Outcome<Run>): void {
  const { scenario: asked, aside } = solves.get(scenarioId) ?? {};
  answer(scenarioId, asked && outcome.ok ? outcome.value : undefined);
  solves.delete(scenarioId);
  if (scenarioId !== desk().scenarioId) {
    if (!asked) return;
    if (outcome.ok) notify(`“${asked.name}” has finished solving.`);
    else notify(`“${asked.name}” could not be solved. ${outcome.failure.message}`, { tone: 'error' });
  } else if (outcome.ok && aside) {
    update({ solving: undefined });
    recallSchedule();
  } else if (outcome.ok) {
    // The very object that was sent compares with the draft at a glance, and keeps the chart's caches warm.
    const run = {
      ...outcome.value,
      scenario: asked && sameProblem(asked, outcome.value.scenario) ? asked : outcome.value.scenario,
    };
    const shown = shownOf(run);
    update({ solving: undefined, solveFailure: undefined, shown: { ...shown, moved: movedIn(shown) } });
    recallSchedule();
  } else {
    update({ solving: undefined, solveFailure: outcome.failure.message });
    // Its banner gives way to one about saving.
    if (isUnsaved()) notify(`The solve failed. ${outcome.failure.message}`);
  }
}

function movedIn(shown: Shown): number | undefined {
  const { plan } = desk();
  if (!plan || shown.cost === null) return undefined;
  return compareSchedules(plan, shown).changes.filter(({ moved }) => moved).length;
}
