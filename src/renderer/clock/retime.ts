import { clockFace, clockOn } from '../../display/clock.ts';
import type { Clock, Closure, Draft } from '../../engine/model/scenario.ts';

/** The draft on another date or in another zone, with every time reading as it did. */
function withSameReadings(draft: Draft, clock: Clock): Draft {
  const [before, after] = [clockFace(draft.clock), clockFace(clock)];
  return {
    ...mapTimes(draft, (time) => {
      const reading = before.reading(time);
      const times = after.timesReading(reading);
      // A reading that the new clock skips is left as text, to be marked like any other bad time.
      return times[before.timesReading(reading).indexOf(time)] ?? times[0] ?? before.time(time);
    }),
    clock,
  };
}

/** The draft shown in another zone. No moment moves. */
function inZone(draft: Draft, zone: string): Draft {
  return draft.clock ? { ...draft, clock: { ...draft.clock, zone } } : draft;
}

export interface ClockChoice {
  /** Undefined for plain units. */
  date: string | undefined;
  zone: string;
  /** What a change of zone leaves as it is. */
  keep: 'moments' | 'readings';
}

export function withClock(draft: Draft, { date, zone, keep }: ClockChoice): Draft {
  if (date === undefined) return { ...draft, clock: undefined };
  const face = clockFace(draft.clock);
  if (!face.zone) return { ...draft, clock: clockOn(date, zone) };
  if (keep === 'readings' && zone !== face.zone) return withSameReadings(draft, clockOn(date, zone));
  const dated = date === face.date ? draft : withSameReadings(draft, clockOn(date, face.zone));
  return zone === face.zone ? dated : inZone(dated, zone);
}

function mapTimes(draft: Draft, change: (time: number) => number | string): Draft {
  const map = (time: number | string) => (typeof time === 'number' ? change(time) : time);
  const mapPeriod = <Period extends Closure<number | string>>(period: Period): Period => ({
    ...period,
    from: map(period.from),
    to: map(period.to),
  });
  return {
    ...draft,
    runways: draft.runways.map((runway) => ({
      ...runway,
      closures: runway.closures?.map(mapPeriod),
      spacings: runway.spacings?.map(mapPeriod),
    })),
    frozenUntil: draft.frozenUntil === undefined ? undefined : map(draft.frozenUntil),
    aircraft: draft.aircraft.map((aircraft) => ({
      ...aircraft,
      earliest: map(aircraft.earliest),
      target: map(aircraft.target),
      latest: map(aircraft.latest),
      pin:
        aircraft.pin?.time === undefined ? aircraft.pin : { ...aircraft.pin, time: map(aircraft.pin.time) },
    })),
  };
}
