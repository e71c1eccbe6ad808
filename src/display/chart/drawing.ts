// The one drawing of the chart. The desk and the exports only render it.
import type { Flag } from './axis.ts';
import { type Figure, outline, type Point, trace } from './figures.ts';
import { drawLadder } from './ladder/draw.ts';
import type { LadderLayout } from './ladder/layout.ts';
import { drawLanes } from './lanes/draw.ts';
import type { LanesLayout } from './lanes/layout.ts';
import type { Hit } from './layout.ts';
import { captionAt, Lettering, type PlacedCaption } from './lettering.ts';
import { drawRows } from './rows/draw.ts';
import type { RowsLayout } from './rows/layout.ts';

export type ChartLayout = LanesLayout | RowsLayout | LadderLayout;

export type Mode = ChartLayout['mode'];

/** Its layers, from the back. The desk draws what is selected between the traffic and the frame. */
export interface Drawing {
  traffic: Figure[];
  frame: Figure[];
  captions: PlacedCaption[];
}

export function drawChart(layout: ChartLayout, selection: ReadonlySet<string> = NONE, flag?: Flag): Drawing {
  const lettering = new Lettering();
  const { traffic, frame } =
    layout.mode === 'runway'
      ? drawLanes(layout, lettering, selection, flag)
      : layout.mode === 'aircraft'
        ? drawRows(layout, lettering, selection, flag)
        : drawLadder(layout, lettering, selection, flag);
  const { captions } = lettering;
  const backings = captions.flatMap(({ backing, area }) => (backing ? trace(backing, outline(area)) : []));
  return { traffic, frame: [...frame, ...backings], captions };
}

const NONE: ReadonlySet<string> = new Set();

/** The flight at a point, by its mark or by its label. On the ladder a label is a handle too. */
export function hitIn(layout: ChartLayout, { captions }: Drawing, point: Point): Hit | undefined {
  const flight = layout.picture.byId.get(captionAt(captions, point)?.flight ?? '');
  return flight ? { flight, onMark: layout.mode === 'ladder' && !!flight.place } : layout.hit(point);
}
