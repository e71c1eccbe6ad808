import { pointer } from 'd3';
import { type MouseEvent, type PointerEvent, useRef, useState } from 'react';
import { type Point, within } from '../../display/chart/figures.ts';
import type { Hit } from '../../display/chart/layout.ts';
import { roundStep } from '../../display/ticks.ts';
import type { LandingMover } from '../overrule/useMove.ts';
import { desk, select } from '../state/store.ts';

import { isPlaced, type PlacedFlight } from '../../display/chart/picture.ts';
import { toggled } from './selection.ts';
import type { Viewport } from './useViewport.ts';

/** A hand wobbles by this many pixels in a click, or in a drag meant to change only the runway. */
const WOBBLE = 4;

const pointOf = (event: MouseEvent) => pointer(event.nativeEvent, event.currentTarget);

/** Hovering, clicking to select, and dragging a landing. */
export function usePointer(
  { layout, hold }: Viewport,
  hitAt: (point: Point) => Hit | undefined,
  mover: LandingMover,
) {
  const { face, byId } = layout.picture;
  const [hover, setHover] = useState<{ id: string; onMark: boolean; at: Point }>();
  const drag = useRef<{ flight: PlacedFlight; from: Point; moved: boolean }>(undefined);

  function timeAt({ place, target }: PlacedFlight, offset: number): number {
    if (Math.abs(offset) < WOBBLE) return place.time;
    const { pixelOf, ends, scale } = layout;
    const at = within(pixelOf(place.time) + offset, Math.min(...ends), Math.max(...ends));
    if (Math.abs(pixelOf(target) - at) < WOBBLE) return target;
    const step = roundStep(face, 1 / scale);
    return Math.round(layout.timeAt(at) / step) * step;
  }

  const handlers = {
    onPointerDown(event: PointerEvent) {
      const from = pointOf(event);
      const hit = hitAt(from);
      drag.current = undefined;
      mover.commit();
      if (event.button !== 0 || !hit?.onMark || !isPlaced(hit.flight)) return;
      event.currentTarget.setPointerCapture(event.pointerId);
      drag.current = { flight: hit.flight, from, moved: false };
    },
    onPointerMove(event: PointerEvent) {
      const [x, y] = pointOf(event);
      if (!drag.current || event.buttons === 0) {
        const hit = event.buttons === 0 ? hitAt([x, y]) : undefined;
        return setHover(hit && { id: hit.flight.id, onMark: hit.onMark, at: [x, y] });
      }
      const { flight, from, moved } = drag.current;
      if (!moved && Math.hypot(x - from[0], y - from[1]) < WOBBLE) return;
      if (!moved) {
        drag.current.moved = true;
        setHover(undefined);
        select([flight.id]);
        hold();
      } else if (!mover.isMoving()) return;
      mover.propose(flight, {
        time: timeAt(flight, layout.vertical ? y - from[1] : x - from[0]),
        runway: layout.runwayAt([x, y]) ?? flight.place.runway,
      });
    },
    onPointerUp: () => drag.current?.moved && mover.commit(),
    onPointerCancel: mover.cancel,
    onPointerLeave: () => setHover(undefined),
    onClick(event: MouseEvent) {
      const dragged = drag.current?.moved;
      drag.current = undefined;
      if (dragged) return;
      const id = hitAt(pointOf(event))?.flight.id;
      if (id !== undefined && (event.ctrlKey || event.metaKey || event.shiftKey))
        select(toggled(desk().selection, id));
      else select(id === undefined ? [] : [id]);
    },
  };
  const flight = hover && byId.get(hover.id);
  return { handlers, hover: flight && { ...hover, flight }, endHover: () => setHover(undefined) };
}
