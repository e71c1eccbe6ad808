import { useDeferredValue, useMemo, useState } from 'react';
import { type DeskState, useDesk } from '../state/store.ts';
import { type Picture, pictureOf } from '../../display/chart/picture.ts';

/** A live schedule is redrawn no sooner than this many times as long as its picture took. */
const REST_FACTOR = 8;

let last: (Pick<DeskState, 'draft' | 'shown'> & { picture: Picture; restUntil: number }) | undefined;

/** Worked out once for each draft and schedule, however many parts of the desk ask. */
export function pictureIn({ draft, shown, stale, flaws, solving }: DeskState): Picture {
  // The parts that show a scenario ask once more as it closes.
  if (last && (!draft || (last.draft === draft && last.shown === shown))) return last.picture;
  if (!draft) throw new Error('No scenario is open');
  const started = performance.now();
  const improved = solving && last?.draft === draft && last.shown?.scenario === shown?.scenario;
  if (last && improved && started < last.restUntil) return last.picture;

  const solved = shown && { ...shown.run?.result, ...shown };
  const picture = pictureOf({ draft, valid: flaws.length === 0, solved, stale });
  last = { draft, shown, picture, restUntil: started + REST_FACTOR * (performance.now() - started) };
  return picture;
}

export const usePicture = (): Picture => useDesk(pictureIn);

export interface Scene {
  picture: Picture;
  /** The first is the flight in hand. */
  selection: string[];
}

/**
 * The picture and the selection for a pane that takes `focusProps`. While the planner works elsewhere they
 * lag by a frame, so that a keystroke in a table never waits for the chart.
 */
export function useScene() {
  const picture = usePicture();
  const selection = useDesk((state) => state.selection);
  const latest = useMemo((): Scene => ({ picture, selection }), [picture, selection]);
  const lagging = useDeferredValue(latest);
  const [hasFocus, setFocus] = useState(false);
  // Each report of progress would start a lagging render afresh, and on a busy computer none might finish.
  const solving = useDesk((state) => !!state.solving);
  const laggingSelection = useDeferredValue(selection);
  const live = useMemo((): Scene => ({ picture, selection: laggingSelection }), [picture, laggingSelection]);
  const focusProps = { onFocus: () => setFocus(true), onBlur: () => setFocus(false) };
  return { scene: hasFocus ? latest : solving ? live : lagging, focusProps };
}
