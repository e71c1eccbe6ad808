import { useEffect, useMemo, useRef, useState } from 'react';
import { dropJudge, type DropRefusal } from '../../engine/model/drop.ts';
import type { Scenario } from '../../engine/model/scenario.ts';
import type { Place, PlacedFlight } from '../../display/chart/picture.ts';
import { useDesk } from '../state/store.ts';
import { pinAt } from './pins.ts';

/** A landing on its way to a new place. Nothing changes until it is committed. */
export interface LandingMove {
  flight: PlacedFlight;
  place: Place;
  refusal?: DropRefusal;
}

export interface LandingMover {
  move?: LandingMove;
  isMoving: () => boolean;
  propose: (flight: PlacedFlight, place: Place, options?: { pinOnPause: boolean }) => void;
  /** Pins it there, or says why not. */
  commit: () => void;
  cancel: () => void;
}

/** A run of key presses makes one pin, one step of undo and one solve. */
const PAUSE_MS = 600;

export function useMove(): LandingMover {
  const draft = useDesk(({ draft, flaws }) => (flaws.length === 0 ? draft : undefined));
  const judge = useMemo(() => draft && dropJudge(draft as Scenario), [draft]);
  const [move, setMove] = useState<LandingMove>();
  // A drop can come before the last step of its drag has been drawn.
  const latest = useRef<LandingMove>(undefined);
  const pause = useRef<ReturnType<typeof setTimeout>>(undefined);
  useEffect(() => () => clearTimeout(pause.current), []);

  function replace(next: LandingMove | undefined) {
    clearTimeout(pause.current);
    latest.current = next;
    setMove(next);
  }

  function commit() {
    if (!latest.current) return;
    const { flight, place } = latest.current;
    replace(undefined);
    if (place.time !== flight.place.time || place.runway !== flight.place.runway) pinAt(flight, place);
  }

  return {
    move,
    isMoving: () => latest.current !== undefined,
    propose(flight, place, options) {
      const refusal = judge?.({ id: flight.id, ...place });
      replace({ flight, place, refusal });
      // A refused place waits, so that the keys can carry a landing across a closure.
      if (options?.pinOnPause && !refusal) pause.current = setTimeout(commit, PAUSE_MS);
    },
    commit,
    cancel: () => replace(undefined),
  };
}
