import { bisector } from 'd3';
import { useMemo, useState } from 'react';
import { type Layout, layoutOf, type Mode, type Size, timeOf, tracksInView, tracksOf } from './layout.ts';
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

export interface Viewport {
  layout: Layout;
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
  /** Absent while the chart fits itself to what it shows. */
  range?: Range;
  scrollTop: number;
}

const byAnchor = bisector(({ anchor }: ChartFlight) => anchor);

/** What part of the chart is in view. By aircraft, rows run down a diagonal, so time and rows follow each other. */
export function useViewport(
  picture: Picture,
  mode: Mode,
  size: Size,
  inHand: ChartFlight | undefined,
): Viewport {
  const { flights } = picture;
  const limits = useMemo(() => windowRange(flights, picture), [flights, picture]);
  const traffic = useMemo(() => trafficRange(flights), [flights]);
  const tracks = tracksOf(picture, mode, size.height);
  const { trackHeight, room, overflow } = tracks;
  const inReach = (top: number) => Math.round(Math.max(0, Math.min(overflow, top)));
  const rowsRange = (top: number) => windowRange(flights.slice(...tracksInView(tracks, top)), picture);
  const centredOn = (track: number) => inReach((track + 0.5) * trackHeight - room / 2);

  const [view, setView] = useState<ChartView>({ mode, scrollTop: 0 });
  const [shownConflict, setShownConflict] = useState<string[]>();
  const newConflict = room > 0 && picture.conflict && picture.conflict !== shownConflict;
  if (newConflict) setShownConflict(picture.conflict);
  if (view.mode !== mode || newConflict) {
    const row = (flights.find(({ inConflict }) => inConflict) ?? inHand)?.row;
    const firstRow = byAnchor.left(flights, view.range?.[0] ?? -Infinity);
    const top = row === undefined ? inReach(firstRow * trackHeight) : centredOn(row);
    setView(mode === 'aircraft' ? { mode, scrollTop: top } : { mode, range: view.range, scrollTop: 0 });
  }

  const scrollTop = inReach(view.scrollTop);
  const range = clamped(view.range ?? (mode === 'aircraft' ? rowsRange(scrollTop) : traffic), limits);
  const layout = layoutOf(picture, mode, size, range, scrollTop);

  function look(wanted: Range) {
    const next = clamped(wanted, limits);
    const rowsThere: Range = [
      Math.max(0, byAnchor.left(flights, next[0])) * trackHeight,
      byAnchor.right(flights, next[1]) * trackHeight,
    ];
    const follow = mode === 'aircraft' ? shiftToMeet([scrollTop, scrollTop + room], rowsThere) : 0;
    setView({ mode, range: next, scrollTop: inReach(scrollTop + follow) });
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
    scrollTo: (top) => setView({ mode, range: following(top), scrollTop: top }),
    zoom(factor, about) {
      const time = about && timeOf(about);
      look(
        zoomed(range, factor, time !== undefined && contains(range, time) ? time : (range[0] + range[1]) / 2),
      );
    },
    fit: () => setView({ mode, scrollTop }),
    hold: () => setView((now) => ({ ...now, range: now.range ?? range })),
    reveal(flight, place = flight.place) {
      const track = layout.trackOf(flight, place);
      const away = shiftToMeet(
        [scrollTop, scrollTop + room],
        [track * trackHeight, (track + 1) * trackHeight],
      );
      const top = Math.abs(away) > room ? centredOn(track) : inReach(scrollTop + away);
      const followed = following(top);
      const [from, to] = followed ?? range;
      const time = place?.time ?? flight.anchor;
      const centred = shifted(range, time - range[0] - lengthOf(range) / 2);
      setView({ mode, range: contains([from, to], time) ? followed : centred, scrollTop: top });
    },
  };
}
