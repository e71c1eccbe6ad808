import { create } from 'zustand';
import type { Run } from '../../planner/api.ts';
import { solveAside, solveDraft } from '../state/solving.ts';
import { committedDesk, desk } from '../state/store.ts';

/** The runs that were last compared. They hold only while the first is up to date for the open draft. */
export const useFairness = create<{ runs?: { limited: Run; free: Run } }>(() => ({}));

/** Solves the open draft if it needs that, and then again without its `maxShift`. The draft stays as it is. */
export async function priceFairness(): Promise<void> {
  const { shown, stale } = committedDesk();
  const limited = (stale ? undefined : shown?.run) ?? (await solveDraft());
  if (!limited || limited.scenarioId !== desk().scenarioId || desk().stale) return;
  const free = await solveAside(limited, { ...limited.scenario, maxShift: undefined }, 'Without the limit');
  if (free) useFairness.setState({ runs: { limited, free } });
}
