import type { Aircraft, Draft } from '../../engine/model/scenario.ts';
import { withNeededMatrices } from '../../engine/model/wake-matrices.ts';
import { flawsInWindow } from './flaws.ts';
import { recallSchedule } from './runs.ts';
import { same } from '../../engine/model/same.ts';
import { saveSoon } from './saving.ts';
import { committedDesk, desk, type DeskState, select, update } from './store.ts';

export type DraftAircraft = Aircraft<number | string>;

const MOST_STEPS = 500;

/** One undoable, saved step. `change` returns a new draft and leaves the old one as it was. */
export function edit(label: string, change: (draft: Draft) => Draft): void {
  const { draft, past } = committedDesk();
  if (!draft) return;
  // Many edits can bring the first pair with a take-off: a paste, a copy, a flight put back, another preset.
  const changed = withNeededMatrices(change(draft));
  if (same(changed, draft)) return;
  replaceDraft(changed, { past: [...past, { label, draft }].slice(-MOST_STEPS), future: [] });
}

/** Edits the aircraft with these ids, as one step. */
export function editAircraft(
  label: string,
  ids: Iterable<string>,
  change: (aircraft: DraftAircraft) => DraftAircraft,
): void {
  const chosen = new Set(ids);
  edit(label, (draft) => ({
    ...draft,
    aircraft: draft.aircraft.map((aircraft) => (chosen.has(aircraft.id) ? change(aircraft) : aircraft)),
  }));
}

export const undo = (): void => travel('past', 'future');

export const redo = (): void => travel('future', 'past');

function travel(from: 'past' | 'future', to: 'past' | 'future'): void {
  const { draft, [from]: source, [to]: destination } = committedDesk();
  const step = source.at(-1);
  if (!draft || !step) return;
  replaceDraft(step.draft, {
    [from]: source.slice(0, -1),
    [to]: [...destination, { label: step.label, draft }],
  });
  recallSchedule();
  // Selecting the few aircraft that changed brings them into view.
  const unchanged = new Set(draft.aircraft);
  const changed = step.draft.aircraft.filter((aircraft) => !unchanged.has(aircraft));
  if (changed.length > 0 && changed.length < step.draft.aircraft.length) select(changed.map(({ id }) => id));
}

function replaceDraft(draft: Draft, history: Partial<DeskState>): void {
  const ids = new Set(draft.aircraft.map(({ id }) => id));
  const { selection } = desk();
  const kept = selection.filter((id) => ids.has(id));
  update({
    ...history,
    draft,
    flaws: flawsInWindow(draft),
    selection: kept.length < selection.length ? kept : selection,
  });
  saveSoon();
}
