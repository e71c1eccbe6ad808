import { DAY, showOffset } from '../../display/clock-zone.ts';
import { clockFace, NO_DATE } from '../../display/clock.ts';
import type { Clock } from '../../engine/model/scenario.ts';
import { SERIAL_1970 } from '../time/dates.ts';
import { anchorsOf } from '../time/reader.ts';

/** A time in both of its forms: text for CSV, and a spreadsheet's own where that can hold it. */
export interface ExportedTime {
  text: string;
  sheet?: { days: number; format: string };
}

export type Cell = string | number | ExportedTime | undefined;

/** Spreadsheets disagree about dates before March 1900, and take those up to 1904 for durations. */
const SERIAL_RANGE = [2000, 2_958_465];

/** Writes a scenario's times so that they read back to the second. `all` holds every time to be written. */
export function timeCells(clock: Clock | undefined, all: number[]): (time: number) => number | ExportedTime {
  if (!clock) return (time) => time;
  const face = clockFace(clock);
  const { origin, midnight } = anchorsOf(clock);
  const oneDay = all.every((time) => face.dateAt(time) === face.dateAt(all[0]));
  const undated = face.date === NO_DATE && all.every((time) => Math.abs(face.reading(time)) < 9 * DAY);
  return (time) => {
    const reading = face.reading(time);
    // A spreadsheet's time has no offset, which an hour that the clocks repeat needs.
    const repeated = face.timesReading(reading).length > 1;
    if (undated)
      return {
        text: face.time(time),
        sheet: reading < 0 || repeated ? undefined : { days: reading / DAY, format: '[hh]:mm:ss' },
      };
    const local = new Date((midnight + reading) * 1000).toJSON()?.slice(0, -5).replace('T', ' ');
    const days = (midnight + reading) / DAY + SERIAL_1970;
    const fits = !repeated && days > SERIAL_RANGE[0] && days < SERIAL_RANGE[1];
    return {
      text: `${local}${showOffset(midnight + reading - origin - time)}`,
      sheet: fits ? { days, format: oneDay ? 'hh:mm:ss' : 'yyyy-mm-dd hh:mm:ss' } : undefined,
    };
  };
}

/** Leaves out the columns that are empty below their header, unless they are in `kept`. */
export function withoutEmptyColumns([header, ...rows]: Cell[][], kept: Cell[]): Cell[][] {
  const used = header.map(
    (name, at) => kept.includes(name) || rows.some((row) => row[at] !== undefined && row[at] !== ''),
  );
  return [header, ...rows].map((row) => row.filter((_, at) => used[at]));
}
