import { Pencil } from 'lucide-react';
import { useState } from 'react';
import { Button as AriaButton, Toolbar } from 'react-aria-components';
import { showCost } from '../../display/costs.ts';
import { runTitle } from '../../display/run-names.ts';
import { standingBeside } from '../../display/standing.ts';
import type { RunSummary } from '../../planner/api.ts';
import { CompareRuns } from '../compare/CompareRuns.tsx';
import { showRun, useUnitOfRun } from '../state/runs.ts';
import { useDesk } from '../state/store.ts';
import { IconButton } from '../ui/Button.tsx';
import { RenameRun } from './RenameRun.tsx';
import { showWhen } from './when.ts';

export function Runs() {
  const runs = useDesk((state) => state.runs);
  const shownId = useDesk((state) => state.shown?.run?.id);
  const [renamed, setRenamed] = useState<RunSummary>();
  const shown = runs.find(({ id }) => id === shownId);
  // The run on the desk is always in sight, even if it failed.
  const isFolded = (run: RunSummary) => run.cost === null && run !== shown;
  const folded = runs.filter(isFolded);
  const row = (run: RunSummary) => (
    <RunRow key={run.id} run={run} isShown={run === shown} onRename={() => setRenamed(run)} />
  );
  return (
    <div className="runs">
      <h2 className="caption">Runs</h2>
      {runs.length === 0 && <p className="library-note">Each solve is kept here.</p>}
      <Toolbar aria-label="Runs" orientation="vertical">
        {runs.filter((run) => !isFolded(run)).map(row)}
        {folded.length > 0 && (
          <details>
            <summary className="caption">Failed ({folded.length})</summary>
            {folded.map(row)}
          </details>
        )}
      </Toolbar>
      <div className="runs-foot">
        <CompareRuns />
        <IconButton icon={Pencil} label="Rename run" isDisabled={!shown} onPress={() => setRenamed(shown)} />
      </div>
      {renamed && <RenameRun run={renamed} onClose={() => setRenamed(undefined)} />}
    </div>
  );
}

function RunRow({ run, isShown, onRename }: { run: RunSummary; isShown: boolean; onRename: () => void }) {
  const unit = useUnitOfRun()(run);
  const isThin = run.thinGap && run.cost !== null;
  return (
    <div className={isShown ? 'library-row current' : 'library-row'} onDoubleClick={onRename}>
      <AriaButton className="library-item" aria-current={isShown} onPress={() => void showRun(run.id)}>
        <span className="run-name" title={runTitle(run)}>
          {runTitle(run)}
        </span>
        <span className="run-line">
          <small className="run-cost">
            {run.cost === null ? 'No schedule' : showCost(run.cost, { unit })}
          </small>
          <small>
            {run.name && `Run ${run.number} · `}
            {showWhen(run.finishedAt)}
          </small>
        </span>
        <small className={isThin ? 'run-thin' : undefined}>{standingBeside(run, run.thinGap)}</small>
      </AriaButton>
    </div>
  );
}
