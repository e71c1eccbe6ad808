import { Button as AriaButton, Toolbar } from 'react-aria-components';
import { showCost } from '../../display/costs.ts';
import { standingOf } from '../../display/standing.ts';
import { CompareRuns } from '../compare/CompareRuns.tsx';
import { useFairness, WITHOUT_LIMIT } from '../fairness/pricing.ts';
import { showRun } from '../state/runs.ts';
import { useDesk } from '../state/store.ts';
import { showWhen } from './when.ts';

export function Runs() {
  const runs = useDesk((state) => state.runs);
  const shownId = useDesk((state) => state.shown?.run?.id);
  const freeIds = useFairness((state) => state.freeIds);
  return (
    <div className="runs">
      <h2 className="caption">Runs</h2>
      {runs.length === 0 && <p className="library-note">Each solve is kept here.</p>}
      <Toolbar aria-label="Runs" orientation="vertical">
        {runs.map((run) => (
          <div key={run.id} className={run.id === shownId ? 'library-row current' : 'library-row'}>
            <AriaButton
              className="library-item"
              aria-current={run.id === shownId}
              onPress={() => void showRun(run.id)}
            >
              <span className="run-line">
                <span className="truncate">{run.cost === null ? 'No schedule' : showCost(run.cost)}</span>
                <small>{showWhen(run.finishedAt)}</small>
              </span>
              <small>{standingOf(run)}</small>
              {freeIds.includes(run.id) && <small>{WITHOUT_LIMIT}</small>}
            </AriaButton>
          </div>
        ))}
      </Toolbar>
      <CompareRuns />
    </div>
  );
}
