// One drawing serves SVG, PNG and PDF, so that the three agree.

export interface Box {
  kind: 'box';
  x: number;
  y: number;
  width: number;
  height: number;
  colour: string;
}

/** It stands on the bottom of its box, and points up: the mark of a take-off. */
export interface Triangle extends Omit<Box, 'kind'> {
  kind: 'triangle';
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
  /** Reads from bottom to top. */
  upright?: boolean;
}

export type Shape = Box | Triangle | Label;

/** A band of the full width that no page break may cut. Its shapes count `y` from its top. */
export interface PageBand {
  height: number;
  shapes: Shape[];
}

export const WIDTH = 1100;
export const TEXT_SIZE = 11;

/** The window's light theme. */
export const INK = {
  text: '#171c26',
  muted: '#5d6677',
  grid: '#e3e6eb',
  rule: '#c5cbd5',
  band: '#f6f7f9',
  window: '#d5dae3',
  early: '#08707f',
  late: '#ad4a06',
  closed: '#f3c4c7',
  oneWay: '#f9e3e4',
  spacing: '#d9d2f0',
  frozen: '#dbe9f6',
  caution: '#fdf0d5',
  danger: '#b8232c',
};

export const box = (x: number, y: number, width: number, height: number, colour: string): Box => ({
  kind: 'box',
  x,
  y,
  width,
  height,
  colour,
});

export const triangle = (...place: Parameters<typeof box>): Triangle => ({
  ...box(...place),
  kind: 'triangle',
});

export const cornersOf = ({ x, y, width, height }: Triangle): [x: number, y: number][] => [
  [x, y + height],
  [x + width / 2, y],
  [x + width, y + height],
];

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
