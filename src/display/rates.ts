// A scenario holds gaps and penalties in its own units. A planner with a clock thinks by the hour and the minute.
import { wholeSeconds } from '../engine/model/wake.ts';
import type { ClockFace } from './clock.ts';

const HOUR = 3600;

/** Rounded up, so that the rate is never passed. */
export const gapOfRate = (perHour: number): number => wholeSeconds(HOUR / perHour);

/** The roundest rate an hour that gives this gap. */
export function rateOfGap(gap: number): number {
  for (let scale = 1; ; scale *= 10) {
    const rate = Math.ceil((scale * HOUR) / gap) / scale;
    if (gapOfRate(rate) === gap || scale > HOUR) return rate;
  }
}

const unitsOf = ({ zone }: ClockFace) => (zone ? 60 : 1);

/** A penalty as it is shown: for each minute, or each plain unit. */
export const shownPenalty = (penalty: number, face: ClockFace): number =>
  Number((penalty * unitsOf(face)).toPrecision(10));

export const typedPenalty = (typed: number, face: ClockFace): number =>
  Number((typed / unitsOf(face)).toPrecision(15));
