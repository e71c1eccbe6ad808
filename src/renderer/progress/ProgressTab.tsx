import './progress.css';
import { TrendingDown } from 'lucide-react';
import { useDesk } from '../state/store.ts';
import { Empty } from '../ui/messages.tsx';
import { CostPlot } from './CostPlot.tsx';
import { SharesPlot } from './SharesPlot.tsx';

/** How the running solve is going, or how the shown one went. */
export function ProgressTab() {
  const solving = useDesk((state) => state.solving);
  const result = useDesk((state) => state.shown?.run?.result);
  const history = solving?.history ?? result?.history ?? [];
  if (!history.some(({ cost, shares }) => cost !== null || shares)) {
    return (
      <Empty icon={TrendingDown} title={solving ? 'Looking for a safe schedule' : 'No progress to show'}>
        While a solve runs, this shows its schedules getting cheaper, and five teams competing to find them.
      </Empty>
    );
  }
  return (
    <div className="progress-view">
      <CostPlot history={history} />
      <SharesPlot history={history} />
    </div>
  );
}
