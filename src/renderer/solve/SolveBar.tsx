import './solve.css';
import { CircleAlert, CircleCheck, History, LoaderCircle, ShieldCheck, TriangleAlert } from 'lucide-react';
import { useMemo } from 'react';
import { ProgressBar } from 'react-aria-components';
import { clockFace } from '../../display/clock.ts';
import { showBound, showCost } from '../../display/costs.ts';
import { verbFor } from '../../display/operation-words.ts';
import { savingOf, verdictOf } from '../../display/standing.ts';
import { type Warning, warningsOf } from '../../display/warnings.ts';
import { flightsInTrouble } from '../../engine/model/cause.ts';
import { sameProblem } from '../../engine/model/same.ts';
import type { Scenario } from '../../engine/model/scenario.ts';
import type { Run } from '../../planner/api.ts';
import { ClockButton } from '../clock/ClockButton.tsx';
import { edit } from '../state/editing.ts';
import { MOST_MATRIX_FLAWS } from '../state/flaws.ts';
import { seekFlaw } from '../state/seeking.ts';
import { type Solving, useCostUnit, useDesk, useDraft } from '../state/store.ts';
import { Button } from '../ui/Button.tsx';
import { countAircraft, counted } from '../ui/counts.ts';
import { Badge } from '../ui/messages.tsx';
import { Warnings } from './Warnings.tsx';

const PHASES = { evolving: 'Searching', proving: 'Proving', explaining: 'Finding repairs' };

const MARKS = {
  optimal: { tone: 'good', icon: CircleCheck },
  feasible: { tone: 'accent', icon: ShieldCheck },
  infeasible: { tone: 'danger', icon: CircleAlert },
  unknown: { tone: 'danger', icon: CircleAlert },
} as const;

const DOUBTED = { tone: 'warning', icon: TriangleAlert } as const;

const OUT_OF_DATE = (
  <Badge tone="warning" icon={History}>
    Out of date
  </Badge>
);

/** How the plan stands: unsolved, being solved, solved or out of date. Its warnings stand under it. */
export function SolveBar() {
  const solving = useDesk((state) => state.solving);
  const run = useDesk((state) => state.shown?.run);
  const scenario = useDesk(({ draft, flaws }) => (flaws.length === 0 ? (draft as Scenario) : undefined));
  const landings = useDesk(({ shown, stale }) => (stale ? undefined : shown?.run?.result.landings));
  const warnings = useMemo(() => (scenario ? warningsOf(scenario, landings) : []), [scenario, landings]);
  return (
    <>
      <div className="solve-bar toolbar">
        {/* Figures that change many times a second are not read out. */}
        <div className="standing" role="status" aria-label="Result" aria-live={solving ? 'off' : 'polite'}>
          {solving ? (
            <Live solving={solving} />
          ) : run ? (
            <Result run={run} warnings={warnings} />
          ) : (
            <Unsolved />
          )}
        </div>
        <Flaws />
        <ClockButton />
        {solving && (
          <ProgressBar
            className="progress"
            aria-label="Solving"
            value={solving.progress?.fraction ?? 0}
            maxValue={1}
          >
            {({ percentage }) => <div style={{ width: `${percentage}%` }} />}
          </ProgressBar>
        )}
      </div>
      {scenario && <Warnings scenario={scenario} warnings={warnings} />}
    </>
  );
}

function Figure({ name, children }: { name: string; children: string }) {
  return (
    <span className="figure">
      {name} <strong>{children}</strong>
    </span>
  );
}

function Unsolved() {
  const isUnfinished = useDesk((state) => state.shown !== undefined);
  const count = useDesk((state) => state.draft?.aircraft.length ?? 0);
  if (isUnfinished) return <Badge tone="warning">The solve did not finish</Badge>;
  return (
    <>
      <Badge>Not solved yet</Badge>
      <span className="figure">{countAircraft(count)}</span>
    </>
  );
}

function Live({ solving: { scenario, aside, progress, stopping } }: { solving: Solving }) {
  const draft = useDraft();
  const isOvertaken = useMemo(
    () => scenario && !aside && !sameProblem(draft, scenario),
    [draft, scenario, aside],
  );
  const unit = draft.costUnit;
  return (
    <>
      {isOvertaken && OUT_OF_DATE}
      <span className="badge tone-accent">
        <LoaderCircle className="spinning" aria-hidden />
        {stopping ? 'Stopping' : progress ? PHASES[progress.phase] : 'Starting'}
      </span>
      {aside && <span className="figure">{aside}</span>}
      {progress && (
        <>
          {progress.cost === null ? (
            <span className="figure">No safe schedule yet</span>
          ) : (
            <Figure name="Best so far">{showCost(progress.cost, { unit })}</Figure>
          )}
          {progress.bound > 0 && <Figure name="Bound">{showBound(progress.bound, { unit })}</Figure>}
          <span className="figure">{Math.floor(progress.elapsedMs / 1000)} s</span>
        </>
      )}
    </>
  );
}

function Result({ run, warnings }: { run: Run; warnings: Warning[] }) {
  const moved = useDesk((state) => state.shown?.moved);
  const stale = useDesk((state) => state.stale);
  const isLatest = useDesk((state) => run.id >= (state.runs[0]?.id ?? 0));
  const canUndoToIt = useDesk((state) => state.past.some(({ draft }) => draft === run.scenario));
  const unit = useCostUnit();
  const worstDelay = useMemo(() => worstDelayOf(run), [run]);
  const { status, cost, stopped, method, cause } = run.result;
  const conflict = flightsInTrouble(run.result);
  if (stale) {
    return (
      <>
        {OUT_OF_DATE}
        {cost !== null && <Figure name="Cost was">{showCost(cost, { unit: run.scenario.costUnit })}</Figure>}
        <span className="figure">The scenario has changed since this run.</span>
        {!(isLatest && canUndoToIt) && (
          <Button
            variant="quiet"
            onPress={() => edit('Go back to an earlier run', ({ name }) => ({ ...run.scenario, name }))}
          >
            Go back to it
          </Button>
        )}
      </>
    );
  }
  const go = verbFor(run.scenario.aircraft.filter(({ id }) => conflict?.includes(id)));
  // Leaving a flight out is a choice, and casts no doubt on the rest.
  const isDoubted = cost !== null && warnings.some(({ kind }) => kind !== 'left-out');
  return (
    <>
      <Badge {...(isDoubted ? DOUBTED : MARKS[status])}>{verdictOf(run.result, warnings)}</Badge>
      {cost !== null && <Figure name="Cost">{showCost(cost, { unit })}</Figure>}
      {cost !== null && method !== 'fcfs' && (
        <span className="figure">{savingOf(cost, run.baselineCost)}</span>
      )}
      {cost !== null && (
        <Figure name="Worst delay">{clockFace(run.scenario.clock).duration(worstDelay)}</Figure>
      )}
      {moved !== undefined && (
        <span className="figure">{moved === 0 ? 'No flight' : counted(moved, 'flight')} moved</span>
      )}
      {conflict && (
        <span className="figure">
          {counted(
            conflict.length,
            `aircraft cannot ${go}`,
            `aircraft cannot ${cause?.stranded.length ? '' : 'all '}${go}`,
          )}
        </span>
      )}
      {stopped && status !== 'optimal' && (
        <span className="figure">Stopped after {Math.round(run.elapsedMs / 1000)} s</span>
      )}
      {status === 'unknown' && (
        <span className="figure">
          One may still exist: try {method === 'best' ? 'a longer time limit' : 'the method Best'}, under
          Advanced.
        </span>
      )}
    </>
  );
}

function worstDelayOf({ scenario, result }: Run): number {
  const targets = new Map(scenario.aircraft.map(({ id, target }) => [id, target]));
  return result.landings.reduce(
    (worst, { id, time }) => Math.max(worst, time - (targets.get(id) ?? time)),
    0,
  );
}

function Flaws() {
  const count = useDesk((state) => state.flaws.length);
  if (count === 0) return null;
  return (
    <Button variant="quiet" className="flaws-button" icon={CircleAlert} onPress={() => seekFlaw()}>
      {counted(count, 'entry', count < MOST_MATRIX_FLAWS ? 'entries' : 'or more entries')} to fix
    </Button>
  );
}
