import { useMemo } from 'react';

import { capitalised, movementsOf } from '../../display/operation-words.ts';
import { laneLabeller } from './laneLabels.ts';
import { BAND, byTime, firstRunwayTrack, GUTTER_COLUMNS, type Layout, timeOf } from './layout.ts';
import { box, Marks, onePerPixel, px, slant } from './marks.tsx';
import { PeriodNames, Periods } from './periods.tsx';
import type { ChartFlight, Lane, Picture } from '../../display/chart/picture.ts';
import { fitted } from '../../display/chart/text.ts';
import { deviationOf } from '../../display/chart/wording.ts';

export interface TracksProps {
  picture: Picture;
  layout: Layout;
  selection: ReadonlySet<string>;
}

const laneName = ({ runway, operation }: Lane) =>
  `Runway ${runway}${operation ? `, ${movementsOf(operation)} only` : ''}`;

/** A lane for each runway. A line slants down from each target to its landing. */
export function RunwayLanes({ picture, layout, selection }: TracksProps) {
  const { lanes, waiting, face } = picture;
  const { labelRoom, trackTop, trackHeight, width } = layout;
  const labeller = useMemo(
    () => laneLabeller([waiting, ...lanes.map(({ flights }) => flights)], face, labelRoom),
    [lanes, waiting, face, labelRoom],
  );
  const tracks = [...(waiting.length > 0 ? [undefined] : []), ...lanes];
  const [first, end] = layout.tracksInView;
  return tracks.slice(first, end).map((lane, nth) => {
    const top = trackTop(first + nth);
    const { upright, labels } = labeller(lane?.flights ?? waiting, layout, selection);
    const y = top + layout.markY + BAND / 2;
    return (
      <g key={first + nth} role="group" aria-label={lane ? laneName(lane) : 'Not scheduled'}>
        {lane ? (
          <RunwayLane {...{ lane, layout, top, picture }} />
        ) : (
          <WaitingLane {...{ waiting, layout, top }} />
        )}
        <g className={upright ? 'labels upright' : 'labels'} aria-hidden>
          {labels.map(({ flight, text, time }) => (
            <text
              key={flight.id}
              className={
                flight.inConflict ? 'label conflict' : selection.has(flight.id) ? 'label chosen' : 'label'
              }
              transform={`translate(${px(layout.x(timeOf(flight)))} ${y})${upright ? 'rotate(-90)' : ''}`}
              x={upright ? -4 : 0}
              y={upright ? 4 : 14}
            >
              {text}
              {time && (
                <tspan className="time" x={0} dy={14}>
                  {time}
                </tspan>
              )}
            </text>
          ))}
        </g>
        <path className="rule" d={`M0 ${top + trackHeight - 0.5}H${width}`} />
      </g>
    );
  });
}

export function LaneNames({ picture, layout }: TracksProps) {
  const { trackTop, markY, left } = layout;
  const named: Pick<Lane, 'runway' | 'operation'>[] = [...picture.lanes];
  if (firstRunwayTrack(picture) > 0) named.unshift({ runway: 'Waiting' });
  return named.map(({ runway, operation }, track) => (
    <text
      key={track}
      className="lane-name"
      x={GUTTER_COLUMNS.name}
      y={trackTop(track) + markY + 4}
      aria-hidden
    >
      {fitted(runway, left - 6)}
      {operation && (
        <tspan className="lane-use" x={GUTTER_COLUMNS.name} dy={13}>
          {capitalised(movementsOf(operation))}
        </tspan>
      )}
    </text>
  ));
}

function RunwayLane({
  lane,
  layout,
  top,
  picture,
}: {
  lane: Lane;
  layout: Layout;
  top: number;
  picture: Picture;
}) {
  const { face, furthest } = picture;
  const { x, clampedX, range, left, width } = layout;
  const bandTop = top + layout.markY - BAND / 2;
  const between = (from: number, to: number) =>
    lane.flights.slice(Math.max(0, byTime.left(lane.flights, from) - 1), byTime.right(lane.flights, to));
  const inView = between(...range);
  const halfWidth = Math.max(1, Math.min(5, (0.4 * (width - left)) / inView.length));
  const dense = halfWidth < 2;
  // A landing out of view may have its target in view.
  const drawn = onePerPixel(
    between(range[0] - furthest, range[1] + furthest),
    ({ place }) => x(place.time),
    (flight) => Math.abs(deviationOf(flight)),
  );

  const slants = (sign: number) =>
    drawn
      .filter((flight) => Math.sign(deviationOf(flight)) === sign)
      .map(({ target, place }) => slant(target, place.time, bandTop, layout))
      .join('');
  const targets = (dense ? [] : drawn).map(
    (flight) => `M${px(clampedX(flight.target))} ${bandTop - layout.riseOf(deviationOf(flight))}v-5`,
  );
  const separations = (halfWidth > 1 ? drawn : []).map(({ place: { time }, separation }) =>
    box(clampedX(time), clampedX(time + separation), bandTop + 3, BAND - 6),
  );

  return (
    <>
      <Periods {...{ lane, layout, top, face }} />
      <path className="rule" d={`M${left} ${top + layout.markY}H${width}`} />
      <g className={dense ? 'planned dense' : 'planned'}>
        <path className="separation" d={separations.join('')} />

        <path className="slant early" d={slants(-1)} />
        <path className="slant late" d={slants(1)} />
        <path className="target" d={targets.join('')} />
        <Marks flights={inView} {...{ layout, face, halfWidth }} />
      </g>
      <PeriodNames {...{ lane, layout, top, face }} />
    </>
  );
}

/** The targets of aircraft without a landing; and their windows, if few enough are in view for a thin row each. */
function WaitingLane({ waiting, layout, top }: { waiting: ChartFlight[]; layout: Layout; top: number }) {
  const { x, clampedX, range, targetY, markY } = layout;
  const inView = waiting.filter(({ earliest, latest }) => latest >= range[0] && earliest <= range[1]);
  const windows = (inView.length * 4 <= markY - targetY ? inView : []).map(({ earliest, latest }, row) =>
    box(clampedX(earliest), clampedX(latest) + 1, top + markY - 10 - row * 4, 2),
  );
  const targets = (flights: ChartFlight[]) =>
    flights.map(({ target }) => `M${px(clampedX(target))} ${top + markY - 6}v13`).join('');
  return (
    <>
      <path className="window thin" d={windows.join('')} />
      <path className="target" d={targets(onePerPixel(inView, ({ anchor }) => x(anchor)))} />
      <path className="target conflict" d={targets(inView.filter(({ inConflict }) => inConflict))} />
    </>
  );
}
