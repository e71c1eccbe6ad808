import { type D3ZoomEvent, pointer, scaleLinear, select, zoom, zoomIdentity } from 'd3';
import { type RefObject, useEffect, useEffectEvent, useLayoutEffect, useState } from 'react';
import type { Point } from '../../display/chart/figures.ts';
import type { Hit } from '../../display/chart/layout.ts';
import { lengthOf, NARROWEST, shifted } from '../../display/chart/range.ts';
import type { Viewport } from './useViewport.ts';

const LINE_PX = 16;

const isSideways = (event: WheelEvent) => event.shiftKey || Math.abs(event.deltaX) > Math.abs(event.deltaY);

/** A pinch arrives as small turns of the wheel with Ctrl held; a real wheel's are far larger. */
const wheelDelta = ({ deltaY, deltaMode, ctrlKey }: WheelEvent) =>
  Math.max(-0.5, Math.min(0.5, -deltaY * (deltaMode ? LINE_PX : 1) * (ctrlKey ? 0.02 : 0.003)));

/** Dragging pans. The wheel zooms, unless it has tracks or a ladder to scroll; with Ctrl it always does. */
export function usePanZoom(
  ref: RefObject<SVGSVGElement | null>,
  { layout, limits, overflow, look }: Viewport,
  hitAt: (point: Point) => Hit | undefined,
): void {
  const { plot, range, ends, vertical, timeAt } = layout;
  const [behaviour] = useState(() => zoom<SVGSVGElement, unknown>().wheelDelta(wheelDelta).clickDistance(3));
  const whole = scaleLinear(limits, ends);
  const pans = (event: WheelEvent) => isSideways(event) || (vertical && !event.ctrlKey);

  const accepts = useEffectEvent((event: MouseEvent | TouchEvent) => {
    if (event instanceof WheelEvent) return !pans(event) && (event.ctrlKey || overflow === 0);
    if (event instanceof MouseEvent && event.button !== 0) return false;
    return !hitAt(pointer(event instanceof MouseEvent ? event : event.touches[0], ref.current))?.onMark;
  });
  const onZoom = useEffectEvent(({ transform }: D3ZoomEvent<SVGSVGElement, unknown>) => {
    const [from, to] = (vertical ? transform.rescaleY(whole) : transform.rescaleX(whole)).domain();
    look([from, to]);
  });
  const onWheel = useEffectEvent((event: WheelEvent) => {
    if (event.ctrlKey || pans(event)) event.preventDefault();
    if (!pans(event)) return;
    const turned = isSideways(event) ? event.deltaX || event.deltaY : event.deltaY;
    look(shifted(range, timeAt(ends[0] + turned * (event.deltaMode ? LINE_PX : 1)) - range[0]));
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
    const box: [Point, Point] = [
      [plot.left, plot.top],
      [plot.right, plot.bottom],
    ];
    behaviour
      .extent(box)
      .translateExtent(box)
      .scaleExtent([1, lengthOf(limits) / NARROWEST]);
    const scale = lengthOf(limits) / lengthOf(range);
    const shift = ends[0] - scale * whole(range[0]);
    select(ref.current).property(
      '__zoom',
      zoomIdentity.translate(vertical ? 0 : shift, vertical ? shift : 0).scale(scale),
    );
  });
}
