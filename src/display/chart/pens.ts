// The colours and lines of the chart, on the desk and on paper.

/** The desk's light theme, by the names of its style sheet. The desk itself follows the theme in use. */
export const PAPER = {
  surface: '#ffffff',
  'surface-2': '#f6f7f9',
  'surface-3': '#eceef2',
  line: '#e3e6eb',
  'line-strong': '#c5cbd5',
  text: '#171c26',
  'text-2': '#485162',
  'text-3': '#5d6677',
  accent: '#2b57d5',
  'accent-text': '#2650c8',
  'accent-soft': '#e9effd',
  'on-accent': '#ffffff',
  early: '#08707f',
  late: '#ad4a06',
  warning: '#7d5400',
  'warning-soft': '#fdf3d7',
  danger: '#b8232c',
  'danger-soft': '#fdeaea',
};

export type Colour = keyof typeof PAPER;

export const TONES = {
  early: 'early',
  late: 'late',
  'on-time': 'text-2',
  chosen: 'accent-text',
  conflict: 'danger',
} as const satisfies Record<string, Colour>;

export type PenTone = keyof typeof TONES;

export interface Pen {
  fill?: Colour;
  stroke?: Colour;
  width?: number;
  dash?: [drawn: number, skipped: number];
  opacity?: number;
  /** All its edges are upright or level. Smoothing them would take most of a frame without a graphics card. */
  crisp?: boolean;
}

const PENS = {
  backing: { fill: 'surface', crisp: true },
  'name-backing': { fill: 'surface' },
  'flag-backing': { fill: 'accent' },
  'chosen-backing': { fill: 'accent-soft', crisp: true },
  'conflict-backing': { fill: 'danger-soft', crisp: true },
  rule: { stroke: 'line', crisp: true },
  'zero-line': { stroke: 'line-strong', crisp: true },
  leader: { stroke: 'text-3', opacity: 0.6 },
  window: { fill: 'surface-3', stroke: 'line-strong', width: 0.75, crisp: true },
  'left-out': { stroke: 'line-strong', dash: [3, 3], crisp: true },
  'marked-window': { fill: 'text-2', opacity: 0.3, crisp: true },
  target: { stroke: 'text-2', width: 1.5 },
  separation: { fill: 'line-strong', opacity: 0.5, crisp: true },
  span: { stroke: 'text-2', width: 4, crisp: true },
  delay: { fill: 'text-2', opacity: 0.8, crisp: true },
  reach: { stroke: 'text-2', crisp: true },
  served: { fill: 'line-strong', crisp: true },
  unserved: { fill: 'late', opacity: 0.3, crisp: true },
  due: { stroke: 'text', crisp: true },
  mark: { fill: 'text-2' },
  sliver: { fill: 'text-2', crisp: true },
  closure: { fill: 'text-3', opacity: 0.1, crisp: true },
  hatch: { stroke: 'text-3', width: 1.25, opacity: 0.45 },
  'one-way': { fill: 'text-3', opacity: 0.04, crisp: true },
  'no-landings': { stroke: 'text-3', opacity: 0.25 },
  'no-take-offs': { stroke: 'text-3', width: 1.5, dash: [1.5, 5.5], opacity: 0.45 },
  'lower-rate': { fill: 'warning', opacity: 0.11, crisp: true },
  'period-edge': { stroke: 'text-3', opacity: 0.6, crisp: true },
  'frozen-past': { fill: 'accent-text', opacity: 0.09, crisp: true },
  'frozen-edge': { stroke: 'accent-text', width: 1.5, dash: [6, 3] },
  'cause-period': { fill: 'danger', opacity: 0.07, crisp: true },
  'cause-edge': { stroke: 'danger', width: 1.5, dash: [4, 3] },
  ring: { stroke: 'text-2', width: 2 },
  'holder-ring': { stroke: 'text-2', width: 1.25, dash: [2, 2] },
  guide: { stroke: 'text-2', dash: [3, 3] },
} satisfies Record<string, Pen>;

export type PenName = keyof typeof PENS;

/** A tone takes the place of a pen's own colour. An early line is dashed too, so that colour is never alone. */
export function penOf(name: PenName, tone?: PenTone): Pen {
  const pen: Pen = PENS[name];
  if (!tone) return pen;
  if (pen.fill) return { ...pen, fill: TONES[tone] };
  return { ...pen, stroke: TONES[tone], dash: tone === 'early' ? [4, 2] : pen.dash };
}
