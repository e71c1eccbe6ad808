import { create } from 'zustand';
import type { Run } from '../../planner/api.ts';
import { solveAside, solveDraft } from '../state/solving.ts';
import { committedDesk, desk } from '../state/store.ts';

export const WITHOUT_LIMIT = 'Without the limit';

interface Pricing {
  /** The runs that were last compared. They hold only while the first is the one on the desk, and up to date. */
  runs?: { limited: Run; free: Run };
  /** The runs without the limit that this window made. In the list they would pass for cheaper plans. */
  freeIds: number[];
}

export const useFairness = create<Pricing>(() => ({ freeIds: [] }));

/** Solves the open draft if it needs that, and then again without its `maxShift`. The draft stays as it is. */
export async function priceFairness(): Promise<void> {
  const { shown, stale } = committedDesk();
  const limited = (stale ? undefined : shown?.run) ?? (await solveDraft());
  if (!limited || limited.scenarioId !== desk().scenarioId || desk().stale) return;
  const free = await solveAside(limited, { ...limited.scenario, maxShift: undefined }, WITHOUT_LIMIT);
  if (free)
    useFairness.setState(({ freeIds }) => ({ runs: { limited, free }, freeIds: [...freeIds, free.id] }));
}
