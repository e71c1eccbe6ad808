import { repairInWords } from '../../display/repairs.ts';
import { applyRepair } from '../../engine/model/repair.ts';
import type { Scenario } from '../../engine/model/scenario.ts';
import type { Run } from '../../planner/api.ts';
import { edit } from './editing.ts';
import { solveDraft } from './solving.ts';
import { committedDesk, type DeskState } from './store.ts';

/** The run that proves the draft impossible, as it now stands. */
export const impossibleRunIn = ({ shown, stale }: DeskState): Run | undefined =>
  !stale && shown?.run?.status === 'infeasible' ? shown.run : undefined;

/** One step of Undo. The solve starts from the schedule that proved the repair, so it cannot end without one. */
export function takeRepair(run: Run, nth: number): void {
  const { repairs, repaired } = run.result;
  // A second click, or a cell that was still open, has changed the draft that the repair was made for.
  if (impossibleRunIn(committedDesk()) !== run || !repairs || !repaired) return;
  edit(repairInWords(run.scenario, repairs[nth]).action, (draft) =>
    applyRepair(draft as Scenario, repairs[nth]),
  );
  void solveDraft(repaired[nth].landings);
}
