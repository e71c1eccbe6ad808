import { concerns } from '../../engine/model/rules.ts';
import { BAND, GUTTER_COLUMNS, type Layout } from './layout.ts';
import { box, Marks, markShape, px } from './marks.tsx';
import { Periods } from './periods.tsx';
import { type ChartFlight, isPlaced, type Lane } from '../../display/chart/picture.ts';
import type { TracksProps } from './RunwayLanes.tsx';
import { fitted } from '../../display/chart/text.ts';
import { describeFlight, deviationOf, timingOf } from '../../display/chart/wording.ts';

/** A row for each aircraft: its window as a bar, its target as a tick, and its landing as a mark. */
export function AircraftRows({ picture, layout, selection }: TracksProps) {
  const { flights, lanes, face } = picture;
  const { clampedX, trackTop, trackHeight, markY } = layout;
  return flights.slice(...layout.tracksInView).map((flight) => {
    const top = trackTop(flight.row);
    const y = top + markY;
    const [opens, target, closes] = [flight.earliest, flight.target, flight.latest].map(clampedX);
    const { pin, runways = [] } = flight.aircraft;
    const used = flight.place?.runway ?? pin?.runway ?? (runways.length === 1 ? runways[0] : undefined);
    const lane = lanes.length === 1 ? lanes[0] : lanes.find(({ runway }) => runway === used);
    const thickness = Math.min(BAND, trackHeight - 10);
    return (
      <g key={flight.id} className={flight.aircraft.excluded ? 'row left-out' : 'row'}>
        <RowBacking {...{ flight, layout, selection }} />
        <path
          className={flight.inConflict ? 'window conflict' : 'window'}
          d={box(opens, Math.max(opens + 1, closes), y - thickness / 2, thickness)}
          role={flight.place ? undefined : 'img'}
          aria-label={flight.place ? undefined : describeFlight(flight, face)}
        />
        {lane && <Periods lane={periodsFor(flight, lane)} {...{ layout, top }} />}
        <path className="target" d={`M${px(target)} ${y - thickness / 2 - 3}v${thickness + 6}`} />
        {flight.pinned && !flight.place && (
          <path
            className={flight.inConflict ? 'mark conflict' : 'mark on-time'}
            d={markShape('pinned', flight.aircraft.operation, clampedX(Number(pin?.time)), y)}
          />
        )}
        {isPlaced(flight) && (
          <g className="planned">
            <path
              className={`span ${timingOf(deviationOf(flight))}`}
              d={`M${px(target)} ${y}H${px(clampedX(flight.place.time))}`}
            />
            <Marks flights={[flight]} {...{ layout, face }} />
          </g>
        )}
      </g>
    );
  });
}

const periodsFor = ({ aircraft }: ChartFlight, { closures, spacings }: Lane) => ({
  closures: closures.filter((closure) => concerns(closure, aircraft)),
  spacings: spacings.filter((spacing) => concerns(spacing, aircraft)),
});

export function RowNames({ picture: { flights, face }, layout, selection }: TracksProps) {
  const { left, trackTop, markY } = layout;
  return flights.slice(...layout.tracksInView).map((flight) => {
    const { place, inConflict, aircraft } = flight;
    const y = trackTop(flight.row) + markY + 4;
    const note = inConflict ? 'In conflict' : aircraft.excluded ? 'Left out' : undefined;
    return (
      <g key={flight.id} className={inConflict ? 'row-name conflict' : 'row-name'} aria-hidden>
        <RowBacking {...{ flight, layout, selection }} width={left} />
        <text className="label" x={GUTTER_COLUMNS.name} y={y}>
          {fitted(flight.callsign, 74)}
        </text>
        <text className="time" x={GUTTER_COLUMNS.time} y={y}>
          {note ?? (place && fitted(face.time(place.time), 88))}
        </text>
        <text className="runway" x={GUTTER_COLUMNS.runway} y={y}>
          {!note && place && fitted(place.runway, 36)}
        </text>
      </g>
    );
  });
}

function RowBacking(props: {
  flight: ChartFlight;
  layout: Layout;
  selection: ReadonlySet<string>;
  width?: number;
}) {
  const { flight, layout, selection, width = layout.width } = props;
  const tone = selection.has(flight.id) ? 'chosen' : flight.inConflict ? 'conflict' : undefined;
  return (
    tone && (
      <rect
        className={`row-backing ${tone}`}
        y={layout.trackTop(flight.row)}
        width={width}
        height={layout.trackHeight}
      />
    )
  );
}
