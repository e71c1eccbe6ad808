import { bisector } from 'd3';
import { useMemo, useState } from 'react';
import type { ChartLayout, Mode } from '../../display/chart/drawing.ts';
import { ladderLayout, ladderSpan } from '../../display/chart/ladder/layout.ts';
import { lanesLayout, laneStack } from '../../display/chart/lanes/layout.ts';
import { type Size, stackOf, tracksInView } from '../../display/chart/layout.ts';
import type { ChartFlight, Picture, Place } from '../../display/chart/picture.ts';
import {
  clamped,
  contains,
  lengthOf,
  type Range,
  shifted,
  shiftToMeet,
  trafficRange,
  windowRange,
  zoomed,
} from '../../display/chart/range.ts';
import { remembered } from '../../display/chart/remembered.ts';
import { type RowOrder, rowsLayout, rowsOf, rowStack } from '../../display/chart/rows/layout.ts';
import { timeOf, trackFor, tracksOf } from '../../display/chart/tracks.ts';

export interface Viewport {
  layout: ChartLayout;
  /** As far as it can pan. */
  limits: Range;
  scrollTop: number;
  /** The height of the tracks that does not fit. */
  overflow: number;
  look: (range: Range) => void;
  scrollTo: (scrollTop: number) => void;
  /** About the flight, if it is in view. */
  zoom: (factor: number, about?: ChartFlight) => void;
  fit: () => void;
  /** Stops refitting, so that the chart stays still under the planner's hand. */
  hold: () => void;
  reveal: (flight: ChartFlight, place?: Place) => void;
}

interface ChartView {
  mode: Mode;
  order: RowOrder;
  /** Absent while the chart fits itself to what it shows. */
  range?: Range;
  /** The time on which a ladder that fits itself is centred. Without one it begins at the first flight. */
  centre?: number;
  scrollTop: number;
}

const rangesOf = remembered((picture: Picture) => ({
  limits: windowRange(picture.flights, picture),
  traffic: trafficRange(picture.flights),
}));

const middleOf = ([from, to]: Range) => (from + to) / 2;

function stackFor(picture: Picture, mode: Mode, height: number) {
  if (mode === 'ladder') return stackOf(1, height, 0, [1, Infinity]);
  return (mode === 'runway' ? laneStack : rowStack)(picture, height);
}

/** What part of the chart is in view. By aircraft, rows run down a diagonal, so time and rows follow each other. */
export function useViewport(
  picture: Picture,
  { mode, order }: { mode: Mode; order: RowOrder },
  size: Size,
  inHand: ChartFlight | undefined,
): Viewport {
  const { flights, rowOf, keyOf } = rowsOf(picture, order);
  const { limits, traffic } = rangesOf(picture);
  const stack = stackFor(picture, mode, size.height);
  const { trackHeight, room } = stack;
  const overflow = mode === 'ladder' ? 0 : stack.overflow;
  const byKey = bisector(keyOf);
  const inReach = (top: number) => Math.round(Math.max(0, Math.min(overflow, top)));
  const rowsRange = (top: number) => windowRange(flights.slice(...tracksInView(stack, top)), picture);
  const centredOn = (track: number) =>
    inReach((track - Math.floor((room / trackHeight - 1) / 2)) * trackHeight);

  function ladderRange(centre: number | undefined): Range {
    const half = Math.min(lengthOf(traffic), ladderSpan(picture, size.height)) / 2;
    const start = timeOf(rowsOf(picture, 'landing').flights[0]) - 0.15 * half;
    const middle = centre ?? start + half;
    return clamped([middle - half, middle + half], traffic);
  }

  const [view, setView] = useState<ChartView>({ mode, order, scrollTop: 0 });
  const [shownConflict, setShownConflict] = useState<string[]>();
  const newConflict = room > 0 && picture.conflict && picture.conflict !== shownConflict;
  if (newConflict) setShownConflict(picture.conflict);
  if (view.mode !== mode || view.order !== order || newConflict) {
    const flight = flights.find(({ inConflict }) => inConflict) ?? inHand;
    const firstRow = byKey.left(flights, view.range?.[0] ?? view.centre ?? -Infinity);
    const top = flight ? centredOn(rowOf.get(flight)!) : inReach(firstRow * trackHeight);
    const centre = flight ? timeOf(flight) : view.range && middleOf(view.range);
    const kept = { aircraft: { scrollTop: top }, runway: { range: view.range }, ladder: { centre } }[mode];
    setView({ mode, order, scrollTop: 0, ...kept });
  }

  const scrollTop = inReach(view.scrollTop);
  const fitted = () =>
    mode === 'aircraft' ? rowsRange(scrollTop) : mode === 'ladder' ? ladderRange(view.centre) : traffic;
  const [from, to] = clamped(view.range ?? fitted(), limits);
  const layout = useMemo(() => {
    if (mode === 'ladder') return ladderLayout(picture, size, [from, to]);
    return mode === 'runway'
      ? lanesLayout(picture, size, [from, to], scrollTop)
      : rowsLayout(picture, order, size, [from, to], scrollTop);
  }, [picture, mode, order, size, from, to, scrollTop]);
  const { range } = layout;

  function look(wanted: Range) {
    const next = clamped(wanted, limits);
    const rowsThere: Range = [
      byKey.left(flights, next[0]) * trackHeight,
      byKey.right(flights, next[1]) * trackHeight,
    ];
    const follow = mode === 'aircraft' ? shiftToMeet([scrollTop, scrollTop + room], rowsThere) : 0;
    setView({ mode, order, range: next, scrollTop: inReach(scrollTop + follow) });
  }

  const following = (top: number) =>
    mode === 'aircraft' && top !== scrollTop
      ? shifted(range, shiftToMeet(range, rowsRange(top)))
      : view.range;

  return {
    layout,
    limits,
    scrollTop,
    overflow,
    look,
    scrollTo: (top) => setView({ ...view, range: following(top), scrollTop: top }),
    zoom(factor, about) {
      const time = about && timeOf(about);
      look(zoomed(range, factor, time !== undefined && contains(range, time) ? time : middleOf(range)));
    },
    fit: () => setView({ mode, order, scrollTop, centre: view.range ? middleOf(range) : view.centre }),
    hold: () => setView((now) => ({ ...now, range: now.range ?? range })),
    reveal(flight, place = flight.place) {
      const track = mode === 'aircraft' ? rowOf.get(flight)! : trackFor(tracksOf(picture), place);
      const away = shiftToMeet(
        [scrollTop, scrollTop + room],
        [track * trackHeight, (track + 1) * trackHeight],
      );
      const top = Math.abs(away) > room ? centredOn(track) : inReach(scrollTop + away);
      const followed = following(top);
      const time = place?.time ?? flight.anchor;
      const centred = shifted(range, time - middleOf(range));
      setView({ ...view, range: contains(followed ?? range, time) ? followed : centred, scrollTop: top });
    },
  };
}
