import { useEffect, useEffectEvent } from 'react';
import type { Flaw } from '../../engine/model/flaws.ts';
import { committedDesk, type Tab, update, useDesk } from './store.ts';

export const tabOf = ([part]: Flaw['path']): Tab =>
  part === 'aircraft' || part === 'separation' ? part : 'runways';

/** Takes the planner to a place in the draft. */
export const seek = (path: Flaw['path']): void => update({ tab: tabOf(path), sought: path });

let lastSought = '';

/** Takes the planner to the first flaw, or to the one after the last that was sought. */
export function seekFlaw(first = false): Flaw | undefined {
  const { flaws } = committedDesk();
  const last = first ? -1 : flaws.findIndex(({ path }) => path.join() === lastSought);
  const flaw = flaws[last + 1] ?? flaws.at(0);
  if (!flaw) return undefined;
  lastSought = flaw.path.join();
  seek(flaw.path);
  return flaw;
}

/** For the editor in a tab: `go` puts the focus on the flaw at that path. */
export function useSeeking(tab: Tab, go: (path: Flaw['path']) => void): void {
  const sought = useDesk((state) => state.sought);
  const arrive = useEffectEvent(go);
  useEffect(() => {
    if (!sought || tabOf(sought) !== tab) return;
    update({ sought: undefined });
    arrive(sought);
  }, [sought, tab]);
}
