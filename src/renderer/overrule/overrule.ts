import { create } from 'zustand';
import type { Draft } from '../../engine/model/scenario.ts';
import { solve } from '../state/solving.ts';
import { committedDesk, desk, type DeskState } from '../state/store.ts';
import type { CostBounds } from './price.ts';

/** The planner's last overruling of the schedule. It is news only while its draft is the open one. */
interface Overruling {
  /** As in "Pinning ABX101". */
  what: string;
  /** Steps that share this, such as pins of one flight, are priced together. */
  series?: string;
  draft: Draft;
  /** Absent if there was no up-to-date schedule to price it against. */
  before?: CostBounds;
}

export const useOverruling = create<{ last?: Overruling }>(() => ({}));

/** The cost and bound of the draft as it stands, if its schedule is up to date. */
export function boundsOf({
  shown,
  stale,
  solving,
}: Pick<DeskState, 'shown' | 'stale' | 'solving'>): CostBounds | undefined {
  if (!shown || stale || shown.cost === null) return undefined;
  // After an Undo, the solve under way may be of another draft, whose bound says nothing of this one.
  const live = solving?.scenario === shown.scenario ? solving.progress?.bound : undefined;
  return { cost: shown.cost, bound: shown.run?.bound ?? live ?? 0 };
}

/** Makes an edit, then solves around it, keeping the rest of the plan where it can. */
export function overrule(what: string, makeEdit: () => void, series?: string): void {
  const state = committedDesk();
  const { last } = useOverruling.getState();
  const previous = last?.draft === state.draft ? last : undefined;
  makeEdit();
  const { draft } = desk();
  if (!draft || draft === state.draft) return;

  const begun = series !== undefined && previous?.series === series && previous.before ? previous : undefined;
  useOverruling.setState({ last: { what, before: boundsOf(state), ...begun, series, draft } });
  solve();
}
