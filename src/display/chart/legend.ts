// The key to a chart: a small drawing for each mark that the view has at its scale.
import type { ChartLayout } from './drawing.ts';
import { level, outline, rectangle, type Trace, trace, upright } from './figures.ts';
import { periodLength } from './lanes/demand.ts';
import { markShape } from './marks.ts';
import { PERIOD_KINDS, textureOf } from './periods.ts';
import { isPlaced, type Picture } from './picture.ts';
import { remembered } from './remembered.ts';
import { deviationOf } from './wording.ts';

export const SWATCH = { width: 16, height: 16 };

export interface LegendKey {
  name: string;
  traces: Trace[];
}

const PATCH = { left: 0, top: 2, right: 16, bottom: 14 };
const BAR = rectangle(0, 4, 16, 12);
const MIDDLE: [number, number] = [8, 8];

const key = (name: string, ...traces: Trace[]): LegendKey => ({ name, traces });

function periodInWords(length: number, { face }: Picture): string {
  if (!face.zone) return `${length} units`;
  return length % 3600 === 0 ? `${length / 3600} h` : `${length / 60} min`;
}

/** Those marks that the picture lacks have no key. */
const unusedIn = remembered(({ flights }: Picture) => [
  ...(flights.some(({ pinned }) => pinned) ? [] : ['Pinned']),
  ...(flights.some((flight) => deviationOf(flight) > 0) ? [] : ['Late']),
  ...(flights.some((flight) => deviationOf(flight) < 0) ? [] : ['Early']),
  ...(flights.some(isPlaced) ? [] : ['Separation', 'Served', 'Excess']),
]);

export const trafficKeys = (layout: ChartLayout): LegendKey[] =>
  keysOfView(layout).filter(({ name }) => !unusedIn(layout.picture).includes(name));

function keysOfView(layout: ChartLayout): LegendKey[] {
  const { picture } = layout;
  const hours = layout.mode === 'runway' ? layout.hours : 0;
  const separation = key('Separation', trace('separation', BAR));
  const spans = [
    key('Late', trace('span', level(8, 0, 16), { tone: 'late' })),
    key('Early', trace('span', level(8, 0, 16), { tone: 'early' })),
  ];
  const shapes = [
    key('Landing', trace('mark', markShape('landing', 'arrival', MIDDLE))),
    key('Take-off', trace('mark', markShape('landing', 'departure', MIDDLE))),
  ];
  const slivers = [
    key('Landing', trace('zero-line', level(8, 0, 16)), trace('sliver', rectangle(7, 9, 9, 15))),
    key('Take-off', trace('zero-line', level(8, 0, 16)), trace('sliver', rectangle(7, 1, 9, 7))),
  ];
  const isThin = layout.mode === 'runway' && layout.pitch <= 2.5;
  const marks = [
    ...(picture.hasTakeOffs ? (isThin ? slivers : shapes) : []),
    key('Pinned', trace('mark', markShape('pinned', 'arrival', MIDDLE, [4, 6]))),
  ];
  if (layout.mode === 'aircraft')
    return [
      ...marks,
      key('Window', trace('window', BAR)),
      key('Target', trace('target', upright(8, 2, 14))),
      ...spans,
    ];
  if (layout.mode === 'ladder') return [...marks, ...spans, separation];
  const zero = (y: number) => trace('zero-line', level(y, 0, 16));
  return [
    ...marks,
    key('Late', zero(14), trace('delay', rectangle(6, 2, 10, 14), { tone: 'late' })),
    key('Early', zero(5), trace('delay', rectangle(6, 5, 10, 13), { tone: 'early' })),
    ...(layout.minutes > 0.2
      ? [key('Target', trace('reach', upright(3, 4, 12) + level(8, 3, 16), { tone: 'late' }))]
      : []),
    ...(hours < 0.5 ? [separation] : []),
    ...(hours > 0
      ? [
          key(`Due in ${periodInWords(periodLength(layout), picture)}`, trace('due', 'M0 12H5V4H11V9H16')),
          key('Served', trace('served', BAR)),
          key('Excess', trace('unserved', BAR), trace('due', level(4, 0, 16))),
        ]
      : []),
  ];
}

/** The keys to those rules that the picture has. */
export function ruleKeys({ lanes, frozenUntil, cause }: Picture): LegendKey[] {
  const periods = PERIOD_KINDS.filter(({ on }) => lanes.some((lane) => on(lane).length > 0));
  const frozen = key(
    'Frozen',
    trace('frozen-past', outline(PATCH)),
    trace('frozen-edge', upright(15, 2, 14)),
  );
  return [
    ...periods.map((kind) =>
      key(
        kind.name,
        trace(kind.tint, outline(PATCH)),
        ...textureOf(kind, [PATCH]),
        trace('zero-line', outline(PATCH)),
      ),
    ),
    ...(frozenUntil === undefined ? [] : [frozen]),
    ...(cause
      ? [
          key(
            'The cause',
            trace('cause-period', outline(PATCH)),
            trace('cause-edge', upright(1, 2, 14) + upright(15, 2, 14)),
          ),
        ]
      : []),
  ];
}
