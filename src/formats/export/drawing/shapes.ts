// One page serves SVG, PNG and PDF, so that the three agree.
import { PAPER } from '../../../display/chart/pens.ts';
import { CHART_TEXT_SIZE } from '../../../display/chart/text.ts';

export interface Box {
  kind: 'box';
  x: number;
  y: number;
  width: number;
  height: number;
  colour: string;
}

/** A line or an area of the chart. `d` is an SVG path, drawn from `x` and `y`. */
export interface PathShape {
  kind: 'path';
  x: number;
  y: number;
  d: string;
  fill?: string;
  stroke?: string;
  width: number;
  dash?: [drawn: number, skipped: number];
  opacity: number;
}

export interface Label {
  kind: 'label';
  /** Where its baseline starts, or for `align`, its middle or its end. */
  x: number;
  y: number;
  text: string;
  size: number;
  colour: string;
  bold?: boolean;
  align?: 'middle' | 'end';
}

export type Shape = Box | PathShape | Label;

/** A band of the full width that no page break may cut. Its shapes count `y` from its top. */
export interface PageBand {
  height: number;
  shapes: Shape[];
}

export const WIDTH = 1100;
export const TEXT_SIZE = CHART_TEXT_SIZE;

export const INK = {
  text: PAPER.text,
  muted: PAPER['text-3'],
  rule: PAPER['line-strong'],
  band: PAPER['surface-2'],
  early: PAPER.early,
  late: PAPER.late,
  closed: PAPER['danger-soft'],
  caution: PAPER['warning-soft'],
  danger: PAPER.danger,
};

export const box = (x: number, y: number, width: number, height: number, colour: string): Box => ({
  kind: 'box',
  x,
  y,
  width,
  height,
  colour,
});

export const label = (x: number, y: number, text: string, style: Partial<Label> = {}): Label => ({
  kind: 'label',
  x,
  y,
  text,
  size: TEXT_SIZE,
  colour: INK.text,
  ...style,
});

export const inkOf = (deviation: number): string =>
  deviation > 0 ? INK.late : deviation < 0 ? INK.early : INK.text;

/** The blocks one under another. */
export function stacked(blocks: PageBand[]): PageBand {
  let height = 0;
  const shapes = blocks.flatMap((block) => {
    const top = height;
    height += block.height;
    return block.shapes.map((shape) => ({ ...shape, y: shape.y + top }));
  });
  return { height, shapes };
}

export const textsIn = ({ shapes }: PageBand): string[] =>
  shapes.flatMap((shape) => (shape.kind === 'label' ? shape.text : []));
