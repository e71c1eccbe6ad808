import type { Closure, Runway } from '../model/scenario.ts';
import {
  BOTH_OPERATIONS,
  EACH_OPERATION,
  endOfPeriods,
  operationsOf,
  type Period,
  type Periods,
  samePeriods,
} from './periods.ts';

export interface Closures {
  /** Those that concern one operation neither overlap nor touch. */
  readonly closures: Periods;
  /** By aircraft: its operation, as a set of one. */
  readonly operation: Uint8Array;
}

export const compileClosures = (runways: readonly Runway[]): Periods =>
  runways.map(({ closures = [] }) =>
    (closures.some(({ operation }) => operation) ? EACH_OPERATION : [BOTH_OPERATIONS])
      .flatMap((operations) => joined(closures, operations))
      .sort((a, b) => a.from - b.from),
  );

function joined(closures: readonly Closure[], operations: number): Period[] {
  const apart: { from: number; to: number; operations: number }[] = [];
  for (const { from, to, operation } of closures.toSorted((a, b) => a.from - b.from)) {
    if ((operationsOf(operation) & operations) === 0) continue;
    const last = apart.at(-1);
    if (last && from <= last.to) last.to = Math.max(last.to, to);
    else if (from < to) apart.push({ from, to, operations });
  }
  return apart;
}

/** For those who count their work. */
export const closureCount = ({ closures }: Closures, runway: number): number => closures[runway].length;

export const closureEdges = ({ closures }: Closures): number[] =>
  closures.flat().flatMap(({ from, to }) => [from, to]);

/** From this time on, every runway is open. */
export const allOpenFrom = ({ closures }: Closures): number => endOfPeriods(closures);

export const closeTogether = ({ closures }: Closures, r: number, s: number): boolean =>
  samePeriods(closures[r], closures[s]);

/** The first time at or after `time` at which the runway is open to the aircraft. */
export function nextOpenTime(
  { closures, operation }: Closures,
  aircraft: number,
  runway: number,
  time: number,
): number {
  const list = closures[runway];
  for (let at = 0; at < list.length && list[at].from <= time; at++) {
    if (time < list[at].to && (list[at].operations & operation[aircraft]) !== 0) return list[at].to;
  }
  return time;
}

/** The last time at or before `time` at which the runway is open to the aircraft. */
export function lastOpenTime(
  { closures, operation }: Closures,
  aircraft: number,
  runway: number,
  time: number,
): number {
  const closure = closures[runway].find(
    ({ from, to, operations }) => from <= time && time < to && (operations & operation[aircraft]) !== 0,
  );
  return closure ? closure.from - 1 : time;
}

/** The operations to which the runway is closed at every time from `first` to `last`. */
export function closedThroughout(
  { closures }: Pick<Closures, 'closures'>,
  runway: number,
  first: number,
  last: number,
): number {
  let closed = 0;
  for (const { from, to, operations } of closures[runway])
    if (from <= first && last < to) closed |= operations;
  return closed;
}

/** Says how far one must go from a time, each way, to pass `length` units in which no runway is closed. */
export function openReach({ closures }: Closures, length: number) {
  const rising = closures.flat().sort((a, b) => a.from - b.from);
  const falling = closures.flat().sort((a, b) => b.to - a.to);
  return {
    after: (time: number): number =>
      rising.reduce((end, { from, to }) => (from <= end && to > time ? end + to - from : end), time + length),
    before: (time: number): number =>
      falling.reduce(
        (end, { from, to }) => (to > end && from <= time ? end - to + from : end),
        time - length,
      ),
  };
}

export const liesPastMiddle = (time: number, { from, to }: Period): boolean => 2 * time >= from + to - 1;

/** A window that {@link trimToOpenPeriod} changes in place, so that timing allocates nothing. */
export interface OpenWindow {
  soonest: number;
  latest: number;
}

/**
 * Trims a window to one open period of the runway: the one nearest to `near`, as far as the window allows.
 * The window may come out empty. Returns how many closures were looked at.
 */
export function trimToOpenPeriod(
  { closures, operation }: Closures,
  aircraft: number,
  runway: number,
  near: number,
  window: OpenWindow,
): number {
  const list = closures[runway];
  for (let at = 0; at < list.length; at++) {
    const { from, to, operations } = list[at];
    if ((operations & operation[aircraft]) === 0) continue;
    const waits = liesPastMiddle(near, list[at]) && to <= window.latest;
    if (window.soonest < from && !waits) {
      window.latest = Math.min(window.latest, from - 1);
      return at + 1;
    }
    window.soonest = Math.max(window.soonest, to);
  }
  return list.length;
}
