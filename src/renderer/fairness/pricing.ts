import { create } from 'zustand';
import { RULE_NAMES } from '../../display/airport-rules.ts';
import type { Run } from '../../planner/api.ts';
import { solveAside, solveDraft } from '../state/solving.ts';
import { committedDesk, desk } from '../state/store.ts';

/** It names the run too, which in the list would otherwise pass for a cheaper plan. */
const WITHOUT_LIMIT = `Without ${RULE_NAMES.maxShift.toLowerCase()}`;

interface Pricing {
  /** The runs that were last compared. They hold only while the first is the one on the desk, and up to date. */
  runs?: { limited: Run; free: Run };
}

export const useFairness = create<Pricing>(() => ({}));

/** Solves the open draft if it needs that, and then again without its `maxShift`. The draft stays as it is. */
export async function priceFairness(): Promise<void> {
  const { shown, stale } = committedDesk();
  const limited = (stale ? undefined : shown?.run) ?? (await solveDraft());
  if (!limited || limited.scenarioId !== desk().scenarioId || desk().stale) return;
  const free = await solveAside(limited, { ...limited.scenario, maxShift: undefined }, WITHOUT_LIMIT);
  if (free) useFairness.setState({ runs: { limited, free } });
}
