import './fairness.css';
import { Scale } from 'lucide-react';
import { showCost } from '../../display/costs.ts';
import { standingBeside } from '../../display/standing.ts';
import type { Run } from '../../planner/api.ts';
import { useCostUnit, useDesk } from '../state/store.ts';
import { Button } from '../ui/Button.tsx';
import { priceFairness, useFairness } from './pricing.ts';
import { fairnessInWords } from './wording.ts';

/** The cost with and without the overtaking limit, in one press. Nothing, if there is no limit. */
export function FairnessPrice() {
  const hasLimit = useDesk(({ draft }) => draft?.maxShift !== undefined);
  const isSolving = useDesk(({ solving }) => !!solving);
  const runs = useFairness((state) => state.runs);
  const isCurrent = useDesk(({ shown, stale }) => !stale && shown?.run?.id === runs?.limited.id);
  const unit = useCostUnit();
  if (!hasLimit) return null;
  const line = (name: string, run: Run) => (
    <p className="muted">
      {name}: {run.cost !== null && `${showCost(run.cost, { unit })}, `}
      {standingBeside(run, run.thinGap).toLowerCase()}.
    </p>
  );
  return (
    <>
      <Button icon={Scale} isPending={isSolving} onPress={() => void priceFairness()}>
        Price of fairness
      </Button>
      <div className="fairness-price" role="status" aria-label="Price of fairness">
        {runs && isCurrent && (
          <>
            <p>{fairnessInWords(runs.limited, runs.free, unit)}</p>
            {line('With it', runs.limited)}
            {line('Without it', runs.free)}
          </>
        )}
      </div>
    </>
  );
}
