// What closures and spacings share: a period, and the operations that it is meant for.
import { type Operation, OPERATIONS } from '../model/scenario.ts';
import { momentOn, type TimeScale } from './numbers.ts';

/** A set of operations is a number, with a bit for each. */
export const EACH_OPERATION = [1, 2] as const;
export const BOTH_OPERATIONS = 3;

/** A rule that names no operation is meant for both. */
export const operationsOf = (operation: Operation | undefined): number =>
  operation ? EACH_OPERATION[OPERATIONS.indexOf(operation)] : BOTH_OPERATIONS;

/** It holds `from`, but not `to`. */
export interface Period {
  readonly from: number;
  readonly to: number;
  readonly operations: number;
}

/** By runway, each list in the order of its starts. */
export type Periods<Kind extends Period = Period> = readonly (readonly Kind[])[];

export const rescalePeriods = <Kind extends Period>(
  periods: Periods<Kind>,
  scale: TimeScale,
): Periods<Kind> =>
  periods.map((list) =>
    list.map((period) => ({ ...period, from: momentOn(scale, period.from), to: momentOn(scale, period.to) })),
  );

/** The traffic that a problem can have: its first and last times, and by runway its operations. */
export interface Traffic {
  first: number;
  last: number;
  operations: readonly number[];
}

export const periodsMeeting = <Kind extends Period>(
  periods: Periods<Kind>,
  traffic: Traffic,
): Periods<Kind> =>
  periods.map((list, runway) =>
    list.filter(
      ({ from, to, operations }) =>
        from <= traffic.last && to > traffic.first && (operations & traffic.operations[runway]) !== 0,
    ),
  );

export const hasPeriods = (periods: Periods): boolean => periods.some(({ length }) => length > 0);

export const endOfPeriods = (periods: Periods): number =>
  periods.flat().reduce((end, { to }) => Math.max(end, to), -Infinity);

export const samePeriods = (one: readonly Period[], other: readonly Period[]): boolean =>
  one.length === other.length &&
  one.every(
    ({ from, to, operations }, at) =>
      from === other[at].from && to === other[at].to && operations === other[at].operations,
  );
