import { type ClockFace, clockFace } from '../../display/clock.ts';
import { hasTakeOffs } from '../../display/operation-words.ts';
import { type Cause, flightsInTrouble } from '../../engine/model/cause.ts';
import { checkSchedule } from '../../engine/model/check.ts';
import type { ExplainedLanding } from '../../engine/model/explain.ts';
import { LIMITS } from '../../engine/model/limits.ts';
import {
  type Aircraft,
  callsignOf,
  type Closure,
  type Draft,
  type Operation,
  type Scenario,
  type Spacing,
} from '../../engine/model/scenario.ts';
import type { Landing } from '../../engine/model/schedule.ts';
import { explained, NO_SCHEDULE } from './explained.ts';

export type Place = Omit<Landing, 'id'>;

/** An aircraft as the draft has it now, with its landing in the shown schedule. */
export interface ChartFlight {
  id: string;
  callsign: string;
  aircraft: Aircraft<number | string>;
  earliest: number;
  target: number;
  latest: number;
  /** Where its mark goes: at its pin, or else at its landing. */
  place?: Place;
  pinned: boolean;
  landing?: ExplainedLanding;
  /** The separation that must follow its landing. */
  separation: number;
  /** A rule of the draft that its out-of-date landing breaks. */
  fault?: string;
  inConflict: boolean;
  /** Its place in {@link Picture.flights}, and the time that puts it there. */
  row: number;
  anchor: number;
}

export type PlacedFlight = ChartFlight & { place: Place };

export interface Lane {
  runway: string;
  /** The only operation that it takes. */
  operation?: Operation;
  closures: Closure[];
  spacings: Spacing[];
  /** In order of time. */
  flights: PlacedFlight[];
}

/** All that the chart, the inspector and the schedule table show. */
export interface Picture {
  face: ClockFace;
  /** Those whose times can be read, by target, so that rows stay put while a schedule improves. */
  flights: ChartFlight[];
  byId: Map<string, ChartFlight>;
  lanes: Lane[];
  hasTakeOffs: boolean;
  frozenUntil?: number;
  costUnit?: string;
  /** Those that should land, and have no place yet. */
  waiting: ChartFlight[];
  schedule: ExplainedLanding[];
  /** The furthest that a mark is from its target. */
  furthest: number;
  /** The draft has changed since the schedule was solved. */
  stale: boolean;
  /** The ids of aircraft that are proved unable to land together. */
  conflict?: string[];
}

export interface PictureSource {
  draft: Draft;
  valid: boolean;
  solved?: { scenario: Scenario; landings: Landing[]; conflict?: string[]; cause?: Cause };
  stale: boolean;
}

export function pictureOf({ draft, valid, solved, stale }: PictureSource): Picture {
  const face = clockFace(draft.clock);
  const { schedule, landingOf, separations } = solved ? explained(solved) : NO_SCHEDULE;
  const conflict = stale || !solved ? undefined : flightsInTrouble(solved);
  const conflicting = new Set(conflict);
  const lanes = draft.runways.map(({ id, operation, closures = [], spacings = [] }): Lane => ({
    runway: id,
    operation,
    closures: closures.filter(isPeriod),
    spacings: spacings.filter((spacing): spacing is Spacing => isPeriod(spacing) && isTime(spacing.gap)),
    flights: [],
  }));
  const laneOf = new Map(lanes.map((lane) => [lane.runway, lane]));

  const flights = draft.aircraft.flatMap((aircraft): ChartFlight[] => {
    const { id, earliest, target, latest, pin, excluded } = aircraft;
    if (!isTime(earliest) || !isTime(target) || !isTime(latest)) return [];
    const landing = excluded ? undefined : landingOf.get(id);
    const pinnedTime = isTime(pin?.time) ? pin.time : undefined;
    const time = pinnedTime ?? landing?.time;
    const runway = pin?.runway ?? landing?.runway ?? (lanes.length === 1 ? lanes[0].runway : undefined);
    const placed = !excluded && time !== undefined && runway !== undefined && laneOf.has(runway);
    const anchor =
      (conflicting.has(id) ? pinnedTime : undefined) ?? Math.max(earliest, Math.min(latest, target));
    return [
      {
        id,
        callsign: callsignOf(aircraft),
        aircraft,
        earliest,
        target,
        latest,
        place: placed ? { time, runway } : undefined,
        pinned: pinnedTime !== undefined,
        landing,
        separation: (landing && separations.get(id)) ?? 0,
        inConflict: conflicting.has(id),
        row: 0,
        anchor,
      },
    ];
  });
  flights.sort((a, b) => a.anchor - b.anchor).forEach((flight, row) => (flight.row = row));

  const placed = flights.filter(isPlaced).sort((a, b) => a.place.time - b.place.time);
  for (const flight of placed) laneOf.get(flight.place.runway)?.flights.push(flight);
  const byId = new Map(flights.map((flight) => [flight.id, flight]));
  if (stale && valid) markFaults(draft as Scenario, placed, byId, face);
  const waiting = flights.filter(({ place, aircraft }) => !place && !aircraft.excluded);
  const furthest = placed.reduce(
    (most, { place, target }) => Math.max(most, Math.abs(place.time - target)),
    1,
  );
  return {
    face,
    flights,
    byId,
    lanes,
    hasTakeOffs: hasTakeOffs(draft),
    frozenUntil: isTime(draft.frozenUntil) ? draft.frozenUntil : undefined,
    costUnit: draft.costUnit,
    waiting,
    schedule,
    furthest,
    stale,
    conflict,
  };
}

export const isPlaced = (flight: ChartFlight): flight is PlacedFlight => flight.place !== undefined;

const isTime = (time: unknown): time is number =>
  typeof time === 'number' && Math.abs(time) <= LIMITS.timeMagnitude;

const isPeriod = (period: Closure<unknown>): period is Closure => isTime(period.from) && isTime(period.to);

/** An old schedule is drawn over the new draft, so whatever is now unsafe must say so. */
function markFaults(
  scenario: Scenario,
  placed: PlacedFlight[],
  byId: Picture['byId'],
  face: ClockFace,
): void {
  const landings = placed.map(({ id, place }) => ({ id, ...place }));
  for (const { rule, ids, message } of checkSchedule(scenario, landings, face.time).faults) {
    if (rule === 'landing') continue;
    const concerned = ids.map((id) => byId.get(id)!);
    // A pinned landing has the right of way.
    const movable = concerned.filter(({ pinned }) => !pinned);
    for (const flight of movable.length > 0 ? movable : concerned) flight.fault ??= message;
  }
}
