import { DAY } from '../../display/clock-zone.ts';
import { clockFace } from '../../display/clock.ts';
import { otherOperation } from '../../display/operation-words.ts';
import type { Draft, Operation } from '../../engine/model/scenario.ts';
import { withRunway } from './changes.ts';

/** A period that holds all the traffic and this time, with room for flights to come: whole days, with a clock. */
export function spanOf(draft: Draft, time: number): { from: number; to: number } {
  let [first, last] = [Math.min(0, time), time];
  for (const { earliest, latest } of draft.aircraft) {
    if (typeof earliest === 'number') first = Math.min(first, earliest);
    if (typeof latest === 'number') last = Math.max(last, latest);
  }
  const { zone, reading } = clockFace(draft.clock);
  if (!zone) return { from: first, to: last + (last - first) + 1 };
  const midnightBefore = (moment: number) =>
    moment - (reading(moment) - Math.floor(reading(moment) / DAY) * DAY);
  return { from: midnightBefore(first), to: midnightBefore(last + DAY / 4) + DAY };
}

/**
 * From that time on the runway takes only this operation, or with none, both. Up to then it is used as it was.
 * The change is made of closures to one operation, and replaces any later ones.
 */
export function withUseFrom(draft: Draft, at: number, time: number, only: Operation | undefined): Draft {
  const span = spanOf(draft, time);
  const closedToOthers = (operation: Operation | undefined, from: number) =>
    operation ? [{ from, to: span.to, operation: otherOperation(operation) }] : [];
  return withRunway(draft, at, ({ operation, closures = [], ...runway }) => {
    const upToThen = [...closedToOthers(operation, span.from), ...closures].flatMap((closure) => {
      const { from, to } = closure;
      if (!closure.operation || typeof from !== 'number' || typeof to !== 'number') return closure;
      return from < time ? { ...closure, to: Math.min(to, time) } : [];
    });
    return { ...runway, closures: [...upToThen, ...closedToOthers(only, time)] };
  });
}
