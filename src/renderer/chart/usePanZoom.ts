import { type D3ZoomEvent, pointer, select, zoom, zoomIdentity } from 'd3';
import { type RefObject, useEffect, useEffectEvent, useLayoutEffect, useState } from 'react';
import { lengthOf, NARROWEST, shifted } from '../../display/chart/range.ts';
import type { Viewport } from './useViewport.ts';

const LINE_PX = 16;

const isSideways = (event: WheelEvent) => event.shiftKey || Math.abs(event.deltaX) > Math.abs(event.deltaY);

/** A pinch arrives as small turns of the wheel with Ctrl held; a real wheel's are far larger. */
const wheelDelta = ({ deltaY, deltaMode, ctrlKey }: WheelEvent) =>
  Math.max(-0.5, Math.min(0.5, -deltaY * (deltaMode ? LINE_PX : 1) * (ctrlKey ? 0.02 : 0.003)));

/** Dragging pans. The wheel zooms, unless it has tracks to scroll; with Ctrl it always does. */
export function usePanZoom(
  ref: RefObject<SVGSVGElement | null>,
  { layout, limits, overflow, look }: Viewport,
): void {
  const { left, width, height, range, x } = layout;
  const [behaviour] = useState(() => zoom<SVGSVGElement, unknown>().wheelDelta(wheelDelta).clickDistance(3));
  const whole = x.copy().domain(limits);

  const accepts = useEffectEvent((event: MouseEvent | TouchEvent) => {
    if (event instanceof WheelEvent) return !isSideways(event) && (event.ctrlKey || overflow === 0);
    if (event instanceof MouseEvent && event.button !== 0) return false;
    return !layout.hit(...pointer(event instanceof MouseEvent ? event : event.touches[0], ref.current))
      ?.onMark;
  });
  const onZoom = useEffectEvent(({ transform }: D3ZoomEvent<SVGSVGElement, unknown>) => {
    const [from, to] = transform.rescaleX(whole).domain();
    look([from, to]);
  });
  const onWheel = useEffectEvent((event: WheelEvent) => {
    if (event.ctrlKey || isSideways(event)) event.preventDefault();
    if (!isSideways(event)) return;
    const pixels = (event.deltaX || event.deltaY) * (event.deltaMode ? LINE_PX : 1);
    look(shifted(range, x.invert(left + pixels) - range[0]));
  });

  useEffect(() => {
    if (!ref.current) return undefined;
    behaviour.filter((event) => accepts(event)).on('zoom', (event) => onZoom(event));
    const svg = select(ref.current).call(behaviour).on('dblclick.zoom', null);
    svg.on('wheel.pan', (event) => onWheel(event), { passive: false });
    return () => void svg.on('.zoom', null).on('.pan', null);
  }, [ref, behaviour]);

  // The view also changes by button, key and brush: d3 must start each gesture from where it is.
  useLayoutEffect(() => {
    const box: [[number, number], [number, number]] = [
      [left, 0],
      [width, height],
    ];
    behaviour
      .extent(box)
      .translateExtent(box)
      .scaleExtent([1, lengthOf(limits) / NARROWEST]);
    const scale = lengthOf(limits) / lengthOf(range);
    select(ref.current).property(
      '__zoom',
      zoomIdentity.translate(left - scale * whole(range[0]), 0).scale(scale),
    );
  });
}
