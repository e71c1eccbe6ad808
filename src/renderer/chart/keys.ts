import type { KeyboardEvent } from 'react';
import { pinInPlace, unpin } from '../overrule/pins.ts';
import type { LandingMover } from '../overrule/useMove.ts';
import { desk, select } from '../state/store.ts';
import { rowsOf } from '../../display/chart/rows/layout.ts';
import { timeOf } from '../../display/chart/tracks.ts';
import { type ChartFlight, isPlaced } from '../../display/chart/picture.ts';
import { lengthOf, shifted } from '../../display/chart/range.ts';
import type { Viewport } from './useViewport.ts';

export const ZOOM_STEP = 1.6;

/** The keys of the chart. The letters N and P serve keyboards without Page Down and Page Up. */
export function chartKeys(viewport: Viewport, mover: LandingMover, inHand: ChartFlight | undefined) {
  const { layout } = viewport;
  const { picture, mode, range, vertical } = layout;
  const { lanes, face } = picture;

  function choose(pick: (inOrder: ChartFlight[], at: number) => ChartFlight | undefined) {
    mover.commit();
    const inOrder =
      layout.mode === 'aircraft'
        ? layout.inOrder
        : rowsOf(picture, 'landing').flights.filter(({ aircraft }) => !aircraft.excluded);
    const flight = pick(inOrder, inHand ? inOrder.indexOf(inHand) : -1);
    if (flight) select([flight.id]);
  }

  const firstInView = (inOrder: ChartFlight[]) =>
    layout.mode === 'aircraft'
      ? layout.rows[0]?.flight
      : inOrder.find((flight) => timeOf(flight) >= range[0]);
  const step = (by: number) => choose((inOrder, at) => (at < 0 ? firstInView(inOrder) : inOrder[at + by]));

  function nudge(by: number, lanesDown: number) {
    if (!inHand || !isPlaced(inHand)) return step(Math.sign(by + lanesDown));
    const { time, runway } = mover.move?.flight.id === inHand.id ? mover.move.place : inHand.place;
    const lane = lanes[lanes.findIndex((each) => each.runway === runway) + lanesDown];
    const place = { time: time + by, runway: lane?.runway ?? runway };
    viewport.reveal(inHand, place);
    viewport.hold();
    mover.propose(inHand, place, { pinOnPause: true });
  }

  function actionOf({ key, shiftKey, altKey, ctrlKey, metaKey }: KeyboardEvent): (() => void) | undefined {
    // An arrow moves a landing the way that it points, and on the ladder time runs up.
    const inTime = (vertical ? ['ArrowDown', 'ArrowUp'] : ['ArrowLeft', 'ArrowRight']).indexOf(key);
    const across = (vertical ? ['ArrowLeft', 'ArrowRight'] : ['ArrowUp', 'ArrowDown']).indexOf(key);
    const direction = inTime === 0 || across === 0 ? -1 : 1;
    if (inTime >= 0) {
      if (ctrlKey || metaKey) return () => viewport.look(shifted(range, (direction * lengthOf(range)) / 4));
      const [fine, usual, coarse] = face.zone ? [1, 10, 60] : [1, 1, 10];
      return () => nudge(direction * (altKey ? fine : shiftKey ? coarse : usual), 0);
    }
    if (ctrlKey || metaKey) return undefined;
    if (across >= 0) return () => (mode !== 'aircraft' || shiftKey ? nudge(0, direction) : step(direction));
    const actions: Record<string, () => void> = {
      pagedown: () => step(1),
      n: () => step(1),
      pageup: () => step(-1),
      p: () => step(-1),
      home: () => choose((inOrder) => inOrder[0]),
      end: () => choose((inOrder) => inOrder.at(-1)),
      enter: () => (mover.isMoving() ? mover.commit() : pinInPlace(desk().selection)),
      escape: () => (mover.isMoving() ? mover.cancel() : select([])),
      delete: () => unpin(desk().selection),
      backspace: () => unpin(desk().selection),
      '+': () => viewport.zoom(ZOOM_STEP, inHand),
      '=': () => viewport.zoom(ZOOM_STEP, inHand),
      '-': () => viewport.zoom(1 / ZOOM_STEP, inHand),
      '0': viewport.fit,
    };
    return actions[key.toLowerCase()];
  }

  return (event: KeyboardEvent) => {
    const action = actionOf(event);
    if (!action) return;
    event.preventDefault();
    action();
  };
}
