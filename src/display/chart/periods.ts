// The stretches of time in which a rule holds, drawn behind the traffic in every view.
import { RULE_NAMES } from '../airport-rules.ts';
import type { Closure, Spacing } from '../../engine/model/scenario.ts';
import type { ClockFace } from '../clock.ts';
import { movementsOf } from '../operation-words.ts';
import { rateOfGap } from '../rates.ts';
import { type Area, type Figure, level, outline, px, type Trace, trace, upright } from './figures.ts';
import type { Layout } from './layout.ts';
import type { Lettering } from './lettering.ts';
import type { PenName } from './pens.ts';
import type { Lane, Picture } from './picture.ts';
import { contains, type Range } from './range.ts';

export type RunwayPeriods = Pick<Lane, 'closures' | 'spacings'>;

export interface PeriodKind {
  /** In the legend, and at the start of its accessible name. */
  name: string;
  tint: PenName;
  /** Lines that tell it from the others without colour. A slope of 0 is level. */
  texture?: { pen: PenName; apart: number; slope: -1 | 0 | 1 };
  on: (lane: RunwayPeriods) => (Closure | Spacing)[];
}

const closedTo = (operation: Closure['operation']) => (lane: RunwayPeriods) =>
  lane.closures.filter((closure) => closure.operation === operation);

export const PERIOD_KINDS: PeriodKind[] = [
  {
    name: 'Closed',
    tint: 'closure',
    texture: { pen: 'hatch', apart: 8, slope: -1 },
    on: closedTo(undefined),
  },
  {
    name: 'No landings',
    tint: 'one-way',
    texture: { pen: 'no-landings', apart: 12, slope: 1 },
    on: closedTo('arrival'),
  },
  {
    name: 'No take-offs',
    tint: 'one-way',
    texture: { pen: 'no-take-offs', apart: 7, slope: 0 },
    on: closedTo('departure'),
  },
  { name: RULE_NAMES.spacing, tint: 'lower-rate', on: ({ spacings }) => spacings },
];

const MOST_NAMED = 10;

export const hasPeriods = ({ closures, spacings }: RunwayPeriods): boolean =>
  closures.length + spacings.length > 0;

const meets = ({ from, to }: Closure, range: Range) => to > range[0] && from < range[1];

/** Real lines, not a pattern, so that every renderer draws the same. */
export function textureOf({ texture }: PeriodKind, areas: Area[]): Trace[] {
  if (!texture) return [];
  const { pen, apart, slope } = texture;
  let d = '';
  for (const { left, top, right, bottom } of areas) {
    if (slope === 0) {
      for (let y = top + apart / 2; y < bottom; y += apart)
        d += level(y, left + 2, Math.max(left + 2, right));
      continue;
    }
    const height = bottom - top;
    for (let start = left - height + ((slope * top) % apart); start < right; start += apart) {
      const [from, to] = [Math.max(start, left), Math.min(start + height, right)];
      const y = slope > 0 ? top + from - start : bottom - from + start;
      if (from < to) d += `M${px(from)} ${px(y)}l${px(to - from)} ${px(slope * (to - from))}`;
    }
  }
  return [trace(pen, d)];
}

function linesAt(time: number, strips: Range[], { range, pixelOf, vertical }: Layout): string {
  if (!contains(range, time)) return '';
  return strips.map((strip) => (vertical ? level : upright)(pixelOf(time), ...strip)).join('');
}

/** A line across the plot at a time, which leaves the labels clear. */
export const lineAcross = (time: number, layout: Layout): string => linesAt(time, layout.strips, layout);

/** A tint over `whole`, and lines only over `strip`, where they cross no label. */
export function periodsOf(
  lane: RunwayPeriods,
  layout: Layout,
  { whole, strip = whole, named = true }: { whole: Range; strip?: Range; named?: boolean },
): Figure[] {
  const { face } = layout.picture;
  return PERIOD_KINDS.flatMap((kind) => {
    const inView = kind.on(lane).filter((period) => meets(period, layout.range));
    if (inView.length === 0) return [];
    const areas = (across: Range) => inView.map(({ from, to }) => layout.areaOf(from, to, across));
    const times = () =>
      kind
        .on(lane)
        .slice(0, MOST_NAMED)
        .map(({ from, to }) => `${face.time(from)} to ${face.time(to)}`);
    const edges = inView.flatMap(({ from, to }) => [from, to].map((time) => linesAt(time, [strip], layout)));
    return [
      trace(kind.tint, areas(whole).map(outline).join(''), {
        name: named ? `${kind.name} ${times().join(', ')}` : undefined,
      }),
      ...textureOf(kind, areas(strip)),
      trace('period-edge', edges.join('')),
    ];
  });
}

/** Over every track: the time before which nothing new is planned, and the period that makes a day impossible. */
export function airportPeriods(layout: Layout): Trace[] {
  const { picture, range, plot, vertical } = layout;
  const { frozenUntil: until, cause, face } = picture;
  const over = (from: number, to: number) =>
    outline(layout.areaOf(from, to, vertical ? [plot.left, plot.right] : [plot.top, plot.bottom]));
  const traces: Trace[] = [];
  if (until !== undefined && until > range[0])
    traces.push(
      trace('frozen-past', over(range[0], until), { name: `Frozen until ${face.time(until)}` }),
      trace('frozen-edge', lineAcross(until, layout)),
    );
  if (cause && meets(cause, range))
    traces.push(
      trace('cause-period', over(cause.from, cause.to), {
        name: `The cause, ${face.time(cause.from)} to ${face.time(cause.to)}`,
      }),
      trace('cause-edge', lineAcross(cause.from, layout) + lineAcross(cause.to, layout)),
    );
  return traces;
}

export const hasAirportPeriods = ({ frozenUntil, cause }: Picture): boolean =>
  frozenUntil !== undefined || !!cause;

export interface NamedPeriod extends Closure {
  /** The fullest first. */
  wordings: string[];
  /** `07:10 to 07:15`, or if it began out of view, `until 07:15`. */
  when: string;
  /** Nothing uses the runway meanwhile. */
  isEmpty: boolean;
}

function rateInWords({ gap, operation }: Spacing, { zone }: ClockFace): string[] {
  if (!zone || gap <= 0) return [`Gap ${gap}`];
  return [`${rateOfGap(gap)} ${movementsOf(operation)} an hour`, `${rateOfGap(gap)} an hour`];
}

/** Those in view, cut to the view. */
export function namedPeriods(lane: RunwayPeriods, { range, picture }: Layout): NamedPeriod[] {
  const { face, cause, frozenUntil = -Infinity } = picture;
  const periods = PERIOD_KINDS.flatMap(({ name, on }) =>
    on(lane).map((period) => ({
      ...period,
      wordings: 'gap' in period ? rateInWords(period, face) : [name],
      isEmpty: !('gap' in period) && !period.operation,
    })),
  );
  const causes = cause ? [{ ...cause, wordings: ['The cause'], isEmpty: false }] : [];
  return [...causes, ...periods, { from: -Infinity, to: frozenUntil, wordings: ['Frozen'], isEmpty: false }]
    .filter((period) => meets(period, range))
    .map((period) => ({
      ...period,
      from: Math.max(period.from, range[0]),
      to: Math.min(period.to, range[1]),
      when: `${period.from < range[0] ? 'until' : `${face.short(period.from)} to`} ${face.short(period.to)}`,
    }));
}

/** Names a period inside it, on a baseline: in its middle, or at whichever end is free. */
export function namePeriod(
  period: NamedPeriod,
  layout: Layout,
  lettering: Lettering,
  y: number,
  head: number,
): void {
  const bounds = layout.areaOf(period.from, period.to, [head, layout.height]);
  const { left, right } = bounds;
  const places = [
    { x: (left + right) / 2, align: 'middle' },
    { x: left + 6 },
    { x: right - 6, align: 'end' },
  ] as const;
  period.wordings.some((text) =>
    places.some((place) =>
      lettering.write(bounds, {
        ...place,
        y,
        text,
        colour: 'text-2',
        backing: 'name-backing',
        part: 'period-name',
      }),
    ),
  );
}
