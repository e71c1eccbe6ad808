// Programs write 00:00:00 for a time that they lack. It is midnight only where the times around it bear that out.
import { DAY } from '../../display/clock-zone.ts';
import { modulo } from '../time/midnight.ts';
import type { Stamp } from '../time/stamp.ts';
import type { List } from './list.ts';

interface Timed {
  column: number;
  stamp: Stamp;
}

export type PlaceholderTest = (column: number, stamp: Stamp) => boolean;

const NEAR = 3 * 3600;
const FEWEST_TO_JUDGE = 3;
const PILE_UP = 8;

const isMidnight = ({ seconds, dayGiven }: Stamp) => seconds === 0 && !dayGiven;
const fromMidnight = ({ seconds }: Stamp) => Math.abs(modulo(seconds + DAY / 2, DAY) - DAY / 2);

/** `rows` has each row's times, its target's first. A column with one placeholder has no true 00:00. */
export function placeholderTest({ columns, options, found, isOurs }: List, rows: Timed[][]): PlaceholderTest {
  if (isOurs || options.dayStart !== undefined) return () => false;
  const realTimes = rows.map((times) =>
    times.map(({ stamp }) => stamp).filter((stamp) => !isMidnight(stamp)),
  );
  const isFarFromTraffic = trafficTest(realTimes.map((stamps) => stamps[0]));
  const suspect = new Set<number>();
  rows.forEach((times, at) => {
    const own = realTimes[at];
    const isFar = () =>
      own.length > 0 ? own.every((stamp) => fromMidnight(stamp) > NEAR) : isFarFromTraffic(at);
    const isEpoch = ({ date }: Stamp) =>
      date?.year === 1970 && realTimes.some(([stamp]) => stamp?.date && stamp.date.year > 1970);
    for (const { column, stamp } of times)
      if (isMidnight(stamp) && !suspect.has(column) && (isEpoch(stamp) || isFar())) suspect.add(column);
  });

  const { earliest } = columns;
  const opensAtMidnight = (times: Timed[]) =>
    times.some(({ column, stamp }) => column === earliest && isMidnight(stamp));
  if (
    earliest !== undefined &&
    options.early === undefined &&
    rows.every(opensAtMidnight) &&
    suspect.delete(earliest)
  )
    found.note('Every window opens at midnight. If that is a placeholder, set --early.');
  return (column, stamp) => suspect.has(column) && isMidnight(stamp);
}

/** Whether midnight lies far from the other rows, or far from both its neighbours in a list that runs in order. */
function trafficTest(stamps: (Stamp | undefined)[]): (at: number) => boolean {
  const real = stamps.filter((stamp) => stamp !== undefined);
  if (real.length === 0) return () => stamps.length >= FEWEST_TO_JUDGE;
  const stepsIn = (times: number[]) => times.slice(1).map((time, at) => time - times[at]);
  const times = real.map(({ seconds }) => seconds % DAY);
  // At a quiet airport, hours may pass between any two flights.
  const near = Math.max(
    NEAR,
    Math.min(2 * NEAR, ...stepsIn(times.toSorted((a, b) => a - b)).concat(real.length > 1 ? [] : 0)),
  );
  const isLonely = real.every((stamp) => fromMidnight(stamp) > near);
  const runsInOrder = stepsIn(times).every((step) => step >= -NEAR || step < -DAY / 2);
  return (at) => {
    const neighbours = [stamps[at - 1], stamps[at + 1]];
    return (
      isLonely ||
      (runsInOrder &&
        neighbours.every((stamp) => stamp && fromMidnight(stamp) > near) &&
        neighbours[0]!.seconds <= neighbours[1]!.seconds)
    );
  };
}

/** A log that is cut at midnight gives that time to every flight still in the air. */
export function notePileUp({ table, found }: List, targets: (Stamp | undefined)[]): void {
  const last = table.rows.filter(
    (_, at) => (targets[at]?.seconds ?? 0) >= DAY - 60 && targets[at]!.seconds < DAY,
  );
  if (last.length < PILE_UP) return;
  for (const { line } of last)
    found.note(
      `${last.length} flights are due in the last minute of the day, so the list may have been cut off before they landed.`,
      line,
    );
}
