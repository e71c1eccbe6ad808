// What a chart is made of. The desk turns these into elements, and the exports into a page.
import type { Colour, PenName, PenTone } from './pens.ts';

export type Point = [x: number, y: number];

export interface Area {
  left: number;
  top: number;
  right: number;
  bottom: number;
}

export interface Trace {
  kind: 'trace';
  /** An SVG path. */
  d: string;
  pen: PenName;
  tone?: PenTone;
  /** From 0 to 1, for what comes into sight with the zoom. */
  presence?: number;
  /** More classes for the desk. */
  part?: string;
  /** For those who cannot see it. */
  name?: string;
  /** The id of the flight that it marks. */
  flight?: string;
}

export interface Cluster {
  kind: 'cluster';
  /** Tells it from its siblings, from one frame to the next. */
  key: string;
  part?: string;
  name?: string;
  figures: Figure[];
}

export type Figure = Trace | Cluster;

/** One level line of text. */
export interface Caption {
  text: string;
  /** Where its baseline starts, or for `align`, its middle or its end. */
  x: number;
  y: number;
  align?: 'middle' | 'end';
  colour: Colour;
  bold?: boolean;
  part?: string;
  backing?: PenName;
  /** The id of the flight that it names. */
  flight?: string;
}

export const trace = (pen: PenName, d: string, rest?: Partial<Trace>): Trace => ({
  kind: 'trace',
  pen,
  d,
  ...rest,
});

export const cluster = (key: string, figures: Figure[], rest?: Partial<Cluster>): Cluster => ({
  kind: 'cluster',
  key,
  figures,
  ...rest,
});

export const tracesIn = (figures: Figure[]): Trace[] =>
  figures.flatMap((figure) => (figure.kind === 'trace' ? figure : tracesIn(figure.figures)));

/** Tenths of a pixel keep paths short. */
export const px = (value: number): number => Math.round(value * 10) / 10;

export const rectangle = (left: number, top: number, right: number, bottom: number): string =>
  `M${px(left)} ${px(top)}H${px(right)}V${px(bottom)}H${px(left)}z`;

export const outline = ({ left, top, right, bottom }: Area): string => rectangle(left, top, right, bottom);

export const level = (y: number, from: number, to: number): string => `M${px(from)} ${px(y)}H${px(to)}`;

export const upright = (x: number, from: number, to: number): string => `M${px(x)} ${px(from)}V${px(to)}`;

export const within = (value: number, least: number, most: number): number =>
  Math.max(least, Math.min(most, value));
