import { brushX, type D3BrushEvent, scaleLinear, select } from 'd3';
import {
  type KeyboardEvent,
  useEffect,
  useEffectEvent,
  useLayoutEffect,
  useMemo,
  useRef,
  useState,
} from 'react';
import { rectangle } from '../../display/chart/figures.ts';
import { timeOf } from '../../display/chart/tracks.ts';
import type { Picture } from '../../display/chart/picture.ts';
import { lengthOf, NARROWEST, type Range, shifted } from '../../display/chart/range.ts';
import type { Viewport } from './useViewport.ts';
import { deviationOf } from '../../display/chart/wording.ts';

const HEIGHT = 20;
const BAR = 4;

/** The whole of the traffic, with a brush over the part in view. */
export function Overview({ picture, viewport }: { picture: Picture; viewport: Viewport }) {
  const { limits, look, layout } = viewport;
  const { range, width } = layout;
  const { face } = picture;
  const ref = useRef<SVGGElement>(null);
  const [brush] = useState(() => brushX().keyModifiers(false));
  const brushing = useRef(false);
  const x = scaleLinear(limits, [0, width]);
  const bars = useMemo(() => barsOf(picture, limits, width), [picture, limits, width]);

  const onBrush = useEffectEvent(({ type, selection, sourceEvent }: D3BrushEvent<unknown>) => {
    if (!sourceEvent) return;
    brushing.current = type !== 'end';
    if (type === 'start') return;
    if (selection) {
      const [from, to] = (selection as [number, number]).map((pixel) => x.invert(pixel));
      look([from, Math.max(to, from + NARROWEST)]);
    } else if (type === 'end') {
      const clicked = x.invert(
        (sourceEvent as MouseEvent).clientX - ref.current!.ownerSVGElement!.getBoundingClientRect().left,
      );
      look(Number.isFinite(clicked) ? shifted(range, clicked - (range[0] + range[1]) / 2) : range);
    }
  });
  useEffect(() => void brush.on('start brush end', (event) => onBrush(event)), [brush]);
  useLayoutEffect(() => {
    if (ref.current)
      select(ref.current).call(
        brush.extent([
          [0, 0.5],
          [width, HEIGHT - 0.5],
        ]),
      );
  }, [brush, width]);
  useLayoutEffect(() => {
    if (!ref.current || brushing.current) return;
    brush.move(select(ref.current), [x(range[0]), Math.max(x(range[0]) + 2, x(range[1]))]);
  });

  function onKeyDown(event: KeyboardEvent) {
    const far = lengthOf(limits) / lengthOf(range);
    const views = { ArrowLeft: -0.25, ArrowRight: 0.25, PageUp: -1, PageDown: 1, Home: -far, End: far }[
      event.key
    ];
    if (views === undefined) return;
    event.preventDefault();
    look(shifted(range, views * lengthOf(range)));
  }

  const [from, to] = range.map(Math.round);
  return (
    <div
      className="overview"
      role="slider"
      tabIndex={0}
      aria-label="Time in view"
      aria-valuemin={Math.round(limits[0])}
      aria-valuemax={Math.round(limits[1])}
      aria-valuenow={from}
      aria-valuetext={`${face.time(from)} to ${face.time(to)}`}
      onKeyDown={onKeyDown}
    >
      <svg width={width} height={HEIGHT} aria-hidden>
        <path className="closed" d={bars.closures} />
        <path className="traffic" d={bars.traffic} />
        <path className="traffic late" d={bars.late} />
        <g ref={ref} />
      </svg>
    </div>
  );
}

/** How many aircraft land in each few pixels, and how many of them late. */
function barsOf({ flights, lanes }: Picture, limits: Range, width: number) {
  const x = scaleLinear(limits, [0, width]).clamp(true);
  const bins = Array.from({ length: Math.floor(width / BAR) + 1 }, () => ({ all: 0, late: 0 }));
  for (const flight of flights) {
    if (flight.aircraft.excluded) continue;
    const bin = bins[Math.floor(x(timeOf(flight)) / BAR)];
    bin.all++;
    if (deviationOf(flight) > 0) bin.late++;
  }
  const unit = (HEIGHT - 5) / Math.max(2, ...bins.map(({ all }) => all));
  const bars = (count: 'all' | 'late') =>
    bins
      .map((bin, at) =>
        bin[count] ? rectangle(at * BAR, HEIGHT - 2 - bin[count] * unit, (at + 1) * BAR - 1, HEIGHT - 2) : '',
      )
      .join('');
  const closures = lanes.flatMap((lane) =>
    // A runway that is closed to one operation is still at work.
    lane.closures
      .filter(({ operation }) => !operation)
      .map(({ from, to }) => rectangle(x(from), 0, x(to), HEIGHT)),
  );
  return { traffic: bars('all'), late: bars('late'), closures: closures.join('') };
}
