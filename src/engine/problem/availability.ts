import { allOpenFrom, closedThroughout, closeTogether, type Closures, nextOpenTime } from './closures.ts';
import type { Limits } from './limits.ts';
import { momentOn, pick, type TimeScale } from './numbers.ts';
import { type Periods, rescalePeriods } from './periods.ts';

/** When and where each aircraft may land, if no other were there. Pins, the freeze and runway modes have narrowed it. */
export interface Availability extends Closures {
  /** Later than `latest` where a pin lies outside the window. */
  readonly earliest: Float64Array;
  readonly latest: Float64Array;
  /** Bit r is set if the aircraft may use runway r. */
  readonly allowedRunways: Int32Array;
  /** 1 where the planner pinned the time. A window that is narrowed to one moment is no pin. */
  readonly hasPinnedTime: Uint8Array;
}

export function compileAvailability(limits: readonly Limits[], closures: Periods): Availability {
  const earliest = Float64Array.from(limits, (own) =>
    Math.max(own.earliest, own.pin?.time ?? own.frozenUntil),
  );
  const latest = Float64Array.from(limits, (own) => Math.min(own.latest, own.pin?.time ?? Infinity));
  // A change of runway mode closes a runway for hours. Searches need not find that out for themselves.
  const everOpen = (aircraft: number) =>
    closures.reduce((mask, _, runway) => {
      const closed = closedThroughout({ closures }, runway, earliest[aircraft], latest[aircraft]);
      return closed & limits[aircraft].operation ? mask : mask | (1 << runway);
    }, 0);
  return {
    closures,
    operation: Uint8Array.from(limits, ({ operation }) => operation),
    earliest,
    latest,
    allowedRunways: Int32Array.from(
      limits,
      ({ runways, pin }, at) => runways & onlyRunway(pin?.runway) & everOpen(at),
    ),
    hasPinnedTime: Uint8Array.from(limits, ({ pin }) => Number(pin?.time !== undefined)),
  };
}

const onlyRunway = (runway: number | undefined) => (runway === undefined ? -1 : 1 << runway);

export function restrictAvailability(whole: Availability, members: ArrayLike<number>): Availability {
  return {
    closures: whole.closures,
    operation: pick(whole.operation, members),
    earliest: pick(whole.earliest, members),
    latest: pick(whole.latest, members),
    allowedRunways: pick(whole.allowedRunways, members),
    hasPinnedTime: pick(whole.hasPinnedTime, members),
  };
}

export function rescaleAvailability(availability: Availability, scale: TimeScale): Availability {
  return {
    ...availability,
    closures: rescalePeriods(availability.closures, scale),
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

/** By runway: the operations of those who may use it. */
export const operationsByRunway = (availability: Availability): number[] =>
  availability.closures.map((_, runway) =>
    availability.operation.reduce(
      (all, own, aircraft) => (mayUse(availability, aircraft, runway) ? all | own : all),
      0,
    ),
  );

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
    nextOpenTime(availability, aircraft, runway, time) === time
  );
}

/** How many times all the windows hold together, for those who count their work. */
export const timesInWindows = ({ earliest, latest }: Availability): number =>
  latest.reduce((sum, last, at) => sum + last - earliest[at] + 1, 0);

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
