import type { Runway } from '../model/scenario.ts';
import { momentOn, type TimeScale } from './numbers.ts';

/** It holds `from`, but not `to`. */
interface Period {
  readonly from: number;
  readonly to: number;
}

export interface Closures {
  /** By runway: in order, neither overlapping nor touching. */
  readonly closures: readonly (readonly Period[])[];
}

export function compileClosures(runways: readonly Runway[]): Closures {
  return { closures: runways.map(({ closures = [] }) => joined(closures)) };
}

function joined(periods: readonly Period[]): Period[] {
  const apart: { from: number; to: number }[] = [];
  for (const { from, to } of periods.toSorted((a, b) => a.from - b.from)) {
    const last = apart.at(-1);
    if (last && from <= last.to) last.to = Math.max(last.to, to);
    else if (from < to) apart.push({ from, to });
  }
  return apart;
}

export function rescaleClosures({ closures }: Closures, scale: TimeScale): Closures {
  return {
    closures: closures.map((list) =>
      list.map(({ from, to }) => ({ from: momentOn(scale, from), to: momentOn(scale, to) })),
    ),
  };
}

/** Those that hold any time from `first` to `last`. */
export function closuresDuring({ closures }: Closures, first: number, last: number): Closures {
  return { closures: closures.map((list) => list.filter(({ from, to }) => from <= last && to > first)) };
}

export const hasClosures = ({ closures }: Closures): boolean => closures.some(({ length }) => length > 0);

/** For those who count their work. */
export const closureCount = ({ closures }: Closures, runway: number): number => closures[runway].length;

export const closureEdges = ({ closures }: Closures): number[] =>
  closures.flat().flatMap(({ from, to }) => [from, to]);

/** From this time on, every runway is open. */
export const allOpenFrom = ({ closures }: Closures): number =>
  Math.max(...closures.map((list) => list.at(-1)?.to ?? -Infinity));

export function closeTogether({ closures }: Closures, r: number, s: number): boolean {
  return (
    closures[r].length === closures[s].length &&
    closures[r].every(({ from, to }, at) => from === closures[s][at].from && to === closures[s][at].to)
  );
}

/** The first time at or after `time` at which the runway is open. */
export function nextOpenTime({ closures }: Closures, runway: number, time: number): number {
  const list = closures[runway];
  for (let at = 0; at < list.length && list[at].from <= time; at++) {
    if (time < list[at].to) return list[at].to;
  }
  return time;
}

/** The last time at or before `time` at which the runway is open. */
export function lastOpenTime({ closures }: Closures, runway: number, time: number): number {
  const closure = closures[runway].find(({ from, to }) => from <= time && time < to);
  return closure ? closure.from - 1 : time;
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

const liesPastMiddle = (time: number, { from, to }: Period) => 2 * time >= from + to - 1;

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
  { closures }: Closures,
  runway: number,
  near: number,
  window: OpenWindow,
): number {
  const list = closures[runway];
  for (let at = 0; at < list.length; at++) {
    const { from, to } = list[at];
    const waits = liesPastMiddle(near, list[at]) && to <= window.latest;
    if (window.soonest < from && !waits) {
      window.latest = Math.min(window.latest, from - 1);
      return at + 1;
    }
    window.soonest = Math.max(window.soonest, to);
  }
  return list.length;
}

/** A time on the other side of the runway's closest closure, if it has one. */
export function acrossClosure({ closures }: Closures, runway: number, near: number): number {
  let across = near;
  let closest = Infinity;
  for (const closure of closures[runway]) {
    const distance = Math.max(closure.from - near, near - closure.to);
    if (distance >= closest) continue;
    closest = distance;
    across = liesPastMiddle(near, closure) ? closure.from - 1 : closure.to;
  }
  return across;
}
