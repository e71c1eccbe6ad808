import type { Runway } from '../model/scenario.ts';
import {
  allOpenFrom,
  closeTogether,
  type Closures,
  compileClosures,
  nextOpenTime,
  rescaleClosures,
} from './closures.ts';
import type { Limits } from './limits.ts';
import { momentOn, pick, type TimeScale } from './numbers.ts';

/** When and where each aircraft may land, if no other were there. Pins have narrowed the windows and runways. */
export interface Availability extends Closures {
  /** Later than `latest` where a pin lies outside the window. */
  readonly earliest: Float64Array;
  readonly latest: Float64Array;
  /** Bit r is set if the aircraft may use runway r. */
  readonly allowedRunways: Int32Array;
  /** 1 where the planner pinned the time. A window that is narrowed to one moment is no pin. */
  readonly hasPinnedTime: Uint8Array;
}

export const compileAvailability = (limits: readonly Limits[], runways: readonly Runway[]): Availability =>
  underLimits(compileClosures(runways), limits);

/** The same runways, for aircraft with these limits. */
export function underLimits({ closures }: Closures, limits: readonly Limits[]): Availability {
  return {
    closures,
    earliest: Float64Array.from(limits, ({ earliest, pin }) => Math.max(earliest, pin?.time ?? -Infinity)),
    latest: Float64Array.from(limits, ({ latest, pin }) => Math.min(latest, pin?.time ?? Infinity)),
    allowedRunways: Int32Array.from(limits, ({ runways, pin }) => runways & onlyRunway(pin?.runway)),
    hasPinnedTime: Uint8Array.from(limits, ({ pin }) => Number(pin?.time !== undefined)),
  };
}

const onlyRunway = (runway: number | undefined) => (runway === undefined ? -1 : 1 << runway);

export function restrictAvailability(whole: Availability, members: ArrayLike<number>): Availability {
  return {
    closures: whole.closures,
    earliest: pick(whole.earliest, members),
    latest: pick(whole.latest, members),
    allowedRunways: pick(whole.allowedRunways, members),
    hasPinnedTime: pick(whole.hasPinnedTime, members),
  };
}

export function rescaleAvailability(availability: Availability, scale: TimeScale): Availability {
  return {
    ...availability,
    ...rescaleClosures(availability, scale),
    earliest: availability.earliest.map((time) => momentOn(scale, time)),
    latest: availability.latest.map((time) => momentOn(scale, time)),
  };
}

/** What an aircraft must keep to, beside its own limits. */
export interface Narrowing {
  earliest: number;
  latest: number;
  runway?: number;
}

export function narrowAvailability(
  wide: Availability,
  narrowingOf: (aircraft: number) => Narrowing | undefined,
): Availability {
  const [earliest, latest] = [wide.earliest.slice(), wide.latest.slice()];
  const allowedRunways = wide.allowedRunways.slice();
  for (let aircraft = 0; aircraft < earliest.length; aircraft++) {
    const narrowing = narrowingOf(aircraft);
    if (!narrowing) continue;
    earliest[aircraft] = Math.max(earliest[aircraft], narrowing.earliest);
    latest[aircraft] = Math.min(latest[aircraft], narrowing.latest);
    allowedRunways[aircraft] &= onlyRunway(narrowing.runway);
  }
  return { ...wide, earliest, latest, allowedRunways };
}

/** Every window ends at `horizon`. */
export const openUntil = (availability: Availability, horizon: number): Availability => ({
  ...availability,
  latest: availability.latest.map(() => horizon),
});

export const mayUse = ({ allowedRunways }: Availability, aircraft: number, runway: number): boolean =>
  ((allowedRunways[aircraft] >> runway) & 1) === 1;

export const runwaysOf = (availability: Availability, aircraft: number): number[] =>
  [...availability.closures.keys()].filter((runway) => mayUse(availability, aircraft, runway));

/** Equal for two aircraft exactly when they may use the same runways. A subset has a lower one. */
export const runwaysKey = ({ allowedRunways }: Availability, aircraft: number): number =>
  allowedRunways[aircraft];

export const hasChoiceOfRunway = ({ allowedRunways }: Availability, aircraft: number): boolean =>
  (allowedRunways[aircraft] & (allowedRunways[aircraft] - 1)) !== 0;

/** Whether `a` may use every runway that `b` may. */
export const mayUseRunwaysOf = ({ allowedRunways }: Availability, a: number, b: number): boolean =>
  (allowedRunways[b] & ~allowedRunways[a]) === 0;

export const withinWindow = ({ earliest, latest }: Availability, aircraft: number, time: number): number =>
  Math.max(earliest[aircraft], Math.min(time, latest[aircraft]));

export function mayLand(availability: Availability, aircraft: number, runway: number, time: number): boolean {
  return (
    availability.earliest[aircraft] <= time &&
    time <= availability.latest[aircraft] &&
    mayUse(availability, aircraft, runway) &&
    nextOpenTime(availability, runway, time) === time
  );
}

/** Whether some aircraft has no time in its window, or no runway. */
export const hasEmptyWindow = ({ earliest, latest, allowedRunways }: Availability): boolean =>
  earliest.some((time, at) => time > latest[at] || allowedRunways[at] === 0);

/** Whether every landing that one of the runways offers, the other offers too. */
export function offerTheSame(availability: Availability, r: number, s: number): boolean {
  return (
    closeTogether(availability, r, s) &&
    availability.earliest.every(
      (_, aircraft) => mayUse(availability, aircraft, r) === mayUse(availability, aircraft, s),
    )
  );
}

/** After this time, whoever may land at all may use any runway. */
export function unrestrictedAfter(availability: Availability): number {
  const everyRunway = (1 << availability.closures.length) - 1;
  return availability.allowedRunways.reduce(
    (after, mask, aircraft) =>
      mask === everyRunway ? after : Math.max(after, availability.latest[aircraft]),
    allOpenFrom(availability),
  );
}
