import type { ClockFace } from '../../display/clock.ts';
import { movementsOf } from '../../display/operation-words.ts';
import { rateOfGap } from '../../display/rates.ts';
import type { Closure, Spacing } from '../../engine/model/scenario.ts';
import { AXIS_HEIGHT, type Layout } from './layout.ts';
import { box, px } from './marks.tsx';
import type { Lane } from '../../display/chart/picture.ts';
import { textWidth } from '../../display/chart/text.ts';

// The stretches of time in which a rule holds, drawn behind the traffic.

type RunwayPeriods = Pick<Lane, 'closures' | 'spacings'>;

export interface PeriodKind {
  /** In the legend, and at the start of its accessible name. */
  name: string;
  className: string;
  on: (lane: RunwayPeriods) => (Closure | Spacing)[];
}

const closedTo = (operation: Closure['operation']) => (lane: RunwayPeriods) =>
  lane.closures.filter((closure) => closure.operation === operation);

export const PERIOD_KINDS: PeriodKind[] = [
  { name: 'Lower rate', className: 'lower-rate', on: ({ spacings }) => spacings },
  { name: 'No landings', className: 'closure no-landings', on: closedTo('arrival') },
  { name: 'No take-offs', className: 'closure no-take-offs', on: closedTo('departure') },
  { name: 'Closed', className: 'closure', on: closedTo(undefined) },
];

const MOST_NAMED = 10;
const LINE = 13;

interface Props {
  lane: RunwayPeriods;
  layout: Layout;
  top: number;
}

/** With a `face`, each kind has a name for those who cannot see it. */
export function Periods({ lane, layout, top, face }: Props & { face?: ClockFace }) {
  const { range, clampedX, trackHeight } = layout;
  return PERIOD_KINDS.map(({ name, className, on }) => {
    const inView = on(lane).filter(({ from, to }) => to > range[0] && from < range[1]);
    if (inView.length === 0) return null;
    const boxes = inView.map(({ from, to }) => box(clampedX(from), clampedX(to), top, trackHeight));
    const times =
      face &&
      on(lane)
        .slice(0, MOST_NAMED)
        .map(({ from, to }) => `${face.time(from)} to ${face.time(to)}`);
    return (
      <path
        key={name}
        className={className}
        d={boxes.join('')}
        role={times && 'img'}
        aria-label={times && `${name} ${times.join(', ')}`}
      />
    );
  });
}

/** In full, and then for a narrow band. */
function rateInWords({ gap, operation }: Spacing, { zone }: ClockFace): string[] {
  if (!zone || gap <= 0) return [`Gap ${gap}`];
  return [`${rateOfGap(gap)} ${movementsOf(operation)} an hour`, `${rateOfGap(gap)} an hour`];
}

/** A closure's name goes on the line, which it leaves empty. The others go above the traffic, each on a free row. */
export function PeriodNames({ lane, layout, top, face }: Props & { face: ClockFace }) {
  const { x, left, width, markY } = layout;
  const taken: { start: number; end: number; row: number }[] = [];
  return PERIOD_KINDS.flatMap(({ name, on }) =>
    on(lane).map((period, nth) => {
      const [start, end] = [Math.max(left, x(period.from)), Math.min(width, x(period.to))];
      const text = ('gap' in period ? rateInWords(period, face) : [name]).find(
        (words) => end - start > textWidth(words) + 16,
      );
      if (!text) return null;
      const isOnLine = !('gap' in period) && !period.operation;
      const room = { start, end: start + textWidth(text) + 12, row: 0 };
      while (
        taken.some((other) => other.row === room.row && other.start < room.end && room.start < other.end)
      )
        room.row++;
      if (!isOnLine) taken.push(room);
      return (
        <text
          key={`${name} ${nth}`}
          className={isOnLine ? 'closed' : 'closed period-name'}
          x={px(isOnLine ? (start + end) / 2 : start + 6)}
          y={isOnLine ? top + markY + 4 : top + LINE * (room.row + 1)}
          aria-hidden
        >
          {text}
        </text>
      );
    }),
  );
}

/** Over every track: the time before which nothing new is planned. */
export function FrozenPast({ until, layout, face }: { until: number; layout: Layout; face: ClockFace }) {
  const { left, height, range, clampedX } = layout;
  if (until <= range[0]) return null;
  const edge = px(clampedX(until));
  return (
    <g role="img" aria-label={`Frozen until ${face.time(until)}`}>
      <path className="frozen-past" d={box(left, edge, AXIS_HEIGHT, height)} />
      <path className="frozen-edge" d={`M${edge} ${AXIS_HEIGHT}V${height}`} />
    </g>
  );
}

/** The patterns that the chart and its legend share. */
export function Patterns() {
  return (
    <defs>
      <pattern id="hatch" width="6" height="6" patternUnits="userSpaceOnUse" patternTransform="rotate(45)">
        <path className="hatch" d="M1 0v6" />
      </pattern>
      <pattern
        id="no-landings"
        width="8"
        height="8"
        patternUnits="userSpaceOnUse"
        patternTransform="rotate(-45)"
      >
        <path className="hatch faint" d="M1 0v8" />
      </pattern>
      <pattern id="no-take-offs" width="6" height="6" patternUnits="userSpaceOnUse">
        <path className="hatch" d="M2 2v1.5" />
      </pattern>
    </defs>
  );
}
